using System.Runtime.CompilerServices;

namespace TankRules.Searches.Intervals;

/// <summary>Bounds on every value that a formula can take while its inputs stay within theirs.</summary>
/// <remarks>It is too large for registers, so the small operations on it are inlined.</remarks>
/// <param name="IsSure">It is never undecided.</param>
internal readonly record struct Interval(double Low, double High, bool IsSure)
{
    /// <summary>What a join starts from.</summary>
    public static Interval Nothing => new(double.PositiveInfinity, double.NegativeInfinity, true);

    public static Interval Undecided => new(double.PositiveInfinity, double.NegativeInfinity, false);

    public static Interval Anything => new(double.NegativeInfinity, double.PositiveInfinity, false);

    public static Interval True => new(1, 1, true);

    public bool IsEmpty => Low > High;

    public bool IsPoint => Low == High;

    /// <summary>
    /// Positive, and so far from the ends of the numbers that no sum, product or quotient of two such overflows.
    /// </summary>
    public bool IsTame => Low > 1e-100 && High < 1e100 && Low <= High;

    /// <summary>Narrower inputs cannot change it.</summary>
    public bool IsSettled => IsSure ? Low >= High : Low > High;

    public bool MayHold => High >= 1;

    public bool MayFail => Low <= 0;

    public bool SurelyHolds => IsSure && Low == 1;

    public bool SurelyFails => IsSure && High == 0;

    public static Interval Of(double value, bool isSure = true) =>
        double.IsNaN(value) ? Undecided : new(value, value, isSure);

    /// <summary>An end that could not be calculated is left open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Between(double low, double high, bool isSure)
    {
        if (double.IsFinite(low) && double.IsFinite(high))
        {
            return low <= high ? new(low, high, isSure) : new(high, low, isSure);
        }

        return new(
            double.IsFinite(low) ? low : double.NegativeInfinity,
            double.IsFinite(high) ? high : double.PositiveInfinity,
            false
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval Truth(bool mayHold, bool mayFail, bool isSure) =>
        mayHold || mayFail ? new(mayFail ? 0 : 1, mayHold ? 1 : 0, isSure) : Undecided;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval Join(Interval other) =>
        new(Low < other.Low ? Low : other.Low, High > other.High ? High : other.High, IsSure && other.IsSure);

    public Interval SureIf(bool isSure) => new(Low, High, IsSure && isSure);

    /// <summary>The part within a function's domain.</summary>
    public Interval Within(double low, double high)
    {
        if (Low >= low && High <= high)
        {
            return this;
        }

        return High < low || Low > high ? Undecided : new(Math.Max(Low, low), Math.Min(High, high), false);
    }
}
