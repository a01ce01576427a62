using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;

namespace TankRules.Searches.Intervals;

internal sealed partial class IntervalCompiler
{
    /// <summary>How many values the filters around a formula may narrow.</summary>
    public const int MostAssumptions = 4;

    private static Estimate CompileIteration(int slot, Estimate start, Estimate next) =>
        frame =>
            start(frame) is var first && first.IsPoint
                ? OverPoints(frame, slot, next, first.IsSure, step => Solving.FixedPoint(step, first.Low))
            : first.IsEmpty ? Interval.Undecided
            : Interval.Anything;

    private static Estimate CompileRoot(int slot, Estimate low, Estimate high, Estimate residual) =>
        frame =>
            (low(frame), high(frame)) is var (a, b) && a.IsPoint && b.IsPoint
                ? OverPoints(frame, slot, residual, a.IsSure && b.IsSure, step => Solving.Root(step, a.Low, b.Low))
            : a.IsEmpty || b.IsEmpty ? Interval.Undecided
            : Interval.Anything;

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

    private static IEnumerable<Comparison> Conjuncts(Bound? filter) =>
        filter switch
        {
            Logical { IsAnd: true } both => Conjuncts(both.Left).Concat(Conjuncts(both.Right)),
            Comparison comparison => [comparison],
            _ => [],
        };

    private static double Slack(double bound) => 2 * Arithmetic.Tolerance * Math.Abs(bound);

    private static Estimate Assume(int slot, Estimate value, Estimate other, bool isBelow) =>
        frame =>
        {
            var x = value(frame);
            var bound = other(frame);
            var narrowed =
                bound.IsEmpty ? x
                : isBelow ? x.Within(double.NegativeInfinity, bound.High + Slack(bound.High))
                : x.Within(bound.Low - Slack(bound.Low), double.PositiveInfinity);
            return frame[slot] = narrowed.IsEmpty ? x : narrowed with { IsSure = x.IsSure };
        };

    // In "sum(min(z_2, top) - bottom for each course where bottom < z_2)" the filter says more of z_2 than its bounds do.
    private List<Estimate> Assumptions(Bound? filter, ref Assumed assumed)
    {
        var steps = new List<Estimate>();
        foreach (var comparison in Conjuncts(filter))
        {
            for (var i = 0; i < 2 * comparison.Operators.Count; i++)
            {
                var op = comparison.Operators[i / 2];
                var isLeft = i % 2 == 0;
                var side = comparison.Sides[i / 2 + (isLeft ? 0 : 1)];
                var other = comparison.Sides[i / 2 + (isLeft ? 1 : 0)];
                if (
                    op[0] is '<' or '>'
                    && side is Load { IsIndexed: false, Item: null or Local } load
                    && Varies(load.Rule)
                    && assumed.Loads.Count < MostAssumptions
                )
                {
                    var value = Compile(load, assumed);
                    var bound = Compile(other, assumed);
                    assumed = assumed with { Loads = [.. assumed.Loads, load] };
                    steps.Add(Assume(assumed.SlotOf(load)!.Value, value, bound, isBelow: op[0] == '<' == isLeft));
                }
            }
        }

        return steps;
    }

    private Estimate CompileAggregate(Aggregate aggregate, Assumed assumed)
    {
        var counter = aggregate.Counter;
        var isMean = aggregate.Function == "mean";
        var from = Compile(counter.From, assumed);
        var to = Compile(counter.To, assumed);
        var filter = counter.Filter is null ? null : Compile(counter.Filter, assumed);
        var assumptions = Assumptions(counter.Filter, ref assumed).ToArray();
        var body = Compile(aggregate.Body, assumed);
        var ofNone = Interval.Of(Arithmetic.Finite(Operations.Aggregation(aggregate.Function).Start));
        var fold = aggregate.Function switch
        {
            "all" => (a, b) => IntervalMath.And(a, b),
            "any" => (a, b) => IntervalMath.Or(a, b),
            var name => IntervalMath.Binary(Operations.ByName[name is "min" or "max" ? name : "+"]),
        };
        var divide = IntervalMath.Binary(Operations.ByName["/"]);
        return frame =>
        {
            var first = Whole(from(frame));
            var last = Whole(to(frame));
            if (
                !first.IsPoint
                || !last.IsPoint
                || Math.Max(Math.Abs(first.Low), Math.Abs(last.Low)) > Limits.StepsPerValue
            )
            {
                return first.IsEmpty || last.IsEmpty ? Interval.Undecided : Interval.Anything;
            }

            var result = Interval.Nothing;
            var isSure = first.IsSure && last.IsSure;
            var least = 0;
            var most = 0;
            for (var i = first.Low; i <= last.Low; i++)
            {
                frame[counter.Slot] = Interval.Of(i);
                if (!frame.TakeStep())
                {
                    return Interval.Anything;
                }

                var isTaken = filter?.Invoke(frame) ?? Interval.True;
                isSure &= isTaken.IsSure;
                if (isTaken.IsEmpty)
                {
                    return Interval.Undecided;
                }

                if (isTaken.MayHold)
                {
                    foreach (var assume in assumptions)
                    {
                        assume(frame);
                    }

                    var term = body(frame);
                    var with = (least == 0 ? term : Interval.Nothing).Join(
                        most == 0 ? Interval.Nothing : fold(result, term)
                    );
                    result = isTaken.MayFail ? with.Join(result) : with;
                    least = least + (isTaken.MayFail ? 0 : 1);
                    most = most + 1;
                }
            }

            result = (least == 0 ? result.Join(ofNone) : result).SureIf(isSure);
            return isMean ? divide(result, new Interval(least, most, true)) : result;
        };
    }

    /// <summary>The values that the filters around a formula have narrowed. Each is kept in a slot after the rule's own locals.</summary>
    private sealed record Assumed(Definition Rule, List<Load> Loads)
    {
        public int? SlotOf(Load load) =>
            Loads.FindLastIndex(other =>
                !load.IsIndexed && other.Rule == load.Rule && (other.Item as Local)?.Slot == (load.Item as Local)?.Slot
            )
                is >= 0
                    and var found
                ? Rule.LocalCount + 1 + found
                : null;
    }
}
