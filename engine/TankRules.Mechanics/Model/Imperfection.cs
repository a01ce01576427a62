namespace TankRules.Mechanics.Model;

/// <summary>
/// How far the wall lies outside the true cylinder, and the slopes of that offset round the wall and up it.
/// </summary>
internal readonly record struct Offset(double Outward, double ArcSlope, double VerticalSlope)
{
    public static Offset operator +(Offset a, Offset b) =>
        new(a.Outward + b.Outward, a.ArcSlope + b.ArcSlope, a.VerticalSlope + b.VerticalSlope);

    public static Offset operator *(double factor, Offset a) =>
        new(factor * a.Outward, factor * a.ArcSlope, factor * a.VerticalSlope);
}

/// <summary>
/// A departure from the cylinder that is free of stress. Arcs are measured round the wall from the meridian θ = 0.
/// </summary>
internal interface IImperfection
{
    Offset At(double arc, double elevation);
}

/// <summary>A local imperfection in a rectangle that is centred on the meridian θ = 0.</summary>
/// <param name="Depth">The greatest inward offset; negative for a bulge.</param>
internal abstract record Dent(double Elevation, double Width, double Height, double Depth) : IImperfection
{
    public abstract bool IsSymmetric { get; }

    public double Bottom => Elevation - Height / 2;

    public double Top => Elevation + Height / 2;

    public virtual (double Arc, double Elevation) Deepest => (0, Elevation);

    /// <summary>
    /// The shortest lengths, round the wall and up it, in which the shape goes in and comes out again.
    /// </summary>
    public virtual (double Arc, double Vertical) FeatureSize => (Width, Height);

    public Offset At(double arc, double elevation) => -Depth * Shape(arc, elevation - Elevation);

    public bool Covers(double arc, double elevation) =>
        Math.Abs(arc) <= Width / 2 && Math.Abs(elevation - Elevation) <= Height / 2;

    /// <summary>The shape, scaled to 1 at its deepest, at a point given from the rectangle's centre.</summary>
    protected abstract Offset Shape(double arc, double rise);
}

/// <summary>depth · cos²(π s / width) · cos²(π z / height).</summary>
internal sealed record CosineDent(double Elevation, double Width, double Height, double Depth)
    : Dent(Elevation, Width, Height, Depth)
{
    public override bool IsSymmetric => true;

    protected override Offset Shape(double arc, double rise)
    {
        if (Math.Abs(arc) >= Width / 2 || Math.Abs(rise) >= Height / 2)
        {
            return default;
        }

        var (sinS, cosS) = Math.SinCos(Math.PI * arc / Width);
        var (sinZ, cosZ) = Math.SinCos(Math.PI * rise / Height);
        var common = -2 * Math.PI * cosS * cosZ;
        return new(cosS * cosS * cosZ * cosZ, common * sinS * cosZ / Width, common * cosS * sinZ / Height);
    }
}

internal sealed record CombinedImperfection(IImperfection First, IImperfection Second) : IImperfection
{
    public Offset At(double arc, double elevation) => First.At(arc, elevation) + Second.At(arc, elevation);
}
