using TankRules.Tests.Reports;

namespace TankRules.Tests.Formats;

/// <summary>
/// templates-1 is release 1's whole folder of templates, as a user may have copied it. It is never changed.
/// </summary>
internal sealed class TemplateFormatTests
{
    private static readonly string Templates = Project.PathOf("tests/TankRules.Tests/Formats/templates-1");
    private static readonly string Rules = Project.PathOf("tests/TankRules.Tests/Formats/rules-1");
    private static readonly string Tank = Path.Combine(Rules, "tank.json");

    [Test]
    public void The_report_of_a_check_is_written()
    {
        var (html, markdown) = Written("check", Tank, "--rules", Rules, "--units", "si");

        // Half of D = 20 m is 10 mm; the thinnest course has 6 mm where the table asks for 8 mm, and 8 / 6 = 1.333.
        string[] content = ["Project: Formats", "One check fails", "Thick enough", "1.333", "The source prints 5."];
        AssertBothHold(html, markdown, content);
        Assert.That(html, Does.Contain("<math>").And.Contain("<svg ").And.Contain("<mark>8</mark>"));
        Assert.That(markdown, Does.Contain("= 0.5 · 20 = 10 mm`").And.Contain("**FAIL**"));
    }

    // Only release 1's templates head the warnings so, which shows that they are the ones in use.
    [Test]
    public void A_warning_is_written_in_the_old_words()
    {
        var (html, markdown) = Written("check", Tank, "--rules", Rules, "--set", "shell.diameter=200 m");

        Assert.That(html, Does.Contain("Check these inputs"));
        Assert.That(markdown, Does.Contain("**Check this input.**"));
    }

    [Test]
    public void The_rule_book_is_written()
    {
        var (html, markdown) = Written("rules", "show", "sample", "--rules", Rules, "--only", "forms");

        AssertBothHold(html, markdown, ["Every form of the language", "Too small", "heavy", "shell.diameter"]);
        Assert.That(markdown, Does.Contain("`D ≤ 30 m`"));
    }

    [Test]
    public void The_comparison_is_written()
    {
        string[] standards = ["--standard", "api650:2007", "--standard", "en14015:2004"];
        var (html, markdown) = Written(["compare", Project.Tank("dome-5000"), .. standards, "--only", "wind", "--all"]);

        // 9.47 · 7 · √((7 / 22.8)³) · (190 / 160)² = 15.902.
        AssertBothHold(html, markdown, ["Comparison of standards", "api650:2007", "en14015:2004", "15.9"]);
        Assert.That(html, Does.Contain("<svg "));
    }

    [Test]
    public void The_sweep_is_written()
    {
        string[] range = ["--vary", "shell.diameter", "--from", "12m", "--to", "20m", "--step", "8m"];
        var (html, markdown) = Written(["sweep", Tank, "--rules", Rules, "--units", "si", .. range]);

        // The thinnest course has 6 mm, where the table asks for 5 mm (light duty) and then for 8 mm (heavy).
        AssertBothHold(html, markdown, ["12 m to 20 m", "1 of 2 points pass.", "0.833", "1.333"]);
        Assert.That(html, Does.Contain("<svg "));
    }

    [Test]
    public void The_overview_of_a_batch_and_its_reports_are_written()
    {
        using var folder = new TempFolder();
        string[] outputs = ["--output", folder.PathOf("o.html"), "--reports", folder.PathOf("reports")];
        var ran = Tool.Run(["batch", Tank, "--rules", Rules, "--templates", Templates, .. outputs]);
        Assert.That(ran.ExitCode, Is.EqualTo(1), ran.Error);

        var report = Directory.GetFiles(folder.PathOf("reports"), "*.html").Single();
        Assert.That(Report.TextOf(folder.Read("o.html")), Does.Contain("fail 1.333 forms.thick sample:1, course 3"));
        Assert.That(folder.Read("o.html"), Does.Contain($"href=\"reports/{Path.GetFileName(report)}\""));
        Assert.That(File.ReadAllText(report), Does.Contain("One check fails"));
    }

    private static (string Html, string Markdown) Written(params string[] command)
    {
        using var folder = new TempFolder();
        string[] reports = ["--report", folder.PathOf("r.html"), "--report", folder.PathOf("r.md")];
        var ran = Tool.Run([.. command, "--templates", Templates, .. reports]);
        Assert.That(ran.ExitCode, Is.Not.EqualTo(2), ran.Error);
        return (folder.Read("r.html"), folder.Read("r.md"));
    }

    private static void AssertBothHold(string html, string markdown, string[] content)
    {
        var page = Report.TextOf(html);
        Assert.That(content.Where(text => !page.Contains(text)), Is.Empty, "Missing from the HTML");
        Assert.That(content.Where(text => !markdown.Contains(text)), Is.Empty, "Missing from the Markdown");
    }
}
