using System.Diagnostics;
using TankRules.Reports.Documents;

namespace TankRules.Tests.Reports;

internal sealed class TemplateTests
{
    private static readonly string[] Wind = [Project.Tank("dome-5000"), "--standard", "api650:2007", "--only", "wind"];

    private TempFolder _folder;

    [SetUp]
    public void MakeFolder() => _folder = new TempFolder();

    [TearDown]
    public void RemoveFolder() => _folder.Dispose();

    [Test]
    public void A_company_replaces_some_files_and_keeps_the_rest()
    {
        _folder.Write(
            "own/letterhead.html.sbn",
            "<img src=\"{{ data_url \"logo.png\" }}\">{{ \"r&d\" | string.upcase }}"
        );
        _folder.Write("own/logo.png", [1, 2, 3]);
        _folder.Write("own/custom.css", "h1 > b { color: teal; }");
        _folder.Write("own/check.md.sbn", "{{ verdict }}{{ for each in standards }} {{ each.id }}{{ end }}");
        var report = new Report([.. Wind, "--templates", _folder.PathOf("own")]);

        Assert.That(
            report.Html,
            Does.Contain("<img src=\"data:image/png;base64,AQID\">R&amp;D")
                .And.Contain("h1 > b { color: teal; }")
                .And.Contain("The listed checks pass")
        );
        Assert.That(report.Markdown, Is.EqualTo("pass api650:2007\n"));
    }

    [TestCase("{{ tank.nmae }}", "TR7004", "nmae")]
    [TestCase("{{ verdikt }}", "TR7004", "verdikt")]
    [TestCase("{{ if verdict }}", "TR7003", "end")]
    [TestCase("{{ include \"absent.html\" }}", "TR7002", "There is no 'absent.html.sbn'")]
    [TestCase("{{ include \"letterhead.html\" }}", "TR7004", "depth limit")]
    [TestCase("{{ func f; f; end; f }}", "TR7004", "depth limit")]
    [TestCase("{{ include \"../beside\" }}", "TR7005", "outside the folder")]
    [TestCase("{{ stylesheet \"../beside.css\" }}", "TR7005", "outside the folder")]
    [TestCase("{{ data_url \"../beside.png\" }}", "TR7005", "outside the folder")]
    [TestCase("{{ data_url \"notes.txt\" }}", "TR7006", "is not a .css file")]
    [TestCase("{{ x = 'x' * 1000000; while true; raw x; end }}", "TR7007", "million characters")]
    public void A_faulty_template_is_refused_with_its_place(string template, string code, string message)
    {
        Array.ForEach(["beside.sbn", "beside.css", "beside.png", "own/notes.txt"], name =>
            _folder.Write(name, "private")
        );
        _folder.Write("own/letterhead.html.sbn", "\n" + template);
        var ran = Tool.Run([
            "check",
            .. Wind,
            "--templates",
            _folder.PathOf("own"),
            "--report",
            _folder.PathOf("r.html"),
        ]);

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Error, Does.Contain(code).And.Contain(message).And.Contain("letterhead.html.sbn(2,"));
        Assert.That(_folder.PathOf("r.html"), Does.Not.Exist);
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "Making a link takes a privilege there.")]
    public void A_link_out_of_the_folder_is_not_followed()
    {
        Directory.CreateDirectory(_folder.PathOf("own"));
        File.CreateSymbolicLink(_folder.PathOf("own/page.html.sbn"), _folder.Write("beside.txt", "private"));

        Assert.That(
            Tool.Run([
                "check",
                .. Wind,
                "--templates",
                _folder.PathOf("own"),
                "--report",
                _folder.PathOf("r.html"),
            ]).Error,
            Does.Contain("TR7005")
        );
    }

    [TestCase("TR7000", "--report", "report.docx")]
    [TestCase("TR7001", "--report", "report.html", "--templates", "no-such-folder")]
    public void A_bad_option_is_refused_before_the_work(string code, params string[] options)
    {
        var ran = Tool.Run(["check", .. Wind, .. options]);

        Assert.That((ran.ExitCode, ran.Out), Is.EqualTo((2, "")));
        Assert.That(ran.Error, Does.Contain(code));
    }

    [TestCase("absent", "TR7011")]
    [TestCase("not-a-program", "TR7012")]
    public void A_browser_that_cannot_print_is_named(string name, string code)
    {
        _folder.Write("not-a-program", "text");

        Assert.That(PrintWith(Browser.Variable, _folder.PathOf(name)), Does.Contain(code).And.Contain(name));
    }

    [Test]
    [Platform("Linux", Reason = "Elsewhere browsers are found off the PATH too.")]
    public void Without_a_browser_it_says_what_to_install() =>
        Assert.That(PrintWith("PATH", _folder.Root), Does.Contain("TR7010").And.Contain("apt install chromium"));

    private string PrintWith(string variable, string value)
    {
        var start = new ProcessStartInfo(Tool.Executable, ["check", .. Wind, "--report", _folder.PathOf("r.pdf")]);
        start.Environment.Remove(Browser.Variable);
        start.Environment[variable] = value;
        var ran = Tool.Start(start);
        Assert.That((ran.ExitCode, File.Exists(_folder.PathOf("r.pdf"))), Is.EqualTo((2, false)));
        return ran.Error;
    }
}
