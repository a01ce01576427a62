using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;

namespace TankRules.Searches;

/// <param name="Extreme">Null to take the side on which a check sets a limit.</param>
/// <param name="Steps">Null for many, or few where a solver runs.</param>
internal sealed record LimitRequest(
    Extreme? Extreme = null,
    double? From = null,
    double? To = null,
    int? Steps = null,
    int Digits = LimitSearch.UsualDigits
);

/// <summary>Scans a whole range, because passing need not be monotonic, and then closes in on every change of verdict.</summary>
internal sealed class LimitSearch(Study study, Variable variable, LimitRequest request)
{
    public const int UsualDigits = 4;
    public const int MostDigits = 8;
    public const int MostSteps = 100_000;

    private const int FineSteps = 500;
    private const int CoarseSteps = 10;

    // Beyond the even steps the search goes on to 2^10 times their span.
    private const int Doublings = 10;
    private const int StepsPerDoubling = 8;

    private const int MostSplits = 2000;
    private const long MostCoveringSteps = 4_000_000;

    private readonly Dictionary<double, bool> _passes = [];
    private readonly Dictionary<double, Trial> _analysed = [];
    private double _span;

    // Near zero, significant digits would go on for ever, so they are counted from a thousandth of this.
    private double _scale;
    private int _splits;

    private bool IsCostly => _analysed.Count > 0;

    public LimitResult Run()
    {
        var scan = Scan();
        double[] tried = [.. _passes.Keys.Order()];
        scan = scan with { IsComplete = !IsCostly && Cover(new Stretches(study, variable), tried) };
        var samples = _passes.OrderBy(sample => sample.Key).ToList();
        var bands = new List<Band>();
        for (var first = samples.FindIndex(sample => sample.Value); first >= 0; )
        {
            var after = samples.FindIndex(first, sample => !sample.Value) is >= 0 and var found ? found : samples.Count;
            var low = samples[first].Key;
            var high = samples[after - 1].Key;
            var own = low <= variable.Current && variable.Current <= high ? variable.Current : null;
            bands.Add(
                new Band(
                    first == 0 ? End(low, -1) : CloseIn(low, samples[first - 1].Key, own ?? high),
                    after == samples.Count ? End(high, 1) : CloseIn(high, samples[after].Key, own ?? low)
                )
            );
            first = samples.FindIndex(after, sample => sample.Value);
        }

        if (bands.Count == 0)
        {
            var nearest = NearestToPassing([.. samples.Select(sample => sample.Key)]);
            return new LimitResult(
                study,
                variable,
                request.Extreme ?? Extreme.Greatest,
                scan,
                _passes.Count,
                [],
                null,
                null,
                At(nearest).Obstacles(),
                nearest
            );
        }

        // With no value of its own, a tank is safest on the stretch that is reached first.
        var chosen =
            variable.Current is { } current ? bands.MinBy(band => band.DistanceTo(current))!
            : request.Extreme == Extreme.Least ? bands[^1]
            : bands[0];
        var extreme = request.Extreme ?? SideOf(chosen);
        study.Report(() => "Confirming");
        var confirmation = variable.Check(chosen[extreme].Value);
        return confirmation.Outcome == Outcome.Pass
            ? new LimitResult(study, variable, extreme, scan, _passes.Count, bands, chosen, confirmation, [], null)
            : throw SearchFaults.NotConfirmed($"{variable.Path} = {variable.Show(chosen[extreme].Value)}");
    }

    /// <summary>1, 2 or 5 times a power of ten, and no greater than the number.</summary>
    private static double RoundStep(double step)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(step) + 1e-9));
        return Variable.Clean(
            power
                * (step / power + 1e-9) switch
                {
                    >= 5 => 5,
                    >= 2 => 2,
                    _ => 1,
                }
        );
    }

    private Extreme SideOf(Band band)
    {
        if (variable.Current is { } current && _passes.ContainsKey(current) && band.DistanceTo(current) > 0)
        {
            return current < band.Low.Value ? Extreme.Least : Extreme.Greatest;
        }

        static bool Fails(Edge edge) => edge.Obstacles is [{ Verdict: Verdict.Fail }, ..];
        return
            (Fails(band.Low) && (!Fails(band.High) || MostChecksGain(band)))
            || (band.Low.IsSetByCheck && band.High.Beyond is null)
            ? Extreme.Least
            : Extreme.Greatest;
    }

    // More of a thickness helps most checks, and more of a load harms most, though either may fail one at the other end.
    private bool MostChecksGain(Band band)
    {
        var low = At(band.Low.Value);
        var high = At(band.High.Value);
        return study.Criteria.Sum(criterion => Math.Sign(low.Utilisation(criterion) - high.Utilisation(criterion) ?? 0))
            > 0;
    }

    private Trial At(double value) => _analysed.GetValueOrDefault(value) ?? variable.At(value);

    private bool Passes(double value)
    {
        if (!_passes.TryGetValue(value, out var passes))
        {
            study.Report(() => $"Trying {variable.Show(value)}");
            var trial = variable.At(value);
            _passes[value] = passes = variable.IsAllowed(value) && trial.Passes();
            if (trial.HasAnalysed)
            {
                _analysed[value] = trial;
            }
        }

        return passes;
    }

    private Scan Scan()
    {
        var range = variable.Input.Syntax.Range;
        var usual = variable.Input.Syntax.Usual;
        double? Of(Language.Syntax.NumberExpr? bound) => bound is null ? null : variable.FromSi(bound.SiValue);
        var floor = request.From ?? Of(range?.Low) ?? double.MinValue;
        var ceiling = request.To ?? Of(range?.High) ?? double.MaxValue;
        if (floor >= ceiling)
        {
            throw SearchFaults.EmptyRange(variable.Show(floor), variable.Show(ceiling));
        }

        var own = Math.Clamp(variable.Current ?? Of(usual?.Low) ?? 0, floor, ceiling);
        var from = request.From
            ?? Math.Max(
                floor,
                Math.Min(
                    own,
                    variable.Unit.IsTemperature ? Of(usual?.Low) ?? 0 : Math.Min(Of(usual?.Low) ?? 2 * own, 0)
                )
            );
        var to = request.To ?? Math.Min(ceiling, Math.Max(own, Of(usual?.High) ?? 2 * own));
        (from, to) =
            to > from ? (from, to)
            : to < ceiling ? (from, Math.Min(ceiling, from + Math.Max(1, Math.Abs(from))))
            : (Math.Max(floor, to - Math.Max(1, Math.Abs(to))), to);
        _span = to - from;
        _scale = Math.Min(
            _span,
            Math.Abs(own) > 0 ? Math.Abs(own)
                : Of(usual?.High) is > 0 and var high ? high
                : _span
        );

        Passes(own);
        var step = Walk(from, to, request.Steps ?? CoarseSteps);
        step = request.Steps is null && !IsCostly ? Walk(from, to, FineSteps) : step;
        return new Scan(from, to, step, WalkOut(from, floor), WalkOut(to, ceiling));
    }

    private double Walk(double from, double to, int steps)
    {
        var step = Math.Max(variable.IsWhole ? 1 : 0, RoundStep((to - from) / steps));
        Passes(from);
        for (
            var (i, first) = (0, Math.Floor(from / step) + 1);
            i <= 3 * steps && Variable.Clean((first + i) * step) is var value && value < to;
            i++
        )
        {
            Passes(Math.Max(from, value));
        }

        Passes(to);
        return step;
    }

    // It goes on while the tank passes, or has yet to. Where no solver runs, it looks some way further in any case.
    private double WalkOut(double start, double end)
    {
        var value = start;
        var stride = IsCostly ? StepsPerDoubling : 1;
        bool GoesOn(int i) =>
            Passes(value)
            || (
                !IsCostly
                && (i <= StepsPerDoubling || !_passes.ContainsValue(true))
                && At(value).Impossibility() is null
            );
        for (var i = stride; i <= Doublings * StepsPerDoubling && value != end && GoesOn(i); i += stride)
        {
            var distance = _span * (Math.Pow(2, (double)i / StepsPerDoubling) - 1);
            var unit = Math.Max(variable.IsWhole ? 1 : 0, RoundStep(distance / 20));
            value =
                end > start
                    ? Math.Min(end, Variable.Clean(Math.Ceiling((start + distance) / unit) * unit))
                    : Math.Max(end, Variable.Clean(Math.Floor((start - distance) / unit) * unit));
            Passes(value);
        }

        return value;
    }

    /// <summary>Tries further values wherever bounds cannot show that a stretch has one verdict. False if that takes too long.</summary>
    private bool Cover(Stretches stretches, ReadOnlySpan<double> tried)
    {
        study.Report(() => "Looking between the steps");
        var endsAgree = _passes[tried[0]] == _passes[tried[^1]];
        var middle =
            tried.Length > 2
                ? tried[tried.Length / 2]
                : Between(tried[0], tried[^1], endsAgree ? MostDigits : request.Digits);
        if (middle is not { } value || (endsAgree && stretches.Passes(tried[0], tried[^1]) == _passes[tried[0]]))
        {
            return true;
        }

        if (stretches.Steps > MostCoveringSteps || ++_splits > MostSplits || IsCostly)
        {
            return false;
        }

        Passes(value);
        return tried.Length > 2
            ? Cover(stretches, tried[..(tried.Length / 2 + 1)]) & Cover(stretches, tried[(tried.Length / 2)..])
            : Cover(stretches, [tried[0], value]) & Cover(stretches, [value, tried[^1]]);
    }

    private Obstacle OutOfRange() =>
        new(
            null,
            variable.Input.Name,
            $"{variable.Input.Name} must be {TankFaults.Describe(variable.Input.Syntax.Range!)}."
        );

    private Edge End(double value, int outwards)
    {
        var beyond = Variable.Clean(value + outwards * LastDigit(value, request.Digits));
        return variable.IsAllowed(beyond) ? new Edge(value, null, []) : new Edge(value, beyond, [OutOfRange()]);
    }

    private double LastDigit(double value, int digits) =>
        Math.Max(
            variable.IsWhole ? 1 : 0,
            Math.Pow(10, Math.Floor(Math.Log10(Math.Max(Math.Abs(value), _scale / 1000)) + 1e-12) + 1 - digits)
        );

    /// <summary>Bisects over rounded values only, so that the answer is one that was tried and needs no rounding afterwards.</summary>
    /// <param name="innermost">Rounding must not pass it, or the tank's own value or the whole stretch would be rounded away.</param>
    private Edge CloseIn(double inside, double outside, double innermost)
    {
        while (Between(inside, outside, request.Digits) is { } middle)
        {
            (inside, outside) = Passes(middle) ? (middle, outside) : (inside, middle);
        }

        // A value of the scan may have more digits than were asked for.
        var digit = LastDigit(inside, request.Digits);
        var rounded = Variable.Clean(
            digit * (outside > inside ? Arithmetic.Floor(inside / digit) : Arithmetic.Ceiling(inside / digit))
        );
        var value =
            (outside > inside ? rounded >= innermost : rounded <= innermost) && Passes(rounded) ? rounded : inside;
        return new Edge(value, outside, variable.IsAllowed(outside) ? At(outside).Obstacles() : [OutOfRange()]);
    }

    private double? Between(double a, double b, int digits)
    {
        var digit = LastDigit((a + b) / 2, digits);
        var middle = Variable.Clean(Math.Round((a + b) / 2 / digit) * digit);
        return Math.Min(a, b) < middle && middle < Math.Max(a, b) ? middle : null;
    }

    /// <summary>The value with the fewest checks in the way, so that those named are the ones that no value mends.</summary>
    private double NearestToPassing(List<double> values)
    {
        var own = variable.Current ?? values[0];
        var stride = Math.Max(1, values.Count / 100);
        var allowed = values
            .Where((value, i) => (i % stride == 0 || value == own) && variable.IsAllowed(value))
            .OrderBy(value => Math.Abs(value - own))
            .ToList();
        return allowed
            .DefaultIfEmpty(own)
            .MinBy(value =>
            {
                study.Report(() => $"Trying {variable.Show(value)}");
                var trial = At(value);
                return trial.Impossibility() is not null
                    ? int.MaxValue
                    : study
                        .Criteria.Where(criterion => !criterion.MayAnalyse || trial.HasAnalysed)
                        .Count(criterion => trial.Judge(criterion) is null or Verdict.Fail);
            });
    }
}
