using System.Collections.Concurrent;
using System.Globalization;

namespace TankRules.Language.Units;

/// <summary>Reads a product of named units with powers, from left to right: kN/m2, kN/m², kN*m, s/m^0.5, 1/K.</summary>
internal static class UnitParser
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private const int RememberedUnits = 1000;
    private static readonly ConcurrentDictionary<string, Unit> Remembered = new(StringComparer.Ordinal);

    public static Unit Parse(string text) =>
        TryParse(text, out var unknown) ?? throw new ArgumentException($"No unit '{unknown}'.", nameof(text));

    /// <param name="unknown">The part that is not a unit.</param>
    public static Unit? TryParse(string text, out string unknown)
    {
        unknown = text;
        if ((UnitTable.Find(text) ?? Remembered.GetValueOrDefault(text)) is { } known)
        {
            return known;
        }

        var product = ParseProduct(text, ref unknown);
        if (product is not null && Remembered.Count < RememberedUnits)
        {
            Remembered[text] = product;
        }

        return product;
    }

    /// <summary>Where the unit that starts at <paramref name="start"/> ends. A unit holds no space.</summary>
    public static int Scan(string text, int start, int end)
    {
        var i = start + 2 < end && text[start] == '1' && text[start + 1] == '/' ? start + 2 : start;
        while (i < end && StartsName(text[i]))
        {
            i = EndOfFactor(text, i, end);
            if (i + 1 >= end || !IsJoint(text[i]) || !StartsName(text[i + 1]))
            {
                return i;
            }

            i++;
        }

        return start;
    }

    /// <summary>The words within a unit that could be names: kN/m2 gives kN, m2 and m.</summary>
    public static IEnumerable<(string Word, bool FollowsSign)> WordsOf(string unit)
    {
        foreach (var (place, factor) in unit.Split(['/', '*', '·', '⋅']).Index())
        {
            yield return (factor, place > 0);
            var name = string.Concat(factor.TakeWhile(c => StartsName(c) || c == '_'));
            if (name.Length < factor.Length)
            {
                yield return (name, place > 0);
            }
        }
    }

    private static bool StartsName(char c) => char.IsLetter(c) || c is '°' or '%' or '℃' or '℉';

    private static bool ContinuesFactor(char c) =>
        StartsName(c) || char.IsAsciiDigit(c) || c is '_' or '₂' or '⁻' || Superscripts.Contains(c);

    private static bool IsJoint(char c) => c is '/' or '*' or '·' or '⋅';

    private static int EndOfFactor(string text, int i, int end)
    {
        while (i < end && ContinuesFactor(text[i]))
        {
            i++;
        }

        var hasPower = i + 1 < end && text[i] == '^' && (char.IsAsciiDigit(text[i + 1]) || text[i + 1] == '-');
        if (!hasPower)
        {
            return i;
        }

        i += 2;
        while (i < end && (char.IsAsciiDigit(text[i]) || text[i] == '.'))
        {
            i++;
        }

        return i;
    }

    private static Unit? ParseProduct(string text, ref string unknown)
    {
        var factor = 1.0;
        var dimension = Dimension.None;
        var sign = 1;
        for (int start = 0, end; start <= text.Length; start = end + 1)
        {
            end = start;
            while (end < text.Length && !IsJoint(text[end]))
            {
                end++;
            }

            var part = text[start..end];
            var isLeadingOne = start == 0 && part == "1" && end < text.Length;
            if (!isLeadingOne)
            {
                if (ParseFactor(part) is not var (unit, power) || unit.Dimension.Pow(sign * power) is not { } raised)
                {
                    unknown = part.Length > 0 ? part : text;
                    return null;
                }

                var scale = Math.Pow(unit.Factor, power);
                factor = sign > 0 ? factor * scale : factor / scale;
                dimension *= raised;
            }

            sign = end < text.Length && text[end] == '/' ? -1 : 1;
        }

        return double.IsNormal(factor) ? new Unit(text, factor, dimension) : null;
    }

    private static (Unit Unit, double Power)? ParseFactor(string part)
    {
        part = part.Replace('₂', '2');
        if (UnitTable.Find(part) is { } plain)
        {
            return (plain, 1);
        }

        var split = 0;
        while (split < part.Length && (StartsName(part[split]) || part[split] == '_'))
        {
            split++;
        }

        if (UnitTable.Find(part[..split]) is not { } unit)
        {
            return null;
        }

        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        var exponent = string.Concat(part[split..].Select(OnTheLine));
        var digits = exponent.StartsWith('^') ? exponent[1..] : exponent;
        var isNumber = double.TryParse(digits, Style, CultureInfo.InvariantCulture, out var power);
        return isNumber && double.IsNormal(power) ? (unit, power) : null;
    }

    private static char OnTheLine(char c) =>
        c switch
        {
            '⁻' => '-',
            _ when Superscripts.Contains(c) => (char)('0' + Superscripts.IndexOf(c)),
            _ => c,
        };
}
