using System.Text;
using TankRules.Language.Units;

namespace TankRules.Engine.Quantities;

/// <summary>Reads a number with its unit, as engineers write it, into SI units. </summary>
internal static class QuantityReader
{
    private const int LongestText = 100;

    /// <param name="expected">Any unit of the dimension that is needed.</param>
    /// <param name="implied">The unit of a bare number.</param>
    public static Parsed Read(
        ReadOnlySpan<char> text,
        Unit expected,
        DecimalMark mark = DecimalMark.Unstated,
        Unit? implied = null
    )
    {
        if (text.Length > LongestText)
        {
            return QuantityFaults.TooLong();
        }

        text = (Ascii.IsValid(text) ? text : Normalise(text)).Trim();
        var sign = text is ['-', ..] ? -1 : 1;
        text = text is ['-' or '+', ..] ? text[1..].TrimStart() : text;
        var length = NumberLength(text);
        if (length == 0)
        {
            return QuantityFaults.NoNumber(expected);
        }

        var number = NumberReader.Read(text[..length], mark);
        if (number.Fault is not null)
        {
            return number;
        }

        var rest = text[length..].TrimStart();
        var unit = rest.IsEmpty ? implied ?? Unit.None : FindUnit(rest);
        if (unit is null && SplitInches(rest) is { } inches)
        {
            var more = Read(inches, expected, mark);
            return more.Fault is null ? new(sign * (UnitParser.Parse("ft").ToSi(number.Value) + more.Value)) : more;
        }

        if (unit is null)
        {
            UnitParser.TryParse(rest.ToString(), out var unknown);
            return QuantityFaults.UnknownUnit(unknown);
        }

        if (!unit.Measures(expected))
        {
            return unit == Unit.None
                ? QuantityFaults.NoUnit(text[..length].ToString(), expected)
                : QuantityFaults.WrongDimension(unit, expected);
        }

        // Adding zero turns -0 into 0.
        var value = unit.ToSi(sign * number.Value);
        return double.IsFinite(value) ? new(value + 0) : QuantityFaults.TooLarge();
    }

    /// <summary>Whether no unit follows the number.</summary>
    public static bool IsBareNumber(string text)
    {
        var unsigned = WithoutSign(text);
        return unsigned.Length > 0 && NumberLength(unsigned) == unsigned.Length;
    }

    /// <summary>The number that a quantity begins with, as it is written but without its sign.</summary>
    public static string NumberIn(string text)
    {
        var unsigned = WithoutSign(text);
        return unsigned[..NumberLength(unsigned)].ToString();
    }

    public static MarkEvidence EvidenceOf(string text) =>
        text.AsSpan().ContainsAny('.', ',') ? NumberReader.EvidenceOf(NumberIn(text)) : MarkEvidence.None;

    /// <summary>Also with spaces in it: kN / m2, in H2O, deg C.</summary>
    public static Unit? FindUnit(ReadOnlySpan<char> text)
    {
        var symbol = text switch
        {
            "'" => "ft",
            "\"" or "''" => "in",
            "in." => "in",
            "ft." => "ft",
            _ => text.ToString(),
        };
        var unit = UnitParser.TryParse(symbol, out _);
        if (unit is not null || !symbol.Contains(' '))
        {
            return unit;
        }

        var words = symbol.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return UnitParser.TryParse(string.Join('*', words), out _) ?? UnitParser.TryParse(string.Concat(words), out _);
    }

    private static ReadOnlySpan<char> WithoutSign(string text) =>
        (Ascii.IsValid(text) ? text : Normalise(text)).AsSpan().Trim().TrimStart("+- ");

    private static string Normalise(ReadOnlySpan<char> text) => string.Concat(text.ToString().Select(PlainSpelling));

    private static string PlainSpelling(char c) =>
        c switch
        {
            '−' or '–' or '‑' or '‒' => "-",
            '′' or '’' => "'",
            '″' or '”' => "\"",
            '⁄' => "/",
            (>= '¼' and <= '¾') or (>= '⅓' and <= '⅞') => " " + Fraction(c),
            '\u200B' or '\uFEFF' => "",
            _ => char.IsWhiteSpace(c) ? " " : c.ToString(),
        };

    private static string Fraction(char glyph)
    {
        const string InOrderOfGlyphs = "1/4 1/2 3/4 1/3 2/3 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8";
        var place = glyph <= '¾' ? glyph - '¼' : glyph - '⅓' + 3;
        return InOrderOfGlyphs.Split(' ')[place];
    }

    // A separator belongs to the number only where digits go on after it, so "1/K" and "6'" stay units.
    private static int NumberLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (char.IsAsciiDigit(c) || (c is '.' or ',' && i == length))
            {
                length = i + 1;
            }
            else if (
                length == 0
                || !(c is ' ' or '/' or '-' or '+' or 'e' or 'E')
                || (c is 'e' or 'E' && i != length)
                || text[i..] is [' ', '1', '/', not (>= '0' and <= '9'), ..]
            )
            {
                break;
            }
        }

        return length;
    }

    /// <summary>What follows the feet in 40 ft 6 in or 40'-6".</summary>
    private static string? SplitInches(ReadOnlySpan<char> rest)
    {
        var digit = rest.IndexOfAnyInRange('0', '9');
        if (digit < 0 || FindUnit(rest[..digit].TrimEnd(" -"))?.Symbol is not ("ft" or "feet" or "foot"))
        {
            return null;
        }

        var inches = rest[digit..];
        return FindUnit(inches[NumberLength(inches)..].Trim())?.Symbol is "in" or "inch" or "inches"
            ? inches.ToString()
            : null;
    }
}
