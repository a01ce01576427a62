using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

/// <param name="Text">Without padding.</param>
/// <param name="At">Its place in the row's text.</param>
/// <param name="IsNumber">A workbook's number, whose decimal mark is always the point.</param>
internal sealed record Cell(string Text, Span At, bool IsNumber = false, CellFault? Fault = null)
{
    public bool IsEmpty => Text.Length == 0 && Fault is null;
}

/// <summary>A row of a CSV file or a sheet.</summary>
/// <param name="Source">The row as messages show it.</param>
/// <param name="Fault">Why it could not be split into cells.</param>
internal sealed record TableRow(
    SourceFile Source,
    IReadOnlyList<Cell> Cells,
    Diagnostic? Fault = null,
    bool IsHidden = false
)
{
    public int Number => Source.FirstLine;

    public bool IsEmpty => Fault is null && Cells.All(cell => cell.IsEmpty);

    /// <summary>A, B, … Z, AA, from 0.</summary>
    public static string ColumnName(int index) =>
        (index < 26 ? "" : ColumnName(index / 26 - 1)) + (char)('A' + index % 26);

    /// <summary>Spreadsheets pad with all kinds of space.</summary>
    public static string Trim(string text) => text.Trim().Trim('\u200B', '\uFEFF').Trim();
}
