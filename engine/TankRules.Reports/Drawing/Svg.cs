using System.Globalization;
using System.Text;
using TankRules.Reports.Documents;

namespace TankRules.Reports.Drawing;

internal sealed record Point(double X, double Y);

/// <summary>A drawing that needs no style sheet, so that it can also stand as a file of its own. Markdown leaves it out.</summary>
internal sealed class Svg(string title, double width, double height) : Markup
{
    public const string Ink = "#1b2430";
    public const string Faint = "#5b6675";
    public const string Grid = "#e2e6eb";
    public const string Alarm = "#b3261e";

    /// <summary>An estimate for text of the usual size.</summary>
    public const double LetterWidth = 6.6;

    private readonly StringBuilder _shapes = new();

    public static string Number(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    public void Line(
        double x1,
        double y1,
        double x2,
        double y2,
        string colour,
        double thickness = 1,
        string? dashes = null
    ) => Path($"M{Number(x1)} {Number(y1)}L{Number(x2)} {Number(y2)}", "none", colour, thickness, dashes);

    /// <summary>A point that is not finite leaves a gap.</summary>
    public void Curve(IEnumerable<Point> points, string colour, double thickness = 1, string? dashes = null)
    {
        var path = new StringBuilder();
        var move = 'M';
        foreach (var (x, y) in points)
        {
            var isKnown = double.IsFinite(x + y);
            path.Append(isKnown ? $"{move}{Number(x)} {Number(y)}" : "");
            move = isKnown ? 'L' : 'M';
        }

        Path(path.ToString(), "none", colour, thickness, dashes);
    }

    public void Box(double x1, double y1, double x2, double y2, string fill, string outline = "none") =>
        Path($"M{Number(x1)} {Number(y1)}H{Number(x2)}V{Number(y2)}H{Number(x1)}Z", fill, outline);

    public void Ellipse(double x, double y, double across, double up, string fill, string outline = "none") =>
        _shapes
            .Append("<ellipse cx=\"")
            .Append(Number(x))
            .Append("\" cy=\"")
            .Append(Number(y))
            .Append("\" rx=\"")
            .Append(Number(across))
            .Append("\" ry=\"")
            .Append(Number(up))
            .Append("\" fill=\"")
            .Append(fill)
            .Append("\" stroke=\"")
            .Append(outline)
            .Append("\"/>");

    public void Path(string path, string fill, string outline = "none", double thickness = 1, string? dashes = null) =>
        _shapes
            .Append("<path d=\"")
            .Append(path)
            .Append("\" fill=\"")
            .Append(fill)
            .Append(outline == "none" ? "" : $"\" stroke=\"{outline}")
            .Append(thickness == 1 ? "" : $"\" stroke-width=\"{Number(thickness)}")
            .Append(dashes is null ? "" : $"\" stroke-dasharray=\"{dashes}")
            .Append("\"/>");

    /// <param name="y">The middle of the letters.</param>
    /// <param name="anchor">start, middle or end.</param>
    public void Text(
        double x,
        double y,
        string text,
        string anchor = "start",
        string colour = Ink,
        bool isUpright = false
    ) =>
        _shapes
            .Append(
                isUpright
                    ? $"<text transform=\"translate({Number(x + 4)} {Number(y)}) rotate(-90)"
                    : $"<text x=\"{Number(x)}\" y=\"{Number(y + 4)}"
            )
            .Append("\" text-anchor=\"")
            .Append(anchor)
            .Append("\" fill=\"")
            .Append(colour)
            .Append("\">")
            .Append(EscapeHtml(text))
            .Append("</text>");

    public override string ToHtml() =>
        $"<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{Number(width)}\" height=\"{Number(height)}\" viewBox=\"0 0 {Number(width)} {Number(height)}\" "
        + $"font-family=\"sans-serif\" font-size=\"11.5\" stroke-linejoin=\"round\"><title>{EscapeHtml(title)}</title>{_shapes}</svg>";

    public override string ToMarkdown() => "";
}
