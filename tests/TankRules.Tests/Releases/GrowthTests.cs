using Newtonsoft.Json.Linq;

namespace TankRules.Tests.Releases;

/// <summary>
/// What a user of release 1 sees once later rules are shipped. <see cref="FrozenRunTests"/> shows that their results
/// stand.
/// </summary>
[Slow]
internal sealed class GrowthTests
{
    private static readonly string SoundTank = Path.Combine(FrozenRun.Folder, "tanks", "sound-14m.json");

    [TestCase(0)]
    [TestCase(3, "--only", "trial")]
    [TestCase(3, "--set", "topics=[\"shell\", \"trial\"]")]
    [TestCase(3, "--set", "format=2")]
    [TestCase(1, "--set", "trial.load=101 kN")]
    public void A_later_check_that_lacks_an_input_counts_only_when_it_is_asked_for(
        int exitCode,
        params string[] options
    )
    {
        var ran = GrownProgram.Run(["check", SoundTank, .. options]);
        Assert.That(ran.ExitCode, Is.EqualTo(exitCode), ran.Error);
        Assert.That(GrownProgram.Run(["batch", SoundTank, .. options]).ExitCode, Is.EqualTo(exitCode));
    }

    [Test]
    public void It_is_listed_as_not_checked_and_one_whose_data_suffice_is_checked()
    {
        Assert.That(
            GrownProgram.Run("check", SoundTank).Out,
            Does.Match(@"Not checked:\n(    .*\n)*    trial\.carried .*trial\.load is not given")
        );
        Assert.That(
            (string)GrownProgram.Run("check", SoundTank, "--format", "json")["trial.broad"]["verdict"],
            Is.EqualTo("pass")
        );
        Assert.That(GrownProgram.Run("batch", SoundTank).Out, Does.Contain("Not checked, for want of inputs"));
    }

    [Test]
    public void An_upgrade_changes_the_format_alone_and_lists_what_is_lacking()
    {
        using var folder = new TempFolder();
        var stored =
            "// Tank 7\r\n"
            + File.ReadAllText(SoundTank)
                .Replace("\"format\": 1,", "\"format\": /* kept */ 1,")
                .ReplaceLineEndings("\r\n");
        var tank = folder.Write("tank.json", stored);

        var ran = GrownProgram.Run("upgrade", tank);

        Assert.That(
            folder.Read("tank.json"),
            Is.EqualTo(stored.Replace("/* kept */ 1", "/* kept */ 2")).And.Not.EqualTo(stored)
        );
        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((0, "")));
        Assert.That(ran.Out, Does.Match(@"must still be given:\n(  .*\n)*  trial\.load \[kN\]"));
        Assert.That(GrownProgram.Run("check", tank).ExitCode, Is.EqualTo(3));
        Assert.That(GrownProgram.Run("upgrade", tank).Out, Does.Contain("already"));
    }

    [TestCase("{}")]
    [TestCase("{ // A remark\n  \"name\": \"T\" }")]
    public void An_upgrade_gives_a_format_to_a_file_that_states_none(string stored)
    {
        using var folder = new TempFolder();
        Assert.That(Tool.Run("upgrade", folder.Write("tank.json", stored)).ExitCode, Is.Zero);
        Assert.That((int)JObject.Parse(folder.Read("tank.json"))["format"], Is.EqualTo(2));
        Assert.That(folder.Read("tank.json").Contains("// A remark"), Is.EqualTo(stored.Contains("// A remark")));
    }

    [Test]
    public void A_later_topic_spoils_no_pin_of_today()
    {
        using var folder = new TempFolder();
        Tool.Run("pin", SoundTank, "--standard", "api650:1998", "--output", folder.PathOf("pinned.json"));
        string[] check = ["check", folder.PathOf("pinned.json"), "--standard", "api650:1998"];

        var today = Tool.Run(check);
        var later = GrownProgram.Run(check);

        Assert.That(folder.Read("pinned.json"), Does.Match("\"wind\": \"[0-9a-f]{64}\""));
        Assert.That((later.ExitCode, later.Error), Is.EqualTo((today.ExitCode, "")));
        Assert.That(later.Out, Does.Contain("trial.carried"));
    }

    [TestCase("TR5021: 'anchors'")]
    [TestCase("TR5021: 'nozzles'")]
    [TestCase("TR5021: 'settlement'")]
    [TestCase("TR5021: 'bolts'")]
    [TestCase("TR5021: 'μ'")]
    [TestCase("TR5022: 'roofs'")]
    [TestCase("TR5022: 'openings'")]
    [TestCase("TR5024: A standard gost31385:2016")]
    public void Lint_says_that_the_companys_name_wins(string message) =>
        Assert.That(
            GrownProgram.Run("rules", "lint", "--rules", Path.Combine(FrozenRun.Folder, "clashing")).Error,
            Does.Contain("warning " + message)
        );

    [Test]
    public void Lint_says_that_a_removed_gap_has_gained_a_condition()
    {
        using var folder = new TempFolder();
        folder.Write(
            "own.rules",
            "standard own\n  title \"Own\"\n  extends api650:2020\ntopic overturning\n  remove anchors\n"
        );
        Assert.That(
            Tool.Run("rules", "lint", "--rules", folder.Root).Error,
            Does.Contain("warning TR5023: Since this file's release, 'anchors'")
        );
    }
}
