using System.Runtime.CompilerServices;
using TankRules.Language.Evaluation;
using TankRules.Language.Functions;

namespace TankRules.Searches.Intervals;

/// <summary>
/// The bounds of an operation, from its <see cref="Shape"/>. Single values go through the operation itself.
/// </summary>
internal static class IntervalOperations
{
    public static Estimate Compile(Operation operation, Estimate[] operands)
    {
        var first = operands[0];
        if (operation.Arity == 1)
        {
            var unary = (Func<Interval, Interval>)BoundsOf(operation);
            return frame => unary(first(frame));
        }

        if (operation.Arity == 3)
        {
            var ternary = (Func<Interval, Interval, Interval, Interval>)BoundsOf(operation);
            return frame => ternary(first(frame), operands[1](frame), operands[2](frame));
        }

        var binary = Binary(operation);
        return operands.Aggregate((left, right) => CompilePair(operation.Shape, left, right, binary));
    }

    public static Func<Interval, Interval, Interval> Binary(Operation operation) =>
        (Func<Interval, Interval, Interval>)BoundsOf(operation);

    /// <summary>A function of as many intervals as the operation has operands.</summary>
    private static Delegate BoundsOf(Operation operation)
    {
        var unary = operation.Unary!;
        var binary = operation.Binary!;
        return operation.Shape switch
        {
            Shape.Unbounded or Shape.Ratio => Unbounded(operation),
            Shape.Increasing => OfOne(operation, x => Rising(unary, x)),
            Shape.Decreasing or Shape.Not => OfOne(operation, x => Falling(unary, x)),
            Shape.Even => OfOne(operation, x => Rising(unary, Magnitude(x))),
            Shape.Wave => OfOne(operation, x => Wave(unary, x, operation.Crest)),
            Shape.Sum => (Interval a, Interval b) => IsWide(a, b) ? Add(a, b) : AtPoints(binary, a, b),
            Shape.Difference => (Interval a, Interval b) => IsWide(a, b) ? Subtract(a, b) : AtPoints(binary, a, b),
            Shape.Product => (Interval a, Interval b) => IsWide(a, b) ? Multiply(a, b) : AtPoints(binary, a, b),
            Shape.Quotient => (Interval a, Interval b) => IsWide(a, b) ? Divide(a, b) : AtPoints(binary, a, b),
            Shape.Power => (Interval a, Interval b) => IsWide(a, b) ? Power(a, b) : AtPoints(binary, a, b),
            Shape.Least => (Interval a, Interval b) => IsWide(a, b) ? Min(a, b) : AtPoints(binary, a, b),
            Shape.Greatest => (Interval a, Interval b) => IsWide(a, b) ? Max(a, b) : AtPoints(binary, a, b),
            Shape.Clamp => Clamp,
            Shape.And => (Interval a, Interval b) => IntervalMath.And(a, b),
            Shape.Or => (Interval a, Interval b) => IntervalMath.Or(a, b),
        };
    }

    private static Delegate Unbounded(Operation operation) =>
        operation.Arity switch
        {
            1 => OfOne(operation, _ => Interval.Anything),
            2 => (Interval a, Interval b) => IsWide(a, b) ? Interval.Anything : AtPoints(operation.Binary!, a, b),
            _ => (Interval _, Interval _, Interval _) => Interval.Anything,
        };

    private static Func<Interval, Interval> OfOne(Operation operation, Func<Interval, Interval> wide)
    {
        var exact = operation.Unary!;
        var domain = operation.Domain;
        return x =>
        {
            if (x.IsEmpty)
            {
                return Interval.Undecided;
            }

            if (x.IsPoint)
            {
                return Interval.Of(exact(x.Low), x.IsSure);
            }

            return wide(domain is null ? x : x.Within(domain.Low, domain.High));
        };
    }

    // Most of the work is arithmetic on positive numbers, which needs none of the care of the general case.
    private static Estimate CompilePair(
        Shape shape,
        Estimate left,
        Estimate right,
        Func<Interval, Interval, Interval> general
    ) =>
        shape switch
        {
            Shape.Sum => frame =>
            {
                var a = left(frame);
                var b = right(frame);
                return a.IsTame && b.IsTame ? new(a.Low + b.Low, a.High + b.High, a.IsSure && b.IsSure) : general(a, b);
            },
            Shape.Product => frame =>
            {
                var a = left(frame);
                var b = right(frame);
                return a.IsTame && b.IsTame ? new(a.Low * b.Low, a.High * b.High, a.IsSure && b.IsSure) : general(a, b);
            },
            Shape.Quotient => frame =>
            {
                var a = left(frame);
                var b = right(frame);
                return a.IsTame && b.IsTame ? new(a.Low / b.High, a.High / b.Low, a.IsSure && b.IsSure) : general(a, b);
            },
            _ => frame => general(left(frame), right(frame)),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWide(Interval a, Interval b) => !a.IsEmpty && !b.IsEmpty && !(a.IsPoint && b.IsPoint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval AtPoints(Func<double, double, double> exact, Interval a, Interval b) =>
        a.IsEmpty || b.IsEmpty ? Interval.Undecided : Interval.Of(exact(a.Low, b.Low), a.IsSure && b.IsSure);

    private static double At(Func<double, double> function, double end) =>
        double.IsFinite(end) ? function(end) : double.NaN;

    private static Interval Rising(Func<double, double> function, Interval x) =>
        x.IsEmpty ? x : Interval.Between(At(function, x.Low), At(function, x.High), x.IsSure);

    private static Interval Falling(Func<double, double> function, Interval x) =>
        x.IsEmpty ? x : Interval.Between(At(function, x.High), At(function, x.Low), x.IsSure);

    private static Interval Magnitude(Interval x) =>
        new(Math.Max(0, Math.Max(x.Low, -x.High)), Math.Max(-x.Low, x.High), x.IsSure);

    private static Interval Clamp(Interval x, Interval low, Interval high) =>
        x.IsEmpty || low.IsEmpty || high.IsEmpty
            ? Interval.Undecided
            : Min(Max(x, low), high).SureIf(low.High <= high.Low);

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
    private static double Raise(double x, double exponent)
    {
        var power = Arithmetic.Power(x, exponent);
        return double.IsNaN(power) ? Math.Pow(x, exponent) : power;
    }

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
