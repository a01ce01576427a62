namespace TankRules.Tests.Batches;

[Slow]
internal sealed class ResumeTests
{
    private Farm _farm;

    [SetUp]
    public void Open()
    {
        _farm = new Farm();
        _farm.Write("t.jsonl", Farm.Lines(5));
    }

    [TearDown]
    public void Close() => _farm.Dispose();

    [Test]
    public void A_rerun_checks_only_the_tanks_that_changed_wherever_they_stand()
    {
        Assert.That(Rerun(), Is.Zero);
        Assert.That(Rerun(), Is.EqualTo(5));
        _farm.Write(
            "t.jsonl",
            Farm.Tank("new", 30) + "\n" + Farm.Lines(5).Replace("10.03", "25").Replace("T5", "renamed")
        );
        Assert.That(Rerun(), Is.EqualTo(4));
    }

    [Test]
    public void A_change_of_the_rules_or_the_options_skips_nothing()
    {
        Rerun();
        Assert.That(Rerun("--jobs", "3"), Is.EqualTo(5));
        Assert.That(Rerun("--units", "us"), Is.Zero);
        Assert.That(Rerun("--set", "roof.weight=200 kN"), Is.Zero);
        _farm.Write("rules/simple.rules", Farm.Rules.Replace("2000", "500"));
        Assert.That(Rerun(), Is.Zero);
    }

    [Test]
    public void A_damaged_journal_costs_time_and_nothing_else()
    {
        Rerun();
        var lines = File.ReadAllLines(_farm["o.jsonl.journal"]);
        lines[2] = lines[2].Replace("pass", "fail");
        _farm.Write("o.jsonl.journal", string.Join('\n', lines)[..^20]);
        Assert.That(Rerun(), Is.EqualTo(3));
        Assert.That(Rerun(), Is.EqualTo(5));
        _farm.Folder.Write("o.jsonl.journal", [0xFF, 0xFE, 0x00, 0xD8, 0x41, 0x00]);
        Assert.That(Rerun(), Is.Zero);
    }

    [Test]
    public void A_report_that_is_gone_changed_or_out_of_date_is_written_again()
    {
        Rerun("--reports", _farm["r"]);
        File.Delete(_farm["r/0001-T1.html"]);
        _farm.Write("r/0002-T2.html", "changed");
        _farm.Write("t.jsonl", Farm.Lines(5).Replace("\"T3\",", "\"T3\",\"notes\":\"Relined\","));

        Assert.That(Rerun("--reports", _farm["r"]), Is.EqualTo(2));
        Assert.That(
            Directory.GetFiles(_farm["r"]).Select(File.ReadAllText),
            Has.Exactly(5).Contain("<title>T").And.Exactly(1).Contain("Relined")
        );
    }

    [Test]
    public void A_dent_study_is_repeated_only_when_its_grid_changes()
    {
        var grid = File.ReadAllText(Project.PathOf("rules/tanks/dent-25-grid.csv"));
        string[] study =
        [
            "batch",
            _farm.Write("tank.json", File.ReadAllText(Project.Tank("dent-25"))),
            "--standard",
            "vniist-dents",
            "--only",
            "dent_analysis",
            "--resume",
            "--set",
            "dents[0].grid={\"file\":\"grid.csv\",\"position_unit\":\"cm\"}",
            "--set",
            "dents[0].depth=20 mm",
            "--output",
            _farm["o.csv"],
        ];
        _farm.Write("grid.csv", grid);

        Assert.That(Tool.Run(study).Out, Does.Contain("1 incomplete").And.Not.Contain("finished before"));
        Assert.That(Tool.Run(study).Out, Does.Contain("finished before"));
        Assert.That(Tool.Run([.. study, "--output", _farm["grid.csv"]]).Error, Does.Contain("TR0006"));
        Assert.That(_farm.Folder.Read("grid.csv"), Is.EqualTo(grid));
        _farm.Write("grid.csv", grid + "\n");
        Assert.That(Tool.Run(study).Out, Does.Contain("1 incomplete").And.Not.Contain("finished before"));
    }

    [Test]
    public void Two_runs_do_not_share_a_journal_at_once()
    {
        using var other = File.Open(_farm["o.csv.journal"], FileMode.Create, FileAccess.ReadWrite, FileShare.None);
        Assert.That(
            _farm.Batch(_farm["t.jsonl"], "--output", _farm["o.csv"], "--resume").Error,
            Does.Contain("TR0005").And.Contain("another process")
        );
    }

    /// <summary>How many tanks it skipped, once its output has been seen to be that of a fresh run.</summary>
    private int Rerun(params string[] options)
    {
        var ran = _farm.Batch([_farm["t.jsonl"], "--output", _farm["o.jsonl"], "--resume", .. options]);
        _farm.Batch([_farm["t.jsonl"], "--output", _farm["fresh.jsonl"], .. options]);
        Assert.That(_farm.Folder.Read("o.jsonl"), Is.EqualTo(_farm.Folder.Read("fresh.jsonl")), ran.Error);
        return ran
            .Out.Split('\n')
            .Where(line => line.EndsWith("finished before.", StringComparison.Ordinal))
            .Sum(line => line[0] - '0');
    }
}
