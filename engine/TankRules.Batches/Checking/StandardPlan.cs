using TankRules.Batches.Records;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Kernels;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Batches.Checking;

/// <summary>
/// The checks and values that a batch takes from some topics of one standard. Only a check that is undecided is traced,
/// to say why. It may be shared between threads.
/// </summary>
internal sealed class StandardPlan
{
    private readonly PlannedCheck[] _checks;

    /// <summary>
    /// The gaps and headline values, which have no columns for their verdicts and show only when they are undecided.
    /// </summary>
    private readonly Definition[] _mustBeSettled;

    private readonly PlannedValue[] _values;

    /// <param name="shown">The names of the values to take; none for the headline values.</param>
    public StandardPlan(Chosen chosen, IReadOnlyList<string> shown, UnitSystem units)
    {
        Standard = chosen.Standard;
        var rules = chosen.Topics.SelectMany(topic => topic.Rules);
        var checks = chosen.Topics.SelectMany(topic => topic.OfKind(RuleKind.Check)).Where(check => !check.IsGap);
        _checks = [.. checks.Select(check => new PlannedCheck(check, $"Not met: {check.Title.TrimEnd('.')}."))];
        _mustBeSettled = [.. rules.Where(rule => Remit.IsJudged(rule) && (rule.IsGap || rule.Kind == RuleKind.Value))];
        _values = [.. ValuesToTake(chosen, shown).Select(value => PlanValue(value, chosen, units))];

        Kernel = new Kernel([
            .. _checks.Select(check => check.Rule),
            .. _mustBeSettled,
            .. _values.SelectMany(value => value.TopicLimits.Append(value.Rule)),
        ]);
        Columns = new(
            Standard.Id,
            [.. _checks.Select(check => check.Rule.Name)],
            [.. _values.Select(value => (value.Rule.Name, value.Unit.Symbol))]
        );
    }

    public Standard Standard { get; }

    public Kernel Kernel { get; }

    public StandardColumns Columns { get; }

    /// <summary>A value of the chosen topics or of the model, or an input.</summary>
    public static Definition? Find(Chosen chosen, string name)
    {
        if (chosen.Standard.Find(name.Trim()) is not { Kind: RuleKind.Value or RuleKind.Input } rule)
        {
            return null;
        }

        var isChosen = rule.Topic is null || chosen.Topics.Any(topic => topic.Name == rule.Topic);
        return isChosen ? rule : null;
    }

    /// <param name="units">For the quantities in reasons.</param>
    public StandardFindings Evaluate(Frame frame, UnitSystem units, Remit remit)
    {
        var checks = new List<CheckFinding>(_checks.Length);
        var values = new ValueFinding[_values.Length];
        List<string>? notAskedFor = null;
        Tracer? tracer = null;
        void AddUndecided(Definition rule, string? unmet)
        {
            tracer ??= new Tracer(frame, units);
            var result = RuleResult.Of(rule, tracer);
            var waiver = remit.WaiverOf(Standard, result);
            if (waiver is null)
            {
                checks.Add(FindingOf(result, unmet));
            }
            else if (waiver.Ground == Ground.NotAskedFor)
            {
                notAskedFor ??= [];
                notAskedFor.Add(rule.Name);
            }
        }

        foreach (var (check, unmet) in _checks)
        {
            if (Judge(check, unmet, frame) is { } finding)
            {
                checks.Add(finding);
            }
            else
            {
                AddUndecided(check, unmet);
            }
        }

        foreach (var rule in _mustBeSettled)
        {
            if (!IsSettled(rule, frame))
            {
                AddUndecided(rule, null);
            }
        }

        for (var i = 0; i < values.Length; i++)
        {
            values[i] = FindingOf(_values[i], frame);
        }

        return new(Standard.Id, [.. checks], values) { NotAskedFor = notAskedFor ?? (IReadOnlyList<string>)[] };
    }

    private static IEnumerable<Definition> ValuesToTake(Chosen chosen, IReadOnlyList<string> shown)
    {
        if (shown.Count > 0)
        {
            return shown.Select(name => Find(chosen, name)).OfType<Definition>().Distinct();
        }

        return chosen.Topics.SelectMany(topic => topic.OfKind(RuleKind.Value)).Where(value => value.Syntax.IsHeadline);
    }

    private static PlannedValue PlanValue(Definition value, Chosen chosen, UnitSystem units)
    {
        var topics = chosen.Topics.Where(topic => topic.Name == value.Topic);
        return new(value, value.Type.Unit.In(units), [.. topics.SelectMany(topic => topic.Scope.GeneralLimits)]);
    }

    /// <summary>Whether each item is decided or does not apply.</summary>
    private static bool IsSettled(Definition rule, Frame frame)
    {
        var (first, last) = rule.Set is null ? (0, 0) : (1, frame.Value(rule.Set));
        for (var item = first; item <= last; item++)
        {
            if (double.IsNaN(frame.Value(rule, item)) && (frame.Overran(rule, item) || frame.Applies(rule, item) != 0))
            {
                return false;
            }
        }

        return !double.IsNaN(last);
    }

    /// <summary>Null when it is undecided for any item.</summary>
    private static CheckFinding? Judge(Definition check, string unmet, Frame frame)
    {
        var (first, last) = check.Set is null ? (0, 0) : (1, frame.Value(check.Set));
        var gravest = Verdict.NotApplicable;
        var greatest = (double?)null;
        var governing = 0;
        for (var item = first; item <= last; item++)
        {
            var holds = frame.Value(check, item);
            if (double.IsNaN(holds) && (frame.Overran(check, item) || frame.Applies(check, item) != 0))
            {
                return null;
            }

            var verdict = holds switch
            {
                0 => Verdict.Fail,
                1 => Verdict.Pass,
                _ => Verdict.NotApplicable,
            };
            var utilisation = frame.Utilisation(check, item);
            if (CheckFinding.IsGraver(verdict, utilisation, gravest, greatest))
            {
                gravest = verdict;
                greatest = utilisation;
                governing = item;
            }
        }

        if (double.IsNaN(last))
        {
            return null;
        }

        var reason = gravest == Verdict.Fail ? unmet : null;
        return new(check.Name, gravest, greatest, check.Set?.ItemName, governing, reason);
    }

    private static CheckFinding FindingOf(RuleResult result, string? unmet)
    {
        var item = result.Verdict == Verdict.NotApplicable ? null : result.Governing?.Item;
        var reason = result.Verdict switch
        {
            Verdict.Fail => unmet,
            _ when result.Verdict.IsUndecided() => result.Reason,
            _ => null,
        };
        return new(result.Name, result.Verdict, result.Utilisation, result.Rule.Set?.ItemName, item ?? 0, reason);
    }

    private static ValueFinding FindingOf(PlannedValue planned, Frame frame)
    {
        var (rule, unit, limits) = planned;
        if (frame.Hold(limits, null, 0) == 0)
        {
            return new(rule.Name, unit.Symbol, null);
        }

        var value = rule.Set is null ? ValueOf(rule, 0, unit, frame) : ValuesOf(rule, unit, frame);
        return new(rule.Name, unit.Symbol, value);
    }

    private static object?[]? ValuesOf(Definition rule, Unit unit, Frame frame)
    {
        var size = frame.Value(rule.Set!);
        return size >= 0 ? [.. Enumerable.Range(1, (int)size).Select(item => ValueOf(rule, item, unit, frame))] : null;
    }

    private static object? ValueOf(Definition rule, int item, Unit unit, Frame frame)
    {
        var value = frame.Value(rule, item);
        return value switch
        {
            double.NaN => null,
            _ when rule.Type.Kind == TypeKind.Boolean => value == 1,
            _ when rule.Type.IsTextual => new Tracer(frame).TextOf(value, rule.Type),
            _ => IfFinite(unit.FromSi(value)),
        };
    }

    private static double? IfFinite(double value) => double.IsFinite(value) ? value : null;

    /// <param name="Unmet">The reason that is given when it fails.</param>
    private sealed record PlannedCheck(Definition Rule, string Unmet);

    private sealed record PlannedValue(Definition Rule, Unit Unit, IReadOnlyList<Definition> TopicLimits);
}
