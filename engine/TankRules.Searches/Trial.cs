using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Tracing;

namespace TankRules.Searches;

/// <summary>
/// One variant of a study's tank.
/// Nothing is evaluated before it is asked for, and nothing is traced but to give a reason.
/// </summary>
internal sealed class Trial(Study study, Tank tank, List<Criterion> order)
{
    private readonly Frame?[] _frames = new Frame?[study.Selection.Standards.Count];
    private readonly Tracer?[] _tracers = new Tracer?[study.Selection.Standards.Count];
    private Frame? _model;

    public Frame Model => _model ??= new Frame(study.Catalogue.Model, tank.Values);

    public bool HasAnalysed => Array.Exists(_frames, frame => frame?.Invocations.HasAnalysed == true);

    public Frame FrameOf(int place) =>
        _frames[place] ??= study.Checker.FrameFor(tank, study.Selection.Standards[place].Standard);

    /// <summary>0 alone for a rule with one value; none when the size of its set is undecided.</summary>
    public static IEnumerable<int> ItemsOf(Definition rule, Frame frame)
    {
        if (rule.Set is null)
        {
            return [0];
        }

        var size = frame.Value(rule.Set);
        return Enumerable.Range(1, size > 0 ? (int)size : 0);
    }

    /// <summary>
    /// Whether a full check would accept the tank and pass it. It stops at the first check that does not.
    /// </summary>
    public bool Passes()
    {
        var anyPassed = false;
        for (var i = 0; i < order.Count; i++)
        {
            var criterion = order[i];
            if (criterion.MayAnalyse && Broken() is not null)
            {
                return false;
            }

            var verdict = Judge(criterion);
            if (verdict is not (Verdict.Pass or Verdict.NotApplicable))
            {
                order.RemoveAt(i);
                order.Insert(criterion.MayAnalyse ? i : 0, criterion);
                return false;
            }

            anyPassed |= verdict == Verdict.Pass;
        }

        return anyPassed && study.Selection.Gaps.Count == 0 && Broken() is null;
    }

    /// <summary>
    /// Null when it is undecided and that counts. What is waived, and a headline value that is decided, do not apply.
    /// </summary>
    public Verdict? Judge(Criterion criterion)
    {
        var frame = FrameOf(criterion.Place);
        var check = criterion.Check;
        var last = check.Set is null ? 0 : frame.Value(check.Set);
        var isUndecided = double.IsNaN(last);
        var anyPassed = false;
        for (var item = check.Set is null ? 0 : 1; item <= last; item++)
        {
            var value = frame.Value(check, item);
            var holds = criterion.IsHeadline && !double.IsNaN(value) ? 1 : value;
            if (holds == 0)
            {
                return Verdict.Fail;
            }

            anyPassed |= holds == 1;
            isUndecided |= holds != 1 && (frame.Overran(check, item) || frame.Applies(check, item) != 0);
        }

        if (isUndecided)
        {
            return IsWaived(criterion) ? Verdict.NotApplicable : null;
        }

        return anyPassed && !criterion.IsHeadline ? Verdict.Pass : Verdict.NotApplicable;
    }

    /// <summary>It fails, or is undecided and that counts.</summary>
    public bool IsStoppedBy(Criterion criterion) => Judge(criterion) is null or Verdict.Fail;

    public bool IsWaived(Criterion criterion) =>
        criterion.MayBeWaived && study.Selection.Remit.WaiverOf(criterion.Standard, Trace(criterion)) is not null;

    /// <summary>The greatest of its items.</summary>
    public double? Utilisation(Criterion criterion)
    {
        var frame = FrameOf(criterion.Place);
        return criterion.IsHeadline
            ? null
            : ItemsOf(criterion.Check, frame).Max(item => frame.Utilisation(criterion.Check, item));
    }

    public RuleResult Trace(Criterion criterion)
    {
        var tracer = _tracers[criterion.Place] ??= new Tracer(FrameOf(criterion.Place), study.Units);
        return RuleResult.Of(criterion.Check, tracer);
    }

    public Obstacle Explain(Criterion criterion) => Obstacle.Of(criterion.Standard, Trace(criterion), study.Units);

    /// <summary>What the model holds to be impossible in this tank, if anything.</summary>
    public Obstacle? Impossibility()
    {
        if (Broken() is not { } broken)
        {
            return null;
        }

        var requirement = new Tracer(Model, study.Units).Trace(broken.Rule, broken.Item);
        return Obstacle.Impossible(requirement, study.Units);
    }

    /// <summary>Why it does not pass, the gravest reason first.</summary>
    public IReadOnlyList<Obstacle> Obstacles()
    {
        if (Impossibility() is { } impossible)
        {
            return [impossible];
        }

        var obstacles = study.Criteria.Where(IsStoppedBy).Select(Explain);
        return [.. obstacles.OrderByDescending(each => each.Verdict).ThenByDescending(each => each.Utilisation)];
    }

    private (Definition Rule, int Item)? Broken()
    {
        foreach (var rule in study.Requirements)
        {
            foreach (var item in ItemsOf(rule, Model))
            {
                if (Model.Value(rule, item) == 0)
                {
                    return (rule, item);
                }
            }
        }

        return null;
    }
}
