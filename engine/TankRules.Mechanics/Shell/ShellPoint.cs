using System.Runtime.CompilerServices;

namespace TankRules.Mechanics.Shell;

/// <summary>
/// The shell theory, at one point: Green's membrane strains on the imperfect surface, and Love's linear changes of
/// curvature. It works on twelve "gradients": the displacements round (v), up (u) and out of (w) the cylinder, and
/// their derivatives in arc and height. Strains and resultants are ordered hoop, vertical, shear, first for the
/// membrane and then for bending.
/// </summary>
internal sealed class ShellPoint(double radius)
{
    public const int Gradients = 12;
    public const int Strains = 6;
    public const int V = 0,
        Vs = 1,
        Vz = 2,
        U = 3,
        Us = 4,
        Uz = 5,
        W = 6,
        Ws = 7,
        Wz = 8,
        Wss = 9,
        Wzz = 10,
        Wsz = 11;

    /// <summary>
    /// For each gradient: its direction, and how often it is differentiated round the wall and up it.
    /// </summary>
    public static readonly (int Direction, int Round, int Up)[] Derivatives =
    [
        (0, 0, 0),
        (0, 1, 0),
        (0, 0, 1),
        (1, 0, 0),
        (1, 1, 0),
        (1, 0, 1),
        (2, 0, 0),
        (2, 1, 0),
        (2, 0, 1),
        (2, 2, 0),
        (2, 0, 2),
        (2, 1, 1),
    ];

    private readonly double curvature = 1 / radius;
    private readonly double[] rates = new double[Strains * Gradients];
    private readonly double[] row = new double[Gradients];

    // The tangents round the wall and up it, in the cylinder's directions v, u and w.
    private double sV,
        sU,
        sW,
        zV,
        zU,
        zW;

    // From strains in arc and height to strains along perpendicular unit vectors of the imperfect surface.
    private double skew,
        hoopScale,
        verticalScale,
        shearScale;

    public double[] Strain { get; } = new double[Strains];

    /// <summary>Internal less external force, conjugate to the gradients.</summary>
    public double[] Force { get; } = new double[Gradients];

    public double[] Stiffness { get; } = new double[Gradients * Gradients];

    /// <summary>The area of the imperfect surface over a unit of the cylinder's.</summary>
    public double Area => 1 / shearScale;

    public (double V, double U, double W) AreaNormal => (sU * zW - sW * zU, sW * zV - sV * zW, sV * zU - sU * zV);

    /// <summary>Finds the strains, and clears the force and the stiffness.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Deform(in Offset offset, ReadOnlySpan<double> q, bool linear)
    {
        var stretch = 1 + offset.Outward * curvature;
        var arcSlope = offset.ArcSlope;
        var verticalSlope = offset.VerticalSlope;
        verticalScale = 1 / (1 + verticalSlope * verticalSlope);
        skew = arcSlope * verticalSlope * verticalScale;
        hoopScale = 1 / (stretch * stretch + arcSlope * arcSlope * verticalScale);
        shearScale = Math.Sqrt(hoopScale * verticalScale);

        var dsV = q[Vs] + q[W] * curvature;
        var dsU = q[Us];
        var dsW = q[Ws] - q[V] * curvature;
        var dzV = q[Vz];
        var dzU = q[Uz];
        var dzW = q[Wz];
        var large = linear ? 0.0 : 1.0;
        sV = stretch + large * dsV;
        sU = large * dsU;
        sW = arcSlope + large * dsW;
        zV = large * dzV;
        zU = 1 + large * dzU;
        zW = verticalSlope + large * dzW;

        var hoop = stretch * dsV + arcSlope * dsW + large * (dsV * dsV + dsU * dsU + dsW * dsW) / 2;
        var vertical = dzU + verticalSlope * dzW + large * (dzV * dzV + dzU * dzU + dzW * dzW) / 2;
        var shear = sV * dzV + sU * dzU + sW * dzW + dsU + verticalSlope * dsW;
        ToSurface(Strain, 0, 1, hoop, vertical, shear);
        ToSurface(Strain, 3, 1, q[Vs] * curvature - q[Wss], -q[Wzz], 2 * (q[Vz] * curvature - q[Wsz]));
        Force.AsSpan(0, Gradients).Clear();
        Stiffness.AsSpan(0, Gradients * Gradients).Clear();
    }

    /// <summary>Takes from the membrane forces the part that is of second order in a change of the gradients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RemoveSecondOrder(Span<double> resultants, ReadOnlySpan<double> tangent, ReadOnlySpan<double> change)
    {
        var dsV = change[Vs] + change[W] * curvature;
        var dsU = change[Us];
        var dsW = change[Ws] - change[V] * curvature;
        var dzV = change[Vz];
        var dzU = change[Uz];
        var dzW = change[Wz];

        var hoop = (dsV * dsV + dsU * dsU + dsW * dsW) / 2;
        var vertical = (dzV * dzV + dzU * dzU + dzW * dzW) / 2;
        var shear = dsV * dzV + dsU * dzU + dsW * dzW;
        ToSurface(row, 0, 1, hoop, vertical, shear);
        for (var i = 0; i < 3; i++)
        {
            resultants[i] -=
                tangent[i * Strains] * row[0] + tangent[i * Strains + 1] * row[1] + tangent[i * Strains + 2] * row[2];
        }
    }

    /// <summary>
    /// Adds the work of the resultants, and the stiffness of a section with the given 6 by 6 tangent.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddSection(ReadOnlySpan<double> resultants, ReadOnlySpan<double> tangent, double weight)
    {
        FindStrainRates();
        Span<double> weighted = stackalloc double[Strains];
        Span<double> forceRates = stackalloc double[Strains * Gradients];
        for (var i = 0; i < Strains; i++)
        {
            for (var j = 0; j < Strains; j++)
            {
                weighted[j] = weight * tangent[i * Strains + j];
            }

            Four.AddSixRows(ref forceRates[i * Gradients], ref weighted[0], 1, ref rates[0]);
        }

        for (var k = 0; k < Gradients; k++)
        {
            Four.AddSixRows(ref Stiffness[k * Gradients], ref rates[k], Gradients, ref forceRates[0]);
        }

        for (var j = 0; j < Strains; j++)
        {
            weighted[j] = weight * resultants[j];
        }

        Four.AddSixRows(ref Force[0], ref weighted[0], 1, ref rates[0]);
    }

    /// <summary>Adds the stiffness that membrane forces give as the wall turns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddStressStiffness(ReadOnlySpan<double> resultants, double weight)
    {
        var hoop = weight * resultants[0] * hoopScale;
        var shear = weight * resultants[2] * shearScale - skew * hoop;
        var vertical =
            weight * (resultants[1] * verticalScale - 2 * skew * resultants[2] * shearScale) + skew * skew * hoop;
        Turning(Vs, W, curvature, Vz, hoop, vertical, shear);
        Turning(Us, U, 0, Uz, hoop, vertical, shear);
        Turning(Ws, V, -curvature, Wz, hoop, vertical, shear);
    }

    /// <summary>Adds an outward pressure that follows the wall, and the symmetric part of its stiffness.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddPressure(double force)
    {
        var normal = AreaNormal;
        Force[V] -= force * normal.V;
        Force[U] -= force * normal.U;
        Force[W] -= force * normal.W;
        var half = -force / 2;
        Following(Vs, half, 0, -zW, zU);
        Following(W, half * curvature, 0, -zW, zU);
        Following(Us, half, zW, 0, -zV);
        Following(Ws, half, -zU, zV, 0);
        Following(V, -half * curvature, -zU, zV, 0);
        Following(Vz, half, 0, sW, -sU);
        Following(Uz, half, -sW, 0, sV);
        Following(Wz, half, sU, -sV, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindStrainRates()
    {
        const int Bending = 3 * Gradients;
        ToSurface(rates, V, Gradients, -sW * curvature, 0, -zW * curvature);
        ToSurface(rates, Vs, Gradients, sV, 0, zV);
        ToSurface(rates, Vz, Gradients, 0, zV, sV);
        ToSurface(rates, Us, Gradients, sU, 0, zU);
        ToSurface(rates, Uz, Gradients, 0, zU, sU);
        ToSurface(rates, W, Gradients, sV * curvature, 0, zV * curvature);
        ToSurface(rates, Ws, Gradients, sW, 0, zW);
        ToSurface(rates, Wz, Gradients, 0, zW, sW);
        ToSurface(rates, Bending + Vs, Gradients, curvature, 0, 0);
        ToSurface(rates, Bending + Vz, Gradients, 0, 0, 2 * curvature);
        ToSurface(rates, Bending + Wss, Gradients, -1, 0, 0);
        ToSurface(rates, Bending + Wzz, Gradients, 0, -1, 0);
        ToSurface(rates, Bending + Wsz, Gradients, 0, 0, -2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ToSurface(double[] target, int first, int step, double hoop, double vertical, double shear)
    {
        target[first] = (hoop - skew * shear + skew * skew * vertical) * hoopScale;
        target[first + step] = vertical * verticalScale;
        target[first + 2 * step] = (shear - 2 * skew * vertical) * shearScale;
    }

    // One direction's part of the tangents: q[round] + share · q[value] round the wall, and q[up] up it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Turning(int round, int value, double share, int up, double hoop, double vertical, double shear)
    {
        Couple(round, round, hoop / 2);
        Couple(round, value, hoop * share);
        Couple(value, value, hoop * share * share / 2);
        Couple(up, up, vertical / 2);
        Couple(round, up, shear);
        Couple(value, up, shear * share);
    }

    // How the area normal (v, u, w) changes with one gradient.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Following(int gradient, double factor, double v, double u, double w)
    {
        Couple(V, gradient, factor * v);
        Couple(U, gradient, factor * u);
        Couple(W, gradient, factor * w);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Couple(int first, int second, double value)
    {
        Stiffness[first * Gradients + second] += value;
        Stiffness[second * Gradients + first] += value;
    }
}
