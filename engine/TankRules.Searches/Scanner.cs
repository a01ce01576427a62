namespace TankRules.Searches;

/// <summary>
/// Samples a whole range: in even steps, in growing ones beyond them, and wherever a change of verdict may hide.
/// </summary>
internal sealed class Scanner(Study study, Variable variable, LimitOptions options, Samples samples, Rounding rounding)
{
    private const int FineSteps = 500;
    private const int CoarseSteps = 10;

    // Beyond the even steps the search goes on to 2^10 times their span.
    private const int Doublings = 10;
    private const int StepsPerDoubling = 8;

    private const int MostSplits = 2000;
    private const long MostCoveringSteps = 4_000_000;

    private int _splits;

    public Scan Run(ScanRange range)
    {
        samples.Try(range.Start);
        var step = Walk(range, options.Steps ?? CoarseSteps);
        if (options.Steps is null && !samples.AreCostly)
        {
            step = Walk(range, FineSteps);
        }

        var lowest = WalkOut(range.From, range.Floor, range.Span);
        var highest = WalkOut(range.To, range.Ceiling, range.Span);
        var isComplete = !samples.AreCostly && Cover(new Stretches(study, variable), samples.InOrder());
        return new Scan(range.From, range.To, step, lowest, highest) { IsComplete = isComplete };
    }

    /// <returns>The step that it took.</returns>
    private double Walk(ScanRange range, int steps)
    {
        var step = rounding.Step(range.Span / steps);
        var first = Math.Floor(range.From / step) + 1;
        samples.Try(range.From);
        for (var i = 0; i <= 3 * steps; i++)
        {
            var value = Variable.Clean((first + i) * step);
            if (double.IsNaN(value) || value >= range.To)
            {
                break;
            }

            samples.Try(Math.Max(range.From, value));
        }

        samples.Try(range.To);
        return step;
    }

    /// <returns>The last value that it tried.</returns>
    private double WalkOut(double start, double end, double span)
    {
        var value = start;
        var stride = samples.AreCostly ? StepsPerDoubling : 1;
        for (var i = stride; i <= Doublings * StepsPerDoubling && value != end && GoesOn(value, i); i += stride)
        {
            var distance = span * (Math.Pow(2, (double)i / StepsPerDoubling) - 1);
            var unit = rounding.Step(distance / 20);
            value =
                end > start
                    ? Math.Min(end, Variable.Clean(Math.Ceiling((start + distance) / unit) * unit))
                    : Math.Max(end, Variable.Clean(Math.Floor((start - distance) / unit) * unit));
            samples.Try(value);
        }

        return value;
    }

    // It goes on while the tank passes, or has yet to. Where no solver runs, it looks some way further in any case.
    private bool GoesOn(double value, int step)
    {
        if (samples.Try(value))
        {
            return true;
        }

        return !samples.AreCostly
            && (step <= StepsPerDoubling || !samples.AnyPasses)
            && samples.At(value).Impossibility() is null;
    }

    /// <summary>
    /// Tries further values wherever bounds cannot show that a stretch has one verdict. False if that takes too long.
    /// </summary>
    private bool Cover(Stretches stretches, ReadOnlySpan<double> tried)
    {
        study.Report(() => "Looking between the steps");
        var low = tried[0];
        var high = tried[^1];
        var lowPasses = samples.Passed(low);
        var endsAgree = lowPasses == samples.Passed(high);
        var digits = endsAgree ? LimitSearch.MostDigits : options.Digits;
        var half = tried.Length / 2;
        var middle = tried.Length > 2 ? tried[half] : rounding.Between(low, high, digits);
        if (middle is not { } value || (endsAgree && stretches.Passes(low, high) == lowPasses))
        {
            return true;
        }

        if (stretches.Steps > MostCoveringSteps || ++_splits > MostSplits || samples.AreCostly)
        {
            return false;
        }

        samples.Try(value);
        var isLowerCovered = Cover(stretches, tried.Length > 2 ? tried[..(half + 1)] : [low, value]);
        var isUpperCovered = Cover(stretches, tried.Length > 2 ? tried[half..] : [value, high]);
        return isLowerCovered && isUpperCovered;
    }
}
