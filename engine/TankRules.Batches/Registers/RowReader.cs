using System.Globalization;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

/// <summary>
/// Puts the cells of one row into a tank, over what the base file gave. The order of the columns makes no difference.
/// </summary>
internal sealed class RowReader(Register register, TableRow row, TankDraft draft)
{
    private readonly List<InputCell> _inputs = [];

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

        foreach (var cells in _inputs.Where(each => each.List is not null).GroupBy(each => each.List!))
        {
            Resize(cells.Key, [.. cells]);
        }

        // What is given for one item takes the place of what is given for all.
        var values = _inputs.Where(each => each.Path.Node.IsValue).OrderBy(each => each.Path.Item is not null);
        foreach (var (column, cell) in values)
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
            _inputs.Add(new InputCell(column, cell));
        }
    }

    private void Resize(InputNode node, List<InputCell> cells)
    {
        Cell? size = cells.Find(each => each.Path.Node == node).Cell;
        var last = cells.Max(each => each.Path.Item) ?? 0;
        var count = size is null ? ImpliedCount(node, cells, last) : StatedCount(node, size, last);
        draft.Lists[node.Input!] = (count, cells[0].Cell.At);
    }

    /// <param name="last">The highest item that the row gives.</param>
    private int ImpliedCount(InputNode node, List<InputCell> cells, int last)
    {
        var list = node.Input!;
        var inherited = CountOf(list);
        var count = Math.Max(inherited, last);
        var given = cells.Select(each => each.Path.Item).ToHashSet();
        var missing = Enumerable.Range(inherited + 1, count - inherited).FirstOrDefault(item => !given.Contains(item));
        Cell LastCell() => cells.First(each => each.Path.Item == last).Cell;

        if (missing > 0)
        {
            Diagnostics.MissingItem(LastCell(), list, missing);
        }
        else if (last > 0 && last < inherited && HasColumnBeyond(node, last))
        {
            Diagnostics.ItemsFromBase(LastCell(), list, last, inherited);
        }

        return count;
    }

    private int StatedCount(InputNode node, Cell size, int last)
    {
        var list = node.Input!;
        var inherited = CountOf(list);
        var isWhole = int.TryParse(size.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var count);
        if (!isWhole || count < last || count > Limits.Items)
        {
            Diagnostics.BadCount(size, list, last);
            return Math.Max(inherited, last);
        }

        for (var item = count + 1; item <= inherited; item++)
        {
            draft.Clear(node, item);
        }

        return count;
    }

    private bool HasColumnBeyond(InputNode list, int item) =>
        register.Columns.Any(column => column.Input is { } path && path.List == list && path.Item > item);

    private int CountOf(Definition list) => draft.Lists.GetValueOrDefault(list).Count;

    private void Put(Column column, Cell cell)
    {
        var path = column.Input!;
        var input = path.Node.Input!;
        if (input.Type.IsNumeric && IsAmbiguous(cell))
        {
            var number = QuantityReader.NumberIn(cell.Text);
            Diagnostics.AmbiguousPoint(cell, number, number.Replace(".", ""));
            return;
        }

        if (
            path is { List.Input: { } list, Item: null }
            && CountOf(list) == 0
            && !_inputs.Exists(each => each.Path.Node == path.List)
        )
        {
            Diagnostics.NoItems(cell, list);
        }

        var takesUnit = column.Unit is not null && QuantityReader.IsBareNumber(cell.Text);
        var written = new Written(takesUnit ? $"{cell.Text} {column.Unit}" : cell.Text, cell.At, cell.IsNumber);
        foreach (var item in ItemsOf(path))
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

    private IEnumerable<int> ItemsOf(InputPath path) =>
        path switch
        {
            { List: null } => [0],
            { Item: { } only } => [only],
            _ => Enumerable.Range(1, CountOf(path.List.Input!)),
        };

    // Where commas are decimal marks, a spreadsheet writes 8580 as 8.580.
    private bool IsAmbiguous(Cell cell) =>
        !cell.IsNumber
        && register.Options.Mark == DecimalMark.Unstated
        && draft.Heading.Value.DecimalMark == DecimalMark.Unstated
        && QuantityReader.EvidenceOf(cell.Text) == MarkEvidence.PointOrThousands
        && register.MayHaveDecimalCommas;

    /// <summary>A cell that gives an input, or the size of a list.</summary>
    private readonly record struct InputCell(Column Column, Cell Cell)
    {
        public InputPath Path => Column.Input!;

        public InputNode? List => Path.Node.IsList ? Path.Node : Path.List;
    }
}
