using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Model;

namespace TankRules.Reports.Drawing;

/// <summary>Draws the figures of rule files and of solvers.</summary>
internal static class Figures
{
    private const double ProfileHeight = 230;
    private const int MostCoursesNumbered = 20;

    public static IEnumerable<Illustration> Illustrations(Figure figure, UnitSystem units) =>
        Draw(figure, units).Select(drawing => new Illustration(figure.Title, drawing));

    /// <summary>Curves of different dimensions get a chart each.</summary>
    public static IEnumerable<Svg> Draw(Figure figure, UnitSystem units) =>
        figure.Kind switch
        {
            "shell" => [new ShellElevation(figure, units).Draw()],
            "transformed" => [new TransformedShell(figure, units).Draw()],
            "map" => [ColourMap.Draw(figure, units)],
            "profile" => ByDimension(figure).Select(lines => Profile(figure, lines, units)),
            _ => ByDimension(figure).Select(lines => Plot(figure, lines, units)),
        };

    public static double[] In(this Series series, Unit unit)
    {
        var values = new double[series.Values.Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = unit.FromSi(series.Values[i]);
        }

        return values;
    }

    public static string Caption(string? label, Unit unit)
    {
        if (unit.Symbol.Length == 0)
        {
            return label ?? "";
        }

        return label is null ? unit.Typeset() : $"{label} ({unit.Typeset()})";
    }

    /// <summary>The elevation of each seam, from 0 to the top.</summary>
    public static double[] Seams(IReadOnlyList<double> heights)
    {
        var seams = new double[heights.Count + 1];
        for (var i = 0; i < heights.Count; i++)
        {
            seams[i + 1] = seams[i] + heights[i];
        }

        return seams;
    }

    private static IEnumerable<List<Series>> ByDimension(Figure figure) =>
        figure
            .Series.Where(series => series.Role == "y")
            .GroupBy(series => (object)series.Unit.Dimension)
            .Select(lines => lines.ToList());

    private static string ValueCaption(IReadOnlyList<Series> lines, Unit unit) =>
        Caption(lines is [var only] ? only.Label : null, unit);

    private static Svg Plot(Figure figure, IReadOnlyList<Series> lines, UnitSystem units)
    {
        var across = figure.Find("x")!;
        var xUnit = across.Unit.In(units);
        var yUnit = lines[0].Unit.In(units);
        var curves = lines.Select(line => new Curve(line.Label ?? "", across.In(xUnit), line.In(yUnit)));
        var marks = figure.Series.Where(series => series.Role == "mark").Select(mark => MarkOf(mark, xUnit));
        var xLabel = Caption(across.Label, xUnit);
        return Charts.Lines(figure.Title, xLabel, ValueCaption(lines, yUnit), [.. curves], [.. marks]);
    }

    private static Mark MarkOf(Series mark, Unit unit) =>
        new($"{mark.Label} {NumberText.Quantity(mark.Values[0], unit)}".Trim(), unit.FromSi(mark.Values[0]));

    private static Svg Profile(Figure figure, IReadOnlyList<Series> lines, UnitSystem units)
    {
        var heights = figure.Find("heights")!;
        var length = heights.Unit.In(units);
        var unit = lines[0].Unit.In(units);
        var seams = Seams(heights.In(length));
        var axes = new Axes(figure.Title, ProfileHeight, [.. lines.Select(line => line.Label ?? "")]);
        var (least, greatest) = Scale.Extremes(lines.Select(line => line.In(unit)));
        var x = Scale.Over([(double[])[0, least * 1.03, greatest * 1.03]], Axes.Left, Axes.Right - 52);
        var y = Scale.Over([seams], axes.Bottom, Axes.Top, isRounded: false);

        DrawCourses(axes.Svg, seams, x, y);
        axes.Draw(x, ValueCaption(lines, unit), y, Caption("Elevation", length), hasGrid: false);
        for (var i = 0; i < lines.Count; i++)
        {
            axes.Svg.Curve(Stairs(lines[i].In(unit), seams, x, y), Axes.Colour(i), 2, Axes.Dash(i));
        }

        return axes.Svg;
    }

    private static void DrawCourses(Svg svg, double[] seams, Scale x, Scale y)
    {
        for (var course = 1; course < seams.Length; course++)
        {
            var foot = seams[course - 1];
            var head = seams[course];
            svg.Box(x.Start, y[foot], Axes.Width, y[head], course % 2 == 1 ? "#f1f4f7" : "none");
            if (seams.Length <= MostCoursesNumbered)
            {
                svg.Text(Axes.Width - 6, y[(foot + head) / 2], $"Course {NumberText.Of(course)}", "end", Svg.Faint);
            }
        }
    }

    private static List<Point> Stairs(double[] values, double[] seams, Scale x, Scale y)
    {
        var stairs = new List<Point>();
        for (var course = 0; course < Math.Min(values.Length, seams.Length - 1); course++)
        {
            stairs.Add(new Point(x[values[course]], y[seams[course]]));
            stairs.Add(new Point(x[values[course]], y[seams[course + 1]]));
        }

        return stairs;
    }
}
