namespace TankRules.Tests.Verdicts;

[Parallelizable(ParallelScope.All)]
internal sealed class GapTests
{
    private const string Lifts = "yard.lift=6 kN";

    [TestCase(0)]
    [TestCase(0, "yard.lift=5 kN")]
    [TestCase(3, Lifts)]
    [TestCase(3, "yard.lift=null")]
    [TestCase(1, Lifts, "yard.load=11 kN")]
    [TestCase(0, Lifts, Yard.HandOver)]
    [TestCase(0, Lifts, "checked_elsewhere.frame.bolts=C-1")]
    [TestCase(0, Lifts, "checked_elsewhere.frame=C-1")]
    [TestCase(3, Lifts, "checked_elsewhere.deck=C-1")]
    [TestCase(3, Lifts, "checked_elsewhere.paint=C-1")]
    [TestCase(1, "yard.load=11 kN", "checked_elsewhere.frame=C-1")]
    [TestCase(1, "yard.load=11 kN", "checked_elsewhere.frame.carried=C-1")]
    [TestCase(3, "yard.load=null", "yard.heat=null", "checked_elsewhere.frame=C-1")]
    [TestCase(3, "yard.spans=0")]
    [TestCase(3, "yard.spans=null")]
    [TestCase(3, "yard.crack=2 mm")]
    [TestCase(0, "yard.crack=2 mm", "checked_elsewhere.yard.crack=C-1")]
    public void Check_batch_and_sweep_give_one_verdict_and_the_result_verifies(int exitCode, params string[] settings)
    {
        using var yard = Yard.Open();
        var options = Yard.Set(settings);
        var result = yard.Run(["check", "./tank.json", "--format", "json", .. options]);
        yard.Folder.Write("result.json", result.Out);
        var verified = yard.Run("verify", "./result.json");

        Assert.That(result.ExitCode, Is.EqualTo(exitCode), result.Error);
        Assert.That(yard.Run(["batch", "./tank.json", .. options]).ExitCode, Is.EqualTo(exitCode));
        Assert.That(verified.ExitCode, Is.Zero, verified.Out);
        var swept = yard.Run([
            "sweep",
            "./tank.json",
            "--vary",
            "yard.wear",
            "--from",
            "0mm",
            "--to",
            "1mm",
            "--step",
            "1mm",
            "--format",
            "json",
            .. options,
        ]);
        Assert.That(
            swept.Json.SelectTokens("points[*].verdict").Select(verdict => (string)verdict),
            Is.EqualTo(Enumerable.Repeat((string)result.Json["verdict"], 2))
        );
    }

    [Test]
    public void A_gap_that_matters_says_why_and_how_to_hand_it_over()
    {
        using var yard = Yard.Open();
        Assert.That(
            yard.Check(Lifts).Out,
            Does.Contain("The frame would lift without its bolts.")
                .And.Contain("checked_elsewhere")
                .And.Contain("INCOMPLETE")
        );
    }

    [TestCase("deck", 0)]
    [TestCase("frame", 3)]
    public void Only_the_gaps_of_the_chosen_topics_count(string topic, int exitCode)
    {
        using var yard = Yard.Open();
        Assert.That(yard.Run("check", "./tank.json", "--set", Lifts, "--only", topic).ExitCode, Is.EqualTo(exitCode));
    }

    [TestCase("6 kN", 0)]
    [TestCase("9 kN", 1)]
    public void A_topic_of_another_standard_fills_a_gap_with_its_own_verdict(string lift, int exitCode)
    {
        using var yard = Yard.Open();
        Assert.That(
            yard.Run(
                "check",
                "./tank.json",
                "--set",
                $"yard.lift={lift}",
                "--standard",
                "yard",
                "--standard",
                "bolting"
            ).ExitCode,
            Is.EqualTo(exitCode)
        );
    }

    [Test]
    public void Other_words_for_a_gap_keep_its_condition()
    {
        using var yard = Yard.Open();
        yard.Folder.Write(
            "child.rules",
            "standard child\n  title \"C\"\n  extends yard\ntopic frame\n  replace not covered bolts \"Our bolts\"\n"
        );
        Assert.That(yard.Run("check", "./tank.json", "--set", Lifts, "--standard", "child").ExitCode, Is.EqualTo(3));
    }

    [Test]
    public void A_placeholder_is_no_reference(
        [Values("-", "no", "N/A", "#N/A", "FALSE", "t.b.d.", "0")] string reference
    )
    {
        using var yard = Yard.Open();
        yard.AssertRefuses(
            "TR4017",
            ["check", "./tank.json", .. Yard.Set(Lifts, $"checked_elsewhere.bolts={reference}")]
        );
    }

    [Test]
    public void Handing_over_all_that_there_is_earns_no_pass()
    {
        using var yard = Yard.Open();
        Assert.That(
            yard.Run(
                "check",
                "./tank.json",
                "--only",
                "deck",
                "--set",
                "yard.load=null",
                "--set",
                "checked_elsewhere.deck=C-1"
            ).ExitCode,
            Is.EqualTo(3)
        );
    }

    [Test]
    public void A_limit_ends_where_a_gap_begins_to_matter()
    {
        using var yard = Yard.Open();
        var ran = yard.Run("limit", "./tank.json", "--vary", "yard.lift", "--from", "0kN", "--to", "20kN");
        Assert.That(
            ran.Out,
            Does.Contain("Greatest yard.lift: 5")
                .And.Contain("a pass would depend on what is not checked")
                .And.Contain("Bolts")
        );
    }

    [TestCase("check", "./tank.json")]
    [TestCase("check", "./tank.json", "--format", "json")]
    [TestCase("check", "./tank.json", "--format", "junit")]
    [TestCase("explain", "./tank.json", "frame.carried")]
    [TestCase("explain", "./tank.json", "frame.carried", "--format", "json")]
    [TestCase("compare", "./tank.json", "--standard", "yard", "--standard", "bolting")]
    [TestCase("compare", "./tank.json", "--standard", "yard", "--standard", "bolting", "--format", "json")]
    [TestCase("batch", "./tank.json")]
    [TestCase("limit", "./tank.json", "--vary", "yard.load")]
    [TestCase("limit", "./tank.json", "--vary", "yard.load", "--format", "json")]
    [TestCase("sweep", "./tank.json", "--vary", "yard.load", "--from", "1kN", "--to", "2kN", "--step", "1kN")]
    [TestCase(
        "sweep",
        "./tank.json",
        "--vary",
        "yard.load",
        "--from",
        "1kN",
        "--to",
        "2kN",
        "--step",
        "1kN",
        "--format",
        "json"
    )]
    [TestCase(
        "sweep",
        "./tank.json",
        "--vary",
        "yard.load",
        "--from",
        "1kN",
        "--to",
        "2kN",
        "--step",
        "1kN",
        "--format",
        "csv"
    )]
    public void Every_output_prints_the_reference(params string[] arguments)
    {
        using var yard = Yard.Open();
        var ran = yard.Run([.. arguments, .. Yard.Set(Lifts, Yard.HandOver)]);
        Assert.That(ran.Out, Does.Contain(Yard.Reference), ran.Error);
    }

    [TestCase("report.html", "check", "./tank.json", "--report")]
    [TestCase("report.md", "check", "./tank.json", "--report")]
    [TestCase("report.html", "compare", "./tank.json", "--standard", "yard", "--standard", "bolting", "--report")]
    [TestCase(
        "report.html",
        "sweep",
        "./tank.json",
        "--vary",
        "yard.load",
        "--from",
        "1kN",
        "--to",
        "2kN",
        "--step",
        "1kN",
        "--report"
    )]
    [TestCase("farm.jsonl", "batch", "./tank.json", "--output")]
    [TestCase("farm.html", "batch", "./tank.json", "--output")]
    public void Every_report_prints_the_reference(string file, params string[] arguments)
    {
        using var yard = Yard.Open();
        var ran = yard.Run([.. arguments, "./" + file, .. Yard.Set(Lifts, Yard.HandOver)]);
        Assert.That(ran.ExitCode, Is.Zero, ran.Error);
        Assert.That(yard.Folder.Read(file).Replace("\\", ""), Does.Contain(Yard.Reference));
    }

    [Test]
    public void A_register_hands_parts_over_row_by_row()
    {
        using var yard = Yard.Open();
        yard.Folder.Write("farm.csv", $"name,yard.lift [kN],checked_elsewhere.bolts\nA,6,{Yard.Reference}\nB,6,\n");
        var rows = yard.Run("batch", "./farm.csv", "--base", "./tank.json").Out.Split('\n');
        Assert.That(rows[1], Does.Contain(",A,pass,").And.Contain(Yard.Reference));
        Assert.That(rows[2], Does.Contain(",B,incomplete,").And.Not.Contain(Yard.Reference));
    }

    [TestCase("\"bolts\": \"calculation", "\"paint\": \"calculation")]
    [TestCase("\"checked-elsewhere\"", "\"does-not-matter\"")]
    [TestCase("\"checked-elsewhere\"", "\"not-asked-for\"")]
    public void A_result_that_sets_a_gap_aside_without_ground_does_not_verify(string old, string forged)
    {
        using var yard = Yard.Open();
        yard.Folder.Write(
            "result.json",
            yard.Run(["check", "./tank.json", "--format", "json", .. Yard.Set(Lifts, Yard.HandOver)]).Out
        );
        yard.Edit(old, forged, "result.json");
        Assert.That(yard.Run("verify", "./result.json").ExitCode, Is.EqualTo(1));
    }
}
