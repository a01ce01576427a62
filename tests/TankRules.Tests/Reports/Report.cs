using System.Net;
using System.Text.RegularExpressions;

namespace TankRules.Tests.Reports;

/// <summary>The HTML and the Markdown report of one run of <c>check</c>.</summary>
internal sealed class Report
{
    public Report(params string[] arguments)
    {
        using var folder = new TempFolder();
        Ran = Tool.Run(["check", .. arguments, "--report", folder.PathOf("r.html"), "--report", folder.PathOf("r.md")]);
        Assert.That(Ran.ExitCode, Is.Not.EqualTo(2), Ran.Error);
        Html = folder.Read("r.html");
        Markdown = folder.Read("r.md");
    }

    public Ran Ran { get; }

    public string Html { get; }

    public string Markdown { get; }

    public string FirstPage => TextOf(Between("<section class=\"summary\">", "</section>"));

    /// <summary>
    /// A topic <c>t</c> of a standard <c>acme</c>, over Zdravkov's 5000 m³ tank: D = 22.8 m, and six courses of 8 and 7
    /// mm.
    /// </summary>
    public static Report OfRules(string rules, params string[] arguments)
    {
        using var folder = new TempFolder();
        folder.Write(
            "acme.rules",
            $"standard acme\n  title \"ACME\"\ntopic t \"T\"\n  {rules.ReplaceLineEndings("\n  ")}\n"
        );
        return new Report([
            Project.Tank("dome-5000"),
            "--rules",
            folder.Root,
            "--standard",
            "acme",
            "--only",
            "t",
            .. arguments,
        ]);
    }

    /// <summary>What a reader sees, with one space between elements.</summary>
    public static string TextOf(string html) =>
        Regex
            .Replace(WebUtility.HtmlDecode(Regex.Replace(html.Replace("<wbr>", ""), "<[^>]*>", " ")), @"\s+", " ")
            .Trim();

    public string Calculation(string id) => Between($"<article id=\"{id}\"", "</article>");

    public string Figure(string title) => Between($"<title>{title}</title>", "</svg>");

    private string Between(string start, string end)
    {
        var from = Html.IndexOf(start, StringComparison.Ordinal);
        Assert.That(from, Is.Not.Negative, $"The report has no {start}");
        return Html[from..Html.IndexOf(end, from, StringComparison.Ordinal)];
    }
}
