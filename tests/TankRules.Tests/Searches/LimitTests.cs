using Newtonsoft.Json.Linq;

namespace TankRules.Tests.Searches;

[Parallelizable(ParallelScope.All)]
[SetCulture("de-DE")]
internal sealed class LimitTests
{
    private const string Speed = "site.wind.gust_speed";

    private static readonly string[] Wind =
    [
        "limit",
        Project.Tank("dome-5000"),
        "--standard",
        "api650:2007",
        "--only",
        "wind",
    ];

    // H_1 = H_E, solved for the wind speed in km/h.
    private static readonly double Gust =
        190 * Math.Sqrt(9.47 * 7 * Math.Pow(7 / 22.8, 1.5) / (1.99 * Math.Pow(7.0 / 8, 2.5) + 5 * 1.992));

    [TestCase("3", 1)]
    [TestCase("4", 10)]
    [TestCase("7", 10_000)]
    public void A_greatest_value_is_rounded_down(string digits, int scale)
    {
        var result = Limit([.. Wind, "--vary", Speed, "--digits", digits]);
        Assert.That((double)result["limit"], Is.EqualTo(Math.Floor(Gust * scale) / scale));
        Assert.That(
            ((string)result["find"], (string)result["stop"], (string)result["stopped_by"][0]["name"]),
            Is.EqualTo(("greatest", "fail", "wind.unstiffened_height"))
        );
        Assert.That(((bool)result["confirmed"], (bool)result["search"]["complete"]), Is.EqualTo((true, true)));
    }

    [Test]
    public void A_wide_range_costs_no_digits() =>
        Assert.That(
            (double)Limit([.. Wind, "--vary", Speed, "--to", "1e9 km/h"])["limit"],
            Is.EqualTo(Math.Floor(Gust * 10) / 10)
        );

    [Test]
    public void A_least_value_is_rounded_up()
    {
        // An even wall needs 9.47 t^2.5 / D^1.5 (190 / V)^2 >= H.
        var thickness = Math.Pow(11.95 * Math.Pow(22.8, 1.5) / 9.47 * Math.Pow(160.0 / 190, 2), 0.4);
        var result = Limit([.. Wind, "--vary", "shell.courses[*].thickness"]);
        Assert.That(
            ((string)result["find"], (double)result["limit"]),
            Is.EqualTo(("least", Math.Ceiling(thickness * 1000) / 1000))
        );
    }

    [Test]
    public void The_limit_is_rounded_in_the_unit_that_is_printed()
    {
        var result = Limit([.. Wind, "--vary", Speed, "--units", "us"]);
        Assert.That(
            ((string)result["unit"], (double)result["limit"]),
            Is.EqualTo(("mph", Math.Floor(Gust / 1.609344 * 10) / 10))
        );
    }

    [Test]
    public void The_edge_of_a_scope_is_told_from_a_failure()
    {
        var result = Limit([.. Wind, "--vary", "design.vacuum"]);
        Assert.That(
            ((double)result["limit"], (string)result["unit"], (string)result["stop"]),
            Is.EqualTo((0.24, "kN/m2", "outside-scope"))
        );
    }

    [Test]
    public void A_tank_that_fails_is_told_the_level_at_which_it_passes()
    {
        // The one-foot method for 8 mm of A36M, solved for the level under test and under the product.
        string[] derated =
        [
            "limit",
            Project.Example("fixed-roof"),
            "--only",
            "shell",
            "--set",
            "shell.courses[0].thickness=8 mm",
            "--set",
            "shell.courses[1].thickness=8 mm",
        ];
        var level = 0.3 + Math.Min(8 * 171 / (4.9 * 24), 6.5 * 160 / (4.9 * 24 * 0.85));
        Assert.That(
            (double)Limit([.. derated, "--vary", "contents.level"])["limit"],
            Is.EqualTo(Math.Floor(level * 100) / 100)
        );
        Assert.That(
            Tool.Run([.. derated, "--vary", "contents.level"]).Out,
            Does.Contain("The tank has 13.2 m, which does not pass.")
        );
    }

    [TestCase("V < 171.23 km/h or 171.24 km/h < V <= 250 km/h", "4", 171.2, 2)]
    [TestCase("abs(V - 171.2345 km/h) > 0.001 km/h and V <= 250 km/h", "4", 171.2, 2)]
    [TestCase("V < 100 km/h or 181.11 km/h <= V <= 181.13 km/h", "6", 181.13, 2)]
    [TestCase("V < 100 km/h or 150 km/h < V < 167 km/h", "1", 166.5, 2)]
    [TestCase("sin(V / 10 km/h) < 0.5 and V < 300 km/h", "4", 193.7, 6)]
    public void Passing_need_not_be_monotonic(string condition, string digits, double limit, int stretches)
    {
        var result = Own(condition, "--digits", digits, "--find", "greatest");
        Assert.That(
            ((double)result["limit"], result["passing"].Count(), (bool)result["search"]["complete"]),
            Is.EqualTo((limit, stretches, true))
        );
    }

    [TestCase("contents.level", "5 m", "greatest")]
    [TestCase("shell.courses[0].thickness", "38 mm", "least")]
    public void Where_checks_fail_on_both_sides_the_harmful_side_is_taken(string path, string value, string side)
    {
        var result = Limit([
            "limit",
            Project.Example("fixed-roof"),
            "--vary",
            path,
            "--set",
            $"{path}={value}",
            "--steps",
            "20",
        ]);
        Assert.That(result.SelectTokens("passing[0].*.stop").Values<string>(), Is.EqualTo(new[] { "fail", "fail" }));
        Assert.That((string)result["find"], Is.EqualTo(side));
    }

    [Test]
    public void Rounding_never_carries_an_edge_into_another_stretch()
    {
        var narrow = Own("V <= 200 km/h or 221 km/h <= V <= 229 km/h", "--digits", "1")["passing"][1];
        Assert.That(((double)narrow["from"]["value"], (double)narrow["to"]["value"]), Is.EqualTo((221.0, 229.0)));
    }

    [Test]
    public void An_input_that_defaults_to_the_varied_one_follows_it()
    {
        var result = Limit([
            "limit",
            Project.Example("fixed-roof"),
            "--only",
            "shell",
            "--vary",
            "design.pressure",
            "--find",
            "least",
            "--steps",
            "10",
        ]);
        Assert.That(
            (
                (double)result["passing"][0]["to"]["value"] > 0.25,
                (string)result["passing"][0]["to"]["stop"],
                (bool)result["search"]["complete"]
            ),
            Is.EqualTo((true, "fail", true))
        );
    }

    [Test]
    public void A_scan_that_bounds_cannot_complete_says_so()
    {
        var result = Own("solve(x = V for x from 0 km/h to 1000 km/h) <= 200.07 km/h", "--to", "300 km/h");
        Assert.That(((double)result["limit"], (bool)result["search"]["complete"]), Is.EqualTo((200.0, false)));
    }

    [Test]
    public void A_limit_that_a_solver_sets_is_the_last_value_that_a_check_passes()
    {
        string[] analysed =
        [
            Project.Example("fixed-roof"),
            "--only",
            "shell",
            "--set",
            "options.shell_method=linear-analysis",
        ];
        var result = Limit([
            "limit",
            .. analysed,
            "--vary",
            "shell.corrosion_allowance",
            "--from",
            "2.3 mm",
            "--to",
            "2.6 mm",
            "--steps",
            "1",
            "--digits",
            "2",
        ]);
        int Check(double more) =>
            Tool.Run([
                "check",
                .. analysed,
                "--set",
                FormattableString.Invariant($"shell.corrosion_allowance={(double)result["limit"] + more:F1} mm"),
            ]).ExitCode;
        Assert.That((Check(0), Check(0.1), (bool)result["search"]["complete"]), Is.EqualTo((0, 1, false)));
    }

    [Test]
    public void A_changed_copy_of_a_standard_changes_the_limit_and_is_named()
    {
        using var copy = new TempFolder();
        foreach (var file in Directory.GetFiles(Project.PathOf("rules/api650/2007"), "*", SearchOption.AllDirectories))
        {
            copy.Write(Path.GetFileName(file), File.ReadAllText(file).Replace("9.47", "37.88"));
        }

        var result = Limit([.. Wind, "--vary", Speed, "--rules", copy.Root]);
        Assert.That(
            ((double)result["limit"], (string)result["standards"][0]["replaces_shipped"][0]),
            Is.EqualTo((Math.Floor(20 * Gust) / 10, "api650:2007"))
        );
    }

    [Test]
    public void The_end_of_the_search_is_no_limit()
    {
        Assert.That((string)Limit([.. Wind, "--vary", Speed, "--to", "170 km/h"])["stop"], Is.EqualTo("end-of-search"));
        Assert.That(Tool.Run([.. Wind, "--vary", Speed, "--to", "170 km/h"]).Out, Does.Contain("No upper limit"));
    }

    [Test]
    public void A_limit_far_beyond_the_usual_range_is_found() =>
        Assert.That((double)Own("V <= 12345.6 km/h")["limit"], Is.EqualTo(12340));

    [TestCase("site.wind.gust_speed=300 km/h", 1)]
    [TestCase("site.wind=null", 3)]
    public void Where_no_value_passes_there_is_no_limit(string setting, int exitCode)
    {
        var ran = Tool.Run([.. Wind, "--vary", "design.vacuum", "--set", setting, "--format", "json"]);
        Assert.That(
            (ran.ExitCode, ran.Json["limit"].Type, (string)ran.Json["stopped_by"][0]["name"]),
            Is.EqualTo((exitCode, JTokenType.Null, "wind.unstiffened_height"))
        );
    }

    [Test]
    public void The_terminal_shows_every_stretch_that_passes() =>
        Snapshot.Matches(
            "tests/TankRules.Tests/Searches/limit.txt",
            Tool.Run(
                "limit",
                Project.Example("fixed-roof"),
                "--only",
                "wind",
                "--only",
                "girders",
                "--vary",
                "rings[0].elevation"
            ).Out
        );

    private static JObject Limit(string[] arguments) => Tool.Run([.. arguments, "--format", "json"]).Json;

    private static JObject Own(string condition, params string[] options)
    {
        using var folder = new TempFolder();
        return Limit([
            .. Wind[..2],
            .. OwnStandard.Write(folder, $"check c \"C\"\n  {condition}"),
            "--vary",
            Speed,
            .. options,
        ]);
    }
}
