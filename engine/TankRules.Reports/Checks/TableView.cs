using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Reports.Documents;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Checks;

/// <summary>A standard's table in its own units, with the cells that were read.</summary>
internal static class TableView
{
    private const int MostRows = 12;
    private const int MostColumns = 9;

    /// <summary>Of a large table, only the rows and columns that were read.</summary>
    public static View Of(Definition rule, IEnumerable<Term> lookups)
    {
        var table = rule.Table!;
        var read = lookups.SelectMany(Places).ToHashSet();
        var rows = Shown(
            table.Cells.Length,
            MostRows,
            row => new Place(row, -1),
            read.Select(place => place with { Column = -1 })
        );
        var columns = Shown(
            table.Cells[0].Length,
            MostColumns,
            column => new Place(-1, column),
            read.Select(place => place with { Row = -1 })
        );
        return new View
        {
            ["down"] = Describe(table.RowAxis.Syntax),
            ["across"] = table.ColumnAxis is { } across ? Describe(across.Syntax) : null,
            ["columns"] = columns.Select(head => new View
            {
                ["name"] = table.ColumnAxis is null
                    ? new Symbol(ColumnName(rule, head.Column))
                    : ColumnName(rule, head.Column),
                ["unit"] =
                    table.ColumnAxis is null && table.Columns[head.Column].Type.Unit is { Symbol.Length: > 0 } unit
                        ? unit.Typeset()
                        : null,
            }),
            ["rows"] = rows.Select(key => new View
            {
                ["key"] = Cell(rule, key.Row, -1),
                ["cells"] = columns.Select(head => new View
                {
                    ["text"] = Cell(rule, key.Row, head.Column),
                    ["is_read"] = read.Contains(new Place(key.Row, head.Column)),
                }),
            }),
            ["unit"] = table.ColumnAxis is null || rule.Type.Unit.Symbol.Length == 0 ? null : rule.Type.Unit.Typeset(),
            ["is_extract"] = rows.Count < table.Cells.Length || columns.Count < table.Cells[0].Length,
        };
    }

    /// <summary>"interpolated between 7.74 (row 0.5) and 6.97 (row 0.7)".</summary>
    public static string? CellsRead(Lookup lookup, Term term)
    {
        var rule = lookup.Rule;
        var cells = Places(term).ToList();
        string Name(Place cell) =>
            $"row {Cell(rule, cell.Row, -1)}{(rule.Table!.ColumnAxis is null ? "" : $", column {ColumnName(rule, cell.Column)}")}";
        return cells switch
        {
            [] => null,
            [var only] => "from " + Name(only),
            _ => "interpolated between "
                + PlainText.List(cells.Select(cell => $"{Cell(rule, cell.Row, cell.Column)} ({Name(cell)})")),
        };
    }

    private static IEnumerable<Place> Places(Term lookup)
    {
        for (var i = 0; i < lookup.Cells.Count; i++)
        {
            yield return new Place(lookup.Cells[i].Row, lookup.Cells[i].Column);
        }
    }

    private static List<Place> Shown(int count, int most, Func<int, Place> keyAt, IEnumerable<Place> keysRead)
    {
        var shown = new List<Place>();
        var read = keysRead.ToHashSet();
        for (var i = 0; i < count; i++)
        {
            shown.AddRange(count <= most || read.Contains(keyAt(i)) ? [keyAt(i)] : []);
        }

        return shown;
    }

    private static string Describe(AxisSyntax axis) =>
        axis.Name.Name.Replace('_', ' ')
        + InUnit(axis.Type)
        + axis.Mode switch
        {
            AxisMode.UpTo => ", up to",
            AxisMode.From => ", from",
            _ => "",
        };

    private static string InUnit(DeclaredType type) => type.Unit.Symbol.Length == 0 ? "" : $" ({type.Unit.Typeset()})";

    private static string ColumnName(Definition rule, int column) =>
        rule.Table!.ColumnAxis is null ? rule.Table.Columns[column].Name : Cell(rule, -1, column);

    // As the rule file writes it, where the first row and the first column hold the keys.
    private static string Cell(Definition rule, int row, int column) =>
        rule.Syntax.Rows[row + 1][column + 1].Text.Trim('"');

    /// <summary>The keys stand in row and column -1.</summary>
    private sealed record Place(int Row, int Column);
}
