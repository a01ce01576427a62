using TankRules.Mechanics.Shell;

namespace TankRules.Mechanics.Analyses;

/// <param name="Columns">Elements round the wall; none where Fourier terms take their place.</param>
internal sealed record MeshSummary(int Columns, int Rows, int Unknowns, double SmallestSide)
{
    /// <summary>
    /// A mesh error is estimated as the change in a result when the elements are made this much larger.
    /// </summary>
    public const double Coarsening = 1.5;

    public static MeshSummary Of(HarmonicModel model) => Of(model.Meridian, model.Count);

    public static MeshSummary Of(Meridian meridian, int unknowns) =>
        new(0, meridian.Elements, unknowns, Smallest(meridian.Lines));

    public static MeshSummary Of(SurfaceMesh mesh, Numbering numbering) =>
        new(
            mesh.Columns,
            mesh.Meridian.Elements,
            numbering.Count,
            Math.Min(Smallest(mesh.ArcLines), Smallest(mesh.Meridian.Lines))
        );

    public static double Change(double result, double coarser) =>
        result == coarser ? 0 : Math.Abs(result - coarser) / Math.Max(Math.Abs(result), Math.Abs(coarser));

    private static double Smallest(double[] lines) => lines.Zip(lines.Skip(1), (from, to) => to - from).Min();
}
