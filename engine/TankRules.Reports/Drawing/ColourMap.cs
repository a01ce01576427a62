using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Reports.Drawing;

/// <summary>Values over a patch of the wall, in bands of colour, with the greatest marked.</summary>
internal static class ColourMap
{
    private const double PlotHeight = 230;
    private const double Key = Axes.Width - 92;

    // Both run evenly in lightness, from one end or from the middle, so that they read on a grey print.
    private static readonly string[] Rising =
    [
        "#fdf8e1",
        "#fcecb5",
        "#fbd989",
        "#f9bd62",
        "#f39c47",
        "#e67838",
        "#d05531",
        "#b0372e",
        "#88212b",
        "#5a1423",
    ];
    private static readonly string[] Diverging =
    [
        "#16447a",
        "#2f6ea8",
        "#6a9fca",
        "#a9c9e2",
        "#dbe8f2",
        "#f8f7f4",
        "#fae1cf",
        "#f3b796",
        "#e18562",
        "#c14f3a",
        "#8a1f24",
    ];

    public static Svg Draw(Figure figure, UnitSystem units)
    {
        var across = figure.Find("x")!;
        var up = figure.Find("y")!;
        var field = figure.Find("z")!;
        var xUnit = across.Unit.In(units);
        var yUnit = up.Unit.In(units);
        var zUnit = field.Unit.In(units);
        var xs = across.In(xUnit);
        var ys = up.In(yUnit);
        var values = field.In(zUnit);

        var axes = new Axes(figure.Title, PlotHeight, []);
        var x = Scale.Over([xs], Axes.Left, Key - 16, isRounded: false);
        var y = Scale.Over([ys], axes.Bottom, Axes.Top, isRounded: false);
        var (least, greatest) = Scale.Extremes([values]);
        var reach = Math.Max(-least, greatest);
        var isSigned = least < -0.1 * reach;
        var colours = isSigned ? Diverging : Rising;
        var z = Scale.Over([isSigned ? [-reach, reach] : [least, greatest]], axes.Bottom, Axes.Top, isRounded: false);

        var contours = new Contours([.. xs.Select(each => x[each])], [.. ys.Select(each => y[each])], values);
        for (var band = 0; band < colours.Length; band++)
        {
            var level = band == 0 ? least : z.Low + (z.High - z.Low) * band / colours.Length;
            axes.Svg.Path(contours.PathAround(level), colours[band]);
        }

        axes.Draw(x, Figures.Caption(across.Label, xUnit), y, Figures.Caption(up.Label, yUnit), hasGrid: false);
        DrawKey(axes.Svg, z, colours, Figures.Caption(field.Label, zUnit));

        var peak = Array.FindIndex(values, value => Math.Abs(value) == reach);
        if (peak >= 0)
        {
            var caption = $"○ Peak {NumberText.Quantity(field.Values[peak], zUnit, 4)}";
            axes.Svg.Ellipse(x[xs[peak % xs.Length]], y[ys[peak / xs.Length]], 4, 4, "#fff", Svg.Ink);
            axes.Svg.Text(Axes.Width - 4, axes.Bottom + 33, caption, "end");
        }

        return axes.Svg;
    }

    private static void DrawKey(Svg svg, Scale z, string[] colours, string label)
    {
        var step = (z.End - z.Start) / colours.Length;
        for (var band = 0; band < colours.Length; band++)
        {
            svg.Box(Key, z.Start + band * step, Key + 14, z.Start + (band + 1) * step, colours[band]);
        }

        foreach (var tick in z.Ticks())
        {
            svg.Line(Key + 14, tick.Place, Key + 18, tick.Place, Svg.Faint);
            svg.Text(Key + 21, tick.Place, tick.Label, "start", Svg.Faint);
        }

        svg.Text(Axes.Width - 10, (z.Start + z.End) / 2, PlainText.Shorten(label, 42), "middle", isUpright: true);
    }
}
