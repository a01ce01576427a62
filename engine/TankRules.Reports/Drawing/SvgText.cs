using System.Diagnostics;
using System.Text;
using TankRules.Reports.Documents;

namespace TankRules.Reports.Drawing;

/// <summary>
/// Writes a drawing as SVG that needs no style sheet, so that it can also stand as a file of its own.
/// </summary>
internal static class SvgText
{
    /// <summary>From the middle of the letters to the line that they stand on.</summary>
    private const double Baseline = 4;

    public static string Of(Svg drawing)
    {
        var width = Svg.Number(drawing.Width);
        var height = Svg.Number(drawing.Height);
        var xml = new StringBuilder(
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{width}\" height=\"{height}\" "
                + $"viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" font-size=\"11.5\" "
                + $"stroke-linejoin=\"round\"><title>{Markup.EscapeHtml(drawing.Title)}</title>"
        );
        foreach (var shape in drawing.Shapes)
        {
            xml.Append(Element(shape));
        }

        return xml.Append("</svg>").ToString();
    }

    private static string Element(Shape shape) =>
        shape switch
        {
            PathShape path => Path(path),
            EllipseShape ellipse => Ellipse(ellipse),
            TextShape text => Text(text),
            _ => throw new UnreachableException($"{shape.GetType().Name} has no element."),
        };

    private static string Path(PathShape path)
    {
        var outline = path.Outline == "none" ? "" : $" stroke=\"{path.Outline}\"";
        var thickness = path.Thickness == 1 ? "" : $" stroke-width=\"{Svg.Number(path.Thickness)}\"";
        var dashes = path.Dashes is null ? "" : $" stroke-dasharray=\"{path.Dashes}\"";
        return $"<path d=\"{path.Data}\" fill=\"{path.Fill}\"{outline}{thickness}{dashes}/>";
    }

    private static string Ellipse(EllipseShape ellipse)
    {
        var centre = $"cx=\"{Svg.Number(ellipse.X)}\" cy=\"{Svg.Number(ellipse.Y)}\"";
        var radii = $"rx=\"{Svg.Number(ellipse.Across)}\" ry=\"{Svg.Number(ellipse.Up)}\"";
        return $"<ellipse {centre} {radii} fill=\"{ellipse.Fill}\" stroke=\"{ellipse.Outline}\"/>";
    }

    private static string Text(TextShape text)
    {
        var place = text.IsUpright
            ? $"transform=\"translate({Svg.Number(text.X + Baseline)} {Svg.Number(text.Y)}) rotate(-90)\""
            : $"x=\"{Svg.Number(text.X)}\" y=\"{Svg.Number(text.Y + Baseline)}\"";
        var content = Markup.EscapeHtml(text.Text);
        return $"<text {place} text-anchor=\"{text.Anchor}\" fill=\"{text.Colour}\">{content}</text>";
    }
}
