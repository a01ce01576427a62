namespace TankRules.Mechanics.Model;

/// <summary>
/// The wall's outward deviation from the vertical, read at stations all round the tank. It is zero at the base.
/// </summary>
internal sealed class Survey : IImperfection
{
    private const double Turn = 2 * Math.PI;
    private const double Rounding = 1e-9;

    private readonly ReadingGrid grid;
    private readonly double circumference;
    private readonly double shift;

    /// <param name="angles">Of the stations, rising, and within one turn.</param>
    /// <param name="origin">The angle, on the stations' scale, of the model's meridian θ = 0.</param>
    public Survey(Wall wall, double[] angles, double[] elevations, double[][] outward, double origin)
    {
        // A sheet often closes the circle with its first station again.
        var spansTurn = angles.Length > 1 && Math.Abs(angles[^1] - angles[0] - Turn) <= Rounding;
        if (spansTurn && outward.All(row => row[^1] == row[0]))
        {
            angles = angles[..^1];
            outward = Array.ConvertAll(outward, row => row[..^1]);
        }

        RequireCover(wall, angles, elevations);

        var radius = wall.Radius;
        double[] wrapped =
        [
            .. angles[^2..].Select(angle => angle - Turn),
            .. angles,
            .. angles[..2].Select(angle => angle + Turn),
        ];
        double[][] rows = [.. outward.Select(double[] (row) => [.. row[^2..], .. row, .. row[..2]])];
        var arcs = Array.ConvertAll(wrapped, angle => (angle - angles[0]) * radius);
        grid =
            elevations[0] > 0
                ? new(arcs, [0, .. elevations], [new double[arcs.Length], .. rows])
                : new(arcs, elevations, rows);
        circumference = Turn * radius;
        shift = (origin - angles[0]) * radius;
        Spacing = circumference / angles.Length;
    }

    /// <summary>The mean arc between stations.</summary>
    public double Spacing { get; }

    /// <summary>Above the highest readings the wall goes on at their slope.</summary>
    public Offset At(double arc, double elevation)
    {
        var round = arc + shift - circumference * Math.Floor((arc + shift) / circumference);
        var top = grid.Elevations[^1];
        if (elevation <= top)
        {
            return grid.At(round, elevation);
        }

        var below = grid.Elevations[^2];
        var last = grid.At(round, top);
        var previous = grid.At(round, below);
        var beyond = (elevation - top) / (top - below);
        return ((1 + beyond) * last + -beyond * previous) with { VerticalSlope = last.VerticalSlope };
    }

    private static void RequireCover(Wall wall, double[] angles, double[] elevations)
    {
        AnalysisException.Require(
            angles.Length >= 4 && angles[^1] - angles[0] < Turn - Rounding,
            "A survey needs at least four stations, all within one turn of the tank."
        );

        var gaps = angles.Zip(angles.Skip(1).Append(angles[0] + Turn), (angle, next) => next - angle);
        AnalysisException.Require(
            gaps.All(gap => gap <= Turn / 4 + Rounding),
            "A survey's stations must go all round the tank, at most 90° apart. "
                + "The first row gives their angles in degrees."
        );
        AnalysisException.Require(
            elevations is [>= 0, ..] && elevations[^1] >= wall.Height / 2 && elevations[^1] <= 1.01 * wall.Height,
            "A survey's elevations must lie on the wall, and reach its upper half. Check their unit."
        );
    }
}
