namespace TankRules.Batches.Registers.Workbooks;

/// <summary>What of a style changes the meaning of a cell.</summary>
/// <param name="Named">The named style that it rests on, where a program may show that in its place.</param>
internal sealed record CellStyle(CellFormat Format, CellFont Font, CellStyle? Named = null)
{
    public static CellStyle Plain { get; } = new(CellFormat.General, default);

    public CellValue Show(StoredCell cell)
    {
        var value = cell.Number is { } number ? Format.Show(number) : Format.Show(cell.Value);
        return Font.Show(value);
    }
}
