using TankRules.Language.Evaluation;

namespace TankRules.Searches.Sizing;

/// <summary>Finds the lightest shell with one number of new rings.</summary>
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
        var rings = _space.Rings;
        if (rings > _space.Choices.Places.Length)
        {
            var noRoom = new Obstacle(null, _space.Choices.Model.Fits.Name, "The shell has no room for so many rings.");
            return new Alternative(rings, null, IsProven: true, Evaluations: 0, [noRoom], []);
        }

        var isProven = Search((long)(effort * StepsPerEffort));
        if (_ledger.Best is not { } best)
        {
            best = Nearest();
            if (!_ledger.Offer(best))
            {
                return NoShell(best, isProven);
            }
        }

        var shell = new ShellDescriber(_space, _ledger).Describe(WithCentredRings(best));
        return new Alternative(rings, shell, isProven, _ledger.Evaluations, [], [])
        {
            LowerBound = isProven ? shell.Mass : Math.Min(shell.Mass, _search.LeastUnsearched),
        };
    }

    // Most proofs take little work.
    // Where one takes more, a better design to start from shortens it, and is the answer if it does not end.
    private bool Search(long steps)
    {
        _ledger.LastStep = steps / 4;
        if (!Study.CanPass || _search.Bound() is not { } box)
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

    // The search stops at the first places that pass, which have no margin.
    private int[] WithCentredRings(int[] design)
    {
        if (_space.Rings == 0)
        {
            return design;
        }

        var centred = _descent.Centre(design);
        return _ledger.Offer(centred) ? centred : design;
    }

    private Alternative NoShell(int[] nearest, bool isProven)
    {
        var obstacles = _space.Try(nearest).Obstacles();
        var plates = nearest[.._space.Courses].Select(plate => _space.Choices.Stock.Plates[plate]);
        return new Alternative(_space.Rings, null, isProven, _ledger.Evaluations, obstacles, [.. plates]);
    }

    /// <summary>Of the shells of one thickness, the thinnest with the fewest checks in its way.</summary>
    private int[] Nearest()
    {
        var start = _descent.Start(_space.All);
        var plates = Enumerable.Range(0, _space.Choices.Stock.Plates.Count);
        var designs = plates.Select(plate => _space.WithPlate(start, _space.Courses - 1, plate)).ToList();
        var counts = designs.ConvertAll(design => _ledger.Examine(design, ChecksInTheWay));
        var fewest = counts.Min();
        var thinnest = designs[counts.IndexOf(fewest)];
        var thickest = designs[counts.LastIndexOf(fewest)];

        // Where a check fails on them all, the thickest shows best how far it is from passing.
        var fails = Study.Criteria.Any(criterion =>
            !criterion.MayAnalyse && _space.Try(thickest).Judge(criterion) == Verdict.Fail
        );
        return _descent.Place(fails ? thickest : thinnest);
    }

    private int ChecksInTheWay(Trial trial) =>
        trial.Impossibility() is not null
            ? int.MaxValue
            : Study.Criteria.Count(criterion => !criterion.MayAnalyse && trial.IsStoppedBy(criterion));
}
