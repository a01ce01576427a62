using System.Text;
using TankRules.Cli.Output;
using TankRules.Workspaces;

namespace TankRules.Tests.Batches;

internal sealed class BatchTests
{
    private Farm _farm;

    [SetUp]
    public void Open() => _farm = new Farm();

    [TearDown]
    public void Close() => _farm.Dispose();

    [Test]
    public void A_bad_line_is_reported_with_its_place_and_the_rest_go_on()
    {
        string[] lines =
        [
            Farm.Tank("a", 10),
            "",
            "{\"shell\":",
            Farm.Tank("b", 30),
            Farm.Tank("c", -1),
            Farm.Tank("d", 101),
            "  ",
            "// A remark.",
        ];
        var ran = _farm.Batch(_farm.Write("tanks.jsonl", string.Join("\r\n", lines)));

        Assert.That(
            Farm.Column(ran, "verdict"),
            Is.EqualTo(new[] { "pass", "unreadable", "fail", "unreadable", "incomplete" })
        );
        Assert.That(Farm.Numbers(ran, "line"), Is.EqualTo(new[] { 1, 3, 4, 5, 6 }));
        Assert.That(
            Farm.Numbers(ran),
            Is.EqualTo(new[] { 0.5, double.NaN, 1.5, double.NaN, double.NaN }).Within(1e-12)
        );
        Assert.That(
            Farm.Numbers(ran, "simple wall.needed [mm]"),
            Is.EqualTo(new[] { 5, double.NaN, 15, double.NaN, double.NaN }).Within(1e-12)
        );
        Assert.That(Farm.Rows(ran)[3]["reason"], Does.Contain("tanks.jsonl(5,").And.Contain("TR4009"));
        Assert.That(Farm.Rows(ran)[4]["reason"], Does.StartWith("Small tanks only"));
        Assert.That(
            ran.Error,
            Does.Contain("tanks.jsonl(3,").And.Contain("5 tanks: 1 pass, 1 fail, 1 incomplete, 2 unreadable")
        );
        Assert.That(ran.ExitCode, Is.EqualTo(2));
    }

    [TestCase(new[] { 10.0, 20 }, 0)]
    [TestCase(new[] { 10, 20.001, 101 }, 1)]
    [TestCase(new[] { 10.0, 101 }, 3)]
    [TestCase(new[] { 30.0, 0 }, 2)]
    public void The_exit_code_is_that_of_the_gravest_tank(double[] diameters, int exitCode) =>
        Assert.That(
            _farm
                .Batch(
                    _farm.Write(
                        "tanks.jsonl",
                        string.Join('\n', diameters.Select(diameter => Farm.Tank("a", diameter)))
                    )
                )
                .ExitCode,
            Is.EqualTo(exitCode)
        );

    [Test]
    public void A_tank_that_no_check_applies_to_does_not_pass()
    {
        var ran = _farm.Batch(_farm.Write("tanks.jsonl", Farm.Lines(1)), "--only", "lid");
        Assert.That((ran.ExitCode, Farm.Rows(ran)[0]["reason"]), Is.EqualTo((3, "No check applies to this tank.")));
    }

    [Test]
    public void A_topic_that_the_standard_lacks_keeps_a_tank_from_passing()
    {
        var ran = _farm.Batch(_farm.Write("tanks.jsonl", Farm.Lines(1)), "--only", "wall", "--only", "seismic");
        Assert.That((ran.ExitCode, Farm.Rows(ran)[0]["utilisation"]), Is.EqualTo((3, "")));
        Assert.That(Farm.Rows(ran)[0]["reason"], Does.Contain("seismic"));
    }

    // Padded to a file so long that the rules are compiled ahead, and the machine code takes over half way.
    [TestCase("1")]
    [TestCase("7")]
    public void The_order_is_the_inputs_on_any_number_of_threads(string jobs)
    {
        var ran = _farm.Batch(
            _farm.Write("tanks.jsonl", Farm.Lines(8000).Replace("\n", new string(' ', 500) + "\n")),
            "--jobs",
            jobs
        );
        Assert.That(Farm.Column(ran, "name"), Is.EqualTo(Enumerable.Range(1, 8000).Select(n => $"T{n}")));
        Assert.That(
            Farm.Numbers(ran),
            Is.EqualTo(Enumerable.Range(1, 8000).Select(n => (10 + n / 100.0) / 20)).Within(1e-12)
        );
        Assert.That(ran.Error, Does.Contain("8000 tanks: 1000 pass, 7000 fail"));
    }

    [Test]
    public void Inputs_of_several_kinds_are_read_in_turn_and_folders_by_name()
    {
        _farm.Write("парк 1/b.json", Farm.Tank("", 12));
        _farm.Write("парк 1/a/z.JSON", Farm.Tank("first", 10));
        _farm.Write("парк 1/register.csv", Farm.Header);
        var ran = _farm.Batch(
            _farm["парк 1"],
            _farm.Write("r.csv", Farm.Header + ",14,10"),
            _farm.Write("one.json", Farm.Tank("last", 16))
        );

        Assert.That(Farm.Column(ran, "name"), Is.EqualTo(new[] { "first", "b", "r:2", "last" }));
        Assert.That(Farm.Numbers(ran), Is.EqualTo(new[] { 0.5, 0.6, 0.7, 0.8 }).Within(1e-12));
        Assert.That(ran.Error, Does.Contain("TR8106").And.Contain("register.csv"));
    }

    [Test]
    public void Without_a_standard_each_tank_has_its_own()
    {
        string[] lines =
        [
            Farm.Tank("a", 10, "\"standards\":[\"simple\"],"),
            Farm.Tank("b", 10),
            Farm.Tank("c", 10, "\"standards\":[\"simple\"],\"topics\":[\"lid\"],"),
        ];
        var ran = Tool.Run("batch", _farm.Write("tanks.jsonl", string.Join('\n', lines)), "--rules", _farm["rules"]);
        Assert.That(Farm.Column(ran, "verdict"), Is.EqualTo(new[] { "pass", "unreadable", "incomplete" }));
        Assert.That(ran.Error, Does.Contain("tanks.jsonl(2,1): error TR3006"));
    }

    [Test]
    public void A_tanks_own_topics_leave_the_other_columns_empty()
    {
        var row = Farm.Rows(
            _farm.Batch(
                _farm.Write("t.jsonl", Farm.Tank("a", 10, "\"topics\":[\"lid\"],\"roof\":{\"weight\":\"25 kN\"},"))
            )
        )[0];
        Assert.That(
            (row["simple wall.thick verdict"], row["simple lid.light verdict"], row["simple lid.light utilisation"]),
            Is.EqualTo(("", "pass", "0.25"))
        );
    }

    [Test]
    public void Settings_change_every_tank_and_shown_values_take_the_chosen_units()
    {
        var ran = _farm.Batch(
            _farm.Write("t.jsonl", Farm.Lines(2)),
            "--set",
            "shell.diameter=50 ft",
            "--show",
            "shell.diameter",
            "--show",
            "shell.courses.thickness",
            "--units",
            "us"
        );
        Assert.That(Farm.Numbers(ran), Is.All.EqualTo(0.762).Within(1e-12));
        Assert.That(Farm.Numbers(ran, "simple shell.diameter [ft]"), Is.All.EqualTo(50).Within(1e-12));
        Assert.That(Farm.Column(ran, "simple shell.courses.thickness [in]"), Is.All.EqualTo("[0.3937]"));
    }

    [Test]
    public void Only_the_first_messages_are_printed_and_the_output_has_them_all()
    {
        var ran = _farm.Batch(_farm.Write("t.jsonl", string.Concat(Enumerable.Repeat(Farm.Tank("a", 0) + "\n", 130))));
        Assert.That(ran.Error, Does.Contain("(100,").And.Not.Contain("(101,").And.Contain("about 30 more tanks"));
        Assert.That(Farm.Column(ran, "reason"), Has.Exactly(130).Contain("TR4009"));
    }

    [Test]
    public void A_line_that_is_too_long_spoils_no_other()
    {
        var ran = _farm.Batch(_farm.Write("t.jsonl", Farm.Tank(new string('a', 5 << 20), 10) + "\n" + Farm.Lines(1)));
        Assert.That(Farm.Column(ran, "verdict"), Is.EqualTo(new[] { "unreadable", "pass" }));
        Assert.That(ran.Error, Does.Contain("t.jsonl(1,1): error TR8104"));
    }

    [TestCase("TR8100", "t.xls")]
    [TestCase("TR8101", "empty.jsonl")]
    [TestCase("TR8101", "rules")]
    [TestCase("TR8103", "broken.jsonl")]
    [TestCase("TR0001", "absent.csv")]
    [TestCase("TR8105", "t.jsonl", "--base", "t.json")]
    [TestCase("TR8107", "t.jsonl", "--output", "o.txt")]
    [TestCase("TR0006", "t.jsonl", "--output", "t.jsonl")]
    [TestCase("TR0005", "t.jsonl", "--output", "absent/o.csv")]
    [TestCase("TR8109", "t.jsonl", "--jobs=0")]
    [TestCase("TR8111", "t.jsonl", "--show=wall.neded")]
    [TestCase("TR8112", "t.jsonl", "--resume")]
    [TestCase("TR4004", "t.jsonl", "--set=shell.diametre=1 m")]
    [TestCase("TR8150", "t.jsonl", "--shard=0/2")]
    [TestCase("TR8150", "t.jsonl", "--shard=3/2")]
    [TestCase("TR8151", "t.jsonl", "--shard=1/2", "--output", "o.csv")]
    public void What_spoils_the_whole_run_is_refused_before_any_tank(string code, params string[] arguments)
    {
        Array.ForEach(["t.jsonl", "t.json", "t.xls"], name => _farm.Write(name, Farm.Lines(1)));
        _farm.Write("empty.jsonl", "\n");
        _farm.Folder.Write("broken.jsonl", [.. Encoding.Unicode.Preamble, 0x00, 0xD8, 0x41, 0x00]);
        var ran = _farm.Batch([.. arguments.Select(argument => argument.StartsWith('-') ? argument : _farm[argument])]);

        Assert.That(ran.Error, Does.Contain(code));
        Assert.That((ran.ExitCode, ran.Out, _farm.Folder.Read("t.jsonl")), Is.EqualTo((2, "", Farm.Lines(1))));
    }

    [Test]
    public void Shown_values_need_a_standard() =>
        Assert.That(
            Tool.Run("batch", _farm.Write("t.jsonl", Farm.Lines(1)), "--show", "shell.diameter").Error,
            Does.Contain("TR8110")
        );

    [Test]
    [Platform("Linux")]
    public void A_pipe_is_refused()
    {
        var ran = Tool.Start(new("sh", ["-c", "echo {} | \"$@\"", "sh", Tool.Executable, "batch", "/dev/stdin"]));
        Assert.That(ran.Error, Does.Contain("TR8102"));
    }

    [TestCase(true, "\r\e[KChecked 3 of 8 tanks")]
    [TestCase(false, "Checked 3 of 8 tanks\n")]
    public void Progress_is_shown_on_a_screen_and_in_a_log(bool isScreen, string line)
    {
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(TextWriter.Null, error, ShowsProgress: isScreen);
        using (var log = new BatchLog(terminal, TimeSpan.FromMilliseconds(1)))
        {
            log.Report(new Notice.BatchBegun(() => (3, 8)));
            SpinWait.SpinUntil(() => error.GetStringBuilder().Length > 0, TimeSpan.FromMinutes(1));
        }

        Assert.That(error.ToString(), Does.StartWith(line));
    }

    [Test]
    public void The_example_register_agrees_with_the_formula_worked_by_hand()
    {
        var ran = Tool.Run(
            "batch",
            Project.PathOf("examples/farm/register.csv"),
            "--base",
            Project.PathOf("examples/farm/base.json"),
            "--only",
            "wind"
        );

        // T-102: D = 24 m, 160 km/h, and six courses of 2.4 m, each less 1 mm.
        var transformed = new[] { 10.0, 8, 7, 6, 6, 6 }.Sum(t => 2.4 * Math.Pow(6 / t, 2.5));
        var greatest = 9.47 * 6 * Math.Pow(6 / 24.0, 1.5) * 1.72 / (1.48 * Math.Pow(160 / 190.0, 2) + 0.24);
        Assert.That(Farm.Numbers(ran)[1], Is.EqualTo(transformed / greatest).Within(1e-12));
        Assert.That(ran.Error, Does.Not.Contain("TR"));
    }
}
