using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Functions;

namespace TankRules.Searches.Intervals;

internal sealed partial class EstimateWriter
{
    /// <summary>How many values the filters around a formula may narrow.</summary>
    public const int MostAssumptions = 4;

    public Estimate Visit(Aggregate aggregate)
    {
        var counter = aggregate.Counter;
        var from = Write(counter.From);
        var to = Write(counter.To);
        var filter = counter.Filter is null ? null : Write(counter.Filter);
        var (assumptions, withinFilter) = Assuming(counter.Filter);
        var body = withinFilter.Write(aggregate.Body);

        var averages = aggregate.Function.Averages;
        var ofNone = Interval.Of(Arithmetic.Finite(aggregate.Function.Start));
        var fold = IntervalOperations.Binary(aggregate.Function.Fold);
        var divide = IntervalOperations.Binary(Operations.Divide);
        return frame =>
        {
            var first = IntervalMath.Whole(from(frame));
            var last = IntervalMath.Whole(to(frame));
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

            // How many terms have been taken so far.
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
                    var alone = least == 0 ? term : Interval.Nothing;
                    var withTerm = alone.Join(most == 0 ? Interval.Nothing : fold(result, term));
                    result = isTaken.MayFail ? withTerm.Join(result) : withTerm;
                    least += isTaken.MayFail ? 0 : 1;
                    most++;
                }
            }

            result = (least == 0 ? result.Join(ofNone) : result).SureIf(isSure);
            return averages ? divide(result, new Interval(least, most, true)) : result;
        };
    }

    private static IEnumerable<Comparison> Conjuncts(Bound? filter) =>
        filter switch
        {
            Logical { IsAnd: true } both => Conjuncts(both.Left).Concat(Conjuncts(both.Right)),
            Comparison comparison => [comparison],
            _ => [],
        };

    private static double Slack(double bound) => 2 * Arithmetic.Tolerance * Math.Abs(bound);

    private static Interval OnSideOf(Interval x, Interval bound, bool isBelow) =>
        isBelow
            ? x.Within(double.NegativeInfinity, bound.High + Slack(bound.High))
            : x.Within(bound.Low - Slack(bound.Low), double.PositiveInfinity);

    private static Estimate Assume(int slot, Estimate value, Estimate other, bool isBelow) =>
        frame =>
        {
            var x = value(frame);
            var bound = other(frame);
            var narrowed = bound.IsEmpty ? x : OnSideOf(x, bound, isBelow);
            return frame[slot] = narrowed.IsEmpty ? x : narrowed with { IsSure = x.IsSure };
        };

    // In "sum(min(z_2, top) - bottom for each course where bottom < z_2)" the filter says more of z_2 than its bounds
    // do.
    private (Estimate[] Steps, EstimateWriter WithinFilter) Assuming(Bound? filter)
    {
        var steps = new List<Estimate>();
        var loads = assumed;
        var writer = this;
        void Narrow(Bound side, Bound other, bool isBelow)
        {
            if (
                side is Load { IsIndexed: false, Item: null or Local } load
                && compiler.Varies(load.Rule)
                && loads.Count < MostAssumptions
            )
            {
                var value = writer.Write(load);
                var bound = writer.Write(other);
                loads = [.. loads, load];
                writer = new EstimateWriter(compiler, owner, loads);
                steps.Add(Assume(writer.SlotOf(load)!.Value, value, bound, isBelow));
            }
        }

        foreach (var comparison in Conjuncts(filter))
        {
            foreach (var (i, op) in comparison.Operators.Index().Where(link => link.Item[0] is '<' or '>'))
            {
                Narrow(comparison.Sides[i], comparison.Sides[i + 1], isBelow: op[0] == '<');
                Narrow(comparison.Sides[i + 1], comparison.Sides[i], isBelow: op[0] == '>');
            }
        }

        return ([.. steps], writer);
    }

    /// <summary>Null unless a filter has narrowed it.</summary>
    private int? SlotOf(Load load)
    {
        if (load.IsIndexed)
        {
            return null;
        }

        var item = (load.Item as Local)?.Slot;
        var found = assumed.FindLastIndex(other => other.Rule == load.Rule && (other.Item as Local)?.Slot == item);
        return found >= 0 ? owner.LocalCount + 1 + found : null;
    }
}
