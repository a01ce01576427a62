using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TankRules.Mechanics.Numerics;

/// <summary>Four numbers at a time, without bounds checks, for the short fixed rows of an integration point.</summary>
internal static class Four
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> At(ref double first, int offset) => Vector256.LoadUnsafe(ref first, (nuint)offset);

    /// <summary>This plus a factor times another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Plus(this Vector256<double> sum, double factor, Vector256<double> term) =>
        Vector256.MultiplyAddEstimate(Vector256.Create(factor), term, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(this Vector256<double> first, Vector256<double> second) => Vector256.Sum(first * second);

    /// <summary>To a row of twelve, adds six rows of twelve, each times its factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddSixRows(ref double target, ref double factors, int factorStep, ref double rows)
    {
        var a = At(ref target, 0);
        var b = At(ref target, 4);
        var c = At(ref target, 8);
        for (var i = 0; i < 6; i++)
        {
            var factor = Unsafe.Add(ref factors, i * factorStep);
            a = a.Plus(factor, At(ref rows, 12 * i));
            b = b.Plus(factor, At(ref rows, 12 * i + 4));
            c = c.Plus(factor, At(ref rows, 12 * i + 8));
        }

        a.StoreUnsafe(ref target, 0);
        b.StoreUnsafe(ref target, 4);
        c.StoreUnsafe(ref target, 8);
    }
}
