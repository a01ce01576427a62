using Newtonsoft.Json.Linq;
using TankRules.Cli;
using TankRules.Cli.Output;

namespace TankRules.Tests.Commands;

internal sealed class CheckTests(string culture) : InEachCulture(culture)
{
    private static readonly string[] Wind =
    [
        "check",
        Project.Tank("dome-5000"),
        "--standard",
        "API650:2007",
        "--only",
        "WIND",
    ];

    // Zdravkov's 5000 m³ tank: t = 7 mm, D = 22.8 m, V = 160 km/h.
    private static readonly double Height = 9.47 * 7 * Math.Sqrt(Math.Pow(7 / 22.8, 3)) * Math.Pow(190.0 / 160, 2);

    [Test]
    public void The_result_has_the_fields_that_programs_rely_on()
    {
        var ran = Tool.Run([.. Wind, "--format", "json"]);
        var value = ran["wind.max_unstiffened_height"];
        var check = ran["wind.unstiffened_height"];
        Assert.That(
            ((int)ran.Json["format"], (string)ran.Json["verdict"], (string)ran.Json["standards"][0]["id"]),
            Is.EqualTo((1, "pass", "api650:2007"))
        );
        Assert.That((double)value["value"], Is.EqualTo(Height).Within(1e-12));
        Assert.That(((string)value["unit"], (string)value["clause"]), Is.EqualTo(("m", "5.9.7.1")));
        Assert.That(
            (double)check["utilisation"],
            Is.EqualTo((1.99 * Math.Pow(7.0 / 8, 2.5) + 5 * 1.992) / Height).Within(1e-12)
        );
    }

    [TestCase("site.wind.gust_speed=160 km/h", 0, "pass")]
    [TestCase("site.wind.gust_speed=220 km/h", 1, "fail")]
    [TestCase("design.vacuum=2.41 mbar", 3, "outside-scope")]
    [TestCase("site.wind=null", 3, "missing-input")]
    public void The_exit_code_follows_the_verdict(string setting, int exitCode, string verdict)
    {
        var ran = Tool.Run([.. Wind, "--format", "json", "--set", setting]);
        Assert.That((ran.ExitCode, (string)ran["wind.unstiffened_height"]["verdict"]), Is.EqualTo((exitCode, verdict)));
    }

    [Test]
    public void A_run_that_checks_nothing_is_no_pass() =>
        Assert.That(Tool.Run([.. Wind[..4], "--only", "dents"]).ExitCode, Is.EqualTo(3));

    [Test]
    public void A_bare_name_means_the_newest_edition() =>
        Assert.That(
            (string)Tool.Run([.. Wind[..3], "api650", "--only", "wind", "--format", "json"]).Json["standards"][0]["id"],
            Is.EqualTo("api650:2020")
        );

    [Test]
    public void A_changed_copy_of_the_rules_changes_the_result_without_a_build()
    {
        using var copy = new TempFolder();
        foreach (var file in Directory.GetFiles(Project.PathOf("rules/api650/2007"), "*", SearchOption.AllDirectories))
        {
            copy.Write(Path.GetFileName(file), File.ReadAllText(file).Replace("9.47", "18.94"));
        }

        var ran = Tool.Run([.. Wind, "--format", "json", "--rules", copy.Root]);
        Assert.That((double)ran["wind.max_unstiffened_height"]["value"], Is.EqualTo(2 * Height).Within(1e-12));
        Assert.That(Tool.Run([.. Wind, "--rules", copy.Root]).Out, Does.Contain("place of"));
    }

    [Test]
    public void An_unchanged_copy_gives_the_shipped_result_however_it_is_laid_out()
    {
        using var copy = new TempFolder();
        var files = Directory.GetFiles(Project.PathOf("rules/api650/1998"), "*", SearchOption.AllDirectories);
        foreach (var (index, file) in files.OrderDescending(StringComparer.Ordinal).Index())
        {
            copy.Write($"{index:D2}.rules", File.ReadAllText(file));
        }

        string[] check = [.. Wind, "--format", "json"];
        Assert.That(Tool.Run([.. check, "--rules", copy.Root]), Is.EqualTo(Tool.Run(check)));

        File.Delete(copy.PathOf($"{files.Length - 1:D2}.rules"));
        Assert.That(Tool.Run([.. Wind, "--rules", copy.Root]).Out, Does.Contain("place of"));
    }

    [Test]
    public void An_error_in_one_check_leaves_the_others_running()
    {
        using var folder = new TempFolder();
        folder.Write(
            "a.rules",
            "standard a\n  title \"A\"\ntopic a \"A\"\n  check bad \"B\"\n    1 / 0 < 1\n  check good \"G\"\n    tank.radius < 20 m\n"
        );
        var ran = Tool.Run([.. Wind[..3], "a", "--rules", folder.Root, "--format", "json"]);
        Assert.That(
            ran.Json.SelectTokens("standards[0].checks[*].verdict").Values<string>(),
            Is.EqualTo(new[] { "error", "pass" })
        );
        Assert.That(ran.ExitCode, Is.EqualTo(3));
    }

    [Test]
    public void The_terminal_shows_what_failed_and_what_is_undecided() =>
        Snapshot.Matches(
            "tests/TankRules.Tests/Commands/check.txt",
            Tool.Run([
                .. Wind,
                "--standard",
                "bs2654",
                "--set",
                "site.wind.gust_speed=220 km/h",
                "--set",
                "site.snow=null",
            ]).Out
        );

    [Test]
    public void Colour_is_for_terminals_only()
    {
        using var coloured = new StringWriter();
        CommandLine.Run(Wind, new Terminal(coloured, TextWriter.Null, HasColour: true));
        Assert.That(coloured.ToString().Contains('\e'));
        Assert.That(Tool.Run([.. Wind, "--set", "name=\e[31mred"]).Out.Contains('\e'), Is.False);
    }
}
