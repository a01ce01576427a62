using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace TankRules.Language.Evaluation;

/// <summary>
/// The one definition of each operation. Every value is a double: a condition is 1 or 0, text is its code, and NaN is
/// undecided. No operation turns an undecided operand into a number, and none gives an infinity.
/// </summary>
internal static class Arithmetic
{
    /// <summary>What comparisons allow for rounding error, as a share of the greater side.</summary>
    public const double Tolerance = 1e-9;

    /// <summary>A difference below this share of its operands is rounding error, and is zero.</summary>
    public const double Cancellation = 1e-13;

    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static bool Close(double a, double b) =>
        Math.Abs(a - b) <= Tolerance * double.MaxNative(Math.Abs(a), Math.Abs(b));

    /// <summary>Undecided for an infinity, and else the number itself, without a branch.</summary>
    [MethodImpl(Inline)]
    public static double Finite(double x) => (Bits(x) | Bits(x - x)).ToScalar();

    /// <summary>
    /// As <see cref="Math.Min(double, double)"/>, in fewer steps. Given a NaN or two zeros, x86 takes the second
    /// operand, so both orders are joined.
    /// </summary>
    [MethodImpl(Inline)]
    public static double Min(double a, double b) =>
        Sse2.IsSupported
            ? (Sse2.MinScalar(Bits(a), Bits(b)) | Sse2.MinScalar(Bits(b), Bits(a))).ToScalar()
            : Math.Min(a, b);

    [MethodImpl(Inline)]
    public static double Max(double a, double b) => -Min(-a, -b);

    [MethodImpl(Inline)]
    public static double Add(double a, double b) => Finite(a + b);

    [MethodImpl(Inline)]
    public static double Subtract(double a, double b) => Finite(Difference(a, b));

    /// <summary>It may be infinite.</summary>
    [MethodImpl(Inline)]
    public static double Difference(double a, double b) => Math.Abs(a - b) <= Cancellation * Math.Abs(a) ? 0 : a - b;

    [MethodImpl(Inline)]
    public static double Multiply(double a, double b) => Finite(a * b);

    [MethodImpl(Inline)]
    public static double Divide(double a, double b) => Finite(a / b);

    [MethodImpl(Inline)]
    public static double Power(double a, double b) =>
        Finite(b is 2 or 3 or 4 or 5 ? SmallPower(a, b) : GeneralPower(a, b));

    /// <summary>The whole powers that most formulas take are products, which is several times quicker.</summary>
    [MethodImpl(Inline)]
    public static double SmallPower(double a, double b)
    {
        if (b == 2)
        {
            return a * a;
        }

        if (b == 3)
        {
            return a * a * a;
        }

        return b == 4 ? a * a * (a * a) : a * a * (a * a) * a;
    }

    public static double Negate(double x) => 0 - x;

    public static double Exp(double x) => Finite(Math.Exp(x));

    public static double Ln(double x) => Finite(Math.Log(x));

    public static double Log10(double x) => Finite(Math.Log10(x));

    public static double Sinh(double x) => Finite(Math.Sinh(x));

    public static double Cosh(double x) => Finite(Math.Cosh(x));

    public static double Floor(double x) => Math.Floor(Snap(x));

    [MethodImpl(Inline)]
    public static double Ceiling(double x) => Math.Ceiling(Snap(x)) + 0;

    public static double Round(double x) => Math.Round(Snap(2 * x) / 2, MidpointRounding.AwayFromZero) + 0;

    public static double Clamp(double x, double low, double high) =>
        AtMost(low, high) == 1 ? Math.Min(Math.Max(x, low), high) : double.NaN;

    /// <summary>The share of a capacity that a demand takes.</summary>
    [MethodImpl(Inline)]
    public static double Ratio(double demand, double capacity) =>
        capacity > 0 ? Finite(Max(demand, 0) / capacity) : double.NaN;

    /// <summary>The whole number that it is but for rounding error; else undecided.</summary>
    [MethodImpl(Inline)]
    public static double Whole(double x)
    {
        if (x == Math.Floor(x))
        {
            return x;
        }

        return Close(x, Math.Round(x)) ? Math.Round(x) : double.NaN;
    }

    /// <summary>The item's number if a set of that size has such an item; else 0.</summary>
    [MethodImpl(Inline)]
    public static int Item(double index, double size)
    {
        var item = Whole(index);
        return item >= 1 && item <= size ? (int)item : 0;
    }

    public static double Not(double x) => 1 - x;

    /// <summary>One false side decides, even when the other is undecided.</summary>
    [MethodImpl(Inline)]
    public static double And(double a, double b) => a == 0 || b == 0 ? 0 : a * b;

    [MethodImpl(Inline)]
    public static double Or(double a, double b) => a == 1 || b == 1 ? 1 : a + b;

    [MethodImpl(Inline)]
    public static double Less(double a, double b) => Not(AtMost(b, a));

    [MethodImpl(Inline)]
    public static double AtMost(double a, double b)
    {
        if (a <= b)
        {
            return 1;
        }

        if (a > b)
        {
            return Close(a, b) ? 1 : 0;
        }

        return double.NaN;
    }

    [MethodImpl(Inline)]
    public static double Greater(double a, double b) => Not(AtMost(a, b));

    public static double AtLeast(double a, double b) => AtMost(b, a);

    [MethodImpl(Inline)]
    public static double Equal(double a, double b) => AtMost(a, b) * AtMost(b, a);

    public static double Unequal(double a, double b) => Not(Equal(a, b));

    /// <summary>For the codes of texts, which have no rounding error.</summary>
    [MethodImpl(Inline)]
    public static double Same(double a, double b)
    {
        if (a == b)
        {
            return 1;
        }

        return double.IsNaN(a + b) ? double.NaN : 0;
    }

    public static double Different(double a, double b) => Not(Same(a, b));

    // Math.Pow would make 1 of an undecided number to the power of 0.
    [MethodImpl(Inline)]
    private static double GeneralPower(double a, double b) => double.IsNaN(a + b) ? double.NaN : Math.Pow(a, b);

    // Joined by "or", the bits of a NaN make a NaN of any number, and those of +0 change nothing.
    [MethodImpl(Inline)]
    private static Vector128<double> Bits(double x) => Vector128.CreateScalarUnsafe(x);

    [MethodImpl(Inline)]
    private static double Snap(double x) => Close(x, Math.Round(x)) ? Math.Round(x) : x;
}
