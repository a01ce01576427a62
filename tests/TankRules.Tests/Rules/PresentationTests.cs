namespace TankRules.Tests.Rules;

internal sealed class PresentationTests
{
    [Test]
    public void BareTopicLinesSetTheOrderForLaterEditionsToo()
    {
        var topics = Tool.Run("check", Project.Example("fixed-roof"), "--format", "json")
            .Json.SelectTokens("standards[0].checks[*].name")
            .Select(name => ((string)name).Split('.')[0])
            .Distinct();

        Assert.That(string.Join(' ', topics), Is.EqualTo("shell wind girders overturning seismic"));
    }

    [Test]
    public void ARuleOfDetailingHasAVerdictAndNoUtilisation()
    {
        var check = Tool.Run("check", Project.Example("fixed-roof"), "--format", "json")["shell.courses_taper"];

        Assert.That(((string)check["verdict"], (double?)check["utilisation"]), Is.EqualTo(("pass", (double?)null)));
    }
}
