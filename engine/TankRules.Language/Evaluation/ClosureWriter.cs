using TankRules.Language.Binding;
using static TankRules.Language.Evaluation.Compiler;

namespace TankRules.Language.Evaluation;

/// <summary>The closure of each kind of node. What can be settled beforehand is settled outside the closure.</summary>
internal sealed class ClosureWriter : IBoundVisitor<Code>
{
    public Code Visit(Constant constant)
    {
        var value = constant.Value;
        return _ => value;
    }

    public Code Visit(Local local)
    {
        var slot = local.Slot;
        return frame => frame[slot];
    }

    public Code Visit(Load load)
    {
        var rule = load.Rule;
        if (load.Item is null)
        {
            return frame => frame.Value(rule);
        }

        if (load is { IsIndexed: false, Item: Local { Slot: var slot } })
        {
            return frame => frame.Value(rule, (int)frame[slot]);
        }

        var index = load.Item.Code;
        return frame =>
        {
            var item = frame.ItemOf(rule.Set!, index(frame));
            return item > 0 ? frame.Value(rule, item) : double.NaN;
        };
    }

    public Code Visit(Guarded guarded) =>
        frame =>
        {
            var item = guarded.Item is null ? 0 : frame.ItemOf(guarded.Set!, guarded.Item.Code(frame));
            return frame.Hold(guarded.Limits, guarded.Set, item) == 1 ? guarded.Inner.Code(frame) : double.NaN;
        };

    public Code Visit(Converted converted)
    {
        var inner = converted.Inner.Code;
        var unit = converted.Unit;
        return frame => Arithmetic.Finite(unit.FromSi(inner(frame)));
    }

    public Code Visit(Apply apply)
    {
        var operands = apply.Operands.Select(operand => operand.Code).ToArray();
        var first = operands[0];
        return apply.Operation switch
        {
            { Unary: { } unary } => frame => unary(first(frame)),
            { Binary: { } binary } when operands is [_, var second] => frame => binary(first(frame), second(frame)),
            var operation => frame => operation.Apply(Array.ConvertAll(operands, operand => operand(frame))),
        };
    }

    public Code Visit(Logical logic)
    {
        var left = logic.Left.Code;
        var right = logic.Right.Code;
        if (logic.IsAnd)
        {
            return frame =>
            {
                var first = left(frame);
                return first == 0 ? 0 : Arithmetic.And(first, right(frame));
            };
        }

        return frame =>
        {
            var first = left(frame);
            return first == 1 ? 1 : Arithmetic.Or(first, right(frame));
        };
    }

    public Code Visit(Conditional choice)
    {
        var condition = choice.Condition.Code;
        var whenTrue = choice.WhenTrue.Code;
        var whenFalse = choice.WhenFalse.Code;
        return frame =>
            condition(frame) switch
            {
                1 => whenTrue(frame),
                0 => whenFalse(frame),
                _ => double.NaN,
            };
    }

    public Code Visit(Provided provided)
    {
        var input = provided.Input;
        return frame =>
        {
            if (ItemOf(input.Rule, input.Item, frame) is not { } item)
            {
                return double.NaN;
            }

            return double.IsNaN(frame.Inputs.Get(input.Rule, item)) ? 0 : 1;
        };
    }

    public Code Visit(Fallback fallback)
    {
        var input = fallback.Input.Code;
        var otherwise = fallback.Otherwise.Code;
        return frame =>
        {
            var value = input(frame);
            return double.IsNaN(value) ? otherwise(frame) : value;
        };
    }

    public Code Visit(Comparison comparison)
    {
        var sides = comparison.Sides.Select(side => side.Code).ToArray();
        var tests = comparison.Operators.Select(op => Relations.Of(op, comparison.Equality)).ToArray();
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

    public Code Visit(Aggregate aggregate)
    {
        var counter = aggregate.Counter;
        var filter = aggregate.Counter.Filter?.Code;
        var body = aggregate.Body.Code;
        var averages = aggregate.Function.Averages;
        var fold = aggregate.Function.Fold.Binary!;
        var start = aggregate.Function.Start;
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
                    terms++;
                }
                else if (isTaken != 0)
                {
                    return double.NaN;
                }
            }

            return averages ? Arithmetic.Divide(result, terms) : Arithmetic.Finite(result);
        };
    }

    public Code Visit(Iteration iteration) =>
        frame =>
            Solving.FixedPoint(x => At(frame, iteration.Slot, x, iteration.Next.Code), iteration.Start.Code(frame));

    public Code Visit(Root root)
    {
        Code residual = frame => Arithmetic.Subtract(root.Left.Code(frame), root.Right.Code(frame));
        return frame =>
            Solving.Root(x => At(frame, root.Slot, x, residual), root.Low.Code(frame), root.High.Code(frame));
    }

    public Code Visit(Call call)
    {
        var function = call.Function;
        var arguments = call.Arguments.Select(argument => argument.Code).ToArray();
        Code body = frame => frame.ResultOf(function);
        return frame => frame.Call(function, arguments, body);
    }

    public Code Visit(Lookup lookup)
    {
        var table = lookup.Rule.Table!;
        var row = lookup.Arguments[0].Code;
        if (lookup.Column is { } column)
        {
            return frame => table.Read(row(frame), column);
        }

        var columnKey = lookup.Arguments[1].Code;
        return frame => table.Read(row(frame), columnKey(frame));
    }

    public Code Visit(Reading reading) =>
        frame =>
        {
            var at = reading.Arguments.Select(argument => argument.Code(frame)).ToArray();
            if (Array.Exists(at, double.IsNaN) || ItemOf(reading.Analysis, reading.Item, frame) is not { } item)
            {
                return double.NaN;
            }

            var invocation = frame.Invocations.OfAnalysis(reading.Analysis, item);
            return invocation?.Read(reading.Output.Name, at).Value ?? double.NaN;
        };

    public Code Visit(ScriptCall script)
    {
        var procedure = script.Function.Procedure!;
        return frame =>
        {
            var invocation = frame.Invocations.Of(procedure, script.Arguments);
            return invocation?.Read(procedure.Outputs[0].Name, []).Value ?? double.NaN;
        };
    }
}
