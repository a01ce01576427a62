namespace TankRules.Tests.Specialists;

[Parallelizable(ParallelScope.All)]
internal sealed class DiffTests
{
    private const string First = """
        given x = contents.level
        value height H : m "Height"
          clause 1
          = D / 2
        value depth : m "Depth"
          = x
        table factors "Factors"
          rows size interpolated
          | size | k |
          | 1    | 1 |
          | 2    | 2 |
        limit small "Small"
          D <= 30 m
        check tall "Tall"
          clause 2
          H >= 4 m
        check gone "Gone"
          D > 1 m
        """;

    [TestCase("replace value height : m\n    clause 1\n    = D / 3", "-     = D / 2\n+     = D / 3\n", "1 changed")]
    [TestCase("replace limit small\n    D <= 20 m", "-     D <= 30 m\n+     D <= 20 m\n", "1 changed")]
    [TestCase(
        "replace check tall\n    clause 2\n    H >= 4 m\n    utilisation none",
        "      H >= 4 m\n+     utilisation none\n",
        "1 changed"
    )]
    [TestCase(
        "replace table factors\n    rows size interpolated\n    | size | k |\n    | 1 | 1 |\n    | 2 | 3 |",
        "-     | 2    | 2 |\n+     | 2    | 3 |\n",
        "1 changed"
    )]
    [TestCase(
        "replace given x = contents.test_level",
        "# x was contents.level, and is now contents.test_level.\n",
        "2 changed"
    )]
    [TestCase("cite tall\n    clause 3", "-     clause 2\n+     clause 3\n", "1 cited or titled differently")]
    [TestCase("cite height as h", "+   value height h : m \"Height\"\n", "1 cited or titled differently")]
    [TestCase("remove gone", "-   check gone \"Gone\"\n", "1 removed")]
    [TestCase("check wide \"Wide\"\n    D > 2 m", "+     D > 2 m\n", "1 added")]
    public void A_change_is_shown_in_the_language(string change, string lines, string count)
    {
        using var workshop = Editions(change);
        Assert.That(
            workshop.Run("rules", "diff", "s", "next").Out,
            Does.Contain(lines).And.EndWith($"\nRules: {count}.\n")
        );
    }

    [Test]
    public void A_rule_that_is_only_laid_out_anew_does_not_differ()
    {
        using var workshop = Editions("replace value height : m # again\n    clause 1\n    = (shell.diameter)/2");
        Assert.That(workshop.Run("rules", "diff", "s", "next").Out, Does.EndWith("The rules do not differ.\n"));
    }

    [Test]
    public void A_tank_shows_the_results_and_verdicts_that_change()
    {
        using var workshop = Editions("replace value height : m\n    = D / 4\n  cite gone\n    clause 9");
        workshop.Folder.Write(
            "tank.json",
            """{ "shell": { "diameter": "10 m" }, "contents": { "level": "1 m" }, "pins": { "s": "000000000000" } }"""
        );
        var ran = workshop.Run("rules", "diff", "s", "next", "./tank.json", "--no-citations");
        Assert.That(
            ran.Out,
            Does.Not.Contain("clause 9")
                .And.EndWith(
                    """
                    tank (tank.json): PASS → FAIL
                    ! t.tall    pass 0.800 → fail 1.600
                      t.height  5 m → 2.5 m
                    Verdicts changed (!): 1. Other results changed: 1.

                    """
                ),
            ran.Error
        );
        Assert.That(ran.ExitCode, Is.Zero);
    }

    [Test]
    public void The_same_id_twice_sets_a_changed_copy_against_the_shipped_rules()
    {
        using var workshop = new Workshop();
        Array.ForEach(Directory.GetFiles(Project.PathOf("rules/api650/2020"), "*", SearchOption.AllDirectories), file =>
            workshop.Folder.Write(Path.GetFileName(file), File.ReadAllText(file))
        );
        workshop.Edit("9.47", "9.74", "wind.rules");
        Assert.That(
            workshop.Run("rules", "diff", "api650:2020", "api650:2020").Out,
            Does.Match(@"\n- += 9\.47 .*\n\+ += 9\.74 ").And.EndWith("Rules: 1 changed.\n")
        );
    }

    private static Workshop Editions(string change)
    {
        var workshop = Workshop.WithTopic(First);
        workshop.Folder.Write("next.rules", $"standard next\n  title \"Next\"\n  extends s\ntopic t\n  {change}\n");
        return workshop;
    }
}
