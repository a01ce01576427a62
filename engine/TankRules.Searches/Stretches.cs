using TankRules.Language.Binding;
using TankRules.Searches.Intervals;

namespace TankRules.Searches;

/// <summary>Tells, by evaluating the rules over an interval, whether a whole stretch of a variable's values has one verdict.</summary>
internal sealed class Stretches : IVariedInputs
{
    private readonly Study _study;
    private readonly Variable _variable;
    private readonly IntervalFrame[] _frames;
    private Interval _stretch;

    public Stretches(Study study, Variable variable)
    {
        var plain = study.Try(study.Tank.Values);
        _study = study;
        _variable = variable;
        _frames =
        [
            .. study.Selection.Standards.Select(
                (chosen, place) =>
                    new IntervalFrame(
                        new IntervalCompiler(chosen.Standard, [variable.Input]),
                        plain.FrameOf(place),
                        this
                    )
            ),
        ];
    }

    public long Steps => _frames.Sum(frame => frame.Steps);

    /// <summary>True if every check is met throughout, false if nothing passes anywhere, and null if the bounds cannot tell.</summary>
    public bool? Passes(double from, double to)
    {
        _stretch = new Interval(_variable.Unit.ToSi(from), _variable.Unit.ToSi(to), true);
        Array.ForEach(_frames, frame => frame.Narrow(1));
        var verdict = Judge();
        Array.ForEach(_frames, frame => frame.Widen());
        return verdict;
    }

    public Interval? Given(Definition input, int item, out ulong variables)
    {
        variables = input == _variable.Input && _variable.Items.Contains(item) ? 1UL : 0;
        return variables == 0 ? null : _stretch;
    }

    private bool? Judge()
    {
        if (_study.Selection.Gaps.Count > 0 || !_study.Criteria.Any(criterion => criterion.IsCheck))
        {
            return false;
        }

        var isSure = true;
        foreach (var criterion in _study.Order)
        {
            var met = _frames[criterion.Place].IsMet(criterion.Check);
            if (criterion.MayBeWaived ? met.SurelyFails : !met.MayHold)
            {
                return false;
            }

            isSure &= criterion.MayBeWaived ? !met.MayFail : met.SurelyHolds;
        }

        // A tank that cannot exist fails no check, so a requirement that may not hold hides nothing.
        if (_study.Requirements.Any(rule => _frames[0].IsMet(rule).SurelyFails))
        {
            return false;
        }

        return isSure ? true : null;
    }
}
