using System.Globalization;
using System.Text;
using TankRules.Reports.Documents;

namespace TankRules.Reports.Drawing;

internal sealed record Point(double X, double Y);

/// <summary>A drawing, as shapes laid one over another. HTML shows it as SVG, and Markdown leaves it out.</summary>
internal sealed class Svg(string title, double width, double height) : Markup
{
    public const string Ink = "#1b2430";
    public const string Faint = "#5b6675";
    public const string Grid = "#e2e6eb";
    public const string Alarm = "#b3261e";

    /// <summary>An estimate for text of the usual size.</summary>
    public const double LetterWidth = 6.6;

    private readonly List<Shape> _shapes = [];

    public string Title => title;
    public double Width => width;
    public double Height => height;
    public IReadOnlyList<Shape> Shapes => _shapes;

    public static string Number(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    /// <summary>A point as a path writes it.</summary>
    public static string Pair(double x, double y) => $"{Number(x)} {Number(y)}";

    public void Line(
        double x1,
        double y1,
        double x2,
        double y2,
        string colour,
        double thickness = 1,
        string? dashes = null
    ) => Path($"M{Pair(x1, y1)}L{Pair(x2, y2)}", "none", colour, thickness, dashes);

    /// <summary>A point that is not finite leaves a gap.</summary>
    public void Curve(IEnumerable<Point> points, string colour, double thickness = 1, string? dashes = null)
    {
        var path = new StringBuilder();
        var move = 'M';
        foreach (var (x, y) in points)
        {
            var isKnown = double.IsFinite(x + y);
            if (isKnown)
            {
                path.Append(move).Append(Pair(x, y));
            }

            move = isKnown ? 'L' : 'M';
        }

        Path(path.ToString(), "none", colour, thickness, dashes);
    }

    public void Box(double x1, double y1, double x2, double y2, string fill, string outline = "none") =>
        Path($"M{Pair(x1, y1)}H{Number(x2)}V{Number(y2)}H{Number(x1)}Z", fill, outline);

    public void Ellipse(double x, double y, double across, double up, string fill, string outline = "none") =>
        _shapes.Add(new EllipseShape(x, y, across, up, fill, outline));

    public void Path(string path, string fill, string outline = "none", double thickness = 1, string? dashes = null) =>
        _shapes.Add(new PathShape(path, fill, outline, thickness, dashes));

    /// <inheritdoc cref="TextShape"/>
    public void Text(
        double x,
        double y,
        string text,
        string anchor = "start",
        string colour = Ink,
        bool isUpright = false
    ) => _shapes.Add(new TextShape(x, y, text, anchor, colour, isUpright));

    public override string ToHtml() => SvgText.Of(this);

    public override string ToMarkdown() => "";
}
