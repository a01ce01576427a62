using TankRules.Language.Evaluation;

namespace TankRules.Searches.Sizing;

/// <summary>Finds the lightest shell with one number of new rings, and what governs each course.</summary>
internal sealed class ShellSizer
{
    /// <summary>About a second's work.</summary>
    private const long StepsPerEffort = 8_000_000;

    private readonly ShellSpace _space;
    private readonly Ledger _ledger;
    private readonly BranchAndBound _search;
    private readonly Descent _descent;

    public ShellSizer(Choices choices, int rings)
    {
        _space = new ShellSpace(choices, rings);
        var refuter = new Refuter(_space);
        _ledger = new Ledger(_space, refuter);
        _search = new BranchAndBound(_space, refuter, _ledger);
        _descent = new Descent(_space, _ledger);
    }

    private Study Study => _space.Choices.Study;

    public Alternative Run(double effort)
    {
        if (_space.Rings > _space.Choices.Places.Length)
        {
            return new Alternative(
                _space.Rings,
                null,
                true,
                0,
                [new Obstacle(null, _space.Choices.Model.Fits.Name, "The shell has no room for so many rings.")],
                []
            );
        }

        var isProven = Search((long)(effort * StepsPerEffort));
        if (_ledger.Best is not { } best)
        {
            var nearest = Nearest();
            if (!_ledger.Offer(nearest))
            {
                return new Alternative(
                    _space.Rings,
                    null,
                    isProven,
                    _ledger.Evaluations,
                    _space.Try(nearest).Obstacles(),
                    [.. nearest[.._space.Courses].Select(PlateOf)]
                );
            }

            best = nearest;
        }

        // The search stops at the first places that pass, which have no margin.
        best = _space.Rings > 0 && _descent.Centre(best) is var centred && _ledger.Offer(centred) ? centred : best;
        var shell = Describe(best);
        return new Alternative(_space.Rings, shell, isProven, _ledger.Evaluations, [], [])
        {
            LowerBound = isProven ? shell.Mass : Math.Min(shell.Mass, _search.LeastUnsearched),
        };
    }

    // Most proofs take little work. Where one takes more, a better design to start from shortens it, and is the answer if it does not end.
    private bool Search(long steps)
    {
        _ledger.LastStep = steps / 4;
        if (
            Study.Selection.Gaps.Count > 0
            || !Study.Criteria.Any(criterion => criterion.IsCheck)
            || _search.Bound() is not { } box
        )
        {
            return true;
        }

        _search.Seed(box);
        if (_search.Exhaust(box))
        {
            return true;
        }

        _ledger.LastStep = _ledger.Steps + steps;
        _descent.Improve(box);
        _ledger.LastStep = _ledger.Steps + steps * 3 / 4;
        return _search.Exhaust(box);
    }

    private StockValue PlateOf(int index) => _space.Choices.Stock.Plates[index];

    /// <summary>Of the shells of one thickness, the thinnest with the fewest checks in its way.</summary>
    private int[] Nearest()
    {
        var start = _descent.Start(_space.All);
        int InTheWay(Trial trial) =>
            trial.Impossibility() is not null
                ? int.MaxValue
                : Study.Criteria.Count(criterion =>
                    !criterion.MayAnalyse && trial.Judge(criterion) is null or Verdict.Fail
                );
        var even = Enumerable
            .Range(0, _space.Choices.Stock.Plates.Count)
            .Select(plate => _space.WithPlate(start, _space.Courses - 1, plate));
        var counted = even.Select(design => (Design: design, Count: _ledger.Examine(design, InTheWay))).ToList();
        var fewest = counted.Min(each => each.Count);
        var tied = counted.FindAll(each => each.Count == fewest);

        // Where a check fails on them all, the thickest shows best how far it is from passing.
        var fails = Study.Criteria.Any(criterion =>
            !criterion.MayAnalyse && _space.Try(tied[^1].Design).Judge(criterion) == Verdict.Fail
        );
        return _descent.Place((fails ? tied[^1] : tied[0]).Design);
    }

    private Shell Describe(int[] design)
    {
        var choices = _space.Choices;
        var trial = _space.Try(design);
        return new Shell(
            [.. Enumerable.Range(0, _space.Courses).Select(course => Describe(design, course, trial))],
            [.. design[_space.Courses.._space.Section].Select(place => choices.Places[place])],
            _space.Rings == 0 ? null : choices.Sections[design[_space.Section]],
            _space.RingMass(design)
        );
    }

    private SizedCourse Describe(int[] design, int course, Trial trial)
    {
        var sized = new SizedCourse(
            PlateOf(design[course]),
            _space.Choices.PlateMasses[design[course]][course],
            design[course] == 0,
            null,
            null
        );
        return sized.IsThinnest
            ? sized
            : _ledger.Examine(_space.WithPlate(design, course, design[course] - 1), thinner =>
            {
                if (thinner.Impossibility() is { } impossible)
                {
                    return sized with { Governor = impossible };
                }

                // What fails at the course itself comes first, then what fails in the shell as a whole, then what is undecided.
                var found = Stops(thinner, mayAnalyse: false) is [_, ..] quick
                    ? quick
                    : Stops(thinner, mayAnalyse: true);
                if (found.Count == 0)
                {
                    return sized;
                }

                var (criterion, item, verdict, _) = found.Aggregate(
                    (first, next) => IsGraver(next, first, course + 1) ? next : first
                );
                var governor = verdict is null ? thinner.Explain(criterion) : Obstacle.Failure(criterion, item);
                return sized with
                {
                    Governor = governor,
                    Utilisation = verdict is null
                        ? null
                        : UtilisationOf(trial.FrameOf(criterion.Place), criterion, item),
                };
            });
    }

    private static double? UtilisationOf(Frame frame, Criterion criterion, int item) =>
        Trial.ItemsOf(criterion.Check, frame).Contains(item) ? frame.Utilisation(criterion.Check, item) : null;

    private bool IsGraver(Stop stop, Stop other, int course)
    {
        int Rank(Stop each)
        {
            if (each.Verdict is null)
            {
                return 0;
            }

            return each.Criterion.Check.Set == _space.Choices.Model.Courses && each.Item == course ? 2 : 1;
        }
        return Rank(stop) != Rank(other)
            ? Rank(stop) > Rank(other)
            : (stop.Utilisation ?? 0) > (other.Utilisation ?? 0);
    }

    private List<Stop> Stops(Trial trial, bool mayAnalyse)
    {
        var stops = new List<Stop>();
        foreach (var criterion in Study.Criteria.Where(criterion => criterion.MayAnalyse == mayAnalyse))
        {
            var frame = trial.FrameOf(criterion.Place);
            var check = criterion.Check;
            stops.AddRange(
                trial.Judge(criterion) switch
                {
                    null => [new Stop(criterion, 0, null, null)],
                    Verdict.Fail => Trial
                        .ItemsOf(check, frame)
                        .Where(item => frame.Value(check, item) == 0)
                        .Select(item => new Stop(criterion, item, Verdict.Fail, frame.Utilisation(check, item))),
                    _ => [],
                }
            );
        }

        return stops;
    }

    /// <param name="Verdict">Null when it is undecided.</param>
    private sealed record Stop(Criterion Criterion, int Item, Verdict? Verdict, double? Utilisation);
}
