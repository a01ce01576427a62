using TankRules.Engine.Catalogues;
using TankRules.Engine.Releases;
using TankRules.Engine.Results;
using TankRules.Language.Text;

namespace TankRules.Tests.Verdicts;

/// <summary>
/// A sound tank of 14 m × 12 m is spoilt in one way at a time.
/// No standard may pass it then, whether or not it checks that matter.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class UnsafeTankTests
{
    private const string Anchored = "design.anchored=true";
    private const string Unnamed = "shell.material=null";
    private const string Quake = "site.seismic.ground_acceleration=0.6";

    private static readonly string Sound = File.ReadAllText(
        Project.PathOf("tests/TankRules.Tests/Releases/1/tanks/sound-14m.json")
    );
    private static readonly Catalogue Release1 = new([Release.Earlier[0].Rules], new DiagnosticBag());

    private static readonly string[] Standards =
    [
        "api650:1998",
        "api650:2007",
        "api650:2013",
        "api650:2020",
        "bs2654",
        "en14015",
        "en1993-4-2",
        "en1998-4",
        "energoproekt",
    ];

    private static readonly Dictionary<string, string[]> Faults = new()
    {
        ["only its anchors keep it down in the wind"] =
        [
            Anchored,
            "site.wind.gust_speed=230 km/h",
            "site.wind.fastest_mile_speed=200 km/h",
            "shell.courses[*].thickness=9 mm",
            "roof.weight=85 kN",
            "design.pressure=1 kPa",
        ],
        ["only its anchors keep it down in an earthquake"] =
        [
            Anchored,
            Quake,
            "contents.level=9 m",
            "shell.courses[*].thickness=16 mm",
        ],
        ["a strong earthquake"] = [Quake],
        ["a strong earthquake, said to be designed for"] = [Quake, "design.uplift_and_sliding_designed_for=true"],
        ["the wave reaches the roof"] =
        [
            "contents.level=12 m",
            "site.seismic.ground_acceleration=0.25",
            "site.seismic.use_group=III",
        ],
        ["the pressure lifts the tank"] = ["design.pressure=5 kPa"],
        ["the pressure lifts the roof of an anchored tank"] = [Anchored, "design.pressure=15 kPa"],
        ["a great test pressure"] = ["design.test_pressure=200 kPa"],
        ["a great vacuum"] = ["design.vacuum=8 kPa"],
        ["a hurricane"] = ["site.wind.gust_speed=400 km/h", "site.wind.fastest_mile_speed=360 km/h"],
        ["deep snow"] = ["site.snow=30 kN/m2"],
        ["a great live load"] = ["roof.live_load=30 kN/m2"],
        ["a very heavy roof"] = ["roof.weight=9000 kN"],
        ["a very heavy liquid"] = ["contents.specific_gravity=8"],
        ["a deep dent"] = ["""dents=[{ "elevation": "8 m", "width": "3 m", "height": "3 m", "depth": "250 mm" }]"""],
        ["an area that is nearly rusted through"] =
        [
            """corroded_areas=[{ "elevation": "1 m", "least_thickness": "1 mm" }]""",
        ],
        ["a wall measured thin, checked as built"] =
        [
            "shell.courses[*].measured_thickness=1.5 mm",
            "options.thickness=nominal",
        ],
        ["a thin lowest course"] = ["shell.courses[0].thickness=2.5 mm"],
        ["a thin bottom"] = ["bottom.thickness=1 mm"],
        ["a bottom that corrodes away"] = ["bottom.corrosion_allowance=7 mm"],
        ["a thin annular plate"] = ["bottom.annular_thickness=1 mm"],
        ["a weak steel"] = [Unnamed, "shell.yield_strength=60 MPa", "shell.tensile_strength=90 MPa"],
        ["stresses above the steel's yield"] =
        [
            Unnamed,
            "shell.yield_strength=100 MPa",
            "shell.tensile_strength=150 MPa",
            "shell.design_stress=220 MPa",
            "shell.test_stress=230 MPa",
            "contents.specific_gravity=2",
        ],
        ["weak joints"] = ["shell.joint_efficiency=0.15"],
        ["a soft wall"] = ["shell.elastic_modulus=5 GPa"],
        ["a thin wall of an impossibly stiff steel"] =
        [
            "shell.elastic_modulus=2100 GPa",
            "shell.courses[*].thickness=3 mm",
        ],
        ["red heat"] = ["design.temperature=500 degC"],
        ["liquefied gas"] = ["design.temperature=-160 degC"],
        ["an open top with a token girder"] =
        [
            """roof={ "type": "open" }""",
            "design.vacuum=null",
            "site.snow=null",
            """rings=[{ "elevation": "11.8 m", "role": "top", "section": "flat", "width": "10 mm", "thickness": "1 mm" }]""",
        ],
    };

    [Test]
    public void The_sound_tank_passes([ValueSource(nameof(Standards))] string standard, [Values] bool isAnchored) =>
        Assert.That(OutcomeOf(Project.Catalogue, standard, isAnchored ? [Anchored] : []), Is.EqualTo(Outcome.Pass));

    [TestCaseSource(nameof(FaultNames))]
    public void No_standard_passes_it_though_release_1_had_one_that_did(string fault)
    {
        Assert.That(
            Standards.Where(standard => OutcomeOf(Project.Catalogue, standard, Faults[fault]) == Outcome.Pass),
            Is.Empty
        );
        Assert.That(
            Standards.Where(standard => OutcomeOf(Release1, standard, Faults[fault]) == Outcome.Pass),
            Is.Not.Empty
        );
    }

    [Test]
    public void Anchors_that_others_check_earn_the_pass_and_size_prints_the_reference()
    {
        using var folder = new TempFolder();
        string[] settings = ["site.wind.gust_speed=230 km/h", "shell.courses[*].thickness=9 mm", Anchored];
        string[] run = [folder.Write("tank.json", Sound), .. Yard.Set(settings)];
        var handOver = Yard.Set($"checked_elsewhere.anchors={Yard.Reference}");

        Assert.That(Tool.Run(["check", .. run]).ExitCode, Is.EqualTo(3));
        Assert.That(Tool.Run(["check", .. run, .. handOver]).ExitCode, Is.Zero);
        Assert.That(
            Tool.Run(["size", .. run, .. handOver, "--keep-rings", "--output", folder.PathOf("sized.json")]).Out,
            Does.Contain(Yard.Reference)
        );
        Assert.That(
            Tool.Run("check", folder.PathOf("sized.json")),
            Has.Property(nameof(Ran.ExitCode)).Zero.And.Property(nameof(Ran.Out)).Contains(Yard.Reference)
        );
    }

    private static IEnumerable<string> FaultNames() => Faults.Keys;

    private static Outcome OutcomeOf(Catalogue catalogue, string standard, string[] settings)
    {
        var tank = Sandbox.Read(catalogue, Sound, settings);
        var selection = Selection.Of(catalogue, tank.Heading, [standard], [], new DiagnosticBag());
        return new Checker(catalogue).Check(tank, selection.For(tank.Values)).Outcome;
    }
}
