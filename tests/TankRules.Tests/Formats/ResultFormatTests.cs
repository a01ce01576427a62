using Newtonsoft.Json.Linq;
using TankRules.Auditing.Verification;
using TankRules.Tests.Auditing;

namespace TankRules.Tests.Formats;

/// <summary>The samples were written by the first release, and are never written again.</summary>
internal sealed class ResultFormatTests
{
    private const string Sample = "tests/TankRules.Tests/Formats/result-1.json";

    private static readonly string[] MayChange = ["tool_version", "checksum", "reason", "substituted", "sha256"];

    [TestCase(Sample)]
    [TestCase("docs/sample-result.json")]
    public void A_result_of_format_1_verifies(string file)
    {
        var ran = Tool.Run("verify", Project.PathOf(file), "--no-files");
        Assert.That(ran.ExitCode, Is.Zero, ran.Out + ran.Error);
    }

    [Test]
    public void Every_field_of_format_1_is_still_written()
    {
        var stored = JObject.Parse(File.ReadAllText(Project.PathOf(Sample)));
        var audit = new Audit();
        stored
            .Descendants()
            .OfType<JProperty>()
            .Where(field => MayChange.Contains(field.Name))
            .ToList()
            .ForEach(field => field.Remove());
        audit.Compare(null, "result", Specimen.Result, stored, "the sample has", new Calculator().Agree);
        Assert.That(audit.Discrepancies, Is.Empty);
    }

    [Test]
    public void The_steps_hold_their_values_in_SI_units()
    {
        var result = JObject.Parse(File.ReadAllText(Project.PathOf(Sample)));
        string[] steps = ["t.hypotenuse", "t.height", "t.above[2]", "t.looked_up", "t.settled", "t.root", "t.warmth"];
        double[] byHand = [5, (20 + 68) * 0.0254, 0.013, 21, Math.Sqrt(3), 2, 298.15];
        Assert.That(steps.Select(step => (double)result.Step(step)["si_value"]), Is.EqualTo(byHand).Within(1e-10));
    }
}
