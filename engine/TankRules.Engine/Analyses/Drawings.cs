using TankRules.Language.Syntax;
using TankRules.Language.Tracing;
using TankRules.Mechanics.Analyses;

namespace TankRules.Engine.Analyses;

/// <summary>A solver's results as figures.</summary>
internal static class Drawings
{
    private const int MostMapColumns = 121;
    private const int MostMapRows = 61;

    public static Series Line(string role, string label, string unit, IEnumerable<double> values) =>
        new(role, label, DeclaredType.Of(unit).Unit, [.. values]);

    public static Figure Plot(string name, string title, params Series[] lines) => new(name, title, "plot", lines);

    /// <summary>
    /// A map too fine to draw is thinned. Each cell then keeps its greatest value, so that no peak is lost.
    /// </summary>
    public static Figure Map(string name, string title, string label, string unit, WallMap map)
    {
        var columns = Groups(map.Arcs.Length, MostMapColumns);
        var rows = Groups(map.Elevations.Length, MostMapRows);
        double Peak(int[] row, int[] column) =>
            row.SelectMany(j => column.Select(i => map.Values[j][i])).MaxBy(Math.Abs);

        var arcs = columns.Select(group => group.Average(column => map.Arcs[column]));
        var elevations = rows.Select(group => group.Average(row => map.Elevations[row]));
        var peaks = rows.SelectMany(row => columns.Select(column => Peak(row, column)));
        Series[] lines =
        [
            Line("x", "Round the wall", "m", arcs),
            Line("y", "Elevation", "m", elevations),
            Line("z", label, unit, peaks),
        ];
        return new Figure(name, title, "map", lines);
    }

    private static int[][] Groups(int count, int most) =>
        [.. Enumerable.Range(0, count).Chunk((count + most - 1) / most)];
}
