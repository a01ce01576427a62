namespace TankRules.Tests.Rules;

/// <summary>
/// What the shipped model refuses as impossible, and what it warns of.
/// Each case spoils an example tank that draws neither.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class TankModelTests
{
    private const string Dent = """dents=[{"elevation": "7 m", "width": "3 m", "height": "3 m", "depth": "30 mm"}]""";

    [TestCase("liquid stands above", "fixed-roof", "contents.level=14.5 m")]
    [TestCase("test water stands above", "fixed-roof", "contents.test_level=14.5 m")]
    [TestCase("differ by more than 0.5%", "fixed-roof", "contents.density=900 kg/m3")]
    [TestCase("takes the whole plate", "fixed-roof", "shell.corrosion_allowance=7 mm")]
    [TestCase("thicker than the tank's radius", "fixed-roof", "shell.courses[0].thickness=13 m")]
    [TestCase("centre of mass lies above", "fixed-roof", "shell.centroid_height=15 m")]
    [TestCase("below the yield strength", "fixed-roof", "shell.tensile_strength=240 MPa")]
    [TestCase("ring lies above", "fixed-roof", "rings[0].elevation=14.5 m")]
    [TestCase("A ring at the top edge", "fixed-roof", "rings[0].elevation=14.4 m")]
    [TestCase("not above the one before", "open-top", "rings[0].elevation=13.5 m")]
    [TestCase("Only the highest ring", "open-top", "rings[0].role=top")]
    [TestCase("takes the whole ring", "fixed-roof", "rings[0].corrosion_allowance=10 mm")]
    [TestCase("no wider than its flanges", "fixed-roof", "rings[0].width=20 mm")]
    [TestCase("flange is no higher", "fixed-roof", "rings[0].flange_width=20 mm")]
    [TestCase("lip is wider", "open-top", "rings[1].lip_width=500 mm")]
    [TestCase("whole bottom plate", "fixed-roof", "bottom.corrosion_allowance=8 mm")]
    [TestCase("whole annular plate", "fixed-roof", "bottom.annular_thickness=1.5 mm")]
    [TestCase("annular plate is wider", "fixed-roof", "bottom.annular_width=750 m")]
    [TestCase("differ by more than 2%", "fixed-roof", "roof.dead_load=0.5 kN/m2")]
    [TestCase("weigh more than the whole roof", "fixed-roof", "roof.type=dome", "roof.plate_weight=330 kN")]
    [TestCase("operating pressure is above", "fixed-roof", "design.operating_pressure=1 kPa")]
    [TestCase("below the bottom", "fixed-roof", Dent, "dents[0].elevation=1 m")]
    [TestCase("dent reaches above", "fixed-roof", Dent, "dents[0].elevation=13 m")]
    [TestCase("wider than the shell's circumference", "fixed-roof", Dent, "dents[0].width=76 m")]
    [TestCase("deeper than the tank's radius", "fixed-roof", Dent, "dents[0].depth=30 m")]
    [TestCase("corroded area lies above", "in-service-us", "corroded_areas[0].elevation=41 ft")]
    [TestCase("below the least thickness", "in-service-us", "corroded_areas[0].average_thickness=0.3 in")]
    [TestCase("before the tank was built", "in-service-us", "inspection.age=9 yr")]
    public void The_impossible_is_refused(string message, string example, params string[] settings)
    {
        var ran = Check(example, settings);

        Assert.That((ran.ExitCode, ran.Out), Is.EqualTo((2, "")));
        Assert.That(ran.Error, Does.Contain(message));
    }

    [TestCase("is unusual", "fixed-roof", "shell.courses[0].thickness=8 m")]
    [TestCase("from the bottom up", "fixed-roof", "shell.courses[5].thickness=12 mm")]
    [TestCase("add up to more than 50 m", "fixed-roof", "shell.courses[*].height=9 m")]
    [TestCase("than 2 times that of its plates", "fixed-roof", "shell.mass=700 t")]
    [TestCase("less than a tenth of the shell", "fixed-roof", "contents.level=13.2 mm")]
    [TestCase("stands below the product", "fixed-roof", "contents.test_level=12 m")]
    [TestCase("below that of the use group", "fixed-roof", "site.seismic.importance_factor=1")]
    [TestCase("roof weighs more than 5", "fixed-roof", "roof.weight=320 MN")]
    [TestCase("more than 16 mm of steel", "fixed-roof", "roof.plate_weight=1700 kN")]
    [TestCase("more than 50 mm of steel", "fixed-roof", "bottom.mass=30000 t")]
    [TestCase("less than its weight", "fixed-roof", "roof.seismic_mass=32 kg")]
    [TestCase("below the top of the shell", "fixed-roof", "roof.centroid_height=0.8 m")]
    [TestCase("meant for S_s and S_1", "fixed-roof", "site.seismic.Q=0.667")]
    [TestCase("greater than S_s", "fixed-roof", "site.seismic.S_s=0.2", "site.seismic.S_1=0.5")]
    [TestCase("slower than the fastest-mile", "fixed-roof", "site.wind.fastest_mile_speed=190 km/h")]
    [TestCase(
        "below the mid-surface stress",
        "fixed-roof",
        Dent,
        "dents[0].analysed_surface_stress=90 MPa",
        "dents[0].analysed_membrane_stress=200 MPa"
    )]
    [TestCase("Only a formed plate has a lip", "fixed-roof", "rings[0].lip_width=50 mm")]
    [TestCase("flat ring has no flange", "fixed-roof", "rings[0].section=flat")]
    [TestCase("lower half of the shell", "fixed-roof", "rings[0].role=top", "rings[0].elevation=5 m")]
    [TestCase("holds no pressure", "open-top", "design.pressure=2 kPa")]
    [TestCase("No roof rests", "open-top", "roof.weight=300 kN")]
    [TestCase("15% above the nominal.", "in-service-us", "shell.courses[0].measured_thickness=0.6 in")]
    [TestCase("than at the previous survey", "in-service-us", "shell.courses[0].previous_thickness=0.4 in")]
    [TestCase("nominal thickness of its course", "in-service-us", "corroded_areas[1].average_thickness=0.425 in")]
    public void The_implausible_is_checked_with_a_warning(string message, string example, params string[] settings)
    {
        var ran = Check(example, settings);

        Assert.That(ran.ExitCode, Is.Not.EqualTo(2), ran.Error);
        Assert.That(ran.Error, Does.Contain(message));
        Assert.That(ran.Json["warnings"].ToString(), Does.Contain(message));
    }

    private static Ran Check(string example, string[] settings) =>
        Tool.Run([
            "check",
            Project.Example(example),
            "--standard",
            "bs2654",
            "--format",
            "json",
            .. settings.SelectMany(setting => new[] { "--set", setting }),
        ]);
}
