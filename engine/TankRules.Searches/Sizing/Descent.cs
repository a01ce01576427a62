using TankRules.Language.Evaluation;

namespace TankRules.Searches.Sizing;

/// <summary>Improves a design by small moves. It proves nothing, and serves where the rules cannot be bounded closely.</summary>
internal sealed class Descent(ShellSpace space, Ledger ledger)
{
    // What a check that does not pass counts for when it has no utilisation.
    private const double UnmeasuredExcess = 1000;

    private readonly Criterion[] _ringCriteria =
    [
        .. space.Choices.RingCriteria.Where(criterion => !criterion.MayAnalyse),
    ];

    /// <summary>The thinnest design of a box, with the strongest section and evenly spread rings.</summary>
    public int[] Start(Box box) =>
        [
            .. box.Low[..space.Courses],
            .. Enumerable
                .Range(1, space.Rings)
                .Select(ring => ring * (space.Choices.Places.Length + 1) / (space.Rings + 1) - 1),
            .. box.High[Math.Min(space.Section, space.Size)..],
        ];

    public void Improve(Box box)
    {
        var design = Start(box);
        var top = space.Courses - 1;
        for (
            var plate = box.Low[top];
            plate <= box.High[top] && !ledger.IsSpent && ledger.IsLighter(space.WithPlate(box.Low, top, plate));
            plate++
        )
        {
            design = Place(space.WithPlate(design, top, plate));
            if (Sections(design, box).Any(Take))
            {
                break;
            }
        }

        while (
            ledger.Best is { } best
            && Moves(best, box)
                .TakeWhile(_ => !ledger.IsSpent)
                .Where(ledger.IsLighter)
                .Any(move => ledger.Offer(move) || (space.Rings > 0 && ledger.Offer(Place(move))))
        ) { }
    }

    /// <summary>Moves the rings to where the checks that they affect are furthest from failing.</summary>
    public int[] Place(int[] design)
    {
        if (space.Rings == 0)
        {
            return design;
        }

        var best = Rate(design);
        for (var step = Math.Max(1, space.Choices.Places.Length / (best.Excess > 0 ? 8 : 16)); step > 0; )
        {
            var better = Shifts(best.Design, step).Select(Rate).FirstOrDefault(each => each.IsBetterThan(best));
            (best, step) = better is null ? (best, step / 2) : (better, step);
        }

        return best.Design;
    }

    /// <summary>As <see cref="Place"/>, but evenly spread where that is no worse, as when no check credits the rings.</summary>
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

    private bool Take(int[] design) => !ledger.IsSpent && ledger.IsLighter(design) && ledger.Offer(design);

    private IEnumerable<int[]> Sections(int[] design, Box box) =>
        space.Rings == 0
            ? [design]
            : Enumerable
                .Range(box.Low[space.Section], design[space.Section] - box.Low[space.Section] + 1)
                .Select(section => (int[])[.. design[..^1], section]);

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

    // Each ring with all above it, and each alone.
    private IEnumerable<int[]> Shifts(int[] design, int step)
    {
        for (var first = space.Courses; first < space.Section; first++)
        {
            for (var way = 0; way < (first == space.Section - 1 ? 2 : 4); way++)
            {
                var moved = (int[])design.Clone();
                var last = way < 2 ? first : space.Section - 1;
                for (var ring = first; ring <= last; ring++)
                {
                    moved[ring] += way % 2 == 0 ? step : -step;
                }

                if (
                    moved[first] > (first == space.Courses ? -1 : moved[first - 1])
                    && moved[last] < (last == space.Section - 1 ? space.Choices.Places.Length : moved[last + 1])
                )
                {
                    yield return moved;
                }
            }
        }
    }

    // A high power makes the sum follow the greatest utilisation, while the others still count.
    private Rating Rate(int[] design) => ledger.Examine(design, trial =>
        {
            var excess = 0.0;
            var use = 0.0;
            foreach (var criterion in _ringCriteria)
            {
                var frame = trial.FrameOf(criterion.Place);
                excess += trial.Judge(criterion) is null ? UnmeasuredExcess : 0;
                foreach (var item in Trial.ItemsOf(criterion.Check, frame))
                {
                    var utilisation = frame.Utilisation(criterion.Check, item);
                    excess +=
                        frame.Value(criterion.Check, item) == 0
                            ? utilisation - 1 + Arithmetic.Tolerance ?? UnmeasuredExcess
                            : 0;
                    use += Math.Pow(utilisation ?? 0, 16);
                }
            }

            return new Rating(design, excess, use);
        });

    /// <param name="Excess">By how much the checks fail, in all.</param>
    private sealed record Rating(int[] Design, double Excess, double Use)
    {
        public bool IsBetterThan(Rating other) => Excess != other.Excess ? Excess < other.Excess : Use < other.Use;
    }
}
