namespace TankRules.Batches.Registers.Workbooks;

/// <summary>What conditional formatting lays over a cell's style.</summary>
/// <param name="Format">Null if the cell keeps its own.</param>
internal readonly record struct StyleChange(CellFormat? Format, CellFont Font)
{
    /// <summary>On a <c>dxf</c>.</summary>
    public static StyleChange Read(PartReader xml, Func<int, CellFormat> formatById)
    {
        var change = default(StyleChange);
        foreach (var element in xml.Within())
        {
            if (element == "font")
            {
                change = change with { Font = CellFont.Read(xml) };
            }
            else if (element == "numFmt")
            {
                var id = xml.Integer("numFmtId") ?? 0;
                var format = xml["formatCode"] is { Length: > 0 } code ? CellFormat.Of(id, code) : formatById(id);
                change = change with { Format = format };
            }
        }

        return change;
    }

    public CellStyle Over(CellStyle style) => new(Format ?? style.Format, Font == default ? style.Font : Font);
}
