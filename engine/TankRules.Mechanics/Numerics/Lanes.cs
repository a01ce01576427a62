using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TankRules.Mechanics.Numerics;

/// <summary>
/// The widest vector that the processor has. <see cref="Vector{T}"/> stops at 256 bits; the compiler drops whichever
/// field is unused.
/// </summary>
internal readonly struct Lanes
{
    private readonly Vector512<double> wide;
    private readonly Vector<double> narrow;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes(Vector512<double> wide) => this.wide = wide;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes(Vector<double> narrow) => this.narrow = narrow;

    public static nuint Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (nuint)(Vector512.IsHardwareAccelerated ? Vector512<double>.Count : Vector<double>.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes All(double value) =>
        Vector512.IsHardwareAccelerated ? new(Vector512.Create(value)) : new(new Vector<double>(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Load(ref double source, nuint offset) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.LoadUnsafe(ref source, offset))
            : new(Vector.LoadUnsafe(ref source, offset));

    /// <summary>This plus the product of two others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Plus(Lanes first, Lanes second) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.MultiplyAddEstimate(first.wide, second.wide, wide))
            : new(Vector.MultiplyAddEstimate(first.narrow, second.narrow, narrow));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref double target, nuint offset)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            wide.StoreUnsafe(ref target, offset);
        }
        else
        {
            narrow.StoreUnsafe(ref target, offset);
        }
    }
}
