using TankRules.Engine.Catalogues;
using TankRules.Engine.Releases;
using TankRules.Language.Text;

namespace TankRules.Tests.Releases;

/// <summary>
/// The rules of release 1 stay in the package, for what was pinned to them, made by them or copied from them.
/// </summary>
internal sealed class EarlierRulesTests
{
    private static readonly RuleFolder Rules = Release.Earlier[0].Rules;

    private static IEnumerable<string> Parts =>
        new Catalogue([Rules], new DiagnosticBag()).Files.Select(PartOf).Distinct();

    // The constant of the girder's formula went from 17 to 17.5, and 631.52 × 17 / 17.5 is 613.48.
    [Test]
    public void A_pinned_tank_is_told_which_corrections_touch_it()
    {
        var ran = Tool.Run("check", Frozen("pinned/open-top.json"));
        Assert.That(ran.Error, Does.Contain("warning TR5044: The tank is pinned to the rules of release 1"));
        Assert.That(ran.Error, Does.Match("warning TR5045: .*top_modulus_required goes from 631.52 cm³ to 613.48 cm³"));
        Assert.That(ran.Out, Does.Contain("as in release 1"));
    }

    [Test]
    public void A_pinned_tank_that_no_correction_touches_is_told_so() =>
        Assert.That(
            Tool.Run("check", Frozen("pinned/sound-14m.json")).Error,
            Does.Contain("No later correction touches it.").And.Not.Contain("TR5045")
        );

    [Test]
    public void A_pinned_tank_is_told_of_a_gap_that_would_keep_it_from_passing_today()
    {
        var ran = Tool.Run(
            "check",
            Frozen("pinned/sound-14m.json"),
            "--only",
            "shell",
            "--set",
            "bottom.thickness=1 mm"
        );
        Assert.That(ran.ExitCode, Is.Zero);
        Assert.That(ran.Error, Does.Match("TR5045: .*minimum_bottom_plate is new, and gives fail"));
    }

    [Test]
    public void A_new_limit_is_named_without_the_corrections_of_the_checks_that_it_stops() =>
        Assert.That(
            Tool.Run(
                "check",
                Frozen("pinned/sound-14m.json"),
                "--only",
                "shell",
                "--set",
                "contents.specific_gravity=0.3"
            ).Error,
            Does.Contain("that touch it: 1.").And.Contain("credible_density is new")
        );

    [Test]
    public void A_result_is_told_which_corrections_touch_its_tank()
    {
        var run = FrozenRun.All.First(run => run.Arguments is ["verify", "results/fixed-roof.json.gz", ..]);
        Assert.That(
            run.RunWith(Tool.Run).Out,
            Does.Contain("rules of release 1").And.Match("corrected +api650:2020 girders.intermediate_modulus_required")
        );
    }

    [Test]
    public void A_result_verifies_against_an_identical_copy_of_its_rules([Values] bool isToday)
    {
        using var folder = new TempFolder();
        GrownProgram.CopyFolder(isToday ? Project.PathOf("rules") : Rules.Path, folder.PathOf("copy"));
        var tank = Frozen("tanks/fixed-roof.json");
        var run = isToday
            ? new FrozenRun(
                [
                    "verify",
                    folder.Write("result.json", Tool.Run("check", tank, "--format", "json").Out),
                    "--tank",
                    tank,
                ],
                0,
                null,
                null
            )
            : FrozenRun.All.First(run => run.Arguments is ["verify", "results/fixed-roof.json.gz", ..]);

        var ran = run.RunWith(arguments => Tool.Run([.. arguments, "--rules", folder.PathOf("copy")]));

        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((0, "")), ran.Out);
    }

    [TestCaseSource(nameof(Parts))]
    [Slow]
    public void A_companys_copy_of_any_part_of_them_still_loads(string part)
    {
        using var folder = new TempFolder();
        foreach (var file in new Catalogue([Rules], new DiagnosticBag()).Files.Where(file => PartOf(file) == part))
        {
            folder.Write(Path.GetFileName(file.FullPath), file.Source.Text + "\n# The company's copy\n");
        }

        var catalogue = Catalogue.Open([folder.Root]);

        Assert.That(catalogue.StandardIds.Select(catalogue.Load).SelectMany(standard => standard.Topics), Is.Not.Empty);
    }

    [Test]
    public void A_folder_that_fits_only_them_runs_on_them_and_is_told_so()
    {
        var ran = Tool.Run("check", Frozen("steels/tank.json"), "--rules", Frozen("steels"));
        Assert.That(ran.Error, Does.Contain("warning TR5046: Your rule files fit the rules of release 1"));
        Assert.That(ran.Out, Does.Contain("as in release 1"));
    }

    private static string PartOf(RuleFile file) => $"{file.Header.Role} {file.Header.Id}";

    private static string Frozen(string name) => Path.Combine(FrozenRun.Folder, name);
}
