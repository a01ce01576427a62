namespace TankRules.Mechanics.Numerics;

/// <summary>Divides a line into elements of a wanted size.</summary>
internal static class Grading
{
    private const int MostElements = 4000;
    private const int Samples = 400;

    /// <summary>Three-point Gauss quadrature over an element of length 1.</summary>
    public static readonly (double Fraction, double Weight)[] Gauss =
    [
        (0.5 - Math.Sqrt(0.15), 5.0 / 18),
        (0.5, 8.0 / 18),
        (0.5 + Math.Sqrt(0.15), 5.0 / 18),
    ];

    /// <param name="wanted">
    /// Places for a mesh line, most important first. One within <paramref name="gap"/> of an earlier one is dropped.
    /// </param>
    public static double[] Lines(
        double start,
        double end,
        IEnumerable<double> wanted,
        double gap,
        Func<double, double> size
    )
    {
        List<double> kept = [start, end];
        foreach (var place in wanted)
        {
            if (place > start && place < end && kept.All(line => Math.Abs(line - place) > gap))
            {
                kept.Add(place);
            }
        }

        kept.Sort();
        List<double> lines = [start];
        foreach (var (from, to) in kept.Zip(kept.Skip(1)))
        {
            lines.AddRange(Between(from, to, size));
            lines.Add(to);
        }

        return [.. lines];
    }

    public static int Nearest(double[] lines, double place) =>
        Enumerable.Range(0, lines.Length).MinBy(i => Math.Abs(lines[i] - place));

    public static (int Element, double Fraction) Locate(double[] lines, double place)
    {
        var found = Array.BinarySearch(lines, place);
        var element = Math.Clamp(found >= 0 ? found : ~found - 1, 0, lines.Length - 2);
        return (element, (place - lines[element]) / (lines[element + 1] - lines[element]));
    }

    private static IEnumerable<double> Between(double from, double to, Func<double, double> size)
    {
        var step = (to - from) / Samples;
        var elementsUpTo = new double[Samples + 1];
        for (var i = 0; i < Samples; i++)
        {
            elementsUpTo[i + 1] = elementsUpTo[i] + step / size(from + (i + 0.5) * step);
        }

        AnalysisException.Require(
            elementsUpTo[^1] <= MostElements,
            $"The mesh would need more than {MostElements} elements in a row. Check the sizes and their units."
        );
        var count = (int)Math.Ceiling(elementsUpTo[^1] - 0.05);
        for (var line = 1; line < count; line++)
        {
            var (sample, fraction) = Locate(elementsUpTo, elementsUpTo[^1] * line / count);
            yield return from + (sample + fraction) * step;
        }
    }
}
