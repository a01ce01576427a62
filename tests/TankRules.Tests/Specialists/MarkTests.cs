namespace TankRules.Tests.Specialists;

[Parallelizable(ParallelScope.All)]
internal sealed class MarkTests
{
    private const string Rules =
        "value height H : m \"Height\"\n  clause 1 unconfirmed\n  = D / 2\ncheck tall \"Tall\"\n  clause 2\n  H >= 4 m";

    private static readonly string[] Mark = ["rules", "mark", "s", "H", "--by", "A Name", "--date", "2020-03-31"];

    [Test]
    public void A_shipped_rule_is_verified_from_the_users_folder_and_for_that_edition_only()
    {
        using var workshop = new Workshop();
        Assert.That(
            workshop
                .Run(
                    "rules",
                    "mark",
                    "api650:2007",
                    "wind.unstiffened_height",
                    "--by",
                    "A Name",
                    "--date",
                    "2020-03-31"
                )
                .ExitCode,
            Is.Zero
        );

        string[] check = ["check", Project.Tank("dome-5000"), "--only", "wind", "--format", "json", "--standard"];
        var verified = workshop.Run([.. check, "api650:2007", "--report", "./report.html"]);
        Assert.That((string)verified["wind.unstiffened_height"]["standing"], Is.EqualTo("verified"));
        Assert.That(workshop.Folder.Read("report.html"), Does.Contain("by A Name on 2020-03-31"));
        Assert.That(
            (string)workshop.Run([.. check, "api650:2013"])["wind.unstiffened_height"]["standing"],
            Is.Not.EqualTo("verified")
        );
        Assert.That(
            (string)Tool.Run([.. check, "api650:2007"])["wind.unstiffened_height"]["standing"],
            Is.Not.EqualTo("verified")
        );
    }

    [TestCase("D / 2", "D / 2.1", true)]
    [TestCase("= D / 2", "= D / 2 when D < 50 m", true)]
    [TestCase("= D / 2", "applies when D > 1 m\n    = D / 2", true)]
    [TestCase("D = shell.diameter", "D = contents.level", true)]
    [TestCase("clause 1 ", "clause 1.1 ", true)]
    [TestCase("= D / 2", "note \"New\"\n    = (D)/2 # half", false)]
    [TestCase("D", "d", false)]
    [TestCase("H >= 4 m", "H >= 5 m", false)]
    public void A_mark_lapses_when_its_rule_changes(string old, string changed, bool lapses)
    {
        using var workshop = Workshop.WithTopic(Rules);
        workshop.Run(Mark);
        workshop.Edit(old, changed);
        Assert.That(
            workshop.Run("rules", "show", "s", "H").Out,
            lapses
                ? Does.Contain("has lapsed").And.Contain("standing unconfirmed").And.Not.Contain("standing verified")
                : Does.Contain("clause 1\n  standing verified\n")
        );
        Assert.That(workshop.Run("rules", "lint").Error, lapses ? Does.Contain("warning TR5019") : Is.Empty);
    }

    [Test]
    public void A_mark_that_outlives_its_rule_is_reported_and_can_be_taken_back()
    {
        using var workshop = Workshop.WithTopic(Rules);
        workshop.Run(Mark);
        workshop.Edit("value height", "value tallness");
        Assert.That(workshop.Run("rules", "lint").Error, Does.Contain("warning TR5020"));
        Assert.That(workshop.Run("rules", "mark", "s", "t.height", "--remove").ExitCode, Is.Zero);
        Assert.That(workshop.Run("rules", "lint").ExitCode, Is.Zero);
    }

    [TestCase("TR5063", "s", "hieght", "--by", "A")]
    [TestCase("TR5064", "api650:2020", "temperature", "--by", "A")]
    [TestCase("TR5065", "s", "shell.diameter", "--by", "A")]
    [TestCase("TR5066", "s", "H")]
    [TestCase("TR5066", "s", "H", "--by", "A", "--date", "31.3.2020")]
    [TestCase("TR5066", "s", "H", "--by", "A", "--date", "2999-01-01")]
    [TestCase("TR5067", "s", "H", "--remove")]
    public void A_bad_mark_is_refused_and_nothing_is_written(string code, params string[] arguments)
    {
        using var workshop = Workshop.WithTopic(Rules);
        workshop.AssertRefuses(code, ["rules", "mark", .. arguments]);
        Assert.That(workshop.Folder.PathOf("marks.json"), Does.Not.Exist);
    }

    [Test]
    public void Marks_are_not_kept_among_the_shipped_rules() =>
        Assert.That(
            Tool.Start(
                new(
                    Tool.FullProgram,
                    [
                        "rules",
                        "mark",
                        "api650",
                        "wind.temperature",
                        "--by",
                        "A",
                        "--rules",
                        Engine.Catalogues.RuleFolder.Shipped.Path,
                    ]
                )
            ).Error,
            Does.Contain("TR5070")
        );

    [TestCase("\"format\": 1", "\"format\": 2")]
    [TestCase("\"A Name\"", "\"\"")]
    [TestCase("\"by\": \"A Name\",", "")]
    [TestCase("2020-03-31", "2020-02-31")]
    public void A_damaged_file_of_marks_is_refused(string old, string changed)
    {
        using var workshop = Workshop.WithTopic(Rules);
        workshop.Run(Mark);
        workshop.Edit(old, changed, "marks.json");
        workshop.AssertRefuses("TR5043", "rules", "show", "s");
    }
}
