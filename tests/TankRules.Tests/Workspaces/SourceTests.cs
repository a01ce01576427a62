using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Releases;
using TankRules.Engine.Results;
using TankRules.Language.Text;
using TankRules.Workspaces;

namespace TankRules.Tests.Workspaces;

/// <summary>Rules and tanks from a folder, a frozen release or an unsaved buffer.</summary>
internal sealed class SourceTests
{
    private const string TankText = """
        { "standards": ["acme"], "shell": { "diameter": "20 m", "courses": [{ "height": "2 m", "thickness": "8 mm" }] } }
        """;

    [Test]
    public void An_unsaved_rule_file_takes_the_place_of_the_saved_one()
    {
        using var folder = new TempFolder();
        var path = folder.Write("deep/acme.rules", Acme(greatestDiameter: 30));

        Assert.That(Check(Over(folder)).Outcome, Is.EqualTo(Outcome.Pass));
        Assert.That(Check(Over(folder, (path, Acme(greatestDiameter: 10)))).Outcome, Is.EqualTo(Outcome.Fail));
        Assert.That(File.ReadAllText(path), Is.EqualTo(Acme(greatestDiameter: 30)));
    }

    [Test]
    public void A_rule_file_that_was_never_saved_counts_within_its_folder_only()
    {
        using var folder = new TempFolder();
        using var elsewhere = new TempFolder();
        var workspace = Over(
            folder,
            (folder.PathOf("new/acme.rules"), "\uFEFF" + Acme(greatestDiameter: 10)),
            (folder.PathOf("notes.txt"), "no rule"),
            (elsewhere.PathOf("broken.rules"), "no rule")
        );

        Assert.That(Check(workspace).Outcome, Is.EqualTo(Outcome.Fail));
    }

    [Test]
    public void Lint_points_into_the_unsaved_text()
    {
        using var folder = new TempFolder();
        var path = folder.Write("acme.rules", Acme(greatestDiameter: 30));
        var unsaved = "\n\n" + Acme(greatestDiameter: 30).Replace("shell.diameter", "shell.diamter");

        var fault = Over(folder, (path, unsaved)).Lint(new([])).Diagnostics.Single();

        Assert.That((fault.Code, fault.Location.File.Path, fault.Location.Line), Is.EqualTo(("TR2001", path, 9)));
    }

    [Test]
    public void An_unsaved_tank_is_checked_and_finds_the_files_beside_it()
    {
        using var folder = new TempFolder();
        var path = folder.PathOf("tank.json");
        folder.Write("acme.rules", Acme(greatestDiameter: 10));
        folder.Write("grid.csv", "readings");

        var result = Over(folder, (path, TankText)).Check(new(TankSource.FromFile(path))).Result;

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Fail));
        Assert.That(result.Tank.ReadFile("grid.csv").Text, Is.EqualTo("readings"));
        Assert.That(path, Does.Not.Exist);
    }

    [Test]
    public void A_bare_text_has_no_folder() =>
        Assert.That(
            new Workspace(RuleSource.Shipped).ReadTank(TankSource.FromText("tank.json", TankText)).ReadFile,
            Is.Null
        );

    [Test]
    public void An_unsaved_text_has_the_limit_of_a_file()
    {
        using var folder = new TempFolder();
        var workspace = Over(
            folder,
            (folder.PathOf("acme.rules"), new string(' ', TankRules.Language.Limits.FileBytes + 1))
        );

        Assert.That(() => Check(workspace), Throws.TypeOf<BadInputException>().With.Message.Contains("TR0002"));
    }

    [Test]
    public void A_frozen_release_gives_its_own_rules()
    {
        var release = Release.Earlier[0];
        var request = new CheckRequest(TankSource.FromFile(Project.Example("fixed-roof")))
        {
            Standards = ["api650:2020"],
        };

        var frozen = new Workspace(new RuleSource { Release = release }).Check(request).Result;
        var today = new Workspace(RuleSource.Shipped).Check(request).Result;

        Assert.That((frozen.Release, today.Release), Is.EqualTo((release, (Release)null)));
        Assert.That(frozen.Standards[0].Files.Select(file => file.Source.Path), Is.All.StartsWith("releases/1/rules/"));
        Assert.That(
            today.Standards[0].Files.Select(file => file.Source.Path),
            Does.Contain("rules/api650/2020/wind/wind.rules")
        );
    }

    [Test]
    public void A_file_that_was_parsed_before_is_kept_only_while_its_text_stays()
    {
        var source = new RuleSource { Parsed = new ParsedFiles() };
        var first = Catalogue.Open(source).FilesOf("bs2654:1989");
        var edited = new Buffers([KeyValuePair.Create(first[0].FullPath, first[0].Source.Text + "# edited\n")]);

        var second = Catalogue.Open(source with { Files = TextFiles.Unicode.With(edited) }).FilesOf("bs2654:1989");

        Assert.That(second[0].Source.Text, Does.EndWith("# edited\n"));
        Assert.That(second[1], Is.SameAs(first[1]));
    }

    [TestCase("")]
    [TestCase("acme-2026/")]
    [TestCase("acme/2026/size/")]
    public void A_users_folder_may_have_any_layout(string subfolder)
    {
        using var folder = new TempFolder();
        folder.Write(subfolder + "anything.rules", Acme(greatestDiameter: 10));

        Assert.That(Check(Over(folder)).Outcome, Is.EqualTo(Outcome.Fail));
    }

    private static string Acme(int greatestDiameter) =>
        $"""
            format 2
            standard acme
              title "ACME"
            topic size "Size"
              check fits "The tank fits the plot"
                standing derived
                = shell.diameter <= {greatestDiameter} m

            """;

    private static Workspace Over(TempFolder folder, params (string Path, string Text)[] unsaved)
    {
        var buffers = new Buffers(unsaved.Select(each => KeyValuePair.Create(each.Path, each.Text)));
        return new Workspace(new RuleSource { Folders = [folder.Root], Files = TextFiles.Unicode.With(buffers) });
    }

    private static CheckResult Check(Workspace workspace) =>
        workspace.Check(new(TankSource.FromText("tank.json", TankText))).Result;
}
