using System.Text.RegularExpressions;
using TankRules.Engine.Quantities;

namespace TankRules.Searches.Sizing;

/// <summary>
/// Splits the list of <c>--plates</c>, in which a comma between digits may part two plates or be a decimal mark.
/// </summary>
internal static partial class PlateList
{
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    /// <summary>The plates, with decimal points.</summary>
    public static string[] Split(string list, DecimalMark mark)
    {
        var plates = list.Split(',', Tidy);
        var hasSemicolons = list.Contains(';');
        if (!hasSemicolons && EveryCommaParts(list, plates, mark))
        {
            return plates;
        }

        var pointed = BetweenDigits.Replace(list, ".");
        var hasDecimalCommas = hasSemicolons ? !pointed.Contains(',') : mark == DecimalMark.Comma;
        if (!hasDecimalCommas || TwoPoints.IsMatch(pointed))
        {
            throw SizingFaults.AmbiguousPlates(list);
        }

        return pointed.Split([';', ','], Tidy);
    }

    [GeneratedRegex("(?<=[0-9]),(?=[0-9])")]
    private static partial Regex BetweenDigits { get; }

    [GeneratedRegex(@"\.[0-9]*\.")]
    private static partial Regex TwoPoints { get; }

    private static bool EveryCommaParts(string list, string[] plates, DecimalMark mark) =>
        !BetweenDigits.IsMatch(list) || (mark != DecimalMark.Comma && HasNoDecimalComma(list, plates));

    // 6.5,8 and 1/4,3/8 and 6,8,10 can only be lists; 6,8 and 6,5,7,5 need not be.
    private static bool HasNoDecimalComma(string list, string[] plates)
    {
        var numbers = Array.ConvertAll(plates, plate =>
            NumberReader.Read(QuantityReader.NumberIn(plate), DecimalMark.Point).Value
        );
        var isRising = plates.Length > 2 && numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);
        return BetweenDigits.Count(list) == plates.Length - 1 && (list.AsSpan().ContainsAny('.', '/') || isRising);
    }
}
