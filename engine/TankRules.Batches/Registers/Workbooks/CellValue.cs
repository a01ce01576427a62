namespace TankRules.Batches.Registers.Workbooks;

/// <summary>What a workbook's cell shows. The default is an empty cell.</summary>
internal readonly record struct CellValue(string? Text, bool IsNumber = false, CellFault? Fault = null)
{
    public bool IsEmpty => Fault is null && string.IsNullOrEmpty(Text);

    public bool IsRefusedEverywhere => Fault is { SparesProse: false, SparesUnit: null };

    /// <summary>Keeps an earlier fault, unless that one lets the cell through in some columns.</summary>
    public CellValue Refused(CellFault fault) => IsRefusedEverywhere ? this : this with { Fault = fault };
}
