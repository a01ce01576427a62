using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Language.Evaluation;

/// <summary>Turns bound formulas into closures, which cost next to nothing to make.</summary>
internal static class Compiler
{
    private static readonly ClosureWriter Writer = new();

    public static Code Compile(Bound formula) => formula.Accept(Writer);

    /// <summary>
    /// A whole rule: whether it applies, its limits, then its cases. A condition on the method holds where it does not
    /// apply.
    /// </summary>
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
    public static (int First, int Last)? RangeOf(Counter counter, Frame frame)
    {
        var first = Arithmetic.Whole(counter.From.Code(frame));
        var last = Arithmetic.Whole(counter.To.Code(frame));
        var isInReach = Math.Abs(first) <= Limits.StepsPerValue && Math.Abs(last) <= Limits.StepsPerValue;
        return isInReach ? ((int)first, (int)last) : null;
    }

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

        var found = frame.ItemOf(rule.Set!, item.Code(frame));
        return found > 0 ? found : null;
    }

    /// <summary>Takes one step of a loop: runs code with a local set.</summary>
    public static double At(Frame frame, int slot, double value, Code code)
    {
        frame[slot] = value;
        return frame.TakeStep() ? code(frame) : double.NaN;
    }
}
