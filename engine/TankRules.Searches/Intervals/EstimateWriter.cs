using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Functions;

namespace TankRules.Searches.Intervals;

/// <summary>
/// The estimate of each kind of node. <see cref="Interval.Anything"/> is always sound, but proves nothing.
/// </summary>
/// <param name="owner">The rule whose formula it is.</param>
/// <param name="assumed">
/// The values that the filters around the formula have narrowed. Each is kept in a slot after the rule's own locals.
/// </param>
internal sealed partial class EstimateWriter(IntervalCompiler compiler, Definition owner, List<Load> assumed)
    : IBoundVisitor<Estimate>
{
    public Estimate Write(Bound formula) => formula.Accept(this);

    public Estimate Visit(Constant constant)
    {
        var value = Interval.Of(constant.Value);
        return _ => value;
    }

    public Estimate Visit(Local local) => ReadSlot(local.Slot);

    public Estimate Visit(Load load)
    {
        if (SlotOf(load) is { } narrowed)
        {
            return ReadSlot(narrowed);
        }

        // Loads are most of the steps, so whether a rule varies is settled here.
        var rule = load.Rule;
        if (load.Item is null)
        {
            return compiler.Varies(rule)
                ? frame => frame.Varied(rule, 0)
                : frame => Interval.Of(frame.Plain.Value(rule, 0));
        }

        if (load is { IsIndexed: false, Item: Local { Slot: var slot } })
        {
            return compiler.Varies(rule)
                ? frame => frame.Varied(rule, frame.ItemIn(slot))
                : frame => Interval.Of(frame.Plain.Value(rule, frame.ItemIn(slot)));
        }

        var index = Write(load.Item);
        return frame => AtItem(frame, rule, index(frame), static (frame, rule, item) => frame.Value(rule, item));
    }

    public Estimate Visit(Provided provided)
    {
        var input = provided.Input.Rule;
        if (provided.Input.Item is not { } item)
        {
            return frame => IsProvided(frame, input, 0);
        }

        var index = Write(item);
        return frame => AtItem(frame, input, index(frame), IsProvided);
    }

    public Estimate Visit(Guarded guarded)
    {
        var inner = Write(guarded.Inner);
        var index = guarded.Item is null ? null : Write(guarded.Item);
        return frame =>
        {
            var at = index is null ? Interval.Of(0) : index(frame);
            var size = index is null ? Interval.Of(0) : frame.Value(guarded.Set!);
            if (!at.IsPoint || !size.IsPoint)
            {
                return inner(frame).SureIf(false);
            }

            var held = frame.Hold(guarded.Limits, guarded.Set, Arithmetic.Item(at.Low, size.Low));
            return held.MayHold ? inner(frame).SureIf(held.SurelyHolds) : Interval.Undecided;
        };
    }

    public Estimate Visit(Converted converted)
    {
        var inner = Write(converted.Inner);
        Func<double, double> fromSi = converted.Unit.FromSi;
        return frame => IntervalMath.Through(fromSi, inner(frame));
    }

    public Estimate Visit(Apply apply) =>
        IntervalOperations.Compile(apply.Operation, [.. apply.Operands.Select(Write)]);

    public Estimate Visit(Logical logic)
    {
        var left = Write(logic.Left);
        var right = Write(logic.Right);
        if (logic.IsAnd)
        {
            return frame =>
            {
                var first = left(frame);
                return first.SurelyFails ? first : IntervalMath.And(first, right(frame));
            };
        }

        return frame =>
        {
            var first = left(frame);
            return first.SurelyHolds ? first : IntervalMath.Or(first, right(frame));
        };
    }

    public Estimate Visit(Comparison comparison)
    {
        var sides = comparison.Sides.Select(Write).ToArray();
        var links = comparison.Operators.Select(
            (op, i) => IntervalMath.Comparison(op, comparison.Equality, sides[i], sides[i + 1])
        );
        return links.Aggregate((a, b) => frame => IntervalMath.And(a(frame), b(frame)));
    }

    public Estimate Visit(Conditional choice)
    {
        var condition = Write(choice.Condition);
        var whenTrue = Write(choice.WhenTrue);
        var whenFalse = Write(choice.WhenFalse);
        return frame =>
        {
            var holds = condition(frame);
            var ifTrue = holds.MayHold ? whenTrue(frame) : Interval.Nothing;
            var ifFalse = holds.MayFail ? whenFalse(frame) : Interval.Nothing;
            return ifTrue.Join(ifFalse).SureIf(holds.IsSure);
        };
    }

    public Estimate Visit(Fallback fallback)
    {
        var input = Write(fallback.Input);
        var otherwise = Write(fallback.Otherwise);
        return frame =>
        {
            var given = input(frame);
            return given.IsSure ? given : (given with { IsSure = true }).Join(otherwise(frame));
        };
    }

    public Estimate Visit(Call call)
    {
        var function = call.Function;
        var arguments = call.Arguments.Select(Write).ToArray();
        return frame => frame.Call(function, arguments);
    }

    public Estimate Visit(Lookup lookup)
    {
        var table = lookup.Rule.Table!;
        var row = Write(lookup.Arguments[0]);
        var columnKey = lookup.Column is null ? Write(lookup.Arguments[1]) : static _ => Interval.True;
        return frame => IntervalTables.Read(table, row(frame), lookup.Column, columnKey(frame));
    }

    public Estimate Visit(Iteration iteration)
    {
        var slot = iteration.Slot;
        var start = Write(iteration.Start);
        var next = Write(iteration.Next);
        return frame =>
        {
            var first = start(frame);
            if (!first.IsPoint)
            {
                return first.IsEmpty ? Interval.Undecided : Interval.Anything;
            }

            return OverPoints(frame, slot, next, first.IsSure, step => Solving.FixedPoint(step, first.Low));
        };
    }

    public Estimate Visit(Root root)
    {
        var slot = root.Slot;
        var low = Write(root.Low);
        var high = Write(root.High);
        var residual = IntervalOperations.Compile(Operations.Subtract, [Write(root.Left), Write(root.Right)]);
        return frame =>
        {
            var a = low(frame);
            var b = high(frame);
            if (!a.IsPoint || !b.IsPoint)
            {
                return a.IsEmpty || b.IsEmpty ? Interval.Undecided : Interval.Anything;
            }

            return OverPoints(frame, slot, residual, a.IsSure && b.IsSure, step => Solving.Root(step, a.Low, b.Low));
        };
    }

    public Estimate Visit(Reading reading) =>
        static frame =>
        {
            frame.HasMetAnalysis = true;
            return Interval.Anything;
        };

    public Estimate Visit(ScriptCall script) => static _ => Interval.Anything;

    private static Estimate ReadSlot(int slot) => frame => frame[slot];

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

        var item = Arithmetic.Item(index.Low, size.Low);
        return item > 0 ? read(frame, rule, item).SureIf(index.IsSure && size.IsSure) : Interval.Undecided;
    }

    private static Interval IsProvided(IntervalFrame frame, Definition input, int item)
    {
        var given = frame.Given(input, item);
        return given.IsEmpty ? Interval.Of(0) : Interval.Truth(mayHold: true, mayFail: !given.IsSure, isSure: true);
    }

    // A numerical method is followed only while each of its steps has one value.
    private static Interval OverPoints(
        IntervalFrame frame,
        int slot,
        Estimate step,
        bool isSure,
        Func<Func<double, double>, double> method
    )
    {
        var isExact = true;
        var result = method(x =>
        {
            frame[slot] = Interval.Of(x);
            var value = frame.TakeStep() ? step(frame) : Interval.Anything;
            isExact = isExact && (value.IsPoint || value.IsEmpty);
            isSure = isSure && value.IsSure;
            return value.IsPoint ? value.Low : double.NaN;
        });
        return isExact ? Interval.Of(result, isSure) : Interval.Anything;
    }
}
