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

    public static string Of(BaseSupport support) => support == BaseSupport.Fixed ? "fixed" : "pinned";

    public static string Of(Wall wall)
    {
        var size = $"radius {Show(wall.Radius, "m")} and height {Show(wall.Height, "m")}";
        var parts = $"{Counted(wall.Courses.Count, "course")} and {Counted(wall.Rings.Count, "ring")}";
        var top = wall.Top == TopSupport.Free ? "free" : "held round";
        return $"Wall: a thin cylinder of {size}, with {parts}. "
            + $"The base is {Of(wall.Base)} and cannot lift; the top is {top}.";
    }

    public static string Of(MeshSummary mesh)
    {
        var elements =
            mesh.Columns == 0
                ? $"{mesh.Rows} cubic spline elements up the wall, and Fourier terms round it"
                : $"{mesh.Columns} by {mesh.Rows} bicubic spline elements";
        var shortest = NumberText.Of(1000 * mesh.SmallestSide, 2);
        return $"Mesh: {elements}; {mesh.Unknowns} unknowns; shortest side {shortest} mm.";
    }

    /// <param name="changes">Each result, and by what share of itself it changes on the coarser mesh.</param>
    public static string MeshError(params IEnumerable<(string Result, double Change)> changes)
    {
        var factor = NumberText.Of(MeshSummary.Coarsening);
        var listed = string.Join(", ", changes.Select(each => $"{Percent(each.Change)} in {each.Result}"));
        return $"Mesh error, estimated as the change when the elements are made {factor} times as large: {listed}.";
    }

    private static string Counted(int count, string thing) =>
        count switch
        {
            0 => $"no {thing}s",
            1 => $"1 {thing}",
            _ => $"{NumberText.Of(count)} {thing}s",
        };
}
