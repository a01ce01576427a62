namespace TankRules.Tests.Rules;

[Parallelizable(ParallelScope.All)]
internal sealed class ExampleTankTests
{
    [TestCase("fixed-roof")]
    [TestCase("open-top")]
    [TestCase("in-service-us")]
    [TestCase("large-variable-point")]
    public void The_example_passes_every_topic_without_a_warning(string name)
    {
        var ran = Tool.Run("check", Project.Example(name));

        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((0, "")), ran.Out);
        Assert.That(ran.Out, Does.Not.Contain("Topics left out"));
    }

    [Test]
    public void An_unknown_steel_decides_nothing_and_the_known_ones_are_listed()
    {
        var check = Tool.Run(
            "check",
            Project.Example("fixed-roof"),
            "--set",
            "shell.material=S355",
            "--format",
            "json"
        )["shell.design_condition"];

        Assert.That((string)check["verdict"], Is.EqualTo("outside-scope"));
        Assert.That(check.ToString(), Does.Contain("A36M").And.Contain("EN 10025 S355"));
    }
}
