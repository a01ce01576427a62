using TankRules.Language.Text;

namespace TankRules.Reports.Drawing;

internal sealed record Tick(double Place, string Label, bool IsZero);

/// <summary>Maps values to places along one axis.</summary>
internal sealed record Scale(double Low, double High, double Start, double End)
{
    private const int UsualTicks = 6;

    public double this[double value] => Start + (value - Low) / (High - Low) * (End - Start);

    /// <summary>Round values within its range.</summary>
    public List<Tick> Ticks()
    {
        var step = StepFor(High - Low);
        var ticks = new List<Tick>();
        var first = Math.Ceiling(Low / step - 1e-6);
        for (var i = first; ticks.Count < 2 * UsualTicks && i * step <= High + step * 1e-6; i++)
        {
            ticks.Add(new Tick(this[i * step], NumberText.Of(i * step, 10).Replace('-', '−'), i == 0));
        }

        return ticks;
    }

    /// <param name="isRounded">It ends on round values.</param>
    public static Scale Over(IEnumerable<IReadOnlyList<double>> lists, double start, double end, bool isRounded = true)
    {
        var (low, high) = Extremes(lists);
        var isFlat = high - low <= Math.Max(1e-300, 1e-9 * Math.Abs(high));
        if (isFlat && Math.Abs(low) < 1e-290)
        {
            low = 0;
            high = 1;
        }
        else if (isFlat)
        {
            low -= Math.Abs(low) / 10;
            high += Math.Abs(high) / 10;
        }

        var step = StepFor(high - low);
        return isRounded
            ? new(Math.Floor(low / step + 1e-6) * step, Math.Ceiling(high / step - 1e-6) * step, start, end)
            : new(low, high, start, end);
    }

    /// <summary>Of the values that can be drawn; zeros where there are none.</summary>
    public static (double Low, double High) Extremes(IEnumerable<IReadOnlyList<double>> lists)
    {
        var low = double.MaxValue;
        var high = double.MinValue;
        foreach (var values in lists)
        {
            for (var i = 0; i < values.Count; i++)
            {
                if (Math.Abs(values[i]) < 1e300)
                {
                    low = Math.Min(low, values[i]);
                    high = Math.Max(high, values[i]);
                }
            }
        }

        return low <= high ? (low, high) : (0, 0);
    }

    private static double StepFor(double range)
    {
        // Half a turn and a whole one, in degrees.
        if (Math.Abs(range - 180) < 1e-6 || Math.Abs(range - 360) < 1e-6)
        {
            return Math.Round(range / UsualTicks);
        }

        var decade = Math.Pow(10, Math.Floor(Math.Log10(range / UsualTicks)));
        var multiple = (range / UsualTicks / decade) switch
        {
            <= 1.4 => 1,
            <= 3 => 2,
            <= 7 => 5,
            _ => 10,
        };
        return decade * multiple;
    }
}
