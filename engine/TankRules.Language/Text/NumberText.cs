using System.Globalization;
using TankRules.Language.Units;

namespace TankRules.Language.Text;

/// <summary>Numbers for readers, alike in every culture.</summary>
internal static class NumberText
{
    public const int UsualDigits = 5;
    private const int MostDigits = 15;

    public static string Of(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>Rounded to significant digits, though never within the whole part.</summary>
    public static string Of(double value, int digits = UsualDigits)
    {
        if (!double.IsFinite(value) || value == 0)
        {
            return value == 0 ? "0" : "?";
        }

        var magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        if (magnitude is < -5 or >= 10)
        {
            return value.ToString("0." + new string('#', digits - 1) + "e0", CultureInfo.InvariantCulture);
        }

        var text = value.ToString("F" + Of(Math.Max(0, digits - 1 - magnitude)), CultureInfo.InvariantCulture);
        return text.Contains('.') ? text.TrimEnd('0').TrimEnd('.') : text;
    }

    public static string Quantity(double si, Unit unit, int digits = UsualDigits) =>
        unit.Symbol.Length == 0 ? Of(si, digits) : $"{Of(unit.FromSi(si), digits)} {unit.Typeset()}";

    /// <summary>The digits it takes for numbers that really differ to look different.</summary>
    public static int DigitsToTellApart(double a, double b, int digits = UsualDigits)
    {
        while (
            digits < MostDigits
            && double.IsFinite(a - b)
            && !Evaluation.Arithmetic.Close(a, b)
            && Of(a, digits) == Of(b, digits)
        )
        {
            digits++;
        }

        return digits;
    }

    /// <summary>Three decimals, and more where a failure would otherwise read 1.000.</summary>
    public static string Utilisation(double value)
    {
        var decimals = 3;
        while (
            decimals < MostDigits
            && value > 1
            && !Evaluation.Arithmetic.Close(value, 1)
            && Math.Round(value, decimals) <= 1
        )
        {
            decimals++;
        }

        return value.ToString("F" + Of(decimals), CultureInfo.InvariantCulture);
    }
}
