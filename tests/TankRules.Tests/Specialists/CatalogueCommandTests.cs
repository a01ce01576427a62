using System.Text.RegularExpressions;

namespace TankRules.Tests.Specialists;

[Parallelizable(ParallelScope.All)]
internal sealed class CatalogueCommandTests
{
    private const string Rules = """
        value later H : m "Tenth <b>rule</b>"
          clause 1.10 unconfirmed
          standing derived
          = D / 2 when options.equations = "SI"
          standing unconfirmed
          with D in ft giving ft
          = sqrt(D) otherwise
        check earlier "Ninth rule"
          clause 1.9
          standing derived
          H >= 4 m
        not covered roofs "Roofs"
          clause 7
        """;

    private static IEnumerable<string> Standards => Project.Catalogue.StandardIds;

    [TestCase("acme")]
    [TestCase("acme:2026", "--extends", "api650")]
    public void A_new_standard_lints_clean_and_its_examples_reach_everything(params string[] arguments)
    {
        using var workshop = new Workshop();
        Assert.That(workshop.Run(["rules", "new", .. arguments]).ExitCode, Is.Zero);
        Assert.That(
            (workshop.Run("rules", "lint").ExitCode, workshop.Run("rules", "test", "--strict").ExitCode),
            Is.EqualTo((0, 0))
        );

        Assert.That(workshop.Run("rules", "new", "annex", "--extends", arguments[0]).ExitCode, Is.Zero);
        Assert.That(workshop.Run("rules", "test", "--strict").Out, Does.StartWith("Examples: 4 passed, 0 failed."));
    }

    [TestCase("TR5060", "my spec")]
    [TestCase("TR5060", "../acme")]
    [TestCase("TR5061", "api650:2020")]
    [TestCase("TR3002", "acme", "--extends", "api650:1066")]
    public void A_bad_start_is_refused_and_nothing_is_written(string code, params string[] arguments)
    {
        using var workshop = new Workshop();
        workshop.AssertRefuses(code, ["rules", "new", .. arguments]);
        Assert.That(Directory.GetFileSystemEntries(workshop.Folder.Root), Is.Empty);
    }

    [Test]
    public void A_faulty_standard_does_not_hide_the_others_from_the_list()
    {
        using var workshop = Workshop.WithTopic(Rules);
        workshop.Folder.Write("bad.rules", "standard bad\n  extends nothing\n");
        var ran = workshop.Run("rules", "list");
        Assert.That(
            ran.Out,
            Does.Contain("api650:2020")
                .And.Contain("Extends api650:2013.")
                .And.Match(@"\ns +S  \(from .*\n +Topics: t\.\n +Rules: 1 derived, 1 unconfirmed\.")
        );
        Assert.That((ran.ExitCode, ran.Error.Contains("TR3003")), Is.EqualTo((2, true)));
    }

    [Test]
    public void A_topic_is_shown_with_its_inputs_standing_and_gaps()
    {
        using var workshop = Workshop.WithTopic(Rules);
        Assert.That(
            workshop.Run("rules", "show", "s").Out,
            Does.Contain(
                """
                t: T
                  Inputs: shell.diameter
                  Optional inputs: options.equations
                  value  later    1.10?  unconfirmed  Tenth <b>rule</b>
                  check  earlier  1.9    derived      Ninth rule
                  Not covered: roofs: Roofs [7]
                """
            )
        );
    }

    [Test]
    public void The_rule_book_typesets_every_case_in_the_order_of_the_clauses()
    {
        using var workshop = Workshop.WithTopic(Rules);
        workshop.Run("rules", "show", "s", "--report", "./book.html", "--report", "./book.md");
        Assert.That(
            workshop.Folder.Read("book.html"),
            Does.Match(
                    @"(?s)1\.9.*Ninth rule.*1\.10 \(\?\).*Tenth &lt;b&gt;rule.*<mfrac.*<msqrt.*with D in ft, giving ft.*\[unconfirmed\]"
                )
                .And.Contain("Roofs [7]")
        );
        Assert.That(
            workshop.Folder.Read("book.md"),
            Does.Match(@"(?s)### 1\.9 Ninth rule.*### 1\.10.*otherwise, with D in ft")
        );
    }

    [Test]
    public void The_rule_books_styles_do_not_meet_those_of_the_report()
    {
        static IEnumerable<string> Classes(string sheet) =>
            Regex
                .Matches(
                    Regex.Replace(File.ReadAllText(Project.PathOf($"templates/{sheet}.css")), @"/\*.*?\*/", ""),
                    @"\.[a-z][\w-]*"
                )
                .Select(name => name.Value);

        Assert.That(Classes("rulebook"), Is.Not.Empty);
        Assert.That(Classes("rulebook").Intersect(Classes("style")), Is.Empty);
    }

    [TestCaseSource(nameof(Standards))]
    public void The_rule_book_of_a_shipped_standard_has_every_rule_and_no_dead_link(string id)
    {
        using var folder = new TempFolder();
        Assert.That(
            Tool.Run("rules", "show", id, "--formulas", "--report", folder.PathOf("book.html")).Error,
            Is.Empty
        );
        var book = folder.Read("book.html");
        var anchors = Regex.Matches(book, " id=\"([^\"]+)\"").Select(anchor => anchor.Groups[1].Value).ToHashSet();
        var rules = Project
            .Catalogue.Load(id)
            .Topics.SelectMany(topic => topic.Rules)
            .Where(Engine.Catalogues.RuleSurvey.HasStanding);
        Assert.That(rules.Select(rule => "rule-" + rule.Name).Except(anchors), Is.Empty);
        Assert.That(
            Regex.Matches(book, "href=\"#([^\"]+)\"").Select(link => link.Groups[1].Value).Except(anchors),
            Is.Empty
        );
    }
}
