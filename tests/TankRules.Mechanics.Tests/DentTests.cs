using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Model;

namespace TankRules.Mechanics.Tests;

[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class DentTests
{
    private const double Coarse = 0.7;

    // From CalculiX 2.20, with a quarter shell of 1,564 quadratic solid elements.
    [TestCase(0.025, 0.0207, 109e6)]
    [TestCase(0.0509, 0.0440, 235e6)]
    public void The_rebound_and_the_stress_are_those_of_a_fine_solid_model(double depth, double rebound, double stress)
    {
        var result = DentAnalysis.Fill(Tanks.Dented(depth));

        Assert.That(result.IsComplete);
        Assert.That(result.Last.Rebound, Is.EqualTo(rebound).Within(1).Percent);
        Assert.That(result.Last.SurfaceStress, Is.EqualTo(stress).Within(3).Percent);
    }

    [Test]
    public void A_wall_with_no_dent_expands_as_a_membrane()
    {
        var dented = new DentCase(Tanks.Uniform(10, 12, 0.01), new CosineDent(6, 2, 2, 0), Tanks.Water(11));

        Assert.That(
            DentAnalysis.Fill(dented).Last.Rebound,
            Is.EqualTo(9810 * 5 * 100 / (Tanks.Modulus * 0.01)).Within(0.2).Percent
        );
    }

    [Test]
    public void The_rebound_settles_as_the_mesh_is_refined()
    {
        var rebounds = new[] { 0.35, 0.7, 1.4 }
            .Select(refinement =>
                DentAnalysis.Fill(Tanks.Dented(0.04, refinement: refinement), DentGoal.Verdict).Last.Rebound
            )
            .ToArray();

        Assert.That(Math.Abs(rebounds[2] - rebounds[1]), Is.LessThan(Math.Abs(rebounds[1] - rebounds[0]) / 2));
    }

    [Test]
    public void The_path_goes_back_through_a_snap_and_on_to_the_full_level()
    {
        var result = DentAnalysis.Fill(Tanks.Dented(0.078, plastic: true, Coarse));

        Assert.That(result.IsComplete);
        Assert.That(
            result.Path.Where(point => !point.IsStable).Min(point => point.Level),
            Is.LessThan(result.SnapLevel - 0.5)
        );
        Assert.That(
            result.SnapLevel,
            Is.EqualTo(result.Path.TakeWhile(point => point.IsStable).Max(point => point.Level))
        );
        Assert.That(result.Last.VonMisesStress, Is.EqualTo(245e6).Within(0.001).Percent);
        Assert.That(result.IsAcceptable, Is.False);
    }

    [Test]
    public void A_short_snap_is_found_whatever_the_steps([Values(9.9, 10.2, 10.48, 11.3, 12)] double level)
    {
        var dented = Tanks.Dented(0.0509, refinement: Coarse);
        var inShortSteps = DentAnalysis.Fill(dented).SnapLevel;

        var inLongSteps = DentAnalysis
            .Fill(dented with { Loads = dented.Loads with { LiquidLevel = level } }, DentGoal.Verdict)
            .SnapLevel;

        Assert.That(inShortSteps, Is.Not.Null);
        Assert.That(inLongSteps, Is.EqualTo(inShortSteps).Within(0.02));
    }

    [Test]
    public void Filling_to_the_allowed_level_just_meets_the_limits()
    {
        var dented = Tanks.Dented(0.2, plastic: true, Coarse);
        var allowed = DentAnalysis.Fill(dented).AllowedLevel!.Value;

        DentResult FilledTo(double level) =>
            DentAnalysis.Fill(dented with { Loads = dented.Loads with { LiquidLevel = level } });

        Assert.That(FilledTo(allowed - 0.005).IsAcceptable);
        Assert.That(FilledTo(allowed + 0.02).IsAcceptable, Is.False);
    }

    [Test]
    public void The_greatest_depth_is_acceptable_and_a_little_more_is_not()
    {
        var dented = Tanks.Dented(0.025, plastic: true, Coarse);

        var depth = DepthStudy.GreatestDepth(dented, DentAnalysis.Fill(dented));

        Assert.That(
            DepthStudy.Run(dented, [depth, 1.02 * depth]).Select(trial => trial.Result!.IsAcceptable),
            Is.EqualTo(new[] { true, false })
        );
    }

    [Test]
    public void Readings_of_a_cosine_dent_give_the_cosine_dent()
    {
        var cosine = Tanks.Dented(0.025, refinement: Coarse);
        var places = WallMap.Even(-1.5, 1.5, 14);
        var readings = new ReadingGrid(
            places,
            places,
            [.. places.Select(z => places.Select(s => -cosine.Dent.At(s, 7.5 + z).Outward).ToArray())]
        );

        var measured = DentAnalysis.Fill(cosine with { Dent = new MeasuredDent(7.5, readings) }).Last;
        var exact = DentAnalysis.Fill(cosine).Last;

        Assert.That(measured.Rebound, Is.EqualTo(exact.Rebound).Within(1).Percent);
        Assert.That(measured.SurfaceStress, Is.EqualTo(exact.SurfaceStress).Within(4).Percent);
    }

    [Test]
    public void An_empty_wall_with_no_dent_loses_stability_at_its_linear_buckling_pressure_and_a_dent_lowers_that()
    {
        var vacuum = new Loads { Pressure = -1000 };
        var perfect = new DentCase(Tanks.Dome, new CosineDent(7, 3, 3, 0), vacuum) { Refinement = 0.85 };

        var sound = DentAnalysis.Empty(perfect, upTo: 3);
        var dented = DentAnalysis.Empty(perfect.WithDepth(0.01), upTo: 3);

        Assert.That(sound.LostStability && dented.LostStability);
        Assert.That(sound.Factor, Is.EqualTo(Buckling.Lowest(Tanks.Dome, vacuum).Factor).Within(3).Percent);
        Assert.That(dented.Factor, Is.LessThan(0.95 * sound.Factor));
    }

    [Test]
    public void A_wall_that_bursts_gives_the_level_reached_and_is_not_acceptable()
    {
        var wall = new Wall(10, [new(12, 0.004, new(100e6))], Tanks.Modulus, Tanks.Poisson);

        var result = DentAnalysis.Fill(
            new(wall, new CosineDent(9, 3, 3, 0.005), Tanks.Water(12)) { Refinement = 0.4 },
            DentGoal.Verdict
        );

        Assert.That(result.IsComplete || result.IsAcceptable, Is.False);
        Assert.That(result.Last.Level, Is.InRange(100e6 * 0.004 / (9810 * 10), 8));
    }

    [Test]
    public void A_run_reports_progress_and_stops_when_asked()
    {
        using var stop = new CancellationTokenSource();
        List<string> messages = [];
        var control = new RunControl(
            message =>
            {
                messages.Add(message);
                stop.Cancel();
            },
            stop.Token
        );

        Assert.That(
            () => DentAnalysis.Fill(Tanks.Dented(0.025), control: control),
            Throws.InstanceOf<OperationCanceledException>()
        );
        Assert.That(messages, Has.One.Items.And.All.StartsWith("liquid at"));
    }

    [TestCase(7.5, 3, 0.025, 12, "mesh is too large")]
    [TestCase(11, 3, 0.025, 1, "beyond the top")]
    [TestCase(7.5, 0.3, 0.1, 1, "crease")]
    [TestCase(7.5, 0, 0.1, 1, "above zero")]
    public void A_model_beyond_the_solver_is_refused(
        double elevation,
        double size,
        double depth,
        double refinement,
        string message
    ) =>
        Assert.That(
            () =>
                DentAnalysis.Fill(
                    Tanks.Dented(depth, refinement: refinement) with
                    {
                        Dent = new CosineDent(elevation, size, size, depth),
                    }
                ),
            Throws.TypeOf<AnalysisException>().With.Message.Contains(message)
        );
}
