using System.Globalization;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

/// <summary>Puts the cells of one row into a tank, over what the base file gave. The order of the columns makes no difference.</summary>
internal sealed class RowReader(Register register, TableRow row, TankDraft draft)
{
    private readonly List<(Column Column, Cell Cell)> _inputs = [];

    private DiagnosticBag Diagnostics => draft.Diagnostics;

    public void Read()
    {
        foreach (var (index, cell) in row.Cells.Index().Where(each => !each.Item.IsEmpty))
        {
            Sort(register.Columns.ElementAtOrDefault(index), cell);
        }

        if (_inputs.Count == 0 && !Diagnostics.HasErrors)
        {
            Diagnostics.NoInputs(row);
        }

        if (row.IsHidden)
        {
            Diagnostics.HiddenRow(row);
        }

        foreach (
            var list in _inputs
                .GroupBy(each => each.Column.Input!.Node.IsList ? each.Column.Input.Node : each.Column.Input.List)
                .Where(list => list.Key is not null)
        )
        {
            Resize(list.Key!, [.. list]);
        }

        // What is given for one item takes the place of what is given for all.
        foreach (
            var (column, cell) in _inputs
                .Where(each => each.Column.Input!.Node.IsValue)
                .OrderBy(each => each.Column.Input!.Item is not null)
        )
        {
            Put(column, cell);
        }
    }

    private void Sort(Column? column, Cell cell)
    {
        if (column is null or { Title.IsEmpty: true })
        {
            if (cell.Text.Length > 0)
            {
                Diagnostics.NoTitle(cell);
            }
        }
        else if (cell.Fault is { } fault && !column.IsIgnored && !fault.Spares(column))
        {
            Diagnostics.UnfitCell(cell, fault);
        }
        else if (column.HeadingKey is { } path && Settings.PartIn(path, draft.Tree) is { } part)
        {
            draft.Heading.SetHandOver(new Mention(part, cell.At), cell.Text);
        }
        else if (column.HeadingKey is { } key)
        {
            var words = key is "standards" or "topics"
                ? cell.Text.Split([',', ';', ' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
                : [cell.Text];
            draft.Heading.Set(key, [.. words.Select(word => new Mention(word, cell.At))]);
        }
        else if (column.Input is not null)
        {
            _inputs.Add((column, cell));
        }
    }

    private void Resize(InputNode node, List<(Column Column, Cell Cell)> cells)
    {
        var list = node.Input!;
        var numbered = cells.FindAll(each => each.Column.Input!.Item is not null);
        var inherited = CountOf(list);
        var given = numbered.Select(each => each.Column.Input!.Item!.Value).ToHashSet();
        var last = given.DefaultIfEmpty().Max();
        var count = 0;
        var lastCell = numbered.Find(each => each.Column.Input!.Item == last).Cell;
        if (cells.Find(each => each.Column.Input!.Node == node).Cell is not { } size)
        {
            count = Math.Max(inherited, last);
            if (
                Enumerable.Range(inherited + 1, count - inherited).FirstOrDefault(item => !given.Contains(item))
                is > 0
                    and var missing
            )
            {
                Diagnostics.MissingItem(lastCell, list, missing);
            }
            else if (
                last > 0
                && last < inherited
                && register.Columns.Any(column => column.Input is { } path && path.List == node && path.Item > last)
            )
            {
                Diagnostics.ItemsFromBase(lastCell, list, last, inherited);
            }
        }
        else if (
            int.TryParse(size.Text, NumberStyles.None, CultureInfo.InvariantCulture, out count)
            && count >= last
            && count <= Limits.Items
        )
        {
            for (var item = count + 1; item <= inherited; item++)
            {
                draft.Clear(node, item);
            }
        }
        else
        {
            Diagnostics.BadCount(size, list, last);
            count = Math.Max(inherited, last);
        }

        draft.Lists[list] = (count, cells[0].Cell.At);
    }

    private int CountOf(Definition list) => draft.Lists.GetValueOrDefault(list).Count;

    private void Put(Column column, Cell cell)
    {
        var path = column.Input!;
        var input = column.Input!.Node.Input!;
        if (input.Type.IsNumeric && IsAmbiguous(cell))
        {
            var number = QuantityReader.NumberIn(cell.Text);
            Diagnostics.AmbiguousPoint(cell, number, number.Replace(".", ""));
            return;
        }

        if (
            path is { List.Input: { } list, Item: null }
            && CountOf(list) == 0
            && !_inputs.Exists(each => each.Column.Input!.Node == path.List)
        )
        {
            Diagnostics.NoItems(cell, list);
        }

        var written = new Written(
            column.Unit is not null && QuantityReader.IsBareNumber(cell.Text)
                ? $"{cell.Text} {column.Unit}"
                : cell.Text,
            cell.At,
            cell.IsNumber
        );
        foreach (
            var item in path.List is null ? [0]
            : path.Item is { } only ? [only]
            : Enumerable.Range(1, CountOf(path.List.Input!))
        )
        {
            if (cell.Text.Equals("null", StringComparison.OrdinalIgnoreCase))
            {
                draft.Values.Remove(new(input, item));
            }
            else
            {
                draft.Put(new(input, item), written);
            }
        }
    }

    // Where commas are decimal marks, a spreadsheet writes 8580 as 8.580.
    private bool IsAmbiguous(Cell cell) =>
        !cell.IsNumber
        && register.Options.Mark == DecimalMark.Unstated
        && draft.Heading.Value.DecimalMark == DecimalMark.Unstated
        && QuantityReader.EvidenceOf(cell.Text) == MarkEvidence.PointOrThousands
        && register.MayHaveDecimalCommas;
}
