namespace TankRules.Tests.Verdicts;

[Parallelizable(ParallelScope.All)]
internal sealed class ReservationTests
{
    [Test]
    public void The_verdict_says_what_it_is_on_and_what_it_leaves_out()
    {
        using var yard = Yard.Open();
        var lines = yard.Check().Out.TrimEnd().Split('\n');
        Assert.That(lines[^1], Does.StartWith("PASS: frame and deck by yard").And.Contain("2 matters"));
        Assert.That(lines, Has.One.Match(@"^ +paint +Paint$").And.One.Match(@"^ +bolts +Bolts$"));
    }

    [TestCase("yard.spans=2", "yard.heat ambient; yard.wear 0 mm")]
    [TestCase("yard.wear=0 mm", "yard.heat ambient")]
    [TestCase("yard.heat=30 degC", "yard.wear 0 mm")]
    [TestCase("yard.load=11 kN", "yard.heat ambient")]
    public void What_a_met_check_takes_for_granted_is_listed_unless_it_is_safe(string setting, string expected)
    {
        using var yard = Yard.Open();
        var assumed = yard.Run(["check", "./tank.json", "--format", "json", .. Yard.Set(setting)]).Json["assumed"];
        Assert.That(string.Join("; ", assumed.Select(each => $"{each["name"]} {each["text"]}")), Is.EqualTo(expected));
    }

    [Test]
    public void The_terminal_lists_a_corrosion_allowance_that_was_taken_as_zero() =>
        Assert.That(
            Tool.Run("check", Project.Example("fixed-roof"), "--set", "shell.corrosion_allowance=null").Out,
            Does.Match(@"favours a pass:\n(  .*\n)*  shell\.corrosion_allowance +0 mm\n")
        );

    [Test]
    public void An_undecided_headline_stays_in_view_with_its_reason()
    {
        using var yard = Yard.Open();
        var ran = yard.Run("check", "./tank.json", "--set", "yard.spans=0", "--report", "./report.md");
        Assert.That(ran.Out, Does.Match(@"Load on a span.*\n.*zero").And.Contain("INCOMPLETE"));
        Assert.That(yard.Folder.Read("report.md"), Does.Match("share is undecided.*zero"));
    }

    [Test]
    public void An_input_that_no_check_reads_is_named()
    {
        using var yard = Yard.Open();
        Assert.That(yard.Check("design.pressure=5 kPa").Out, Does.Match("read by no check: .*design.pressure"));
    }
}
