using System.Globalization;
using System.Xml;

namespace TankRules.Batches.Registers.Workbooks;

/// <param name="Kind">Such as "array", "shared" or "dataTable".</param>
/// <param name="Reference">The cells that it fills.</param>
/// <param name="Spills">It is a dynamic array, whose size is known only once it is calculated.</param>
internal sealed record StoredFormula(string Text, string? Kind, string? Reference, bool Spills);

/// <summary>A cell as the file holds it, before any style.</summary>
/// <param name="Value">What it holds if that is no number. Its text is null if no value is stored.</param>
internal readonly record struct StoredCell(double? Number, CellValue Value, int? Style, StoredFormula? Formula)
{
    public bool HasValue => Number is not null || Value.Text is not null;

    /// <summary>On a <c>c</c>.</summary>
    public static StoredCell Read(PartReader xml, IReadOnlyList<CellValue> texts)
    {
        var type = xml["t"];
        var style = xml.Integer("s");
        var hasMetadata = xml["cm"] is not null;
        var stored = default(string);
        var inline = default(CellValue);
        var formula = default(StoredFormula);
        foreach (var element in xml.Within())
        {
            if (element == "v")
            {
                stored = xml.Text();
            }
            else if (element == "is")
            {
                inline = RichText.Read(xml);
            }
            else if (element == "f")
            {
                var kind = xml["t"];
                var reference = xml["ref"];
                formula = new StoredFormula(xml.Text(), kind, reference, hasMetadata);
            }
        }

        var cell = new StoredCell(null, default, style, formula);
        if (!inline.IsEmpty && (type == "inlineStr" || string.IsNullOrWhiteSpace(stored)))
        {
            return cell with { Value = inline };
        }

        // Only a text can have been calculated to be empty.
        if (string.IsNullOrWhiteSpace(stored))
        {
            return type == "str" && stored is not null ? cell with { Value = new("") } : cell;
        }

        if (ValueOf(type, stored, texts) is { } value)
        {
            return cell with { Value = value };
        }

        var number = double.Parse(stored, NumberStyles.Float, CultureInfo.InvariantCulture);
        return cell with { Number = number };
    }

    private static CellValue? ValueOf(string? type, string stored, IReadOnlyList<CellValue> texts) =>
        type switch
        {
            "s" => SharedText(XmlConvert.ToInt32(stored), texts),
            "str" or "inlineStr" => new CellValue(stored),
            "b" => new CellValue(stored.Trim() is "1" or "true" ? "true" : "false"),
            "e" => new CellValue(stored, Fault: RegisterFaults.ErrorValue(stored)),
            "d" => new CellValue(stored, Fault: RegisterFaults.Date),
            _ => null,
        };

    private static CellValue SharedText(int index, IReadOnlyList<CellValue> texts) =>
        index >= 0 && index < texts.Count ? texts[index] : throw new FormatException();
}
