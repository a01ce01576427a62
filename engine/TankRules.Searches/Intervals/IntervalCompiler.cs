using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;

namespace TankRules.Searches.Intervals;

/// <summary>A formula compiled over intervals.</summary>
internal delegate Interval Estimate(IntervalFrame frame);

/// <summary>
/// Compiles a standard's rules over intervals. An estimate may be wider than the truth, but never leaves out a value
/// that <see cref="Compiler"/>'s code can give. What cannot be bounded, such as a script or an analysis, may be
/// anything.
/// </summary>
internal sealed class IntervalCompiler(Standard standard, IEnumerable<Definition> variedInputs)
{
    private readonly Reach _reach = new(standard.Definitions, variedInputs);
    private readonly Estimate?[] _bodies = new Estimate?[standard.Definitions.Count];
    private readonly Estimate?[] _cases = new Estimate?[standard.Definitions.Count];
    private readonly Estimate?[] _conditions = new Estimate?[standard.Definitions.Count];

    public int RuleCount => _bodies.Length;

    public bool Varies(Definition rule) => _reach.Has(rule);

    public Estimate BodyOf(Definition rule) =>
        _bodies[rule.Index] ??= rule.Kind == RuleKind.Input ? CompileInput(rule) : CompileBody(rule);

    public Estimate CasesOf(Definition rule) => _cases[rule.Index] ??= CompileCases(rule);

    public Estimate ConditionOf(Definition rule) =>
        _conditions[rule.Index] ??= CompileCondition(rule, rule.AppliesWhen);

    private EstimateWriter WriterFor(Definition rule) => new(this, rule, []);

    private Estimate CompileInput(Definition input)
    {
        var fallback = input switch
        {
            { Cases.Count: > 0 } => CompileBody(input),
            { Syntax.DefaultsToEmpty: true } => static _ => Interval.Of(0),
            _ => static _ => Interval.Undecided,
        };
        return frame =>
        {
            var given = frame.Given(input, frame.ItemIn(0));
            return given.IsSure ? given : (given with { IsSure = true }).Join(fallback(frame));
        };
    }

    private Estimate CompileBody(Definition rule)
    {
        var condition = ConditionOf(rule);
        var cases = CasesOf(rule);
        if (rule.AppliesWhen is null && rule.Limits.Count == 0)
        {
            return cases;
        }

        var otherwise = rule.Kind is RuleKind.Limit or RuleKind.Require or RuleKind.Expect
            ? Interval.True
            : Interval.Undecided;
        return frame =>
        {
            var applies = condition(frame);
            var result = applies.MayFail ? otherwise : Interval.Nothing;
            if (applies.MayHold)
            {
                var held = frame.Hold(rule.Limits, rule.Set, frame.ItemIn(0));
                result = result.Join(held.MayHold ? cases(frame).SureIf(held.SurelyHolds) : Interval.Undecided);
            }

            return result.SureIf(applies.IsSure);
        };
    }

    private Estimate CompileCases(Definition rule)
    {
        if (rule.Cases is [{ Condition: null } only])
        {
            return CompileResult(rule, only);
        }

        // Most cases of a rule are never taken, so each is compiled when first reached.
        var conditions = new Estimate?[rule.Cases.Count];
        var formulas = new Estimate?[rule.Cases.Count];
        return frame =>
        {
            var result = Interval.Nothing;
            for (var i = 0; i < conditions.Length; i++)
            {
                var condition = conditions[i] ??= CompileCondition(rule, rule.Cases[i].Condition);
                var holds = condition(frame);
                if (holds.MayHold)
                {
                    var formula = formulas[i] ??= CompileResult(rule, rule.Cases[i]);
                    result = result.Join(formula(frame));
                }

                result = result.SureIf(holds.IsSure);
                if (!holds.MayFail)
                {
                    return result;
                }
            }

            return result.SureIf(false);
        };
    }

    private Estimate CompileCondition(Definition rule, Bound? condition) =>
        condition is null ? static _ => Interval.True : WriterFor(rule).Write(condition);

    private Estimate CompileResult(Definition rule, Case taken)
    {
        var formula = taken.Formula is null ? static _ => Interval.Undecided : WriterFor(rule).Write(taken.Formula);
        Func<double, double>? toSi = taken.ResultUnit is { } unit ? unit.ToSi : null;
        var converted = toSi is null ? formula : frame => IntervalMath.Through(toSi, formula(frame));
        if (rule.Kind == RuleKind.Items)
        {
            return frame => IntervalMath.Whole(converted(frame).Within(0, Limits.Items));
        }

        return rule.Type.Kind == TypeKind.Count ? frame => IntervalMath.Whole(converted(frame)) : converted;
    }
}
