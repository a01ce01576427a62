namespace TankRules.Reports.Drawing;

/// <summary>
/// Labels in a column beside a drawing, moved apart where they would overlap, each with a leader to its place.
/// </summary>
internal sealed class Callouts
{
    private const double Pitch = 14;

    private readonly List<Callout> _labels = [];

    public void Add(double y, string text, string colour = Svg.Ink) => _labels.Add(new Callout(y, text, colour));

    /// <param name="from">Where the leaders start.</param>
    /// <param name="to">Where the text starts; to the left of <paramref name="from"/>, where it ends.</param>
    public void Draw(Svg svg, double from, double to, double top, double bottom)
    {
        var room = (int)((bottom - top) / Pitch) + 1;
        var every = (_labels.Count + room - 1) / room;
        var labels = _labels
            .Order(Comparer<Callout>.Create((a, b) => a.Y.CompareTo(b.Y)))
            .Where((_, i) => i % every == 0)
            .ToList();
        var places = new double[labels.Count];
        for (var i = labels.Count - 1; i >= 0; i--)
        {
            places[i] = Math.Min(labels[i].Y, i == labels.Count - 1 ? bottom : places[i + 1] - Pitch);
        }

        for (var i = 0; i < labels.Count; i++)
        {
            places[i] = Math.Max(places[i], i == 0 ? top : places[i - 1] + Pitch);
            svg.Line(from, labels[i].Y, to + (to > from ? -4 : 4), places[i], "#a9b2bd");
            svg.Text(to, places[i], labels[i].Text, to > from ? "start" : "end", labels[i].Colour);
        }
    }

    private sealed record Callout(double Y, string Text, string Colour);
}
