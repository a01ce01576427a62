using TankRules.Tests.Batches;

namespace TankRules.Tests.Tanks;

/// <summary>A height of 1.992 m beside other numbers, in a file that states no decimal mark.</summary>
internal sealed class MixedMarkTests
{
    [TestCase("16,5 m", "10 mm", true)]
    [TestCase("16,5 m", "10.000 mm", true)]
    [TestCase("16,5 m", "10.5 mm", false)]
    [TestCase("16 m", "10 mm", false)]
    public void Check_and_a_batch_warn_alike_and_give_the_result(string diameter, string thickness, bool warns)
    {
        using var farm = new Farm();
        var check = Tool.Run(["check", farm.Write("t.json", Tank(diameter, thickness)), .. farm.Options]);
        var batch = farm.Batch(farm.Write("t.jsonl", Tank(diameter, thickness)));
        foreach (var ran in new[] { check, batch })
        {
            Assert.That(
                (ran.ExitCode, ran.Error.Contains("is read as 1.992, but could mean 1992")),
                Is.EqualTo((0, warns)),
                ran.Error
            );
        }
    }

    [TestCase("16 m", "--set", "shell.diameter=16,5 m", false)]
    [TestCase("16,5 m", "--set", "shell.courses[0].height=2 m", false)]
    [TestCase("16,5 m", "--set", "shell.diameter=16.5 m", true)]
    [TestCase("16,5 m", "--decimal-mark", "comma", false)]
    public void Only_the_file_itself_raises_the_doubt(string diameter, string option, string value, bool warns)
    {
        using var farm = new Farm();
        Assert.That(
            Tool.Run(["check", farm.Write("t.json", Tank(diameter, "10 mm")), option, value, .. farm.Options])
                .Error.Contains("TR4015"),
            Is.EqualTo(warns)
        );
    }

    private static string Tank(string diameter, string thickness) =>
        $$"""{"contents":{"specific_gravity":0.9},"shell":{"diameter":"{{diameter}}","courses":[{"height":"1.992 m","thickness":"{{thickness}}"}]} }""";
}
