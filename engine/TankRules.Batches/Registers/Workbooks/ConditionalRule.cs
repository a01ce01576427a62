using System.Globalization;

namespace TankRules.Batches.Registers.Workbooks;

/// <summary>A rule of conditional formatting. Only a comparison with plain numbers is worked out.</summary>
/// <param name="Operator">Null for any other kind of rule.</param>
internal sealed record ConditionalRule(StyleChange Change, string? Operator, IReadOnlyList<double?> Bounds)
{
    /// <summary>On a <c>cfRule</c>. Null if it cannot change what a readable cell means.</summary>
    public static ConditionalRule? Read(PartReader xml, WorkbookStyles styles)
    {
        var type = xml["type"];
        var comparison = xml["operator"];
        var bounds = new List<double?>();
        var change = styles.Change(xml.Integer("dxfId") ?? -1);
        foreach (var element in xml.Within())
        {
            if (element is "formula" or "f")
            {
                bounds.Add(NumberIn(xml.Text()));
            }
            else if (element == "dxf")
            {
                change = StyleChange.Read(xml, styles.FormatById);
            }
            else if (element is "iconSet" or "dataBar" && xml.IsOff("showValue"))
            {
                change = change with { Format = CellFormat.HidingNumbers };
            }
        }

        if (change == default || type is "containsBlanks" or "containsErrors")
        {
            return null;
        }

        return new(change, type == "cellIs" ? comparison : null, bounds);
    }

    public bool MayHold(StoredCell cell)
    {
        if (cell.Number is { } number)
        {
            return MayHold(number) || MayHold(NumberPicture.WithoutNoise(number));
        }

        // A spreadsheet ranks words above every number. Digits stored as text may be taken either way.
        var isWords = cell.Value.Text is [var first, ..] and not ("true" or "false") && char.IsLetter(first);
        return !isWords || MayHold(double.PositiveInfinity);
    }

    private static double? NumberIn(string formula) =>
        double.TryParse(formula, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    private bool MayHold(double value) =>
        (Operator, Bounds) switch
        {
            ("lessThan", [{ } bound]) => value < bound,
            ("lessThanOrEqual", [{ } bound]) => value <= bound,
            ("greaterThan", [{ } bound]) => value > bound,
            ("greaterThanOrEqual", [{ } bound]) => value >= bound,
            ("equal", [{ } bound]) => value == bound,
            ("notEqual", [{ } bound]) => value != bound,
            ("between", [{ } one, { } other]) => Math.Min(one, other) <= value && value <= Math.Max(one, other),
            ("notBetween", [{ } one, { } other]) => value < Math.Min(one, other) || Math.Max(one, other) < value,
            _ => true,
        };
}
