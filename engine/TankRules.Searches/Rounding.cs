using TankRules.Language.Evaluation;

namespace TankRules.Searches;

/// <summary>The round values of a variable, which are all that a search tries beside those it is given.</summary>
/// <param name="scale">
/// Near zero, significant digits would go on for ever, so they are counted from a thousandth of this.
/// </param>
internal sealed class Rounding(Variable variable, double scale)
{
    private readonly double _leastStep = variable.IsWhole ? 1 : 0;

    /// <summary>
    /// 1, 2 or 5 times a power of ten, and no greater than the number. A count takes steps of at least 1.
    /// </summary>
    public double Step(double most)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(most) + 1e-9));
        var multiple = (most / power + 1e-9) switch
        {
            >= 5 => 5,
            >= 2 => 2,
            _ => 1,
        };
        return Math.Max(_leastStep, Variable.Clean(power * multiple));
    }

    /// <summary>What 1 in the last of so many significant digits is worth.</summary>
    public double LastDigit(double value, int digits)
    {
        var size = Math.Max(Math.Abs(value), scale / 1000);
        var firstPlace = Math.Floor(Math.Log10(size) + 1e-12);
        return Math.Max(_leastStep, Math.Pow(10, firstPlace + 1 - digits));
    }

    /// <summary>The rounded middle; null where that does not lie strictly between the two.</summary>
    public double? Between(double a, double b, int digits)
    {
        var digit = LastDigit((a + b) / 2, digits);
        var middle = Variable.Clean(Math.Round((a + b) / 2 / digit) * digit);
        return Math.Min(a, b) < middle && middle < Math.Max(a, b) ? middle : null;
    }

    public double Round(double value, int digits, bool downwards)
    {
        var digit = LastDigit(value, digits);
        var count = downwards ? Arithmetic.Floor(value / digit) : Arithmetic.Ceiling(value / digit);
        return Variable.Clean(digit * count);
    }
}
