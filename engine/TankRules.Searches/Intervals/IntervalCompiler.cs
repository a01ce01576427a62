using System.Runtime.CompilerServices;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;

namespace TankRules.Searches.Intervals;

/// <summary>A formula compiled over intervals.</summary>
internal delegate Interval Estimate(IntervalFrame frame);

/// <summary>
/// Compiles a standard's rules over intervals. An estimate may be wider than the truth, but never leaves out a value that
/// <see cref="Compiler"/>'s code can give. What cannot be bounded, such as a script or an analysis, may be anything.
/// </summary>
internal sealed partial class IntervalCompiler(Standard standard, IEnumerable<Definition> variedInputs)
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
        _conditions[rule.Index] ??= rule.AppliesWhen is { } condition
            ? Compile(condition, new Assumed(rule, []))
            : static _ => Interval.True;

    private static Interval Through(Func<double, double> rising, Interval x) =>
        x.IsEmpty ? Interval.Undecided : Interval.Between(rising(x.Low), rising(x.High), x.IsSure);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval Whole(Interval x)
    {
        if (x.IsPoint)
        {
            return Interval.Of(Arithmetic.Whole(x.Low), x.IsSure);
        }

        return x.IsEmpty ? x : Interval.Between(Math.Floor(x.Low), Math.Ceiling(x.High), false);
    }

    /// <summary>Reads the item that an index names, where that is one item of a set of known size.</summary>
    private static Interval AtItem(
        IntervalFrame frame,
        Definition rule,
        Interval index,
        Func<IntervalFrame, Definition, int, Interval> read
    )
    {
        var size = frame.Value(rule.Set!);
        if (index.IsEmpty || size.IsEmpty)
        {
            return Interval.Undecided;
        }

        if (!index.IsPoint || !size.IsPoint)
        {
            return Interval.Anything;
        }

        return Arithmetic.Item(index.Low, size.Low) is > 0 and var item
            ? read(frame, rule, item).SureIf(index.IsSure && size.IsSure)
            : Interval.Undecided;
    }

    private static Interval IsProvided(IntervalFrame frame, Definition input, int item) =>
        frame.Given(input, item) is var given && given.IsEmpty
            ? Interval.Of(0)
            : Interval.Truth(true, !given.IsSure, true);

    private Estimate CompileInput(Definition input)
    {
        var fallback =
            input.Cases.Count > 0 ? CompileBody(input)
            : input.Syntax.DefaultsToEmpty ? static _ => Interval.Of(0)
            : static _ => Interval.Undecided;
        return frame =>
            frame.Given(input, frame.ItemIn(0)) is var given && given.IsSure
                ? given
                : (given with { IsSure = true }).Join(fallback(frame));
    }

    private Estimate CompileBody(Definition rule)
    {
        var condition = ConditionOf(rule);
        var cases = CasesOf(rule);
        var otherwise = rule.Kind is RuleKind.Limit or RuleKind.Require or RuleKind.Expect
            ? Interval.True
            : Interval.Undecided;
        return rule.AppliesWhen is null && rule.Limits.Count == 0
            ? cases
            : frame =>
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
        var none = new Assumed(rule, []);
        var conditions = new Estimate?[rule.Cases.Count];
        var formulas = new Estimate?[rule.Cases.Count];
        if (rule.Cases is [{ Condition: null } only])
        {
            return CompileResult(rule, only, none);
        }

        // Most cases of a rule are never taken, so each is compiled when first reached.
        return frame =>
        {
            var result = Interval.Nothing;
            for (var i = 0; i < conditions.Length; i++)
            {
                var holds = (
                    conditions[i] ??= rule.Cases[i].Condition is { } condition
                        ? Compile(condition, none)
                        : static _ => Interval.True
                )(frame);
                result = (
                    holds.MayHold
                        ? result.Join((formulas[i] ??= CompileResult(rule, rule.Cases[i], none))(frame))
                        : result
                ).SureIf(holds.IsSure);
                if (!holds.MayFail)
                {
                    return result;
                }
            }

            return result.SureIf(false);
        };
    }

    private Estimate CompileResult(Definition rule, Case taken, Assumed assumed)
    {
        var formula = taken.Formula is null ? static _ => Interval.Undecided : Compile(taken.Formula, assumed);
        Func<double, double>? toSi = taken.ResultUnit is { } unit ? unit.ToSi : null;
        var converted = toSi is null ? formula : frame => Through(toSi, formula(frame));
        if (rule.Kind == RuleKind.Items)
        {
            return frame => Whole(converted(frame).Within(0, Limits.Items));
        }

        return rule.Type.Kind == TypeKind.Count ? frame => Whole(converted(frame)) : converted;
    }

    private Estimate Compile(Bound formula, Assumed assumed)
    {
        Estimate Inner(Bound part) => Compile(part, assumed);
        switch (formula)
        {
            case Constant constant:
                var value = Interval.Of(constant.Value);
                return _ => value;
            case Local { Slot: var slot }:
                return frame => frame[slot];
            case Load load when assumed.SlotOf(load) is { } narrowed:
                return frame => frame[narrowed];
            case Load { Item: null, Rule: var rule }:
                return CompileLoad(rule);
            case Load { IsIndexed: false, Item: Local { Slot: var slot }, Rule: var rule }:
                return CompileLoad(rule, slot);
            case Load { Item: { } item, Rule: var rule } when Inner(item) is var index:
                return frame =>
                    AtItem(frame, rule, index(frame), static (frame, rule, item) => frame.Value(rule, item));
            case Provided { Input: { Item: null, Rule: var input } }:
                return frame => IsProvided(frame, input, 0);
            case Provided { Input: { Item: { } item, Rule: var input } } when Inner(item) is var index:
                return frame => AtItem(frame, input, index(frame), IsProvided);
            case Guarded guarded:
                return CompileGuarded(guarded, Inner(guarded.Inner), guarded.Item is null ? null : Inner(guarded.Item));
            case Converted converted when Inner(converted.Inner) is var inner:
                Func<double, double> fromSi = converted.Unit.FromSi;
                return frame => Through(fromSi, inner(frame));
            case Apply apply:
                return CompileApply(apply.Operation, [.. apply.Operands.Select(Inner)]);
            case Logical logic when (Inner(logic.Left), Inner(logic.Right)) is var (left, right):
                return logic.IsAnd
                    ? frame => left(frame) is var a && a.SurelyFails ? a : IntervalMath.And(a, right(frame))
                    : frame => left(frame) is var a && a.SurelyHolds ? a : IntervalMath.Or(a, right(frame));
            case Comparison comparison:
                return CompileComparison(comparison, [.. comparison.Sides.Select(Inner)]);
            case Conditional choice
                when (Inner(choice.Condition), Inner(choice.WhenTrue), Inner(choice.WhenFalse))
                    is var (condition, whenTrue, whenFalse):
                return frame =>
                {
                    var holds = condition(frame);
                    return (holds.MayHold ? whenTrue(frame) : Interval.Nothing)
                        .Join(holds.MayFail ? whenFalse(frame) : Interval.Nothing)
                        .SureIf(holds.IsSure);
                };
            case Fallback fallback when (Inner(fallback.Input), Inner(fallback.Otherwise)) is var (input, otherwise):
                return frame =>
                    input(frame) is var given && given.IsSure
                        ? given
                        : (given with { IsSure = true }).Join(otherwise(frame));
            case Call { Function: var function } call:
                Estimate[] arguments = [.. call.Arguments.Select(Inner)];
                return frame => frame.Call(function, arguments);
            case Lookup { Rule.Table: { } table } lookup when Inner(lookup.Arguments[0]) is var row:
                var columnKey = lookup.Column is null ? Inner(lookup.Arguments[1]) : static _ => Interval.True;
                return frame => IntervalMath.Read(table, row(frame), lookup.Column, columnKey(frame));
            case Aggregate aggregate:
                return CompileAggregate(aggregate, assumed);
            case Iteration iteration:
                return CompileIteration(iteration.Slot, Inner(iteration.Start), Inner(iteration.Next));
            case Root root:
                return CompileRoot(
                    root.Slot,
                    Inner(root.Low),
                    Inner(root.High),
                    CompileApply(Operations.ByName["-"], [Inner(root.Left), Inner(root.Right)])
                );
            case Reading:
                return static frame =>
                {
                    frame.HasMetAnalysis = true;
                    return Interval.Anything;
                };
            default:
                return static _ => Interval.Anything;
        }
    }

    // Loads are most of the steps, so whether a rule varies is settled here.
    private Estimate CompileLoad(Definition rule) =>
        Varies(rule) ? frame => frame.Varied(rule, 0) : frame => Interval.Of(frame.Plain.Value(rule, 0));

    private Estimate CompileLoad(Definition rule, int slot) =>
        Varies(rule)
            ? frame => frame.Varied(rule, frame.ItemIn(slot))
            : frame => Interval.Of(frame.Plain.Value(rule, frame.ItemIn(slot)));

    private static Estimate CompileGuarded(Guarded guarded, Estimate inner, Estimate? index) =>
        frame =>
        {
            var (at, size) = index is null
                ? (Interval.Of(0), Interval.Of(0))
                : (index(frame), frame.Value(guarded.Set!));
            if (!at.IsPoint || !size.IsPoint)
            {
                return inner(frame).SureIf(false);
            }

            var held = frame.Hold(guarded.Limits, guarded.Set, Arithmetic.Item(at.Low, size.Low));
            return held.MayHold ? inner(frame).SureIf(held.SurelyHolds) : Interval.Undecided;
        };

    private static Estimate CompileApply(Operation operation, Estimate[] operands)
    {
        var first = operands[0];
        if (operation.Arity == 1)
        {
            var unary = IntervalMath.Unary(operation);
            return frame => unary(first(frame));
        }

        if (operation.Arity == 3)
        {
            return operation.Name == "clamp"
                ? frame => IntervalMath.Clamp(first(frame), operands[1](frame), operands[2](frame))
                : static _ => Interval.Anything;
        }

        var binary = IntervalMath.Binary(operation);
        return operands.Aggregate(
            (left, right) => Quick(operation.Name, left, right, binary) ?? (frame => binary(left(frame), right(frame)))
        );
    }

    // Most of the work is arithmetic on positive numbers, which needs none of the care of the general case.
    private static Estimate? Quick(
        string name,
        Estimate left,
        Estimate right,
        Func<Interval, Interval, Interval> general
    ) =>
        name switch
        {
            "+" => frame =>
                (left(frame), right(frame)) is var (a, b) && a.IsTame && b.IsTame
                    ? new(a.Low + b.Low, a.High + b.High, a.IsSure && b.IsSure)
                    : general(a, b),
            "*" => frame =>
                (left(frame), right(frame)) is var (a, b) && a.IsTame && b.IsTame
                    ? new(a.Low * b.Low, a.High * b.High, a.IsSure && b.IsSure)
                    : general(a, b),
            "/" => frame =>
                (left(frame), right(frame)) is var (a, b) && a.IsTame && b.IsTame
                    ? new(a.Low / b.High, a.High / b.Low, a.IsSure && b.IsSure)
                    : general(a, b),
            _ => null,
        };

    private static Estimate CompileComparison(Comparison comparison, Estimate[] sides) =>
        comparison
            .Operators.Select((op, i) => IntervalMath.Comparison(op, comparison.Equality, sides[i], sides[i + 1]))
            .Aggregate((a, b) => frame => IntervalMath.And(a(frame), b(frame)));
}
