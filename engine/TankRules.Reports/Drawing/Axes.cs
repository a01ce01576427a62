using TankRules.Language.Text;

namespace TankRules.Reports.Drawing;

/// <summary>The frame of a chart: its grid, its labels and the legend below it.</summary>
internal sealed class Axes
{
    public const double Width = 660;
    public const double Left = 70;
    public const double Right = Width - 20;
    public const double Top = 14;

    // The colours stay apart for colour-blind readers, and the dashes on a grey print.
    private static readonly string[] Colours =
    [
        "#17558f",
        "#c4500a",
        "#0b7a5c",
        "#8a4f9e",
        "#5b6675",
        "#a07800",
        "#2f9bd0",
    ];
    private static readonly string?[] Dashes = [null, "7 3", "2 3", "9 3 2 3", "12 4"];

    /// <param name="legend">The label of each curve; one curve needs none.</param>
    public Axes(string title, double plotHeight, IReadOnlyList<string> legend)
    {
        Bottom = Top + plotHeight;
        var places = new List<Point>();
        var x = Left;
        var y = Bottom + 54;
        var labels = legend.Count > 1 ? legend.Select(label => PlainText.Shorten(label, 75)).ToList() : [];
        foreach (var label in labels)
        {
            var room = label.Length * Svg.LetterWidth + 48;
            if (x > Left && x + room > Width)
            {
                x = Left;
                y += 18;
            }

            places.Add(new Point(x, y));
            x += room;
        }

        Svg = new Svg(title, Width, labels.Count == 0 ? Bottom + 44 : y + 12);
        for (var i = 0; i < labels.Count; i++)
        {
            Svg.Line(places[i].X, places[i].Y, places[i].X + 26, places[i].Y, Colour(i), 2, Dash(i));
            Svg.Text(places[i].X + 32, places[i].Y, labels[i]);
        }
    }

    public Svg Svg { get; }

    public double Bottom { get; }

    public static string Colour(int curve) => Colours[curve % Colours.Length];

    public static string? Dash(int curve) => Dashes[curve % Dashes.Length];

    public void Draw(Scale x, string xLabel, Scale y, string yLabel, bool hasGrid = true)
    {
        string ColourOf(Tick tick) => tick.IsZero || !hasGrid ? Svg.Faint : Svg.Grid;

        foreach (var tick in x.Ticks())
        {
            Svg.Line(tick.Place, hasGrid ? y.End : Bottom, tick.Place, Bottom + 4, ColourOf(tick));
            Svg.Text(tick.Place, Bottom + 14, tick.Label, "middle", Svg.Faint);
        }

        foreach (var tick in y.Ticks())
        {
            Svg.Line(x.Start - 4, tick.Place, hasGrid ? x.End : x.Start, tick.Place, ColourOf(tick));
            Svg.Text(x.Start - 8, tick.Place, tick.Label, "end", Svg.Faint);
        }

        Svg.Text((x.Start + x.End) / 2, Bottom + 33, PlainText.Shorten(xLabel, 80), "middle");
        Svg.Text(8, (Top + Bottom) / 2, PlainText.Shorten(yLabel, 42), "middle", isUpright: true);
    }
}
