using TankRules.Language.Binding;
using TankRules.Searches.Intervals;

namespace TankRules.Searches;

/// <summary>
/// Tells, by evaluating the rules over an interval, whether a whole stretch of a variable's values has one verdict.
/// </summary>
internal sealed class Stretches : IVariedInputs
{
    private readonly Study _study;
    private readonly Variable _variable;
    private readonly IntervalFrame[] _frames;
    private Interval _stretch;

    public Stretches(Study study, Variable variable)
    {
        _study = study;
        _variable = variable;

        var plain = study.Try(study.Tank.Values);
        _frames = new IntervalFrame[study.Selection.Standards.Count];
        for (var place = 0; place < _frames.Length; place++)
        {
            var compiler = new IntervalCompiler(study.Selection.Standards[place].Standard, [variable.Input]);
            _frames[place] = new IntervalFrame(compiler, plain.FrameOf(place), this);
        }
    }

    public long Steps => _frames.Sum(frame => frame.Steps);

    /// <summary>
    /// True if every check is met throughout, false if nothing passes anywhere, and null if the bounds cannot tell.
    /// </summary>
    public bool? Passes(double from, double to)
    {
        _stretch = new Interval(_variable.Unit.ToSi(from), _variable.Unit.ToSi(to), true);
        foreach (var frame in _frames)
        {
            frame.Narrow(1);
        }

        var verdict = Judge();
        foreach (var frame in _frames)
        {
            frame.Widen();
        }

        return verdict;
    }

    public Interval? Given(Definition input, int item, out ulong variables)
    {
        variables = input == _variable.Input && _variable.Items.Contains(item) ? 1UL : 0;
        return variables == 0 ? null : _stretch;
    }

    private bool? Judge()
    {
        if (!_study.CanPass)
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
