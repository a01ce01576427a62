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
/// The checks and values that a batch takes from some topics of one standard. Only a check that is undecided is traced, to say why.
/// It may be shared between threads.
/// </summary>
internal sealed class StandardPlan
{
    private readonly (Definition Rule, string Unmet)[] _checks;

    /// <summary>The gaps and headline values, which have no columns for their verdicts and show only when they are undecided.</summary>
    private readonly Definition[] _mustBeSettled;

    private readonly (Definition Rule, Unit Unit, IReadOnlyList<Definition> TopicLimits)[] _values;

    /// <param name="shown">The names of the values to take; none for the headline values.</param>
    public StandardPlan(Chosen chosen, IReadOnlyList<string> shown, UnitSystem units)
    {
        Standard = chosen.Standard;
        var values =
            shown.Count == 0
                ? chosen
                    .Topics.SelectMany(topic => topic.OfKind(RuleKind.Value))
                    .Where(value => value.Syntax.IsHeadline)
                : shown.Select(name => Find(chosen, name)).OfType<Definition>().Distinct();
        _checks =
        [
            .. chosen
                .Topics.SelectMany(topic => topic.OfKind(RuleKind.Check))
                .Where(check => !check.IsGap)
                .Select(check => (check, $"Not met: {check.Title.TrimEnd('.')}.")),
        ];
        _mustBeSettled =
        [
            .. chosen
                .Topics.SelectMany(topic => topic.Rules)
                .Where(rule => Remit.IsJudged(rule) && (rule.IsGap || rule.Kind == RuleKind.Value)),
        ];
        _values = [.. values.Select(value => (value, value.Type.Unit.In(units), LimitsOfTopic(chosen, value)))];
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
    public static Definition? Find(Chosen chosen, string name) =>
        chosen.Standard.Find(name.Trim()) is { Kind: RuleKind.Value or RuleKind.Input } rule
        && (rule.Topic is null || chosen.Topics.Any(topic => topic.Name == rule.Topic))
            ? rule
            : null;

    /// <param name="units">For the quantities in reasons.</param>
    public StandardFindings Evaluate(Frame frame, UnitSystem units, Remit remit)
    {
        var checks = new List<CheckFinding>(_checks.Length);
        var values = new ValueFinding[_values.Length];
        List<string>? notAskedFor = null;
        Tracer? tracer = null;
        void AddUndecided(Definition rule, string? unmet)
        {
            var result = RuleResult.Of(rule, tracer ??= new Tracer(frame, units));
            var waiver = remit.WaiverOf(Standard, result);
            if (waiver is null)
            {
                checks.Add(FindingOf(result, unmet));
            }
            else if (waiver.Ground == Ground.NotAskedFor)
            {
                (notAskedFor ??= []).Add(rule.Name);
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
            var (rule, unit, limits) = _values[i];
            values[i] = new(
                rule.Name,
                unit.Symbol,
                frame.Hold(limits, null, 0) == 0 ? null
                    : rule.Set is null ? ValueOf(rule, 0, unit, frame)
                    : ValuesOf(rule, unit, frame)
            );
        }

        return new(Standard.Id, [.. checks], values) { NotAskedFor = notAskedFor ?? (IReadOnlyList<string>)[] };
    }

    private static IReadOnlyList<Definition> LimitsOfTopic(Chosen chosen, Definition value) =>
        [.. chosen.Topics.Where(topic => topic.Name == value.Topic).SelectMany(topic => topic.Scope.GeneralLimits)];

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

        return double.IsNaN(last)
            ? null
            : new(
                check.Name,
                gravest,
                greatest,
                check.Set?.ItemName,
                governing,
                gravest == Verdict.Fail ? unmet : null
            );
    }

    private static CheckFinding FindingOf(RuleResult result, string? unmet) =>
        new(
            result.Name,
            result.Verdict,
            result.Utilisation,
            result.Rule.Set?.ItemName,
            result.Verdict == Verdict.NotApplicable ? 0 : result.Governing?.Item ?? 0,
            result.Verdict == Verdict.Fail ? unmet
                : result.Verdict.IsUndecided() ? result.Reason
                : null
        );

    private static object?[]? ValuesOf(Definition rule, Unit unit, Frame frame) =>
        frame.Value(rule.Set!) is >= 0 and var size
            ? [.. Enumerable.Range(1, (int)size).Select(item => ValueOf(rule, item, unit, frame))]
            : null;

    private static object? ValueOf(Definition rule, int item, Unit unit, Frame frame) =>
        frame.Value(rule, item) switch
        {
            double.NaN => null,
            var value when rule.Type.Kind == TypeKind.Boolean => value == 1,
            var value when rule.Type.IsTextual => new Tracer(frame).TextOf(value, rule.Type),
            var value => unit.FromSi(value) is var shown && double.IsFinite(shown) ? shown : null,
        };
}
