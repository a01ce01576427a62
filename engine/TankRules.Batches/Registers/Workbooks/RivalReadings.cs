using TankRules.Engine.Quantities;

namespace TankRules.Batches.Registers.Workbooks;

/// <summary>Where a cell may be shown in several ways, it is read only if they all mean the same.</summary>
internal static class RivalReadings
{
    /// <param name="reading">With the doubts from any earlier rivals.</param>
    /// <param name="doubt">The fault if the two differ.</param>
    public static CellValue Reconcile(CellValue reading, CellValue rival, CellFault doubt)
    {
        var text = TableRow.Trim(reading.Text ?? "");
        var rivalText = TableRow.Trim(rival.Text ?? "");
        if (text == rivalText && (rival.Fault is null || rival.Fault == reading.Fault))
        {
            return reading;
        }

        var unit = rival.Fault is null ? AddedUnit(text, rivalText) ?? AddedUnit(rivalText, text) : null;
        var isOnlyDoubt = reading.Fault is null || reading.Fault.SparesUnit == unit;
        return reading.Refused(isOnlyDoubt ? doubt with { SparesUnit = unit } : doubt);
    }

    private static string? AddedUnit(string bare, string withUnit) =>
        QuantityReader.IsBareNumber(bare) && withUnit.StartsWith(bare + " ", StringComparison.Ordinal)
            ? withUnit[(bare.Length + 1)..]
            : null;
}
