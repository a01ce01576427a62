namespace TankRules.Reports.Drawing;

/// <summary>
/// A part of a drawing. Its places are in pixels from the top left, and a colour is "#rrggbb", "#rgb" or "none".
/// </summary>
internal abstract record Shape;

/// <param name="Data">The moves and lines of its outline, in SVG's notation.</param>
internal sealed record PathShape(string Data, string Fill, string Outline, double Thickness, string? Dashes) : Shape;

/// <param name="Across">The radius along x.</param>
/// <param name="Up">The radius along y.</param>
internal sealed record EllipseShape(double X, double Y, double Across, double Up, string Fill, string Outline) : Shape;

/// <param name="Y">The middle of the letters.</param>
/// <param name="Anchor">start, middle or end.</param>
/// <param name="IsUpright">It reads from the bottom up.</param>
internal sealed record TextShape(double X, double Y, string Text, string Anchor, string Colour, bool IsUpright) : Shape;
