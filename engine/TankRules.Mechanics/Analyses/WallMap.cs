using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Analyses;

/// <summary>A quantity over the unrolled wall, with one row of values for each elevation.</summary>
internal sealed record WallMap(double[] Arcs, double[] Elevations, double[][] Values)
{
    public const int UsualRows = 40;

    public static WallMap Of(double[] arcs, double[] elevations, Func<int, int, double> valueAt) =>
        new(
            arcs,
            elevations,
            [.. elevations.Select((_, row) => arcs.Select((_, column) => valueAt(column, row)).ToArray())]
        );

    public static WallMap Outward(SurfaceMesh mesh, double[] field, double[] arcs)
    {
        var elevations = Even(0, mesh.Wall.Height, UsualRows);
        var rounds = Array.ConvertAll(arcs, mesh.At);
        var ups = Array.ConvertAll(elevations, mesh.Meridian.At);
        return Of(arcs, elevations, (column, row) => mesh.Outward(field, rounds[column], ups[row]));
    }

    public static double[] Even(double from, double to, int intervals) =>
        [.. Enumerable.Range(0, intervals + 1).Select(i => from + (to - from) * i / intervals)];

    /// <summary>Completes a map that starts at θ = 0 with its mirror image.</summary>
    public WallMap Mirrored(int sign = 1) =>
        new(
            [.. Arcs.Skip(1).Reverse().Select(arc => -arc), .. Arcs],
            Elevations,
            [.. Values.Select(double[] (row) => [.. row.Skip(1).Reverse().Select(value => sign * value), .. row])]
        );

    public WallMap Normalised()
    {
        var peak = Values.SelectMany(row => row).MaxBy(Math.Abs);
        return this with { Values = [.. Values.Select(row => Vectors.Scaled(1 / peak, row))] };
    }
}
