using System.Text.RegularExpressions;

namespace TankRules.Tests.Auditing;

internal sealed class ExplainTests
{
    [Test]
    public void A_check_is_derived_down_to_the_inputs()
    {
        var ran = Wind("wind.unstiffened_height");
        Assert.That(ran.ExitCode, Is.Zero);

        // The heights are those of Zdravkov's table.
        Assert.That(
            ran.Out,
            Does.Contain("11.385 m").And.Contain("15.902 m").And.Contain("clause 5.9.7.1").And.Contain("9.47 * 7 *")
        );
        var line =
            Array.FindIndex(File.ReadAllLines(Project.Tank("dome-5000")), text => text.Contains("gust_speed")) + 1;
        Assert.That(ran.Out, Does.Contain($"site.wind.gust_speed, given in line {line}"));
    }

    [Test]
    public void Every_step_behind_a_result_is_in_its_tree()
    {
        var text = Wind("wind.unstiffened_height").Out;
        var steps = Wind("wind.unstiffened_height", "--format", "json")
            .Json.SelectTokens("standards[0].steps[*].id")
            .Select(id => ((string)id).TrimStart('$', '.'))
            .ToList();
        Assert.That(steps, Has.Count.GreaterThan(20));
        Assert.That(steps.Where(step => !text.Contains(step)), Is.Empty);
    }

    [Test]
    public void The_depth_cuts_the_tree([Values(0, 1, 2)] int depth) =>
        Assert.That(
            Regex
                .Matches(
                    Wind("wind.unstiffened_height", "--depth", $"{depth}").Out,
                    "^(.*)[├└]─",
                    RegexOptions.Multiline
                )
                .Select(branch => branch.Groups[1].Length / 3 + 1)
                .DefaultIfEmpty()
                .Max(),
            Is.EqualTo(depth)
        );

    [TestCase("wind.max_unstiffened_height", "= 15.902 m")]
    [TestCase("max_unstiffened_height", "= 15.902 m")]
    [TestCase("H_1", "= 15.902 m")]
    [TestCase("tank.radius", "= 11.4 m")]
    [TestCase("shell.courses[0].thickness", "= 8 mm")]
    [TestCase("H_e[1]", "= 1.425")]
    public void A_result_is_found_by_name_symbol_or_path(string name, string value) =>
        Assert.That(Wind(name, "--depth", "0").Out, Does.Contain(value));

    [TestCase("site.wind=null", "Give site.wind.gust_speed")]
    [TestCase("design.vacuum=3 mbar", "within the method's scope")]
    public void An_undecided_check_says_what_would_decide_it(string setting, string remedy)
    {
        var ran = Wind("wind.unstiffened_height", "--set", setting);
        Assert.That(ran.ExitCode, Is.EqualTo(3));
        Assert.That(ran.Out.Split("What would decide it:")[1], Does.Contain(remedy));
    }

    [Test]
    public void A_value_outside_its_topics_scope_says_so() =>
        Assert.That(
            Wind("H_1", "--set", "design.vacuum=3 mbar"),
            Has.Property("ExitCode").EqualTo(3).And.Property("Out").Contains("OUTSIDE-SCOPE")
        );

    [Test]
    public void A_narrow_failure_looks_like_one()
    {
        var ran = Tool.Run(
            "explain",
            Project.Tank("dome-5000"),
            "combined_stability",
            "--standard",
            "energoproekt",
            "--depth",
            "0"
        );
        Assert.That(ran.ExitCode, Is.EqualTo(1));
        Assert.That(ran.Out, Does.Match(@"course 2  FAIL  1\.00[1-3].*\(governs\)"));
    }

    [Test]
    public void Each_form_of_the_language_is_worded()
    {
        using var folder = new TempFolder();
        folder.Write("rules/m.rules", Sandbox.Model);
        folder.Write(
            "rules/s.rules",
            $"standard s\n  title \"S\"\ntopic t \"T\"\n  given w = plates.w\n  {Specimen.Rules.ReplaceLineEndings("\n  ")}\n"
        );
        var tank = folder.Write("tank.json", Sandbox.Tank);
        string[] names =
        [
            "H",
            "grade",
            "above[2]",
            "looked_up",
            "settled",
            "root",
            "holds",
            "thick",
            "beyond",
            "lacking",
            "broken",
            "idle",
        ];
        Snapshot.Matches(
            "tests/TankRules.Tests/Auditing/explain.txt",
            string.Concat(
                names
                    .Select(name =>
                        Tool.Run("explain", tank, name, "--standard", "s", "--rules", folder.PathOf("rules"))
                    )
                    .Select(ran => ran.Error + string.Join('\n', ran.Out.Split('\n').Skip(3)))
            )
        );
    }

    [TestCase("TR7120", "max_unstiffened_height", "max_unstifened_height")]
    [TestCase("TR7122", "there are 6", "H_e[7]")]
    [TestCase("TR7122", "one value", "H_1[1]")]
    [TestCase("TR7123", "-1", "H_1", "--depth", "-1")]
    public void A_bad_request_is_refused(string code, string hint, params string[] arguments) =>
        Assert.That(
            Wind(arguments),
            Has.Property("ExitCode")
                .EqualTo(2)
                .And.Property("Error")
                .Contains(code)
                .And.Property("Error")
                .Contains(hint)
        );

    [Test]
    public void A_symbol_of_two_topics_needs_its_topic()
    {
        using var folder = new TempFolder();
        folder.Write(
            "a.rules",
            "standard a\n  title \"A\"\ntopic one \"1\"\n  value v \"V\"\n    = 1\ntopic two \"2\"\n  value v \"V\"\n    = 2\n"
        );
        string[] explain = ["explain", Project.Tank("dome-5000"), "v", "--standard", "a", "--rules", folder.Root];
        Assert.That(Tool.Run(explain).Error, Does.Contain("TR7121").And.Contain("one.v or two.v"));
        Assert.That(Tool.Run([.. explain, "--only", "two"]).Out, Does.Contain("v = 2"));
    }

    private static Ran Wind(params string[] arguments) =>
        Tool.Run(["explain", Project.Tank("dome-5000"), .. arguments, "--standard", "api650:2007", "--only", "wind"]);
}
