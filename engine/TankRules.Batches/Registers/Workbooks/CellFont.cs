namespace TankRules.Batches.Registers.Workbooks;

/// <summary>What of a font changes the meaning of its text.</summary>
internal readonly record struct CellFont(bool IsStruck, bool IsRaised, bool IsLowered)
{
    /// <summary>On a <c>font</c> or an <c>rPr</c>.</summary>
    public static CellFont Read(PartReader xml)
    {
        var font = default(CellFont);
        foreach (var element in xml.Within())
        {
            font = element switch
            {
                "strike" => font with { IsStruck = !xml.IsOff("val") },
                "vertAlign" when xml["val"] == "superscript" => font with { IsRaised = true },
                "vertAlign" when xml["val"] == "subscript" => font with { IsLowered = true },
                _ => font,
            };
        }

        return font;
    }

    public CellValue Show(CellValue value)
    {
        if (this == default || TableRow.Trim(value.Text ?? "").Length == 0)
        {
            return value;
        }

        return value.Refused(IsStruck ? RegisterFaults.Struck : RegisterFaults.RaisedOrLowered);
    }
}
