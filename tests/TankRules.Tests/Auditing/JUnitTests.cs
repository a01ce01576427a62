using System.Xml.Linq;

namespace TankRules.Tests.Auditing;

internal sealed class JUnitTests(string culture) : InEachCulture(culture)
{
    private static readonly string[] Wind =
    [
        "check",
        Project.Tank("dome-5000"),
        "--standard",
        "api650:2007",
        "--format",
        "junit",
        "--only",
        "wind",
    ];

    [TestCase("site.wind.gust_speed=160 km/h", 0, "system-out", "")]
    [TestCase("site.wind.gust_speed=220 km/h", 1, "failure", "fail")]
    [TestCase("design.vacuum=3 mbar", 3, "error", "outside-scope")]
    [TestCase("site.wind=null", 3, "error", "missing-input")]
    public void A_server_is_green_only_for_a_pass(string setting, int exitCode, string element, string? type)
    {
        var ran = Tool.Run([.. Wind, "--set", setting]);
        var run = XElement.Parse(ran.Out);
        var outcome = run.Descendants("testcase")
            .Single(check => (string)check.Attribute("name") == "wind.unstiffened_height")
            .Elements()
            .Single();
        Assert.That(
            (ran.ExitCode, outcome.Name.LocalName, (string)outcome.Attribute("type") ?? ""),
            Is.EqualTo((exitCode, element, type))
        );
        Assert.That(outcome.Value, Does.Contain("clause 5.9.7"));
        Assert.That((int)run.Attribute("failures") + (int)run.Attribute("errors") == 0, Is.EqualTo(exitCode == 0));
        Assert.That((int)run.Attribute("tests"), Is.EqualTo(run.Descendants("testcase").Count()));
    }

    [Test]
    public void A_run_that_checks_nothing_is_an_error() =>
        Assert.That((int)XElement.Parse(Tool.Run([.. Wind[..^1], "dents"]).Out).Attribute("errors"), Is.Positive);

    [Test]
    public void A_check_that_does_not_apply_is_skipped()
    {
        using var folder = new TempFolder();
        folder.Write(
            "a.rules",
            "standard a\n  title \"A\"\ntopic a \"A\"\n  check idle \"I\"\n    applies when tank.radius > 50 m \"It is small\"\n    1 < 2\n"
        );
        var run = XElement.Parse(Tool.Run([.. Wind[..3], "a", "--format", "junit", "--rules", folder.Root]).Out);
        Assert.That((string)run.Descendants("skipped").Single().Attribute("message"), Does.Contain("It is small"));
        Assert.That((string)run.Descendants("error").Single().Attribute("message"), Is.EqualTo("Nothing was checked."));
    }

    [Test]
    public void A_name_stays_text() =>
        Assert.That(
            (string)XElement.Parse(Tool.Run([.. Wind, "--set", "name=<b>\"T&1\"\u0001\uFFFF"]).Out).Attribute("name"),
            Does.StartWith("<b>\"T&1\"")
        );
}
