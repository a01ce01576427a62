using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Reports.Drawing;

/// <summary>The stepped wall beside the wall of one thickness that stands for it, to the same scale.</summary>
internal sealed class TransformedShell(Figure figure, UnitSystem units)
{
    private const double Top = 16;
    private const double Bottom = 276;
    private const double Real = 215;
    private const double Transformed = 375;
    private const double Gauge = 590;
    private const double ThickestPlate = 18;
    private const string Steel = "#66768a";

    private readonly Series _heights = figure.Find("heights")!;
    private readonly Series _thicknesses = figure.Find("thicknesses")!;
    private readonly double[] _seams = Figures.Seams(figure.Find("heights")!.Values);
    private readonly double[] _transformedSeams = Figures.Seams(figure.Find("transformed_heights")!.Values);

    private int Courses => Math.Min(_thicknesses.Values.Count, Math.Min(_seams.Length, _transformedSeams.Length) - 1);

    public Svg Draw()
    {
        var limit = figure.Find("limit")?.Values[0];
        var tallest = Math.Max(_seams[^1], _transformedSeams[^1]);
        var svg = new Svg(figure.Title, Axes.Width, Bottom + 42);
        var y = new Scale(0, Math.Clamp(limit ?? 0, tallest, 1.3 * Math.Abs(tallest)), Bottom, Top);
        var (thinnest, thickest) = Scale.Extremes([_thicknesses.Values]);

        var plates = new Callouts();
        for (var i = 0; i < Courses; i++)
        {
            DrawCourse(svg, y, i, thinnest, thickest);
            var size = $"{Length(_heights.Values[i])} × {Thickness(_thicknesses.Values[i])}";
            plates.Add((y[_seams[i]] + y[_seams[i + 1]]) / 2, $"{NumberText.Of(i + 1)}:  {size}");
        }

        var rings = new Callouts();
        DrawRings(svg, y, rings, "rings", "Ring at", Axes.Colour(2), null);
        DrawRings(svg, y, rings, "proposed_rings", "Required at", Axes.Colour(1), "5 3");

        plates.Draw(svg, Real - ThickestPlate - 3, Real - ThickestPlate - 24, Top, Bottom);
        rings.Draw(svg, Transformed + 28, Transformed + 44, Top, Bottom - 8);
        svg.Line(Real - 40, Bottom, limit is null ? Transformed + 40 : Gauge + 20, Bottom, Svg.Ink, 1.5);
        Label(svg, Real - 10, "Real shell", Length(_seams[^1]));
        Label(svg, Transformed + 5, "Transformed shell", $"{Length(_transformedSeams[^1])} × {Thickness(thinnest)}");
        if (limit is { } greatest)
        {
            var end = y[Math.Min(greatest, y.High)];
            var arrowOrBar = greatest > y.High ? "m-5 8l5 -8l5 8" : "m-8 0h16";
            svg.Path($"M{Svg.Pair(Gauge, Bottom)}V{Svg.Number(end)}{arrowOrBar}", "none", Axes.Colour(0), 2.5);
            Label(svg, Gauge, "Allowed unstiffened", Length(greatest));
        }

        return svg;
    }

    private static void Label(Svg svg, double x, string name, string size)
    {
        svg.Text(x, Bottom + 14, name, "middle");
        svg.Text(x, Bottom + 30, size, "middle", Svg.Faint);
    }

    private void DrawCourse(Svg svg, Scale y, int course, double thinnest, double thickest)
    {
        var low = y[_seams[course]];
        var high = y[_seams[course + 1]];
        var lowThere = y[_transformedSeams[course]];
        var highThere = y[_transformedSeams[course + 1]];
        var here = $"M{Svg.Pair(Real, low)}V{Svg.Number(high)}";
        var there = $"L{Svg.Pair(Transformed, highThere)}V{Svg.Number(lowThere)}";
        svg.Path($"{here}{there}Z", course % 2 == 0 ? "#e9eef4" : "#f7f9fb");
        svg.Box(Real - ThickestPlate * _thicknesses.Values[course] / thickest, low, Real, high, Steel, "#fff");
        svg.Box(Transformed, lowThere, Transformed + ThickestPlate * thinnest / thickest, highThere, Steel, "#fff");
    }

    private void DrawRings(Svg svg, Scale y, Callouts labels, string role, string label, string colour, string? dashes)
    {
        if (Courses == 0 || figure.Find(role) is not { } rings)
        {
            return;
        }

        foreach (var elevation in rings.Values)
        {
            var here = y[elevation];
            var there = y[TransformedElevation(elevation)];
            Point[] leader =
            [
                new(Real - ThickestPlate - 6, here),
                new(Real, here),
                new(Transformed, there),
                new(Transformed + 26, there),
            ];
            svg.Curve(leader, colour, 2, dashes);
            labels.Add(there, $"{label} {Length(elevation)}", colour);
        }
    }

    private double TransformedElevation(double elevation)
    {
        var course = Courses - 1;
        while (course > 0 && _seams[course] > elevation)
        {
            course--;
        }

        var heightThere = _transformedSeams[course + 1] - _transformedSeams[course];
        return _transformedSeams[course] + heightThere * (elevation - _seams[course]) / _heights.Values[course];
    }

    private string Length(double value) => NumberText.Quantity(value, _heights.Unit.In(units), 4);

    private string Thickness(double value) => NumberText.Quantity(value, _thicknesses.Unit.In(units), 4);
}
