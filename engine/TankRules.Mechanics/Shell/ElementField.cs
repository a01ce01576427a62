using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static TankRules.Mechanics.Shell.ShellPoint;

namespace TankRules.Mechanics.Shell;

/// <summary>
/// Carries one element's coefficients to the gradients at a point. The sum round the wall is made once for a vertical
/// line of points. It leaves seven "terms": v, u and w with their derivatives round the wall, each a vector of the
/// coefficients of four splines up the wall.
/// </summary>
internal sealed class ElementField
{
    public const int Terms = 7;

    private readonly Vector256<double>[] values = new Vector256<double>[Meridian.Directions * SplineBasis.Order];
    private readonly Vector256<double>[] terms = new Vector256<double>[Terms];

    public double[] Gradient { get; } = new double[Gradients];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(int[] coefficients, double[] field)
    {
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Vector256.Create<double>(field, coefficients[i * SplineBasis.Order]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveTo(ArcStation round)
    {
        for (var term = 0; term < Terms; term++)
        {
            var (direction, order) = Meaning(term);
            var across = round.Splines.Derivative(order);
            var from = values.AsSpan(direction * SplineBasis.Order, SplineBasis.Order);
            terms[term] = (from[0] * across[0])
                .Plus(across[1], from[1])
                .Plus(across[2], from[2])
                .Plus(across[3], from[3]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveTo(Station up)
    {
        var inPlane = up.InPlane.Vector(0);
        var inPlaneSlope = up.InPlane.Vector(1);
        var normal = up.Normal.Vector(0);
        var slope = up.Normal.Vector(1);
        var curvature = up.Normal.Vector(2);
        var q = Gradient.AsSpan(0, Gradients);
        var t = terms.AsSpan(0, Terms);

        q[V] = t[0].Dot(inPlane);
        q[Vs] = t[1].Dot(inPlane);
        q[Vz] = t[0].Dot(inPlaneSlope);

        q[U] = t[2].Dot(inPlane);
        q[Us] = t[3].Dot(inPlane);
        q[Uz] = t[2].Dot(inPlaneSlope);

        q[W] = t[4].Dot(normal);
        q[Ws] = t[5].Dot(normal);
        q[Wz] = t[4].Dot(slope);
        q[Wss] = t[6].Dot(normal);
        q[Wzz] = t[4].Dot(curvature);
        q[Wsz] = t[5].Dot(slope);
    }

    /// <summary>A term's direction, and how often it is differentiated round the wall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Direction, int Order) Meaning(int term) =>
        term == Terms - 1 ? (Meridian.Outward, 2) : (term / 2, term % 2);
}
