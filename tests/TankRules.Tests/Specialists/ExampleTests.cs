namespace TankRules.Tests.Specialists;

[Parallelizable(ParallelScope.All)]
internal sealed class ExampleTests
{
    private const string Rules = """
        value half : m "Half"
          = D / 2
        value plate for each course : mm "Plate"
          = shell.courses.thickness
        value size : one of "small", "large" "Size"
          = "small" when D < 20 m
          = "large" when D < 40 m
        value factor "Factor"
          = if D < 20 m then 1 else 2
        check fits "Fits"
          half <= 5 m
        example "E" computed
          set shell.diameter = 10 m
          set shell.courses = [{ "thickness": "8 mm" }, { "thickness": "6 mm" }]

        """;

    [TestCase("half = 5 m", true)]
    [TestCase("half = 5000 mm", true)]
    [TestCase("half = 5.001 m", false)]
    [TestCase("half = 5.001 m +- 1 mm", true)]
    [TestCase("half = 5.002 m +- 1 mm", false)]
    [TestCase("half = 5.04 m +- 1%", true)]
    [TestCase("half = 5.06 m +- 1%", false)]
    [TestCase("half = 5", false)]
    [TestCase("half = 5 kg", false)]
    [TestCase("half = 6 m +- 9 kg", false)]
    [TestCase("plate = 8, 6 mm", true)]
    [TestCase("plate = -, 6 mm", true)]
    [TestCase("plate = 6, 8 mm", false)]
    [TestCase("plate = 8 mm", false)]
    [TestCase("size = \"small\"", true)]
    [TestCase("size = \"large\"", false)]
    [TestCase("fits is pass", true)]
    [TestCase("fits is fail", false)]
    [TestCase("contents.level = 0 m +- 100 m", false)]
    public void An_expectation_is_met_only_within_its_tolerance(string expectation, bool isMet)
    {
        using var workshop = Workshop.WithTopic($"{Rules}  expect {expectation}");
        var ran = workshop.Run("rules", "test");
        Assert.That(
            (ran.ExitCode, ran.Out.Contains("error TR5002")),
            Is.EqualTo((isMet ? 0 : 1, !isMet)),
            ran.Error + ran.Out
        );
    }

    [Test]
    public void Expected_is_shown_against_actual()
    {
        using var workshop = Workshop.WithTopic($"{Rules}  expect half = 16 ft +- 0.1 ft\n  expect fits is pass");
        Assert.That(
            workshop.Run("rules", "test").Out,
            Does.Contain("s.rules(19,12): error TR5002: half: expected 16 ft ± 0.1 ft, got 16.4042 ft\n")
                .And.Not.Contain("expected pass")
        );
        Assert.That(workshop.Run("rules", "test", "--verbose").Out, Does.Contain("fits: expected pass, got pass"));
    }

    [Test]
    public void What_no_expectation_depends_on_is_unreached_and_fails_a_strict_run()
    {
        using var workshop = Workshop.WithTopic(
            $"{Rules}  expect fits is pass\n  expect size = \"small\"\n  expect factor = 1"
        );
        var ran = workshop.Run("rules", "test");
        Assert.That(
            ran.Out,
            Is.EqualTo(
                """
                s.rules(7,9): warning TR5001: No example reaches t.plate.
                s.rules(11,5): warning TR5001: No example reaches this case of t.size.
                s.rules(13,31): warning TR5001: No example reaches this branch of t.factor.
                Examples: 1 passed, 0 failed. Rules, cases and branches unreached: 3.

                """
            )
        );
        Assert.That((ran.ExitCode, workshop.Run("rules", "test", "--strict").ExitCode), Is.EqualTo((0, 1)));

        workshop.Edit(
            "  example \"E\"",
            "  example \"F\" computed\n    set shell.diameter = 30 m\n    expect size = \"large\"\n    expect factor = 2\n  example \"E\""
        );
        workshop.Edit("expect fits is pass", "expect fits is pass\n    expect plate = 8, 6 mm");
        Assert.That(workshop.Run("rules", "test", "--strict").ExitCode, Is.Zero);
    }

    [TestCase(0, 0)]
    [TestCase(3, 1)]
    public void What_an_iteration_passes_through_is_reached(int start, int exitCode)
    {
        using var workshop = Workshop.WithTopic(
            $"value top \"Top\"\n  = iterate((if k < 3 then k + 1 else k) for k from {start})\nexample \"E\" computed\n  expect top = 3"
        );
        var ran = workshop.Run("rules", "test", "--strict");
        Assert.That((ran.ExitCode, ran.Out.Contains("1 passed")), Is.EqualTo((exitCode, true)), ran.Error + ran.Out);
    }

    [TestCase("tank \"nowhere.json\"\n  expect half = 5 m", "TR3009")]
    [TestCase("expect halve = 5 m", "TR2001")]
    [TestCase("set shell.diametre = 1 m\n  expect half = 5 m", "TR4004")]
    public void An_example_that_cannot_run_fails(string lines, string code)
    {
        using var workshop = Workshop.WithTopic($"{Rules}  {lines}");
        var ran = workshop.Run("rules", "test");
        Assert.That(ran.Out, Does.Contain(code).And.Contain("0 passed, 1 failed"));
        Assert.That(ran.ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void A_run_without_examples_is_no_pass()
    {
        using var workshop = Workshop.WithTopic("check c \"C\"\n  D < 1 m");
        Assert.That(workshop.Run("rules", "test").ExitCode, Is.EqualTo(3));
        workshop.AssertRefuses("TR5069", "rules", "test", "--only", "wind");
    }
}
