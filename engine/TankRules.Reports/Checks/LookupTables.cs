using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>A standard's table in its own units, with the cells that were read.</summary>
internal static class LookupTables
{
    private const int MostRows = 12;
    private const int MostColumns = 9;

    /// <summary>The number of the row, and of the column, that holds the keys.</summary>
    private const int Keys = -1;

    /// <summary>Of a large table, only the rows and columns that were read.</summary>
    public static LookupTable Of(Definition rule, IEnumerable<Term> lookups)
    {
        var table = rule.Table!;
        var read = lookups.SelectMany(Places).ToHashSet();
        var rowKeys = read.Select(place => place with { Column = Keys });
        var columnKeys = read.Select(place => place with { Row = Keys });
        var rows = Shown(table.Cells.Length, MostRows, row => new Place(row, Keys), rowKeys);
        var columns = Shown(table.Cells[0].Length, MostColumns, column => new Place(Keys, column), columnKeys);

        LookupCell CellAt(Place place) => new(Cell(rule, place.Row, place.Column), read.Contains(place));
        LookupRow RowAt(Place key) =>
            new(Cell(rule, key.Row, Keys), [.. columns.Select(head => CellAt(new Place(key.Row, head.Column)))]);

        return new LookupTable
        {
            Down = Describe(table.RowAxis.Syntax),
            Across = table.ColumnAxis is { } across ? Describe(across.Syntax) : null,
            Columns = [.. columns.Select(head => Column(rule, head.Column))],
            Rows = [.. rows.Select(RowAt)],
            Unit = table.ColumnAxis is null ? null : NameOf(rule.Type.Unit),
            IsExtract = rows.Count < table.Cells.Length || columns.Count < table.Cells[0].Length,
        };
    }

    /// <summary>"interpolated between 7.74 (row 0.5) and 6.97 (row 0.7)".</summary>
    public static string? CellsRead(Lookup lookup, Term term)
    {
        var rule = lookup.Rule;
        string WithValue(Place cell) => $"{Cell(rule, cell.Row, cell.Column)} ({Describe(rule, cell)})";

        var cells = Places(term).ToList();
        return cells switch
        {
            [] => null,
            [var only] => "from " + Describe(rule, only),
            _ => "interpolated between " + PlainText.List(cells.Select(WithValue)),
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
            var key = keyAt(i);
            if (count <= most || read.Contains(key))
            {
                shown.Add(key);
            }
        }

        return shown;
    }

    private static LookupColumn Column(Definition rule, int column)
    {
        if (rule.Table!.ColumnAxis is not null)
        {
            return new LookupColumn(new TextRun(Cell(rule, Keys, column)), null);
        }

        var quantity = rule.Table.Columns[column];
        return new LookupColumn(new FormulaRun(new Symbol(quantity.Name)), NameOf(quantity.Type.Unit));
    }

    private static string Describe(Definition rule, Place cell)
    {
        var row = $"row {Cell(rule, cell.Row, Keys)}";
        return rule.Table!.ColumnAxis is null ? row : $"{row}, column {Cell(rule, Keys, cell.Column)}";
    }

    private static string Describe(AxisSyntax axis)
    {
        var unit = NameOf(axis.Type.Unit) is { } name ? $" ({name})" : "";
        var mode = axis.Mode switch
        {
            AxisMode.UpTo => ", up to",
            AxisMode.From => ", from",
            _ => "",
        };
        return axis.Name.Name.Replace('_', ' ') + unit + mode;
    }

    private static string? NameOf(Unit unit) => unit.Symbol.Length == 0 ? null : unit.Typeset();

    // As the rule file writes it, where the first row and the first column hold the keys.
    private static string Cell(Definition rule, int row, int column) =>
        rule.Syntax.Rows[row + 1][column + 1].Text.Trim('"');

    private sealed record Place(int Row, int Column);
}
