using Newtonsoft.Json.Linq;
using TankRules.Tests.Scripts;

namespace TankRules.Tests.Auditing;

internal sealed class VerifyCommandTests
{
    private const string Rules = """
        standard own
          title "Own"
        topic t "T"
          check narrow "Narrow"
            shell.diameter <= 30 m
          check bare "No snow is given"
            applies when provided(site.snow)
            1 > 2
        """;

    private JObject _wind;
    private TempFolder _folder;
    private string _tank;

    private static IEnumerable<string> ExampleTanks =>
        Directory
            .GetFiles(Project.PathOf("examples"), "*.json", SearchOption.AllDirectories)
            .Where(file =>
                JToken.Parse(File.ReadAllText(file)) is JObject tank
                && tank["shell"] is not null
                && tank["standards"] is not null
            )
            .Select(file => Path.GetRelativePath(Project.Root, file))
            .Order(StringComparer.Ordinal);

    [SetUp]
    public void CopyTank() =>
        _tank = (_folder = new TempFolder()).Write("tank.json", File.ReadAllText(Project.Tank("dome-5000")));

    [TearDown]
    public void RemoveFolder() => _folder.Dispose();

    [TestCaseSource(nameof(ExampleTanks))]
    [Slow]
    public void Every_example_tank_verifies(string example)
    {
        var tank = Project.PathOf(example);
        var folder = Path.GetDirectoryName(Project.PathOf(example));
        string[] rules = Directory.GetFiles(folder, "*.rules").Length > 0 ? ["--rules", folder] : [];
        var result = Tool.Run(["check", tank, "--format", "json", "--allow-scripts", .. rules]).Json;
        var trusted = result.SelectTokens("standards[*].steps[?(@.readings)].id").Values<string>().ToList();
        var ran = Verify(result, ["--tank", tank, .. rules]);
        Assert.That(ran.ExitCode, Is.EqualTo(trusted.Count == 0 ? 0 : 3), ran.Out + ran.Error);
        Assert.That(
            ran.Out,
            Does.Not.Contain("not compared")
                .And.Contain("the hash and the inputs agree")
                .And.Contain("the hashes and the formulas agree")
        );
        Assert.That(
            ran.Out.Split('\n').Count(line => line.StartsWith("NOT RECOMPUTED", StringComparison.Ordinal)),
            Is.EqualTo(trusted.Count)
        );
        Assert.That(trusted.Where(step => !ran.Out.Contains(step + ":")), Is.Empty);
    }

    [Test]
    public void A_result_verifies_with_its_settings_and_units_in_any_culture([Values("de-DE", "tr-TR")] string culture)
    {
        var before = System.Globalization.CultureInfo.CurrentCulture;
        System.Globalization.CultureInfo.CurrentCulture = new(culture);
        var ran = Verify(Wind("--units", "us", "--set", "site.wind.gust_speed=220.5 km/h"));
        System.Globalization.CultureInfo.CurrentCulture = before;
        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((0, "")));
        Assert.That(ran.Out, Does.Contain("220.5 km/h").And.Contain("The verdict \"fail\" follows"));
    }

    [Test]
    public void The_files_are_read_as_the_check_read_them()
    {
        const string Tank = """{ "name": "Бак", "shell": { "diameter": "20.500 mm" } }""";
        _folder.Write("tank.json", System.Text.CodePagesEncodingProvider.Instance.GetEncoding(1251).GetBytes(Tank));
        var result = Own(Rules, "--decimal-mark", "comma", "--encoding", "windows-1251");
        var ran = Verify(result, "--rules", _folder.PathOf("own"));
        Assert.That((double)result.Step("$.shell.diameter")["si_value"], Is.EqualTo(20.5).Within(1e-12));
        Assert.That(ran.ExitCode, Is.Zero, ran.Out + ran.Error);
        Assert.That(
            ran.Out,
            Does.Contain("read with --decimal-mark comma")
                .And.Contain("the hash and the inputs agree")
                .And.Not.Contain("NOT CHECKED")
        );
    }

    [Test]
    public void A_rule_file_may_move_to_another_folder()
    {
        var result = Own(Rules);
        var file = Directory.GetFiles(_folder.PathOf("own")).Single();
        var moved = _folder.Write($"own/own/2026/{Path.GetFileName(file)}", File.ReadAllText(file));
        File.Delete(file);

        var ran = Verify(result, "--rules", _folder.PathOf("own"));
        Assert.That(ran.ExitCode, Is.Zero, ran.Out + ran.Error);

        File.AppendAllText(moved, "# changed\n");
        Assert.That(Verify(result, "--rules", _folder.PathOf("own")).ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void The_last_line_names_the_hashes_that_were_not_checked()
    {
        var result = Own(Rules);
        File.Delete(_tank);
        Assert.That(
            Verify(result).Out.TrimEnd().Split('\n')[^1],
            Does.StartWith("The hashes of the rule files of own and tank.json were NOT CHECKED")
        );
    }

    [Test]
    public void An_altered_number_exits_1_and_names_the_step()
    {
        var result = PlainWind();
        result.Step("wind.max_unstiffened_height")["si_value"] = 16.0;
        var ran = Verify(result);
        Assert.That(ran.ExitCode, Is.EqualTo(1));
        Assert.That(
            ran.Out,
            Does.Contain("wind.max_unstiffened_height: si_value is 16.0, but recalculation gives 15.902")
                .And.Contain("NOT VERIFIED")
        );
    }

    [Test]
    public void An_altered_working_is_named_where_the_files_are_at_hand()
    {
        var result = PlainWind();
        result.Step("wind.max_unstiffened_height")["substituted"] = "1 + 1";
        Assert.That(Verify(result).Out, Does.Contain("wind.max_unstiffened_height: substituted is"));
    }

    [Test]
    public void Another_tank_file_is_noticed_and_other_line_endings_are_not()
    {
        var result = Wind();
        var text = File.ReadAllText(_tank);
        File.WriteAllText(_tank, text.ReplaceLineEndings("\r\n"));
        Assert.That(Verify(result).ExitCode, Is.Zero);
        File.WriteAllText(_tank, text.Replace("8 mm", "9 mm"));
        Assert.That(Verify(result), Has.Property("ExitCode").EqualTo(1).And.Property("Out").Contains("another hash"));
        Assert.That(
            Verify(result, "--no-files"),
            Has.Property("ExitCode").Zero.And.Property("Out").Contains("taken as recorded")
        );
        File.Delete(_tank);
        Assert.That(Verify(result), Has.Property("ExitCode").Zero.And.Property("Out").Contains("--tank"));
    }

    [Test]
    public void A_result_of_other_inputs_cannot_borrow_the_tanks_hash()
    {
        var result = Wind("--set", "site.wind.gust_speed=100 km/h");
        result["tank"]["settings"] = new JArray();
        Assert.That(
            Verify(result.Resealed()),
            Has.Property("ExitCode").EqualTo(1).And.Property("Out").Contains("$.site.wind.gust_speed: the result has")
        );
    }

    [Test]
    public void A_result_cannot_pass_over_an_input_that_the_tank_gives()
    {
        var result = Own(Rules, "--set", "site.snow=null");
        result["tank"]["settings"] = new JArray();
        Assert.That(
            Verify(result.Resealed(), "--rules", _folder.PathOf("own")).Out,
            Does.Contain("$.site.snow: the result has nothing")
        );
    }

    [Test]
    public void Rule_files_are_compared_where_they_are_at_hand()
    {
        var result = Own(Rules);
        Assert.That(
            Verify(result),
            Has.Property("ExitCode").Zero.And.Property("Out").Contains("Name their folder with --rules")
        );
        Assert.That(
            Verify(result, "--rules", _folder.PathOf("own")).Out,
            Does.Contain("the hashes and the formulas agree")
        );
        _folder.Write("own/own.rules", Rules + "\n# A comment");
        Assert.That(
            Verify(result, "--rules", _folder.PathOf("own")),
            Has.Property("ExitCode")
                .EqualTo(1)
                .And.Property("Out")
                .Contains("own.rules: the file at hand has another hash")
        );
    }

    [Test]
    public void A_result_of_other_formulas_cannot_borrow_the_rules_hashes()
    {
        var lenient = Own(Rules.Replace("30 m", "90 m"));
        lenient["standards"][0]["rule_files"] = Own(Rules)["standards"][0]["rule_files"];
        Assert.That(
            Verify(lenient.Resealed(), "--rules", _folder.PathOf("own")),
            Has.Property("ExitCode").EqualTo(1).And.Property("Out").Contains("t.narrow: cases[0]")
        );
    }

    [Test]
    public void The_shipped_rules_of_another_version_are_not_at_hand()
    {
        var result = PlainWind();
        result["tool_version"] = "0.0.1";
        result["standards"][0]["rule_files"][0]["sha256"] = "00";
        Assert.That(
            Verify(result.Resealed()),
            Has.Property("ExitCode")
                .Zero.And.Property("Out")
                .Contains("those of version 0.0.1")
                .And.Property("Out")
                .Contains("NOT CHECKED")
        );
    }

    [Test]
    public void Another_version_may_record_the_same_rules_differently()
    {
        var result = PlainWind();
        result["tool_version"] = "0.0.1";
        result.Rule("wind.max_unstiffened_height")["symbol"] = "H1";
        result.SelectToken("standards[0].values[?(@.symbol == 'H_1')]")["symbol"] = "H1";
        Assert.That(
            Verify(result.Resealed()),
            Has.Property("ExitCode")
                .Zero.And.Property("Out")
                .Contains("records wind.max_unstiffened_height differently")
        );
    }

    [Test]
    public void Marks_are_among_the_files_behind_a_result()
    {
        var marks = _folder.PathOf("marks");
        Assert.That(
            Tool.Run(
                "rules",
                "mark",
                "api650:2007",
                "wind.max_unstiffened_height",
                "--by",
                "Tester",
                "--rules",
                marks
            ).ExitCode,
            Is.Zero
        );
        var result = Wind("--rules", marks);
        Assert.That(
            Verify(result),
            Has.Property("ExitCode").Zero.And.Property("Out").Contains("Name their folder with --rules")
        );
        Assert.That(
            Verify(result, "--rules", marks),
            Has.Property("ExitCode").Zero.And.Property("Out").Contains("the hashes and the formulas agree")
        );
        _folder.Write("marks/marks.json", _folder.Read("marks/marks.json").Replace("Tester", "Another"));
        Assert.That(
            Verify(result, "--rules", marks),
            Has.Property("ExitCode").EqualTo(1).And.Property("Out").Contains("marks.json")
        );
    }

    [Test]
    [Slow]
    public void A_scripts_answer_is_named_and_what_follows_from_it_is_recalculated()
    {
        using var script = new ScriptFolder("return 2 * x;");
        var result = script.Check().Json;
        Assert.That(
            Verify(result, "--no-files"),
            Has.Property("ExitCode")
                .EqualTo(3)
                .And.Property("Out")
                .Contains("t.v: it takes")
                .And.Property("Out")
                .Contains("1 not recomputed")
        );
        result.Step("t.c")["utilisation"] = 0.1;
        Assert.That(Verify(result.Resealed(), "--no-files").ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void A_script_that_was_not_allowed_leaves_a_result_that_does_not_differ()
    {
        using var script = new ScriptFolder("return 2 * x;");
        var ran = Verify(Tool.Run(script.CheckArguments).Json, "--rules", script.Rules);
        Assert.That(ran.ExitCode, Is.EqualTo(3), ran.Out);
    }

    [TestCase("", "TR7101")]
    [TestCase("{ \"format\": 1, ", "TR7101")]
    [TestCase("{ \"format\": 1, \"format\": 1 }", "TR7101")]
    [TestCase("{ \"format\": 1, \"shell\": {} }", "TR7102")]
    [TestCase("[]", "TR7102")]
    [TestCase("{ \"format\": 2, \"tool_version\": \"9\" }", "TR7103")]
    [TestCase("{ \"format\": 1, \"tool_version\": \"1\" }", "TR7104")]
    [TestCase("{ \"format\": 1, \"tool_version\": \"1\", \"standards\": [NaN] }", "TR7104")]
    public void What_is_no_result_is_refused(string text, string code) =>
        AssertRefused(Tool.Run("verify", _folder.Write("bad.json", text)), code);

    [Test]
    public void The_JSON_of_a_search_is_not_taken_for_a_damaged_result() =>
        AssertRefused(Tool.Run("verify", Project.PathOf("tests/TankRules.Tests/Formats/limit-1.json")), "TR7102");

    [TestCase("1.0 +")]
    [TestCase("Unknown(1.0)")]
    [TestCase("1.0 ^ 2.0")]
    [TestCase("1")]
    public void A_damaged_expression_is_refused(string expression)
    {
        var result = Specimen.Result;
        result.Rule("t.hypotenuse")["cases"][0]["expression"] = expression;
        AssertRefused(Verify(result, "--no-files"), "TR7105");
    }

    [Test]
    public void A_huge_file_and_contrary_options_are_refused()
    {
        using (var file = File.Create(_folder.PathOf("huge.json")))
        {
            file.SetLength(257 << 20);
        }

        AssertRefused(Tool.Run("verify", _folder.PathOf("huge.json")), "TR7106");
        AssertRefused(Tool.Run("verify", _tank, "--no-files", "--tank", _tank), "TR7107");
    }

    private static void AssertRefused(Ran ran, string code) =>
        Assert.That(ran, Has.Property("ExitCode").EqualTo(2).And.Property("Error").Contains(code));

    private JObject PlainWind() => (JObject)(_wind ??= Wind()).DeepClone();

    private JObject Wind(params string[] options) =>
        Tool.Run(["check", _tank, "--standard", "api650:2007", "--only", "wind", "--format", "json", .. options]).Json;

    private JObject Own(string rules, params string[] options) =>
        Tool.Run([
            "check",
            _tank,
            "--standard",
            "own",
            "--rules",
            Path.GetDirectoryName(_folder.Write("own/own.rules", rules)),
            "--format",
            "json",
            .. options,
        ]).Json;

    private Ran Verify(JObject result, params string[] options) =>
        Tool.Run(["verify", _folder.Write("result.json", result.ToString()), .. options]);
}
