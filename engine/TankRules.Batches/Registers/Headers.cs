using TankRules.Engine.Quantities;

namespace TankRules.Batches.Registers;

/// <summary>The row that is most like a header; null in a table without rows.</summary>
/// <param name="Inputs">How many inputs it names. Without any, it is no register's header.</param>
internal sealed record FoundHeader(TableRow? Row, int Inputs);

/// <summary>Tells the rows of titles and units from those of tanks.</summary>
internal static class Headers
{
    /// <summary>The first row that names an input; failing that, the fullest.</summary>
    public static FoundHeader Find(IEnumerable<TableRow> rows, RegisterOptions options)
    {
        var top = rows.Where(row => !row.IsEmpty).Take(BatchLimits.RowsAboveHeader).ToList();
        foreach (var row in top)
        {
            var inputs = row.Cells.Count(cell => NamesInput(cell, options));
            if (inputs > 0)
            {
                return new(row, inputs);
            }
        }

        return new(top.MaxBy(row => row.Cells.Count(cell => !cell.IsEmpty)), 0);
    }

    /// <summary>Whether a row of the register's body holds titles or units, be they its own or others.</summary>
    public static bool IsAnyHeader(TableRow row, Register register) =>
        HasInputNames(row, register) || HoldsUnits(row, register.Columns) || ResemblesHeader(row, register);

    public static bool HoldsUnits(TableRow row, IReadOnlyList<Column> columns)
    {
        var units = columns
            .Zip(row.Cells)
            .Where(pair => !pair.First.IsIgnored)
            .Select(pair => (pair.First.Input, Text: UnitIn(pair.Second)))
            .Where(pair => pair.Text is not ("" or "-" or "–"));
        return units.All(pair => pair.Input is not null && IsUnit(pair.Text))
            && units.Any(pair => pair.Input!.Node.Input!.Type.IsNumeric);
    }

    public static string UnitIn(Cell cell) =>
        cell.Text is ['[' or '(', .. var inner, ']' or ')'] ? inner.Trim() : cell.Text;

    private static bool IsUnit(string text) => !char.IsAsciiDigit(text[0]) && QuantityReader.FindUnit(text) is not null;

    private static bool HasInputNames(TableRow row, Register register) =>
        register
            .Columns.Zip(row.Cells)
            .Any(pair => pair.First.Input is not null && NamesInput(pair.Second, register.Options));

    private static bool NamesInput(Cell cell, RegisterOptions options)
    {
        var end = cell.Text.AsSpan().IndexOfAny('.', '[');
        if (end <= 0 || !char.IsLetter(cell.Text[0]) || !options.Tree.Root.Children.ContainsKey(cell.Text[..end]))
        {
            return false;
        }

        return cell.Fault is not null || Column.Parse(cell, options, new()).Input is not null;
    }

    // Titles in the user's own words, a labelled row of units, or a header in other columns: no number where numbers
    // belong, but a unit or an input's name.
    private static bool ResemblesHeader(TableRow row, Register register)
    {
        var columns = register.Columns;
        var cells = row.Fault is null ? row.Cells : SplitRoughly(row, register.Separator ?? ',');
        var texts = columns.Zip(cells).Where(pair => pair.First.IsNumeric).Select(pair => pair.Second.Text).ToList();
        if (texts.Exists(StartsWithNumber))
        {
            return false;
        }

        return texts.Exists(text => EndsInUnit(text) || StartsWithKey(text, columns))
            || cells.Any(cell => NamesInput(cell, register.Options));
    }

    private static List<Cell> SplitRoughly(TableRow row, char separator) =>
        [.. row.Source.Text.Split(separator).Select(text => new Cell(text.Trim(' ', '"'), row.Source.Whole))];

    private static bool StartsWithNumber(string text) =>
        text.TrimStart('-', '+', '−', '.') is [var first, ..] && char.IsNumber(first);

    private static bool StartsWithKey(string text, IReadOnlyList<Column> columns)
    {
        var words = text.Replace('_', ' ');
        return columns
            .Where(column => column.IsNumeric)
            .Select(column => column.Input!.Node.Input!.Name.Split('.')[^1].Replace('_', ' '))
            .Any(key => words.StartsWith(key, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>
    /// As in "ft", "Diameter [ft]" or "Diameter, ft". A lone quote is more often a ditto mark than inches.
    /// </summary>
    private static bool EndsInUnit(string text)
    {
        var unit = text.TrimEnd(']', ')').Split('[', '(', ',')[^1].Trim();
        return unit.Any(char.IsLetter)
            && (QuantityReader.FindUnit(unit) ?? QuantityReader.FindUnit(unit.ToLowerInvariant())) is not null;
    }
}
