namespace TankRules.Library.Tests;

internal sealed class ReportTests
{
    private static readonly TankResult Result = LibraryTests
        .FixedRoof()
        .With("name=Tank <b>7</b>")
        .Check(new() { Topics = ["wind"] });

    [Test]
    public void A_report_cites_its_clauses_and_escapes_the_tanks_text()
    {
        var clause = Result.Standards[0].GetCheck("wind.unstiffened_height").Citation.Clause;

        Assert.That(
            Result.ToHtml(),
            Does.Contain("<math").And.Contain(clause).And.Contain("Tank &lt;b&gt;7").And.Not.Contain("Tank <b>")
        );
        Assert.That(
            Result.ToMarkdown(),
            Does.StartWith("# Tank &lt;b&gt;7").And.Contain(clause).And.Not.Contain("<math")
        );
    }

    [Test]
    public void A_files_ending_chooses_its_format()
    {
        using var folder = new TempFolder();
        Result.WriteReport(folder.PathOf("report.html"));
        Result.WriteReport(folder.PathOf("report.md"));

        Assert.That(File.ReadAllText(folder.PathOf("report.html")), Is.EqualTo(Result.ToHtml()));
        Assert.That(File.ReadAllText(folder.PathOf("report.md")), Is.EqualTo(Result.ToMarkdown()));
        Assert.That(() => Result.WriteReport(folder.PathOf("report.docx")), Throws.TypeOf<InputException>());
        Assert.That(
            () => Result.WriteReport(folder.PathOf("report.md/within-a-file.md")),
            Throws.TypeOf<InputException>()
        );
    }

    [Test]
    public void Options_choose_the_templates_and_the_paper()
    {
        using var folder = new TempFolder();
        folder.Write("letterhead.html.sbn", "<p>Our letterhead</p>");
        folder.Write("check.md.sbn", "{{ misspelt }}");
        var options = new ReportOptions { TemplateFolder = folder.Root, Paper = Paper.Letter };

        Assert.That(Result.ToHtml(options), Does.Contain("<p>Our letterhead</p>").And.Contain("size: Letter"));
        Assert.That(
            Assert.Throws<InputException>(() => Result.ToMarkdown(options)).Diagnostics.Single().File,
            Does.EndWith("check.md.sbn")
        );
        Assert.That(
            () => Result.ToHtml(new() { TemplateFolder = folder.PathOf("absent") }),
            Throws.TypeOf<InputException>()
        );
    }
}
