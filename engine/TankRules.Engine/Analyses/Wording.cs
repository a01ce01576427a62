using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Model;

namespace TankRules.Engine.Analyses;

/// <summary>The sentences in which a report states a model and its mesh.</summary>
internal static class Wording
{
    public static string Show(double si, string unit) => NumberText.Quantity(si, DeclaredType.Of(unit).Unit, 4);

    public static string Percent(double share) => FormattableString.Invariant($"{100 * share:0.0}%");

    public static string Of(Wall wall) =>
        $"Wall: a thin cylinder of radius {Show(wall.Radius, "m")} and height {Show(wall.Height, "m")}, "
        + $"with {Counted(wall.Courses.Count, "course")} and {Counted(wall.Rings.Count, "ring")}. "
        + $"The base is {(wall.Base == BaseSupport.Fixed ? "fixed" : "pinned")} and cannot lift; the top is {(wall.Top == TopSupport.Free ? "free" : "held round")}.";

    public static string Of(MeshSummary mesh) =>
        (
            mesh.Columns == 0
                ? $"Mesh: {mesh.Rows} cubic spline elements up the wall, and Fourier terms round it"
                : $"Mesh: {mesh.Columns} by {mesh.Rows} bicubic spline elements"
        ) + $"; {mesh.Unknowns} unknowns; shortest side {NumberText.Of(1000 * mesh.SmallestSide, 2)} mm.";

    /// <param name="changes">Each result, and by what share of itself it changes on the coarser mesh.</param>
    public static string MeshError(params IEnumerable<(string Result, double Change)> changes) =>
        $"Mesh error, estimated as the change when the elements are made {NumberText.Of(MeshSummary.Coarsening)} times as large: "
        + string.Join(", ", changes.Select(each => $"{Percent(each.Change)} in {each.Result}"))
        + ".";

    private static string Counted(int count, string thing) =>
        count == 1 ? $"1 {thing}" : $"{(count == 0 ? "no" : NumberText.Of(count))} {thing}s";
}
