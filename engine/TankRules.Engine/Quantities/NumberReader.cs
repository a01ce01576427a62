using System.Globalization;

namespace TankRules.Engine.Quantities;

internal enum DecimalMark
{
    /// <summary>A point is a decimal mark; a comma is one where it cannot be a thousands separator.</summary>
    Unstated,
    Point,
    Comma,
}

/// <summary>Reads an unsigned number as engineers write it: 22.8, 22,8, 8 580, 1,234.5, 2.1e5, 3/8, 1 1/4.</summary>
internal static class NumberReader
{
    private const NumberStyles Plain = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    public static Parsed Read(ReadOnlySpan<char> text, DecimalMark mark)
    {
        if (
            mark != DecimalMark.Comma
            && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out var plain)
            && double.IsFinite(plain)
        )
        {
            return new(plain);
        }

        var parsed = text.Contains('/') ? ReadFraction(text) : ReadDecimal(text.ToString(), mark);
        return parsed.Fault is null && !double.IsFinite(parsed.Value) ? QuantityFaults.NotANumber(text) : parsed;
    }

    public static MarkEvidence EvidenceOf(string text)
    {
        var parts = text.Split('e', 'E');
        var fitsPoint = Spell(parts[0], '.', ',') is not null;
        var fitsComma = Spell(parts[0], ',', '.') is not null;
        if (fitsPoint && text.Contains('.'))
        {
            var hasExponent = parts.Length > 1;
            return fitsComma && !hasExponent ? MarkEvidence.PointOrThousands : MarkEvidence.Point;
        }

        return !fitsPoint && fitsComma && text.Contains(',') ? MarkEvidence.Comma : MarkEvidence.None;
    }

    // "11/4" may be "1 1/4" with its space lost, so only a proper fraction is taken.
    private static Parsed ReadFraction(ReadOnlySpan<char> text)
    {
        var slash = text.IndexOf('/');
        var gap = text.IndexOfAny(' ', '-');
        var whole = 0;
        return
            gap < slash
            && (gap < 0 || IsWhole(text[..gap], out whole))
            && IsWhole(text[(gap + 1)..slash].TrimStart(), out var above)
            && IsWhole(text[(slash + 1)..], out var below)
            && above < below
            ? new(whole + (double)above / below)
            : QuantityFaults.ImproperFraction(text);
    }

    private static bool IsWhole(ReadOnlySpan<char> text, out int value) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);

    private static Parsed ReadDecimal(string text, DecimalMark mark)
    {
        var exponentAt = text.AsSpan().IndexOfAny('e', 'E');
        var digits = exponentAt < 0 ? text : text[..exponentAt];
        var exponent = text[digits.Length..];
        var withPoint = Spell(digits, '.', ',');
        var withComma = Spell(digits, ',', '.');
        if (mark == DecimalMark.Unstated && withPoint is not null && withComma is not null && withPoint != withComma)
        {
            return QuantityFaults.Ambiguous(withComma + exponent, withPoint + exponent);
        }

        var spelt = mark switch
        {
            DecimalMark.Point => withPoint,
            DecimalMark.Comma => withComma,
            _ => withPoint ?? withComma,
        };
        if (spelt is not null && double.TryParse(spelt + exponent, Plain, CultureInfo.InvariantCulture, out var value))
        {
            return new(value);
        }

        return spelt is null && (withPoint ?? withComma) is not null
            ? QuantityFaults.OtherMark(mark)
            : QuantityFaults.NotANumber(text);
    }

    /// <summary>
    /// The digits with a decimal point and no separators; null when they do not follow this convention.
    /// </summary>
    private static string? Spell(string text, char decimalMark, char separator)
    {
        var parts = text.Split(decimalMark);
        var groups = parts[0].Split(SeparatorIn(parts[0], separator));
        var isGrouped =
            groups.Length == 1
            || (groups[0] is [not '0', ..] and { Length: <= 3 } && groups.Skip(1).All(group => group.Length == 3));
        var isDigits = groups.Concat(parts.Skip(1)).All(part => part.All(char.IsAsciiDigit));
        if (!isGrouped || !isDigits || parts.Length > 2)
        {
            return null;
        }

        return string.Concat(groups) + (parts.Length == 2 ? "." + parts[1] : "");
    }

    private static char SeparatorIn(string wholePart, char usual)
    {
        if (wholePart.Contains(' '))
        {
            return ' ';
        }

        return wholePart.Contains('\'') ? '\'' : usual;
    }
}
