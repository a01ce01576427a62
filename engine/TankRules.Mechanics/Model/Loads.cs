namespace TankRules.Mechanics.Model;

/// <summary>What acts on the wall. Pressures stay normal to it as it moves.</summary>
internal sealed record Loads
{
    /// <summary>Downward force on each metre of the top edge.</summary>
    public double TopLoad { get; init; }

    /// <summary>Uniform and outward; a vacuum is negative.</summary>
    public double Pressure { get; init; }

    public double LiquidUnitWeight { get; init; }

    public double LiquidLevel { get; init; }

    /// <summary>
    /// Item m is the amplitude of an inward pressure that varies as cos mθ and is uniform over the height.
    /// </summary>
    public IReadOnlyList<double> Wind { get; init; } = [];

    public double LiquidPressure(double elevation) => LiquidUnitWeight * Math.Max(0, LiquidLevel - elevation);

    public double WindPressure(double angle)
    {
        var inward = 0.0;
        for (var m = 0; m < Wind.Count; m++)
        {
            inward += Wind[m] * Math.Cos(m * angle);
        }

        return inward;
    }

    public double OutwardPressure(double angle, double elevation) =>
        Pressure + LiquidPressure(elevation) - WindPressure(angle);

    /// <summary>The amplitude of the outward pressure's term in cos mθ.</summary>
    public double Harmonic(int m, double elevation) =>
        (m == 0 ? Pressure + LiquidPressure(elevation) : 0) - (m < Wind.Count ? Wind[m] : 0);

    public Loads Times(double factor) =>
        this with
        {
            TopLoad = TopLoad * factor,
            Pressure = Pressure * factor,
            LiquidUnitWeight = LiquidUnitWeight * factor,
            Wind = [.. Wind.Select(amplitude => amplitude * factor)],
        };
}
