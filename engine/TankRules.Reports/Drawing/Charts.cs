using TankRules.Language.Text;

namespace TankRules.Reports.Drawing;

/// <param name="Y">NaN leaves a gap.</param>
internal sealed record Curve(string Label, IReadOnlyList<double> X, IReadOnlyList<double> Y);

/// <summary>A labelled line across a chart, at one value of an axis.</summary>
internal sealed record Mark(string Label, double At);

/// <param name="Value">NaN draws no bar.</param>
/// <param name="Text">What is written at its end; the value, if null.</param>
internal sealed record Bar(string Label, double Value, string? Text = null, bool IsMarked = false);

/// <summary>Line and bar charts. Their numbers are in the units that the labels name.</summary>
internal static class Charts
{
    private const double PlotHeight = 230;
    private const double BarPitch = 24;
    private const double MarkPitch = 14;
    private const int MostMarkRows = 6;
    private const int MostDots = 25;

    /// <param name="marks">Places on the x axis.</param>
    /// <param name="levels">Places on the y axis, such as a limit.</param>
    public static Svg Lines(
        string title,
        string xLabel,
        string yLabel,
        IReadOnlyList<Curve> curves,
        IReadOnlyList<Mark>? marks = null,
        IReadOnlyList<Mark>? levels = null
    )
    {
        marks = [.. (marks ?? []).Where(mark => double.IsFinite(mark.At))];
        levels = [.. (levels ?? []).Where(level => double.IsFinite(level.At))];
        var axes = new Axes(title, PlotHeight, [.. curves.Select(curve => curve.Label)]);
        var xs = curves.Select(curve => curve.X).Concat(marks.Select(mark => (double[])[mark.At]));
        var ys = curves.Select(curve => curve.Y).Concat(levels.Select(level => (double[])[level.At]));
        var roomForMarks = MarkPitch * Math.Min(marks.Count, MostMarkRows);
        var x = Scale.Over(xs, Axes.Left, Axes.Right, isRounded: false);
        var y = Scale.Over(ys.Append((double[])[0]), axes.Bottom, Axes.Top + roomForMarks);

        axes.Draw(x, xLabel, y, yLabel);
        for (var i = 0; i < curves.Count; i++)
        {
            DrawCurve(axes.Svg, PointsOf(curves[i], x, y), i);
        }

        for (var i = 0; i < marks.Count; i++)
        {
            DrawMark(axes, marks[i].Label, x[marks[i].At], i % MostMarkRows);
        }

        foreach (var level in levels)
        {
            axes.Svg.Line(Axes.Left, y[level.At], Axes.Right, y[level.At], Svg.Alarm, 1.2, "4 3");
            axes.Svg.Text(Axes.Right - 4, y[level.At] - 8, level.Label, "end", Svg.Alarm);
        }

        return axes.Svg;
    }

    /// <summary>
    /// Horizontal bars, from the top down. A marked one differs in colour, so its text should say why.
    /// </summary>
    public static Svg Bars(string title, string valueLabel, IReadOnlyList<Bar> bars, Mark? limit = null)
    {
        var texts = bars.Select(bar => PlainText.Shorten(bar.Text ?? NumberText.Of(bar.Value), 30)).ToList();
        var left = 14 + Svg.LetterWidth * bars.Select(bar => Math.Min(bar.Label.Length, 37)).DefaultIfEmpty().Max();
        var right = Axes.Right - Svg.LetterWidth * texts.Select(text => text.Length).DefaultIfEmpty().Max();
        var top = limit is null ? 4 : 20;
        var bottom = top + BarPitch * bars.Count;
        var svg = new Svg(title, Axes.Width, bottom + 42);
        double[] extent = [0, limit?.At ?? 0, .. bars.Select(bar => bar.Value)];
        var x = Scale.Over([extent], left, right);

        foreach (var tick in x.Ticks())
        {
            svg.Line(tick.Place, top, tick.Place, bottom + 4, tick.IsZero ? Svg.Faint : Svg.Grid);
            svg.Text(tick.Place, bottom + 14, tick.Label, "middle", Svg.Faint);
        }

        if (limit is not null)
        {
            svg.Line(x[limit.At], top - 4, x[limit.At], bottom, Svg.Alarm, 1.2, "4 3");
            svg.Text(x[limit.At], 8, limit.Label, "middle", Svg.Alarm);
        }

        for (var i = 0; i < bars.Count; i++)
        {
            var middle = top + BarPitch * (i + 0.5);
            var end = x[Math.Abs(bars[i].Value) < 1e300 ? bars[i].Value : 0];
            svg.Text(left - 8, middle, PlainText.Shorten(bars[i].Label, 36), "end");
            svg.Box(x[0], middle - 7, end, middle + 7, Axes.Colour(bars[i].IsMarked ? 1 : 0));
            svg.Text(Math.Max(end, x[0]) + 6, middle, texts[i]);
        }

        svg.Text((left + right) / 2, bottom + 32, valueLabel, "middle");
        return svg;
    }

    private static List<Point> PointsOf(Curve curve, Scale x, Scale y)
    {
        var points = new List<Point>();
        for (var i = 0; i < Math.Min(curve.X.Count, curve.Y.Count); i++)
        {
            points.Add(new Point(x[curve.X[i]], y[curve.Y[i]]));
        }

        return points;
    }

    private static void DrawCurve(Svg svg, List<Point> points, int index)
    {
        svg.Curve(points, Axes.Colour(index), 2, Axes.Dash(index));
        if (points.Count > MostDots)
        {
            return;
        }

        foreach (var point in points.Where(point => double.IsFinite(point.X + point.Y)))
        {
            svg.Ellipse(point.X, point.Y, 2.5, 2.5, Axes.Colour(index));
        }
    }

    private static void DrawMark(Axes axes, string label, double at, int row)
    {
        var top = Axes.Top - 6 + MarkPitch * row;
        axes.Svg.Line(at, top, at, axes.Bottom, Svg.Ink, 1, "4 3");

        var isOnTheRight = at > Axes.Width / 2;
        var text = PlainText.Shorten(label, 45);
        axes.Svg.Text(at + (isOnTheRight ? -5 : 5), top + 6, text, isOnTheRight ? "end" : "start");
    }
}
