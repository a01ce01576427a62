using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Reports.Drawing;

/// <summary>
/// The shell to scale, with its courses, rings, liquid level and dents. Only the plates' thickness is enlarged.
/// </summary>
internal sealed class ShellElevation(Figure figure, UnitSystem units)
{
    private const double MostWidth = 320;
    private const double MostHeight = 270;
    private const double Top = 14;
    private const double Middle = 325;
    private const double ThickestPlate = 6;
    private const string Liquid = "#17558f";

    private readonly Series _heights = figure.Find("heights")!;
    private readonly Series _thicknesses = figure.Find("thicknesses")!;

    public Svg Draw()
    {
        var diameter = figure.Find("diameter")!.Values[0];
        var seams = Figures.Seams(_heights.Values);
        var scale = Math.Min(MostWidth / diameter, MostHeight / seams[^1]);
        var bottom = Top + Math.Clamp(Math.Max(seams[^1] * scale, 14 * (seams.Length - 1)), 40, MostHeight);
        var svg = new Svg(figure.Title, Axes.Width, bottom + 42);
        var y = new Scale(0, 1, bottom, bottom - scale);
        var left = Middle - diameter * scale / 2;
        var right = Middle + diameter * scale / 2;
        var levels = new Callouts();

        svg.Box(left, y[0], right, y[seams[^1]], "#f7f8fa");
        levels.Add(y[seams[^1]], "Top " + Length(seams[^1]));
        if (figure.Find("liquid_level") is { Values: [> 0 and var level] })
        {
            svg.Box(left, y[0], right, y[level], "#dbeaf7");
            svg.Line(left, y[level], right, y[level], Liquid, 1.2);
            svg.Path($"M{Svg.Pair(Middle, y[level])}l-5 -8h10z", Liquid);
            levels.Add(y[level], "Liquid " + Length(level), Liquid);
        }

        var courses = DrawCourses(svg, y, left, right, seams);
        foreach (var ring in figure.Find("rings")?.Values ?? [])
        {
            svg.Line(left - 15, y[ring], right + 15, y[ring], Axes.Colour(2), 3);
            levels.Add(y[ring], "Ring " + Length(ring), Axes.Colour(2));
        }

        DrawDents(svg, y, left, right, levels);
        svg.Line(left - 18, bottom + 1, right + 18, bottom + 1, Svg.Ink, 2.5);
        svg.Path($"M{Svg.Pair(left, bottom + 10)}v12m0 -6H{Svg.Number(right)}m0 -6v12", "none", Svg.Faint);
        svg.Text(Middle, bottom + 29, "Diameter " + Length(diameter), "middle");
        levels.Draw(svg, left - 17, left - 38, Top - 4, bottom);
        courses.Draw(svg, right + 9, right + 34, Top - 4, bottom);
        return svg;
    }

    private Callouts DrawCourses(Svg svg, Scale y, double left, double right, double[] seams)
    {
        var labels = new Callouts();
        var thickest = Scale.Extremes([_thicknesses.Values]).High;
        for (var i = 0; i < Math.Min(_heights.Values.Count, _thicknesses.Values.Count); i++)
        {
            var low = y[seams[i]];
            var high = y[seams[i + 1]];
            var plate = ThickestPlate * _thicknesses.Values[i] / thickest;
            svg.Line(left, high, right, high, "#a9b2bd");
            svg.Box(left - plate, low, left, high, Svg.Ink);
            svg.Box(right, low, right + plate, high, Svg.Ink);

            var thickness = NumberText.Quantity(_thicknesses.Values[i], _thicknesses.Unit.In(units), 4);
            labels.Add((low + high) / 2, $"{NumberText.Of(i + 1)}:  {Length(_heights.Values[i])} × {thickness}");
        }

        return labels;
    }

    // A dent's place round the wall is not known, so dents are spread across the face.
    private void DrawDents(Svg svg, Scale y, double left, double right, Callouts levels)
    {
        var elevations = figure.Find("dent_elevations")?.Values ?? [];
        var heights = figure.Find("dent_heights")?.Values ?? [];
        for (var i = 0; i < elevations.Count; i++)
        {
            var x = left + (right - left) * (i + 1) / (elevations.Count + 1);
            var up = i < heights.Count ? (y[0] - y[heights[i]]) / 2 : 4;
            var across = Math.Min(Math.Max(up * 0.6, 7), (right - left) / (elevations.Count + 1) / 2);
            svg.Ellipse(x, y[elevations[i]], across, up, "#fbe3d0", Axes.Colour(1));
            svg.Text(x, y[elevations[i]], NumberText.Of(i + 1), "middle", Axes.Colour(1));
            levels.Add(y[elevations[i]], $"Dent {NumberText.Of(i + 1)}, {Length(elevations[i])}", Axes.Colour(1));
        }
    }

    private string Length(double value) => NumberText.Quantity(value, _heights.Unit.In(units), 4);
}
