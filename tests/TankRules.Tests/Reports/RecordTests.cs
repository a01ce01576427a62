using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Newtonsoft.Json;
using TankRules.Engine.Results;

namespace TankRules.Tests.Reports;

/// <summary>A report is whole, is the same wherever it is made, and holds users' text as text.</summary>
internal sealed class RecordTests
{
    private const string Tank =
        "{\n  \"name\": \"T\",\n  \"shell\": { \"diameter\": \"20.5 m\", "
        + "\"courses\": [ { \"height\": \"2 m\", \"thickness\": \"8 mm\" } ] }\n}\n";
    private const string Rules =
        "standard acme\n  title \"ACME\"\ntopic t \"T\"\n  check c \"C\"\n    shell.diameter <= 30 m\n";

    [Test]
    public void Other_folders_and_line_endings_give_the_same_bytes_and_hashes()
    {
        var unix = Of(Tank, Rules);
        var windows = Of(Tank.Replace("\n", "\r\n"), Rules.Replace("\n", "\r\n"));

        Assert.That((windows.Html, windows.Markdown), Is.EqualTo((unix.Html, unix.Markdown)));
        foreach (var text in (string[])[unix.Html, unix.Markdown])
        {
            Assert.That(
                text,
                Does.Contain(Sha256(Tank))
                    .And.Contain(Sha256(Rules))
                    .And.Contain("TankRules " + CheckResult.ToolVersion)
                    .And.Contain("(not shipped)")
            );
            Assert.That(
                text,
                Does.Contain(
                    Sha256(File.ReadAllText(Project.PathOf("rules/model/shell.rules")).ReplaceLineEndings("\n"))
                )
            );
        }
    }

    [Test]
    public void A_file_that_the_tank_names_is_hashed_too()
    {
        var report = Report.OfRules(
            "value f : file \"F\"\n  = shell.survey.file",
            "--set",
            "shell.survey.file=leaning-survey.csv"
        );
        var hash = Sha256(File.ReadAllText(Project.PathOf("rules/tanks/leaning-survey.csv")).ReplaceLineEndings("\n"));

        Assert.That((string[])[report.Html, report.Markdown], Has.All.Contain(hash));
    }

    [Test]
    public void Another_culture_and_another_process_give_the_same_bytes()
    {
        using var folder = new TempFolder();
        Tool.RunIn(folder.Root, "check", Project.Example("fixed-roof"), "--report", "r.html");
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        try
        {
            Assert.That(new Report(Project.Example("fixed-roof")).Html, Is.EqualTo(folder.Read("r.html")));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Test]
    public void A_report_over_a_mebibyte_is_whole()
    {
        const int Count = 1200;
        var report = Report.OfRules(
            string.Concat(
                Enumerable
                    .Range(1, Count)
                    .Select(i => $"value v{i} : m \"{new string('x', 900)}\"\n  = shell.diameter * {i}\n")
            )
        );

        Assert.That(Math.Min(report.Html.Length, report.Markdown.Length), Is.GreaterThan(1 << 20));
        Assert.That(
            (Regex.Count(report.Html, "<article "), Regex.Count(report.Markdown, "(?m)^#### ")),
            Is.EqualTo((Count, Count))
        );
        Assert.That(report.Html, Does.EndWith("</html>\n"));
        Assert.That(report.Markdown, Does.Contain("22.8 m · 1200 = 27360 m").And.Contain("| Rule file |"));
    }

    [Test]
    public void Users_text_stays_text()
    {
        const string Text = "<zz>&amp;</style>*zz*[zz](y)|`zz'{{ 1 }}";
        var quoted = JsonConvert.ToString(Text + "\"\u001b[31m\n# zz");
        var report = Of(
            Tank.Replace("\"T\"", $"{quoted}, \"project\": {quoted}, \"notes\": {quoted}")
                .Replace("\"diameter\"", $"\"material\": {quoted}, \"diameter\""),
            $"""
            standard acme
              title "{Text}"
              note "{Text}"
            reference source "{Text}"
            topic t "{Text}"
              not covered gap "{Text}"
              table factors "{Text}"
                rows key : text exact
                | key | k |
                | "<zz>" | 1 |
              value word : text "{Text}"
                headline
                = shell.material
              check idle "{Text}"
                applies when word = "{Text}" "{Text}"
                1 < 2
              check c "{Text}"
                source source <zz>
                clause <zz>
                note "{Text}"
                erratum "{Text}"
                factors.k("<zz>") = 1 and word != "{Text}"
              figure f "{Text}"
                kind plot
                x "{Text}" = course for each course
                y "{Text}" = course for each course
                y "{Text}" = course for each course
                mark "{Text}" = 1

            """
        );

        Assert.That(report.Html, Does.Not.Contain("<zz").And.Not.Contain("zz'"));
        Assert.That(Regex.Count(report.Html, "</style>"), Is.EqualTo(1));
        Assert.That(report.FirstPage, Does.Contain("Project: " + Text));

        var outsideCode = Regex.Replace(report.Markdown, @"(?m)^    .*$|\\.|`[^`\n]*`", "");
        Assert.That(outsideCode, Does.Contain("zz").And.Not.Match(@"(?m)<zz|\*zz|\[zz|`|^# zz|\)\|"));
        Assert.That(
            (report.Html + report.Markdown + report.Ran.Out).Where(c => char.IsControl(c) && c != '\n'),
            Is.Empty
        );
    }

    private static string Sha256(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static Report Of(string tank, string rules)
    {
        using var folder = new TempFolder();
        return new Report(
            folder.Write("tank.json", tank),
            "--standard",
            "acme",
            "--rules",
            Path.GetDirectoryName(folder.Write("own/acme.rules", rules))
        );
    }
}
