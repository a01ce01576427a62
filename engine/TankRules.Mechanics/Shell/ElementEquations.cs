using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static TankRules.Mechanics.Shell.ElementField;
using static TankRules.Mechanics.Shell.ShellPoint;

namespace TankRules.Mechanics.Shell;

/// <summary>
/// Gathers the forces and the stiffness of one element's points: first up each vertical line, by the terms of
/// <see cref="ElementField"/>, and then round the wall. Of the stiffness, only the blocks of directions on and below
/// the diagonal are formed.
/// </summary>
internal sealed class ElementEquations
{
    private const int Order = SplineBasis.Order;
    private const int Size = SurfaceMesh.CoefficientsPerElement;
    private const int RowVectors = Size / Order;

    private readonly Vector256<double>[] lineForce = new Vector256<double>[Terms];
    private readonly Vector256<double>[] lineLoadRate = new Vector256<double>[Terms];
    private readonly Vector256<double>[] lineStiffness = new Vector256<double>[Terms * Order * Terms];
    private readonly Vector256<double>[] force = new Vector256<double>[RowVectors];
    private readonly Vector256<double>[] loadRate = new Vector256<double>[RowVectors];
    private readonly Vector256<double>[] stiffness = new Vector256<double>[Size * RowVectors];
    private readonly int[] equations = new int[Size];

    /// <summary>Adds to the line a load on the wall, and its change with the load parameter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLoad(Station up, int direction, double load, double rate)
    {
        var splines = up.Splines(direction).Vector(0);
        lineForce[2 * direction] -= splines * load;
        lineLoadRate[2 * direction] += splines * rate;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Station up, ShellPoint point)
    {
        var inPlane = up.InPlane.Vector(0);
        var inPlaneSlope = up.InPlane.Vector(1);
        var normal = up.Normal.Vector(0);
        var slope = up.Normal.Vector(1);
        var curvature = up.Normal.Vector(2);
        for (var g = 0; g < Gradients; g++)
        {
            var (direction, roundOrder, upOrder) = Derivatives[g];
            var term = 2 * direction + roundOrder;
            var splines = up.Splines(direction);
            lineForce[term] = lineForce[term].Plus(point.Force[g], splines.Vector(upOrder));

            var k = point.Stiffness.AsSpan(g * Gradients, Gradients);
            ref var along = ref splines.Terms[upOrder * Order];
            ref var rows = ref lineStiffness[term * Order * Terms];
            AddToRows(ref rows, 0, ref along, (inPlane * k[V]).Plus(k[Vz], inPlaneSlope));
            AddToRows(ref rows, 1, ref along, inPlane * k[Vs]);
            if (direction >= Meridian.Up)
            {
                AddToRows(ref rows, 2, ref along, (inPlane * k[U]).Plus(k[Uz], inPlaneSlope));
                AddToRows(ref rows, 3, ref along, inPlane * k[Us]);
            }

            if (direction == Meridian.Outward)
            {
                AddToRows(ref rows, 4, ref along, (normal * k[W]).Plus(k[Wz], slope).Plus(k[Wzz], curvature));
                AddToRows(ref rows, 5, ref along, (normal * k[Ws]).Plus(k[Wsz], slope));
                AddToRows(ref rows, 6, ref along, normal * k[Wss]);
            }
        }
    }

    /// <summary>Spreads the line round the wall, and empties it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void EndLine(ArcStation round)
    {
        for (var term = 0; term < Terms; term++)
        {
            var (direction, order) = Meaning(term);
            var across = round.Splines.Derivative(order);
            for (var a = 0; a < Order; a++)
            {
                force[direction * Order + a] += lineForce[term] * across[a];
                loadRate[direction * Order + a] += lineLoadRate[term] * across[a];
            }

            lineForce[term] = lineLoadRate[term] = default;
        }

        for (var direction = 0; direction < Meridian.Directions; direction++)
        {
            for (var other = 0; other <= direction; other++)
            {
                SpreadBlock(direction, other, round.Splines.Terms);
            }
        }

        Array.Clear(lineStiffness);
    }

    /// <summary>Adds the element to the wall's equations, and empties it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void End(int[] coefficients, Equations target)
    {
        var forces = Numbers(force);
        var rates = Numbers(loadRate);
        for (var i = 0; i < Size; i++)
        {
            var equation = target.Numbering.Equations[coefficients[i]];
            equations[i] = equation;
            if (equation >= 0)
            {
                target.Residual[equation] += forces[i];
                target.LoadRate[equation] += rates[i];
            }
        }

        target.Matrix.AddLowerHalf(equations, Numbers(stiffness));
        Array.Clear(force);
        Array.Clear(loadRate);
        Array.Clear(stiffness);
    }

    private static Span<double> Numbers(Vector256<double>[] vectors) =>
        MemoryMarshal.Cast<Vector256<double>, double>(vectors.AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddToRows(ref Vector256<double> rows, int term, ref double factors, Vector256<double> row)
    {
        AddScaled(ref Unsafe.Add(ref rows, term), factors, row);
        AddScaled(ref Unsafe.Add(ref rows, term + Terms), Unsafe.Add(ref factors, 1), row);
        AddScaled(ref Unsafe.Add(ref rows, term + 2 * Terms), Unsafe.Add(ref factors, 2), row);
        AddScaled(ref Unsafe.Add(ref rows, term + 3 * Terms), Unsafe.Add(ref factors, 3), row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScaled(ref Vector256<double> to, double factor, Vector256<double> row) =>
        to = to.Plus(factor, row);

    // The terms of one direction, times one spline round the wall and its derivatives.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Spread(ref Vector256<double> first, bool isOutward, ref double spline)
    {
        var sum = (first * spline).Plus(Unsafe.Add(ref spline, Order), Unsafe.Add(ref first, 1));
        return isOutward ? sum.Plus(Unsafe.Add(ref spline, 2 * Order), Unsafe.Add(ref first, 2)) : sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddRow(
        ref Vector256<double> to,
        ref double spline,
        Vector256<double> value,
        Vector256<double> slope,
        Vector256<double> curvature
    ) =>
        to = to.Plus(spline, value)
            .Plus(Unsafe.Add(ref spline, Order), slope)
            .Plus(Unsafe.Add(ref spline, 2 * Order), curvature);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SpreadBlock(int direction, int other, double[] splines)
    {
        const int NextTerm = Order * Terms;
        const int NextSpline = Order * RowVectors;
        ref var across = ref splines[0];
        var isOutward = other == Meridian.Outward;
        for (var up = 0; up < Order; up++)
        {
            ref var from = ref lineStiffness[2 * direction * NextTerm + up * Terms + 2 * other];
            for (var column = 0; column < Order; column++)
            {
                ref var spline = ref Unsafe.Add(ref across, column);
                var value = Spread(ref from, isOutward, ref spline);
                var slope = Spread(ref Unsafe.Add(ref from, NextTerm), isOutward, ref spline);
                var curvature =
                    direction == Meridian.Outward
                        ? Spread(ref Unsafe.Add(ref from, 2 * NextTerm), isOutward, ref spline)
                        : default;
                ref var to = ref stiffness[direction * Order * NextSpline + up * RowVectors + other * Order + column];
                AddRow(ref to, ref across, value, slope, curvature);
                AddRow(ref Unsafe.Add(ref to, NextSpline), ref Unsafe.Add(ref across, 1), value, slope, curvature);
                AddRow(ref Unsafe.Add(ref to, 2 * NextSpline), ref Unsafe.Add(ref across, 2), value, slope, curvature);
                AddRow(ref Unsafe.Add(ref to, 3 * NextSpline), ref Unsafe.Add(ref across, 3), value, slope, curvature);
            }
        }
    }
}
