using System.Text.RegularExpressions;
using TankRules.Engine.Quantities;

namespace TankRules.Searches.Sizing;

/// <summary>Splits the list of <c>--plates</c>, in which a comma between digits may part two plates or be a decimal mark.</summary>
internal static partial class PlateList
{
    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    /// <summary>The plates, with decimal points.</summary>
    public static string[] Split(string list, DecimalMark mark)
    {
        var plates = list.Split(',', Tidy);
        if (
            !list.Contains(';')
            && (!BetweenDigits.IsMatch(list) || (mark != DecimalMark.Comma && HasNoDecimalComma(list, plates)))
        )
        {
            return plates;
        }

        var pointed = BetweenDigits.Replace(list, ".");
        return (list.Contains(';') ? !pointed.Contains(',') : mark == DecimalMark.Comma) && !TwoPoints.IsMatch(pointed)
            ? pointed.Split([';', ','], Tidy)
            : throw SizingFaults.AmbiguousPlates(list);
    }

    [GeneratedRegex("(?<=[0-9]),(?=[0-9])")]
    private static partial Regex BetweenDigits { get; }

    [GeneratedRegex(@"\.[0-9]*\.")]
    private static partial Regex TwoPoints { get; }

    // 6.5,8 and 1/4,3/8 and 6,8,10 can only be lists; 6,8 and 6,5,7,5 need not be.
    private static bool HasNoDecimalComma(string list, string[] plates)
    {
        var numbers = Array.ConvertAll(plates, plate =>
            NumberReader.Read(QuantityReader.NumberIn(plate), DecimalMark.Point).Value
        );
        return BetweenDigits.Count(list) == plates.Length - 1
            && (
                list.AsSpan().ContainsAny('.', '/')
                || (plates.Length > 2 && numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second))
            );
    }
}
