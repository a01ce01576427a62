using System.Diagnostics;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Language.Evaluation;

/// <summary>Turns bound formulas into closures, which cost next to nothing to make.</summary>
internal static class Compiler
{
    public static Code Compile(Bound formula) =>
        formula switch
        {
            Constant { Value: var value } => _ => value,
            Local { Slot: var slot } => frame => frame[slot],
            Load load => CompileLoad(load),
            Guarded guarded => CompileGuarded(guarded),
            Converted { Inner.Code: var inner, Unit: var unit } => frame =>
                Arithmetic.Finite(unit.FromSi(inner(frame))),
            Apply apply => CompileApply(apply),
            Logical { IsAnd: true, Left.Code: var left, Right.Code: var right } => frame =>
                left(frame) is var a && a == 0 ? 0 : Arithmetic.And(a, right(frame)),
            Logical { Left.Code: var left, Right.Code: var right } => frame =>
                left(frame) is var a && a == 1 ? 1 : Arithmetic.Or(a, right(frame)),
            Comparison comparison => CompileComparison(comparison),
            Conditional { Condition.Code: var condition, WhenTrue.Code: var whenTrue, WhenFalse.Code: var whenFalse } =>
                frame =>
                    condition(frame) switch
                    {
                        1 => whenTrue(frame),
                        0 => whenFalse(frame),
                        _ => double.NaN,
                    },
            Provided { Input: var input } => frame =>
                ItemOf(input.Rule, input.Item, frame) is { } item
                    ? (double.IsNaN(frame.Inputs.Get(input.Rule, item)) ? 0 : 1)
                    : double.NaN,
            Fallback { Input.Code: var input, Otherwise.Code: var otherwise } => frame =>
                input(frame) is var value && double.IsNaN(value) ? otherwise(frame) : value,
            Aggregate aggregate => CompileAggregate(aggregate),
            Iteration iteration => frame =>
                Solving.FixedPoint(x => At(frame, iteration.Slot, x, iteration.Next.Code), iteration.Start.Code(frame)),
            Root root => CompileRoot(root),
            Call call => CompileCall(call),
            Lookup { Rule.Table: { } table, Column: { } column, Arguments: [{ Code: var row }] } => frame =>
                table.Read(row(frame), column),
            Lookup { Rule.Table: { } table, Arguments: [{ Code: var row }, { Code: var column }] } => frame =>
                table.Read(row(frame), column(frame)),
            Reading reading => frame => Read(reading, frame),
            ScriptCall { Function.Procedure: { } script } call => frame =>
                frame.Invocations.Of(script, call.Arguments)?.Read(script.Outputs[0].Name, []).Value ?? double.NaN,
            _ => throw new UnreachableException($"{formula.GetType().Name} cannot be compiled."),
        };

    /// <summary>A whole rule: whether it applies, its limits, then its cases. A condition on the method holds where it does not apply.</summary>
    public static Code BodyOf(Definition rule) =>
        rule.Body ??= frame =>
            (rule.AppliesWhen?.Code(frame) ?? 1) switch
            {
                1 => rule.Limits.Count == 0 || frame.Hold(rule.Limits, rule.Set, (int)frame[0]) == 1
                    ? frame.ResultOf(rule)
                    : double.NaN,
                0 when rule.Kind is RuleKind.Limit or RuleKind.Require or RuleKind.Expect => 1,
                _ => double.NaN,
            };

    /// <summary>The first and last value of a counter; null when they are undecided or too far apart.</summary>
    public static (int First, int Last)? RangeOf(Counter counter, Frame frame) =>
        (Arithmetic.Whole(counter.From.Code(frame)), Arithmetic.Whole(counter.To.Code(frame))) is var (first, last)
        && Math.Abs(first) <= Limits.StepsPerValue
        && Math.Abs(last) <= Limits.StepsPerValue
            ? ((int)first, (int)last)
            : null;

    /// <summary>Null when it cannot be told how many there are.</summary>
    public static double[]? ValuesOf(Argument argument, Frame frame)
    {
        if (argument.Counter is not { } counter)
        {
            return [argument.Formula.Code(frame)];
        }

        if (RangeOf(counter, frame) is not var (first, last))
        {
            return null;
        }

        var values = new List<double>();
        for (var i = first; i <= last; i++)
        {
            var isTaken = At(frame, counter.Slot, i, counter.Filter?.Code ?? (static _ => 1));
            if (double.IsNaN(isTaken))
            {
                return null;
            }

            if (isTaken == 1)
            {
                values.Add(argument.Formula.Code(frame));
            }
        }

        return [.. values];
    }

    /// <summary>0 for a rule with one value; null when there is no such item.</summary>
    public static int? ItemOf(Definition rule, Bound? item, Frame frame)
    {
        if (item is null)
        {
            return 0;
        }

        return frame.ItemOf(rule.Set!, item.Code(frame)) is > 0 and var found ? found : null;
    }

    private static double At(Frame frame, int slot, double value, Code code)
    {
        frame[slot] = value;
        return frame.TakeStep() ? code(frame) : double.NaN;
    }

    private static Code CompileLoad(Load load) =>
        load switch
        {
            { Item: null, Rule: var rule } => frame => frame.Value(rule),
            { IsIndexed: false, Item: Local { Slot: var slot }, Rule: var rule } => frame =>
                frame.Value(rule, (int)frame[slot]),
            { Item.Code: var index, Rule: var rule } => frame =>
                frame.ItemOf(rule.Set!, index(frame)) is > 0 and var item ? frame.Value(rule, item) : double.NaN,
        };

    private static Code CompileGuarded(Guarded guarded) =>
        frame =>
            frame.Hold(
                guarded.Limits,
                guarded.Set,
                guarded.Item is { } item ? frame.ItemOf(guarded.Set!, item.Code(frame)) : 0
            ) == 1
                ? guarded.Inner.Code(frame)
                : double.NaN;

    private static Code CompileApply(Apply apply)
    {
        var operands = apply.Operands.Select(operand => operand.Code).ToArray();
        var first = operands[0];
        return apply.Operation.Function switch
        {
            Func<double, double> unary => frame => unary(first(frame)),
            Func<double, double, double> binary when operands is [_, var second] => frame =>
                binary(first(frame), second(frame)),
            _ => frame => apply.Operation.Apply(Array.ConvertAll(operands, operand => operand(frame))),
        };
    }

    private static Code CompileComparison(Comparison comparison)
    {
        var sides = comparison.Sides.Select(side => side.Code).ToArray();
        var tests = comparison.Operators.Select(op => Operations.Comparison(op, comparison.Equality)).ToArray();
        return frame =>
        {
            var holds = 1.0;
            var left = sides[0](frame);
            for (var i = 0; i < tests.Length; i++)
            {
                var right = sides[i + 1](frame);
                holds = Arithmetic.And(holds, tests[i](left, right));
                left = right;
            }

            return holds;
        };
    }

    private static Code CompileAggregate(Aggregate aggregate)
    {
        var counter = aggregate.Counter;
        var filter = aggregate.Counter.Filter?.Code;
        var body = aggregate.Body.Code;
        var isMean = aggregate.Function == "mean";
        var (fold, start) = Operations.Aggregation(aggregate.Function);
        return frame =>
        {
            if (RangeOf(counter, frame) is not var (first, last))
            {
                return double.NaN;
            }

            var result = start;
            var terms = 0;
            for (var i = first; i <= last; i++)
            {
                frame[counter.Slot] = i;
                var isTaken = frame.TakeStep() ? filter?.Invoke(frame) ?? 1 : double.NaN;
                if (isTaken == 1)
                {
                    result = fold(result, body(frame));
                    terms = terms + 1;
                }
                else if (isTaken != 0)
                {
                    return double.NaN;
                }
            }

            return isMean ? Arithmetic.Divide(result, terms) : Arithmetic.Finite(result);
        };
    }

    private static Code CompileRoot(Root root)
    {
        Code residual = frame => Arithmetic.Subtract(root.Left.Code(frame), root.Right.Code(frame));
        return frame =>
            Solving.Root(x => At(frame, root.Slot, x, residual), root.Low.Code(frame), root.High.Code(frame));
    }

    private static Code CompileCall(Call call)
    {
        var function = call.Function;
        var arguments = call.Arguments.Select(argument => argument.Code).ToArray();
        Code body = frame => frame.ResultOf(function);
        return frame => frame.Call(function, arguments, body);
    }

    private static double Read(Reading reading, Frame frame)
    {
        var at = reading.Arguments.Select(argument => argument.Code(frame)).ToArray();
        return !Array.Exists(at, double.IsNaN) && ItemOf(reading.Analysis, reading.Item, frame) is { } item
            ? frame.Invocations.OfAnalysis(reading.Analysis, item)?.Read(reading.Output.Name, at).Value ?? double.NaN
            : double.NaN;
    }
}
