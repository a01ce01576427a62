using System.Runtime.CompilerServices;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;

namespace TankRules.Searches.Intervals;

/// <summary>Logic, comparisons and conversions over intervals.</summary>
internal static class IntervalMath
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval And(Interval a, Interval b) =>
        Interval.Truth(
            a.MayHold && b.MayHold,
            a.MayFail || b.MayFail,
            (a.IsSure && b.IsSure) || a.SurelyFails || b.SurelyFails
        );

    public static Interval Or(Interval a, Interval b) =>
        Interval.Truth(
            a.MayHold || b.MayHold,
            a.MayFail && b.MayFail,
            (a.IsSure && b.IsSure) || a.SurelyHolds || b.SurelyHolds
        );

    public static Interval Through(Func<double, double> rising, Interval x) =>
        x.IsEmpty ? Interval.Undecided : Interval.Between(rising(x.Low), rising(x.High), x.IsSure);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Whole(Interval x)
    {
        if (x.IsPoint)
        {
            return Interval.Of(Arithmetic.Whole(x.Low), x.IsSure);
        }

        return x.IsEmpty ? x : Interval.Between(Math.Floor(x.Low), Math.Ceiling(x.High), false);
    }

    public static Estimate Comparison(string op, Equality equality, Estimate left, Estimate right) =>
        op switch
        {
            "<=" => frame => AtMost(left(frame), right(frame)),
            ">=" => frame => AtLeast(left(frame), right(frame)),
            "<" => frame => Not(AtLeast(left(frame), right(frame))),
            ">" => frame => Not(AtMost(left(frame), right(frame))),
            "=" when equality == Equality.Numeric => frame => Equal(left(frame), right(frame)),
            "=" when equality == Equality.ExactText => frame => Same(left(frame), right(frame)),
            "=" => frame => Same(Loosen(left(frame)), Loosen(right(frame))),
            _ when equality == Equality.Numeric => frame => Not(Equal(left(frame), right(frame))),
            _ when equality == Equality.ExactText => frame => Not(Same(left(frame), right(frame))),
            _ => frame => Not(Same(Loosen(left(frame)), Loosen(right(frame)))),
        };

    public static Interval Loosen(Interval text) =>
        text.IsEmpty ? text : new(TextCode.Loosen(text.Low), TextCode.Loosen(text.High), text.IsSure);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval Not(Interval x) => Interval.Truth(x.MayFail, x.MayHold, x.IsSure);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAtMost(double a, double b) => a <= b || (double.IsFinite(a - b) && Arithmetic.Close(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval AtMost(Interval a, Interval b) =>
        a.IsEmpty || b.IsEmpty
            ? Interval.Undecided
            : Interval.Truth(IsAtMost(a.Low, b.High), !IsAtMost(a.High, b.Low), a.IsSure && b.IsSure);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval AtLeast(Interval a, Interval b) => AtMost(b, a);

    private static Interval Equal(Interval a, Interval b) =>
        And(AtMost(a, b), AtMost(b, a)).SureIf(a.IsSure && b.IsSure);

    private static Interval Same(Interval a, Interval b) =>
        a.IsEmpty || b.IsEmpty
            ? Interval.Undecided
            : Interval.Truth(
                a.Low <= b.High && b.Low <= a.High,
                !(a.IsPoint && b.IsPoint && a.Low == b.Low),
                a.IsSure && b.IsSure
            );
}
