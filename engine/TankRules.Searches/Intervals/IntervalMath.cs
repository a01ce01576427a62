using System.Runtime.CompilerServices;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;

namespace TankRules.Searches.Intervals;

/// <summary>Each operation of the language over intervals. Single values go through the operation itself; one that is not listed here bounds nothing.</summary>
internal static class IntervalMath
{
    public static Func<Interval, Interval> Unary(Operation operation)
    {
        var exact = (Func<double, double>)operation.Function;
        Interval Rising(Interval x) => x.IsEmpty ? x : Interval.Between(At(exact, x.Low), At(exact, x.High), x.IsSure);
        Interval Falling(Interval x) => x.IsEmpty ? x : Interval.Between(At(exact, x.High), At(exact, x.Low), x.IsSure);
        Func<Interval, Interval> wide = operation.Name switch
        {
            "cbrt" or "exp" or "atan" or "sinh" or "tanh" or "floor" or "ceil" or "round" => Rising,
            "sqrt" or "ln" or "log10" => x => Rising(x.Within(0, double.PositiveInfinity)),
            "asin" => x => Rising(x.Within(-1, 1)),
            "acos" => x => Falling(x.Within(-1, 1)),
            "negate" or "not" => Falling,
            "abs" or "cosh" => x =>
                Rising(new(Math.Max(0, Math.Max(x.Low, -x.High)), Math.Max(-x.Low, x.High), x.IsSure)),
            "sin" => x => Wave(exact, x, Math.PI / 2),
            "cos" => x => Wave(exact, x, 0),
            _ => _ => Interval.Anything,
        };
        return x =>
            x.IsEmpty ? Interval.Undecided
            : x.IsPoint ? Interval.Of(exact(x.Low), x.IsSure)
            : wide(x);
    }

    public static Func<Interval, Interval, Interval> Binary(Operation operation)
    {
        var exact = (Func<double, double, double>)operation.Function;
        return operation.Name switch
        {
            "+" => (a, b) => IsWide(a, b) ? Add(a, b) : AtPoints(exact, a, b),
            "-" => (a, b) => IsWide(a, b) ? Subtract(a, b) : AtPoints(exact, a, b),
            "*" => (a, b) => IsWide(a, b) ? Multiply(a, b) : AtPoints(exact, a, b),
            "/" => (a, b) => IsWide(a, b) ? Divide(a, b) : AtPoints(exact, a, b),
            "^" => (a, b) => IsWide(a, b) ? Power(a, b) : AtPoints(exact, a, b),
            "min" => (a, b) => IsWide(a, b) ? Min(a, b) : AtPoints(exact, a, b),
            "max" => (a, b) => IsWide(a, b) ? Max(a, b) : AtPoints(exact, a, b),
            _ => (a, b) => IsWide(a, b) ? Interval.Anything : AtPoints(exact, a, b),
        };
    }

    public static Interval Clamp(Interval x, Interval low, Interval high) =>
        x.IsEmpty || low.IsEmpty || high.IsEmpty
            ? Interval.Undecided
            : Min(Max(x, low), high).SureIf(low.High <= high.Low);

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

    /// <summary>The cells that the arguments can reach; an interpolated value lies between them.</summary>
    public static Interval Read(Table table, Interval row, int? column, Interval columnKey)
    {
        if (row.IsEmpty || columnKey.IsEmpty)
        {
            return Interval.Undecided;
        }

        var isSure = row.IsSure && columnKey.IsSure;
        if (row.IsPoint && columnKey.IsPoint)
        {
            return Interval.Of(
                column is { } named ? table.Read(row.Low, named) : table.Read(row.Low, columnKey.Low),
                isSure
            );
        }

        var rows = Places(table.RowAxis, row);
        var columns = column is { } only ? (only, only, true) : Places(table.ColumnAxis!, columnKey);
        var result = Interval.Nothing;
        for (var i = rows.First; i <= rows.Last; i++)
        {
            for (var j = columns.Item1; j <= columns.Item2; j++)
            {
                result = result.Join(Interval.Of(table.Cells[i][j]));
            }
        }

        return result.SureIf(isSure && rows.IsSure && columns.Item3);
    }

    private static (int First, int Last, bool IsSure) Places(Axis axis, Interval key)
    {
        Position? Locate(double end) =>
            double.IsFinite(end) && (key.IsPoint || axis.Syntax.Mode != Language.Syntax.AxisMode.Exact)
                ? axis.Locate(end)
                : null;
        var low = Locate(key.Low);
        var high = Locate(key.High);
        return (
            low?.Index ?? 0,
            high is var (index, share) ? index + (share == 0 ? 0 : 1) : axis.Keys.Length - 1,
            low is not null && high is not null
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWide(Interval a, Interval b) => !a.IsEmpty && !b.IsEmpty && !(a.IsPoint && b.IsPoint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval AtPoints(Func<double, double, double> exact, Interval a, Interval b) =>
        a.IsEmpty || b.IsEmpty ? Interval.Undecided : Interval.Of(exact(a.Low, b.Low), a.IsSure && b.IsSure);

    private static double At(Func<double, double> function, double end) =>
        double.IsFinite(end) ? function(end) : double.NaN;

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

    private static Interval Add(Interval a, Interval b) =>
        Interval.Between(a.Low + b.Low, a.High + b.High, a.IsSure && b.IsSure);

    private static Interval Subtract(Interval a, Interval b)
    {
        static double Less(double x, double y) => double.IsFinite(x) ? Arithmetic.Subtract(x, y) : double.NaN;
        return Interval.Between(Less(a.Low, b.High), Less(a.High, b.Low), a.IsSure && b.IsSure);
    }

    private static Interval Min(Interval a, Interval b) =>
        new(Math.Min(a.Low, b.Low), Math.Min(a.High, b.High), a.IsSure && b.IsSure);

    private static Interval Max(Interval a, Interval b) =>
        new(Math.Max(a.Low, b.Low), Math.Max(a.High, b.High), a.IsSure && b.IsSure);

    private static Interval Multiply(Interval a, Interval b) =>
        a.Low >= 0 && b.Low >= 0
            ? Interval.Between(a.Low * b.Low, a.High * b.High, a.IsSure && b.IsSure)
            : Corners(a.Low * b.Low, a.Low * b.High, a.High * b.Low, a.High * b.High, a.IsSure && b.IsSure);

    private static Interval Divide(Interval a, Interval b)
    {
        if (a.Low >= 0 && b.Low >= 0)
        {
            return Interval.Between(a.Low / b.High, a.High / Math.Abs(b.Low), a.IsSure && b.IsSure);
        }

        return b.Low <= 0 && b.High >= 0
            ? Interval.Anything
            : Corners(a.Low / b.Low, a.Low / b.High, a.High / b.Low, a.High / b.High, a.IsSure && b.IsSure);
    }

    private static Interval Power(Interval a, Interval b)
    {
        if (b.IsPoint && double.IsInteger(b.Low) && a.Low < 0)
        {
            var left = Raise(a.Low, b.Low);
            var right = Raise(a.High, b.Low);
            var ends = Corners(left, left, right, right, a.IsSure && b.IsSure);
            if (a.High < 0)
            {
                return ends;
            }

            return b.Low > 0 ? ends.Join(Interval.Of(0)) : Interval.Anything;
        }

        if (b.IsPoint)
        {
            a = a.Within(0, double.PositiveInfinity);
            var left = Raise(a.Low, b.Low);
            var right = Raise(a.High, b.Low);
            if (a.IsEmpty)
            {
                return a;
            }

            return b.Low < 0
                ? Interval.Between(right, left, a.IsSure && b.IsSure)
                : Interval.Between(left, right, a.IsSure && b.IsSure);
        }

        return a.Low < 0
            ? Interval.Anything
            : Corners(
                Math.Pow(a.Low, b.Low),
                Math.Pow(a.Low, b.High),
                Math.Pow(a.High, b.Low),
                Math.Pow(a.High, b.High),
                a.IsSure && b.IsSure
            );
    }

    // To the last bit as the rules raise a single value, but an infinite end stays one.
    private static double Raise(double x, double exponent) =>
        Arithmetic.Power(x, exponent) is var power && double.IsNaN(power) ? Math.Pow(x, exponent) : power;

    private static Interval Corners(double a, double b, double c, double d, bool isSure) =>
        Interval.Between(Math.Min(Math.Min(a, b), Math.Min(c, d)), Math.Max(Math.Max(a, b), Math.Max(c, d)), isSure);

    private static Interval Wave(Func<double, double> wave, Interval x, double crest)
    {
        bool Holds(double phase) => !(phase + Math.Tau * Math.Ceiling((x.Low - phase) / Math.Tau) > x.High);
        var left = wave(x.Low);
        var right = wave(x.High);
        return new(
            Holds(crest + Math.PI) ? -1 : Math.Min(left, right),
            Holds(crest) ? 1 : Math.Max(left, right),
            x.IsSure
        );
    }
}
