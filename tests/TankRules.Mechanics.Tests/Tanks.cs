using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Model;

namespace TankRules.Mechanics.Tests;

internal static class Tanks
{
    public const double Modulus = 200e9;
    public const double Poisson = 0.3;

    private static readonly double[] DentedThicknesses = [0.012, 0.011, 0.010, 0.008, 0.007, 0.006, 0.006, 0.006];

    /// <summary>The 5000 m³ tank of Zdravkov's paper on shell stability.</summary>
    public static Wall Dome =>
        new(11.4, [new(1.99, 0.008), .. Enumerable.Repeat(new Course(1.992, 0.007), 5)], 210e9, Poisson)
        {
            Top = TopSupport.HeldRound,
        };

    public static Wall Uniform(double radius, double height, double thickness) =>
        new(radius, [new(height, thickness)], Modulus, Poisson);

    /// <summary>Greiner's Fourier terms.</summary>
    public static Loads Wind(double pressure) => new Loads { Wind = [-0.55, 0.25, 1, 0.45, -0.15] }.Times(pressure);

    public static Loads Water(double level) => new() { LiquidUnitWeight = 9810, LiquidLevel = level };

    /// <summary>
    /// The 10 000 m³ tank of the VNIIST-Diagnostika paper, with assumed thicknesses and a cosine dent.
    /// </summary>
    public static DentCase Dented(double depth, bool plastic = false, double refinement = 1)
    {
        var yields = DentedThicknesses.Select((_, course) => course < 2 ? 325e6 : 245e6).ToArray();
        var wall = new Wall(
            17.1,
            [
                .. DentedThicknesses.Zip(yields, (thickness, yield) =>
                    new Course(1.5, thickness, plastic ? new(yield) : null)
                ),
            ],
            206e9,
            Poisson
        );
        return new(
            wall,
            new CosineDent(7.5, 3, 3, depth),
            new()
            {
                TopLoad = 23481,
                Pressure = 200,
                LiquidUnitWeight = 900 * 9.81,
                LiquidLevel = 10.48,
            }
        )
        {
            SurfaceLimits = yields,
            MembraneLimits = [.. yields.Select(yield => 0.8 * yield / 1.21)],
            Refinement = refinement,
        };
    }
}
