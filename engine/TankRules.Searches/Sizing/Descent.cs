using TankRules.Language.Evaluation;

namespace TankRules.Searches.Sizing;

/// <summary>
/// Improves a design by small moves. It proves nothing, and serves where the rules cannot be bounded closely.
/// </summary>
internal sealed class Descent(ShellSpace space, Ledger ledger)
{
    // What a check that does not pass counts for when it has no utilisation.
    private const double UnmeasuredExcess = 1000;

    private readonly Criterion[] _ringCriteria =
    [
        .. space.Choices.RingCriteria.Where(criterion => !criterion.MayAnalyse),
    ];

    /// <summary>The thinnest design of a box, with the strongest section and evenly spread rings.</summary>
    public int[] Start(Box box)
    {
        var plates = box.Low[..space.Courses];
        var gaps = space.Choices.Places.Length + 1;
        var places = Enumerable.Range(1, space.Rings).Select(ring => ring * gaps / (space.Rings + 1) - 1);
        var section = box.High[Math.Min(space.Section, space.Size)..];
        return [.. plates, .. places, .. section];
    }

    public void Improve(Box box)
    {
        ThickenUntilPassing(box);
        var hasMoved = true;
        while (hasMoved && ledger.Best is { } best)
        {
            hasMoved = TakeLighterMove(best, box);
        }
    }

    /// <summary>Moves the rings to where the checks that they affect are furthest from failing.</summary>
    public int[] Place(int[] design)
    {
        if (space.Rings == 0)
        {
            return design;
        }

        var best = Rate(design);
        var step = Math.Max(1, space.Choices.Places.Length / (best.Excess > 0 ? 8 : 16));
        while (step > 0)
        {
            var better = Shifts(best.Design, step).Select(Rate).FirstOrDefault(each => each.IsBetterThan(best));
            if (better is null)
            {
                step /= 2;
            }
            else
            {
                best = better;
            }
        }

        return best.Design;
    }

    /// <summary>
    /// As <see cref="Place"/>, but evenly spread where that is no worse, as when no check credits the rings.
    /// </summary>
    public int[] Centre(int[] design)
    {
        int[] spread =
        [
            .. design[..space.Courses],
            .. Start(space.All)[space.Courses..space.Section],
            design[space.Section],
        ];
        return Place(Rate(design).IsBetterThan(Rate(spread)) ? design : spread);
    }

    private void ThickenUntilPassing(Box box)
    {
        var design = Start(box);
        var top = space.Courses - 1;
        for (var plate = box.Low[top]; plate <= box.High[top]; plate++)
        {
            if (ledger.IsSpent || !ledger.IsLighter(space.WithPlate(box.Low, top, plate)))
            {
                return;
            }

            design = Place(space.WithPlate(design, top, plate));
            if (Sections(design, box).Any(Take))
            {
                return;
            }
        }
    }

    private bool TakeLighterMove(int[] design, Box box)
    {
        foreach (var move in Moves(design, box))
        {
            if (ledger.IsSpent)
            {
                return false;
            }

            if (ledger.IsLighter(move) && (ledger.Offer(move) || (space.Rings > 0 && ledger.Offer(Place(move)))))
            {
                return true;
            }
        }

        return false;
    }

    private bool Take(int[] design) => !ledger.IsSpent && ledger.IsLighter(design) && ledger.Offer(design);

    private IEnumerable<int[]> Sections(int[] design, Box box)
    {
        if (space.Rings == 0)
        {
            yield return design;
            yield break;
        }

        for (var section = box.Low[space.Section]; section <= design[space.Section]; section++)
        {
            yield return [.. design[..^1], section];
        }
    }

    // One course thinner, or a lighter section; then one course thinner for another thicker.
    private IEnumerable<int[]> Moves(int[] design, Box box)
    {
        var courses = Enumerable.Range(0, space.Courses).ToList();
        IEnumerable<int[]> Thinner(int[] from) =>
            courses
                .Where(course => from[course] > box.Low[course])
                .Select(course => space.WithPlate(from, course, from[course] - 1));
        var thicker = courses
            .Where(course => design[course] < box.High[course])
            .Select(course => space.WithPlate(design, course, design[course] + 1));
        return Thinner(design)
            .Concat(Sections(design, box))
            .Concat(thicker.SelectMany(Thinner))
            .DistinctBy(move => string.Join(',', move));
    }

    // Each ring alone, up and then down; and likewise with all above it.
    private IEnumerable<int[]> Shifts(int[] design, int step)
    {
        var top = space.Section - 1;
        for (var first = space.Courses; first <= top; first++)
        {
            for (var way = 0; way < (first == top ? 2 : 4); way++)
            {
                var last = way < 2 ? first : top;
                var distance = way % 2 == 0 ? step : -step;
                if (Shifted(design, first, last, distance) is { } moved)
                {
                    yield return moved;
                }
            }
        }
    }

    /// <summary>Null where the rings would meet another, or leave the shell.</summary>
    private int[]? Shifted(int[] design, int first, int last, int distance)
    {
        var below = first == space.Courses ? -1 : design[first - 1];
        var above = last == space.Section - 1 ? space.Choices.Places.Length : design[last + 1];
        if (design[first] + distance <= below || design[last] + distance >= above)
        {
            return null;
        }

        var moved = (int[])design.Clone();
        for (var ring = first; ring <= last; ring++)
        {
            moved[ring] += distance;
        }

        return moved;
    }

    private Rating Rate(int[] design) => ledger.Examine(design, trial => RatingOf(design, trial));

    private Rating RatingOf(int[] design, Trial trial)
    {
        var excess = 0.0;
        var use = 0.0;
        foreach (var criterion in _ringCriteria)
        {
            var frame = trial.FrameOf(criterion.Place);
            if (trial.Judge(criterion) is null)
            {
                excess += UnmeasuredExcess;
            }

            foreach (var item in Trial.ItemsOf(criterion.Check, frame))
            {
                var utilisation = frame.Utilisation(criterion.Check, item);
                if (frame.Value(criterion.Check, item) == 0)
                {
                    excess += utilisation is { } ratio ? ratio - 1 + Arithmetic.Tolerance : UnmeasuredExcess;
                }

                // A high power makes the sum follow the greatest utilisation, while the others still count.
                use += Math.Pow(utilisation ?? 0, 16);
            }
        }

        return new Rating(design, excess, use);
    }

    /// <param name="Excess">By how much the checks fail, in all.</param>
    private sealed record Rating(int[] Design, double Excess, double Use)
    {
        public bool IsBetterThan(Rating other) => Excess != other.Excess ? Excess < other.Excess : Use < other.Use;
    }
}
