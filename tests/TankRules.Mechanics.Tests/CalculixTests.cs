using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Decks;
using TankRules.Mechanics.Model;

namespace TankRules.Mechanics.Tests;

/// <summary>
/// Our decks, run by CalculiX, must agree with us within 4% in displacement, ring moment and buckling load, and 10% in
/// peak stress.
/// </summary>
[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class CalculixTests
{
    [SetUp]
    public void RequireCalculix()
    {
        if (!Calculix.IsInstalled)
        {
            Assert.Ignore("ccx is not on the PATH. Install CalculiX (Debian: calculix-ccx).");
        }
    }

    [Test]
    public void A_stepped_wall_under_liquid([Values] BaseSupport support)
    {
        var wall = Tanks.Dented(0).Wall with { Base = support };
        var loads = Tanks.Water(11);
        var ours = LinearAnalysis.Axisymmetric(wall, loads).Points.MaxBy(point => point.Outward)!;

        var theirs = Calculix.Run(CalculixDeck.Linear(wall, loads)).Displacement(0, ours.Elevation);

        Agree(ours.Outward, theirs.Outward, 4);
    }

    [Test]
    public void Ring_moments_under_wind([Values(0, 0.06)] double eccentricity)
    {
        var wall = new Wall(6, [new(5, 0.008), new(5, 0.006)], Tanks.Modulus, Tanks.Poisson)
        {
            Rings = [new(5, 0.0015, 1e-6, eccentricity), new(9.8, 0.0024, 5.5e-6, eccentricity)],
        };

        // Terms of one sign, so that the moment compared, at θ = 0, is the greatest.
        var loads = new Loads { Wind = [0, 250, 1000, 450, 150] };
        var ours = LinearAnalysis.Rings(wall, loads).Rings;

        var run = Calculix.Run(CalculixDeck.Linear(wall, loads));

        foreach (var ring in new[] { 0, 1 })
        {
            var (moment, angle) = run.RingMoment(ring);
            Agree(ours[ring].Moment(angle), moment, 4);
        }
    }

    [Test]
    public void Buckling_under_vacuum() => AgreeOnBuckling(Tanks.Dome, new() { Pressure = -2000 });

    [Test]
    public void Buckling_under_wind() => AgreeOnBuckling(Tanks.Dome, Tanks.Wind(2500));

    [Test]
    public void Buckling_of_an_open_top_with_a_girder() =>
        AgreeOnBuckling(Tanks.Uniform(6, 9, 0.006) with { Rings = [new(8.8, 0.0012, 1.2e-6, 0.05)] }, Tanks.Wind(6000));

    [Test]
    public void Buckling_under_a_load_on_the_top() =>
        AgreeOnBuckling(Tanks.Uniform(2, 1, 0.008) with { Top = TopSupport.HeldRound }, new() { TopLoad = 3e6 });

    [Test]
    public void An_elastic_dent() => AgreeOnDent(Tanks.Dented(0.025, refinement: 0.5), plastic: false);

    [Test]
    public void A_dent_that_yields()
    {
        var wall = new Wall(
            4,
            [new(3, 0.008, new(150e6, (0.004, 190e6), (0.02, 220e6)))],
            Tanks.Modulus,
            Tanks.Poisson
        );
        var dented = new DentCase(
            wall,
            new CosineDent(1.5, 1.2, 1.2, 0.02),
            new()
            {
                Pressure = 260e3,
                LiquidUnitWeight = 9810,
                LiquidLevel = 2.5,
            }
        )
        {
            Refinement = 0.5,
        };
        var elastic = DentAnalysis.Fill(dented with { Wall = wall with { Courses = [new(3, 0.008)] } }).Last;

        var ours = AgreeOnDent(dented, plastic: true);

        Assert.That(ours.SurfaceStress, Is.LessThan(0.8 * elastic.SurfaceStress), "Yield must matter in this case.");
    }

    [Test]
    public void A_strip_on_springs([Values] bool isOnFoundation)
    {
        var strip = new Strip(Tanks.Dome, [new(4, 5e6), new(8.5, 2e6)], isOnFoundation);

        var displacements = Calculix.PrintedDisplacements(StripDeck.Text(strip));

        var ours = StripModel.TributaryHeights(strip).Heights;
        Agree(ours[0], 5e6 * displacements[0], 4);
        Agree(ours[1], 2e6 * displacements[1], 4);
    }

    [Test]
    public void A_lopsided_measured_dent_in_a_wall_that_is_out_of_round()
    {
        var wall = Tanks.Uniform(4, 3, 0.008);
        var places = WallMap.Even(-0.6, 0.6, 8);
        var cosine = new CosineDent(0, 1.2, 1.2, 0.015);
        var readings = new ReadingGrid(
            places,
            places,
            [.. places.Select(z => places.Select(s => -cosine.At(s, z).Outward * (1 + s - z / 2)).ToArray())]
        );
        var angles = WallMap.Even(0, 2 * Math.PI, 8)[..^1];
        var survey = new Survey(
            wall,
            angles,
            [3],
            [Array.ConvertAll(angles, angle => 0.03 * Math.Cos(2 * angle))],
            origin: 0.5
        );

        AgreeOnDent(
            new(wall, new MeasuredDent(1.5, readings), Tanks.Water(3) with { Pressure = 60e3 })
            {
                Survey = survey,
                Refinement = 0.5,
            },
            plastic: false
        );
    }

    [Test]
    public void An_empty_dented_wall_under_wind()
    {
        var wall = Tanks.Uniform(4, 3, 0.008) with { Top = TopSupport.HeldRound };
        var dented = new DentCase(wall, new CosineDent(1.5, 1.6, 1.6, 0.02), Tanks.Wind(20e3) with { TopLoad = 20e3 });
        var ours = DentAnalysis.Empty(dented, upTo: 1);

        var theirs = Calculix
            .Run(CalculixDeck.Empty(dented with { Refinement = 0.5 }, plastic: false))
            .Displacement(0, 1.5);

        Assert.That((ours.Factor, ours.LostStability), Is.EqualTo((1, false)));
        Agree(ours.Displacement.Values[WallMap.UsualRows / 2][ours.Displacement.Arcs.Length / 2], theirs.Outward, 4);
    }

    private static DentPoint AgreeOnDent(DentCase dented, bool plastic)
    {
        var ours = DentAnalysis.Fill(dented with { Refinement = 1 }).Last;

        var run = Calculix.Run(CalculixDeck.Filling(dented, plastic, levels: 1));

        Agree(ours.Rebound, run.Displacement(dented.Dent.Deepest.Arc, dented.Dent.Deepest.Elevation).Outward, 4);
        Agree(ours.SurfaceStress, run.SurfaceStress(dented.Dent), 10);
        return ours;
    }

    private static void AgreeOnBuckling(Wall wall, Loads loads) =>
        Agree(
            Buckling.Lowest(wall, loads).Factor,
            Calculix.Run(CalculixDeck.Buckling(wall, loads, 0.8)).BucklingFactor,
            4
        );

    private static void Agree(double ours, double theirs, double percent)
    {
        TestContext.Out.WriteLine($"ours {ours:G4}, CalculiX {theirs:G4}: {ours / theirs - 1:0.0%}");
        Assert.That(ours, Is.EqualTo(theirs).Within(percent).Percent);
    }
}
