using TankRules.Language.Evaluation;

namespace TankRules.Searches.Sizing;

/// <summary>
/// Turns a design into a <see cref="Shell"/>, and finds what governs each course by trying a thinner plate.
/// </summary>
internal sealed class ShellDescriber(ShellSpace space, Ledger ledger)
{
    private readonly Choices _choices = space.Choices;

    public Shell Describe(int[] design)
    {
        var trial = space.Try(design);
        var courses = Enumerable.Range(0, space.Courses).Select(course => Describe(design, course, trial));
        var places = design[space.Courses..space.Section].Select(place => _choices.Places[place]);
        var section = space.Rings == 0 ? null : _choices.Sections[design[space.Section]];
        return new Shell([.. courses], [.. places], section, space.RingMass(design));
    }

    private static double? UtilisationOf(Stop stop, Trial trial)
    {
        var check = stop.Criterion.Check;
        var frame = trial.FrameOf(stop.Criterion.Place);
        return Trial.ItemsOf(check, frame).Contains(stop.Item) ? frame.Utilisation(check, stop.Item) : null;
    }

    private SizedCourse Describe(int[] design, int course, Trial trial)
    {
        var plate = design[course];
        var mass = _choices.PlateMasses[plate][course];
        var sized = new SizedCourse(_choices.Stock.Plates[plate], mass, IsThinnest: plate == 0, null, null);
        if (sized.IsThinnest)
        {
            return sized;
        }

        var thinnerDesign = space.WithPlate(design, course, plate - 1);
        return ledger.Examine(thinnerDesign, thinner => WithGovernor(sized, course, trial, thinner));
    }

    private SizedCourse WithGovernor(SizedCourse sized, int course, Trial asSized, Trial thinner)
    {
        if (thinner.Impossibility() is { } impossible)
        {
            return sized with { Governor = impossible };
        }

        var stops = Stops(thinner, mayAnalyse: false);
        if (stops.Count == 0)
        {
            stops = Stops(thinner, mayAnalyse: true);
        }

        if (stops.Count == 0)
        {
            return sized;
        }

        var gravest = stops.Aggregate((first, next) => IsGraver(next, first, course) ? next : first);
        if (!gravest.Fails)
        {
            return sized with { Governor = thinner.Explain(gravest.Criterion) };
        }

        return sized with
        {
            Governor = Obstacle.Failure(gravest.Criterion, gravest.Item),
            Utilisation = UtilisationOf(gravest, asSized),
        };
    }

    private bool IsGraver(Stop stop, Stop other, int course)
    {
        var lead = Rank(stop, course) - Rank(other, course);
        return lead != 0 ? lead > 0 : (stop.Utilisation ?? 0) > (other.Utilisation ?? 0);
    }

    // What fails at the course itself comes first, then what fails in the shell as a whole, then what is undecided.
    private int Rank(Stop stop, int course)
    {
        if (!stop.Fails)
        {
            return 0;
        }

        return stop.Criterion.Check.Set == _choices.Model.Courses && stop.Item == course + 1 ? 2 : 1;
    }

    private List<Stop> Stops(Trial trial, bool mayAnalyse)
    {
        var stops = new List<Stop>();
        foreach (var criterion in _choices.Study.Criteria.Where(criterion => criterion.MayAnalyse == mayAnalyse))
        {
            var frame = trial.FrameOf(criterion.Place);
            var check = criterion.Check;
            var verdict = trial.Judge(criterion);
            if (verdict is null)
            {
                stops.Add(new Stop(criterion, 0, Fails: false, null));
            }
            else if (verdict == Verdict.Fail)
            {
                foreach (var item in Trial.ItemsOf(check, frame).Where(item => frame.Value(check, item) == 0))
                {
                    stops.Add(new Stop(criterion, item, Fails: true, frame.Utilisation(check, item)));
                }
            }
        }

        return stops;
    }

    /// <param name="Fails">Otherwise it is undecided.</param>
    private sealed record Stop(Criterion Criterion, int Item, bool Fails, double? Utilisation);
}
