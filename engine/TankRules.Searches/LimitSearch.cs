using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;

namespace TankRules.Searches;

/// <param name="Extreme">Null to take the side on which a check sets a limit.</param>
/// <param name="Steps">Null for many, or few where a solver runs.</param>
internal sealed record LimitOptions(
    Extreme? Extreme = null,
    double? From = null,
    double? To = null,
    int? Steps = null,
    int Digits = LimitSearch.UsualDigits
);

/// <summary>
/// Scans a whole range, because passing need not be monotonic, and then closes in on every change of verdict.
/// </summary>
internal sealed class LimitSearch(Study study, Variable variable, LimitOptions options)
{
    public const int UsualDigits = 4;
    public const int MostDigits = 8;
    public const int MostSteps = 100_000;

    private readonly Samples _samples = new(study, variable);

    public LimitResult Run()
    {
        var range = ScanRange.Of(variable, options);
        var rounding = new Rounding(variable, range.Scale);
        var scan = new Scanner(study, variable, options, _samples, rounding).Run(range);
        var bands = FindBands(rounding);
        return bands.Count == 0 ? NothingPasses(scan) : Confirm(scan, bands);
    }

    private static bool Fails(Edge edge) => edge.Obstacles is [{ Verdict: Verdict.Fail }, ..];

    private List<Band> FindBands(Rounding rounding)
    {
        var values = _samples.InOrder();
        var bands = new List<Band>();
        var first = Array.FindIndex(values, _samples.Passed);
        while (first >= 0)
        {
            var last = first;
            while (last + 1 < values.Length && _samples.Passed(values[last + 1]))
            {
                last++;
            }

            bands.Add(BandOf(values, first, last, rounding));
            first = Array.FindIndex(values, last + 1, _samples.Passed);
        }

        return bands;
    }

    private Band BandOf(double[] values, int first, int last, Rounding rounding)
    {
        var low = values[first];
        var high = values[last];
        var own = low <= variable.Current && variable.Current <= high ? variable.Current : null;
        var lowEdge = first == 0 ? End(low, -1, rounding) : CloseIn(low, values[first - 1], own ?? high, rounding);
        var highEdge =
            last == values.Length - 1 ? End(high, 1, rounding) : CloseIn(high, values[last + 1], own ?? low, rounding);
        return new Band(lowEdge, highEdge);
    }

    private Edge End(double value, int outwards, Rounding rounding)
    {
        var beyond = Variable.Clean(value + outwards * rounding.LastDigit(value, options.Digits));
        return variable.IsAllowed(beyond) ? new Edge(value, null, []) : new Edge(value, beyond, [OutOfRange()]);
    }

    /// <summary>
    /// Bisects over rounded values only, so that the answer is one that was tried and needs no rounding afterwards.
    /// </summary>
    /// <param name="innermost">
    /// Rounding must not pass it, or the tank's own value or the whole stretch would be rounded away.
    /// </param>
    private Edge CloseIn(double inside, double outside, double innermost, Rounding rounding)
    {
        while (rounding.Between(inside, outside, options.Digits) is { } middle)
        {
            if (_samples.Try(middle))
            {
                inside = middle;
            }
            else
            {
                outside = middle;
            }
        }

        // A value of the scan may have more digits than were asked for.
        var isUpperEdge = outside > inside;
        var rounded = rounding.Round(inside, options.Digits, downwards: isUpperEdge);
        var keepsInnermost = isUpperEdge ? rounded >= innermost : rounded <= innermost;
        var value = keepsInnermost && _samples.Try(rounded) ? rounded : inside;
        var obstacles = variable.IsAllowed(outside) ? _samples.At(outside).Obstacles() : [OutOfRange()];
        return new Edge(value, outside, obstacles);
    }

    private Obstacle OutOfRange()
    {
        var input = variable.Input;
        return new Obstacle(null, input.Name, $"{input.Name} must be {TankFaults.Describe(input.Syntax.Range!)}.");
    }

    private LimitResult Confirm(Scan scan, List<Band> bands)
    {
        var chosen = Choose(bands);
        var extreme = options.Extreme ?? SideOf(chosen);
        var limit = chosen[extreme].Value;

        study.Report(() => "Confirming");
        var confirmation = variable.Check(limit);
        if (confirmation.Outcome != Outcome.Pass)
        {
            throw SearchFaults.NotConfirmed($"{variable.Path} = {variable.Show(limit)}");
        }

        return new LimitResult(study, variable, extreme, scan, _samples.Count, bands, chosen, confirmation, [], null);
    }

    private Band Choose(List<Band> bands)
    {
        if (variable.Current is { } current)
        {
            return bands.MinBy(band => band.DistanceTo(current))!;
        }

        // With no value of its own, a tank is safest on the stretch that is reached first.
        return options.Extreme == Extreme.Least ? bands[^1] : bands[0];
    }

    private Extreme SideOf(Band band)
    {
        if (variable.Current is { } current && _samples.Has(current) && band.DistanceTo(current) > 0)
        {
            return current < band.Low.Value ? Extreme.Least : Extreme.Greatest;
        }

        if (Fails(band.Low) && (!Fails(band.High) || MostChecksGain(band)))
        {
            return Extreme.Least;
        }

        return band.Low.IsSetByCheck && band.High.Beyond is null ? Extreme.Least : Extreme.Greatest;
    }

    // More of a thickness helps most checks, and more of a load harms most, though either may fail one at the other
    // end.
    private bool MostChecksGain(Band band)
    {
        var low = _samples.At(band.Low.Value);
        var high = _samples.At(band.High.Value);
        int Gain(Criterion criterion) => Math.Sign((low.Utilisation(criterion) - high.Utilisation(criterion)) ?? 0);

        return study.Criteria.Sum(Gain) > 0;
    }

    private LimitResult NothingPasses(Scan scan)
    {
        var extreme = options.Extreme ?? Extreme.Greatest;
        var nearest = NearestToPassing(_samples.InOrder());
        var obstacles = _samples.At(nearest).Obstacles();
        return new LimitResult(study, variable, extreme, scan, _samples.Count, [], null, null, obstacles, nearest);
    }

    /// <summary>
    /// The value with the fewest checks in the way, so that those named are the ones that no value mends.
    /// </summary>
    private double NearestToPassing(double[] values)
    {
        var own = variable.Current ?? values[0];
        var stride = Math.Max(1, values.Length / 100);
        var candidates = values
            .Where((value, i) => (i % stride == 0 || value == own) && variable.IsAllowed(value))
            .OrderBy(value => Math.Abs(value - own));
        return candidates.DefaultIfEmpty(own).MinBy(ChecksInTheWay);
    }

    private int ChecksInTheWay(double value)
    {
        study.Report(() => $"Trying {variable.Show(value)}");
        var trial = _samples.At(value);
        if (trial.Impossibility() is not null)
        {
            return int.MaxValue;
        }

        return study.Criteria.Where(criterion => !criterion.MayAnalyse || trial.HasAnalysed).Count(trial.IsStoppedBy);
    }
}
