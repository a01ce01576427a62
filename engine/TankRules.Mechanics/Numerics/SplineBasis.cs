using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TankRules.Mechanics.Numerics;

/// <summary>
/// The four splines that are not zero at a point: their values, then their slopes, then their curvatures.
/// </summary>
internal sealed record SplineValues(int First, double[] Terms)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Derivative(int order) => Terms.AsSpan(order * SplineBasis.Order, SplineBasis.Order);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Vector(int order) => Vector256.Create<double>(Terms, order * SplineBasis.Order);
}

/// <summary>
/// Cubic B-splines over a row of elements. Each repeat of a knot gives up one order of continuity there.
/// </summary>
internal sealed class SplineBasis
{
    public const int Order = 4;
    private const int Degree = Order - 1;

    private readonly double[] knots;
    private readonly int[] spans;

    private SplineBasis(double[] knots, int count)
    {
        this.knots = knots;
        Count = count;
        spans = [.. Enumerable.Range(Degree, knots.Length - 2 * Degree - 1).Where(i => knots[i + 1] > knots[i])];
    }

    /// <summary>The number of distinct splines. In a periodic basis, an index beyond it wraps round.</summary>
    public int Count { get; }

    /// <summary>At each end only the outermost spline has a value, and only the outermost two have a slope.</summary>
    public static SplineBasis Open(double[] lines, Func<double, int> repeats)
    {
        int RepeatsOf(int i) => i == 0 || i == lines.Length - 1 ? Order : repeats(lines[i]);

        var knots = lines.SelectMany((line, i) => Enumerable.Repeat(line, RepeatsOf(i))).ToArray();
        return new(knots, knots.Length - Order);
    }

    public static SplineBasis Periodic(double[] lines)
    {
        var period = lines[^1] - lines[0];
        var before = lines[^Order..^1].Select(line => line - period);
        var after = lines[1..Order].Select(line => line + period);
        return new([.. before, .. lines, .. after], lines.Length - 1);
    }

    public int FirstOn(int element) => spans[element] - Degree;

    /// <summary>The middle of the run of elements that a spline reaches, counted in elements.</summary>
    public double MiddleElement(int spline) =>
        Enumerable
            .Range(0, spans.Length)
            .Where(element => spans[element] >= spline && FirstOn(element) <= spline)
            .Average();

    /// <summary>Where a spline is centred.</summary>
    public double Centre(int spline) => (knots[spline + 1] + knots[spline + 2] + knots[spline + 3]) / Degree;

    /// <param name="fraction">From 0 at the element's start to 1 at its end.</param>
    public SplineValues At(int element, double fraction)
    {
        var span = spans[element];
        var x = knots[span] + fraction * (knots[span + 1] - knots[span]);
        var terms = new double[3 * Order];
        for (var i = 0; i < terms.Length; i++)
        {
            terms[i] = Evaluate(span - Degree + i % Order, Degree, i / Order, span, x);
        }

        return new(span - Degree, terms);
    }

    // The Cox-de Boor recurrence.
    private double Evaluate(int spline, int degree, int derivative, int span, double x)
    {
        if (spline > span || spline + degree < span)
        {
            return 0;
        }

        if (degree == 0)
        {
            return 1;
        }

        var start = knots[spline];
        var end = knots[spline + degree + 1];
        var rise = knots[spline + degree] - start;
        var fall = end - knots[spline + 1];
        var lower = Math.Max(0, derivative - 1);
        var left = rise > 0 ? Evaluate(spline, degree - 1, lower, span, x) / rise : 0;
        var right = fall > 0 ? Evaluate(spline + 1, degree - 1, lower, span, x) / fall : 0;
        return derivative > 0 ? degree * (left - right) : (x - start) * left + (end - x) * right;
    }
}
