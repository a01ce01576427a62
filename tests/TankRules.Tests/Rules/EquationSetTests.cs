using TankRules.Engine.Results;
using TankRules.Engine.Tanks;

namespace TankRules.Tests.Rules;

/// <summary>
/// API 650's US equations against its SI ones, over seeded random tanks.
/// Each band follows from the two printed constants.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class EquationSetTests
{
    private static readonly Lazy<List<(Tank Si, Tank Us)>> Tanks = new(() =>
        [.. RandomTanks.Take(150, seed: 1998).Select(tank => (With(tank, "SI"), With(tank, "US")))]
    );

    // 120 mph is 193.1 km/h, which alone is 3.3% in pressure, and 100 mph is 160.9 km/h.
    [TestCase("api650:1998", "wind.max_unstiffened_height", 1.010, 1.012)]
    [TestCase("api650:2007", "wind.max_unstiffened_height", 1.032, 1.034)]
    [TestCase("api650:2020", "wind.max_unstiffened_height", 1.000, 1.034)]
    [TestCase("api650:2007", "girders.top_modulus_required", 0.951, 0.953)]
    // The constants differ by 1.0127, the wind by 0.967 to 1, a weak steel by up to 205/210, and the greatest diameter
    // by (60.96/61)².
    [TestCase("api650:2020", "girders.top_modulus_required", 0.954, 1.013)]
    [TestCase("api650:2007", "overturning.wind_moment", 0.965, 0.971)]
    [TestCase("api650:2020", "overturning.wind_moment", 0.968, 0.971)]
    [TestCase("api650:2007", "overturning.liquid_hold_down", 0.991, 1.003)]
    [TestCase("api650:2020", "overturning.liquid_hold_down", 0.991, 1.005)]
    [TestCase("api650:2020", "seismic.convective_period", 1.006, 1.007)]
    [TestCase("api650:2020", "seismic.wave_height", 0.987, 0.994)]
    [TestCase("api650:2020", "seismic.overturning_moment", 0.987, 1.000)]
    [TestCase("api650:2020", "seismic.liquid_hold_down", 0.999, 1.002)]
    [TestCase("api650:2020", "seismic.allowable_compression", 0.995, 1.000)]
    [TestCase("api650:2007", "seismic.hoop_stress", 0.985, 1.004)]
    [TestCase("api650:2020", "seismic.hoop_stress", 0.985, 1.004)]
    public void The_US_result_over_the_SI_one_stays_in_its_band(
        string id,
        string name,
        double least,
        double greatest
    ) => Assert.That(Pairs(id, name).Select(pair => pair.Us / pair.Si), Is.Not.Empty.And.All.InRange(least, greatest));

    // One foot is 4.8 mm more than 0.3 m, which matters only in a course that is nearly dry.
    [TestCase("shell.design_thickness")]
    [TestCase("shell.test_thickness")]
    public void The_thicknesses_agree_within_a_twentieth_of_a_millimetre(string name) =>
        Assert.That(
            Pairs("api650:2020", name).Select(pair => Math.Abs(pair.Us - pair.Si)),
            Is.Not.Empty.And.All.AtMost(0.05e-3)
        );

    private static Tank With(Tank tank, string equations) =>
        Sandbox.Read(
            Project.Catalogue,
            tank.File.Text,
            $"options.equations={equations}",
            $"options.shell_method={(tank.File.Text.Contains("variable-point") ? "variable-point" : "one-foot")}"
        );

    private static List<(double Si, double Us)> Pairs(string id, string name)
    {
        var standard = Project.Catalogue.Load(id);
        var checker = new Checker(Project.Catalogue);
        return
        [
            .. from tanks in Tanks.Value
            let si = RuleResult.Of(standard.Find(name), checker.TracerFor(tanks.Si, standard))
            let us = RuleResult.Of(standard.Find(name), checker.TracerFor(tanks.Us, standard))
            from step in si.Steps.Zip(us.Steps)
            where step.First is { Applies: true, IsDecided: true } && step.Second.IsDecided
            select (step.First.Value, step.Second.Value),
        ];
    }
}
