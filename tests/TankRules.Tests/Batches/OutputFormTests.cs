using System.Diagnostics;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using TankRules.Batches;
using TankRules.Batches.Outputs;
using TankRules.Engine.Catalogues;
using TankRules.Reports.Documents;
using TankRules.Workspaces.Documents;

namespace TankRules.Tests.Batches;

[Slow]
internal sealed partial class OutputFormTests
{
    private static readonly string[] Formulas = ["=1+1", "+1", "-1", "@SUM(A1)", "a;=1,2"];

    private Farm _farm;

    [GeneratedRegex("<a href=\"([^\"]+)\">([^<]+)</a>")]
    private static partial Regex Link { get; }

    [SetUp]
    public void Open() => _farm = new Farm();

    [TearDown]
    public void Close() => _farm.Dispose();

    [Test]
    public void Text_is_never_a_formula_and_a_number_is_a_number()
    {
        string[] names = [.. Formulas, "007", "Бак \\u0007\\uFFFF<&>"];
        var ran = _farm.Batch(
            _farm.Write("t.jsonl", string.Join('\n', names.Select(name => Farm.Tank(name, 10)))),
            "--output",
            _farm["o.csv"],
            "--output",
            _farm["o.xlsx"],
            "--output",
            _farm["o.jsonl"]
        );
        using var book = new XLWorkbook(_farm["o.xlsx"]);
        var rows = book.Worksheet(1).RowsUsed().Skip(1).ToList();

        Assert.That(ran.Out, Is.EqualTo("PASS  7 tanks: 7 pass, 0 fail, 0 incomplete, 0 unreadable.\n"));
        Assert.That(File.ReadAllBytes(_farm["o.csv"])[..3], Is.EqualTo(new byte[] { 0xEF, 0xBB, 0xBF }));
        Assert.That(
            Farm.Rows(_farm.Folder.Read("o.csv")).Select(row => row["name"]).Take(5),
            Is.EqualTo(new[] { "'=1+1", "'+1", "'-1", "'@SUM(A1)", "a;=1,2" })
        );
        Assert.That(_farm.Records("o.jsonl").Select(record => (string)record["name"]).Take(5), Is.EqualTo(Formulas));
        Assert.That(
            rows.Select(row => row.Cell("D").GetText()),
            Is.EqualTo((string[])[.. Formulas, "007", "Бак \uFFFD\uFFFD<&>"])
        );
        Assert.That(rows.Select(row => row.Cell("F").Value.GetNumber()), Is.All.EqualTo(0.5));
        Assert.That(book.Worksheet(1).CellsUsed().Any(cell => cell.HasFormula), Is.False);
        Assert.That(
            book.Worksheet(1).Row(1).CellsUsed().Select(cell => cell.GetText()),
            Is.EqualTo(Farm.Rows(_farm.Folder.Read("o.csv"))[0].Keys)
        );
    }

    [Test]
    public void The_overview_puts_the_gravest_first_and_links_to_each_report()
    {
        (string, double)[] tanks =
        [
            ("low", 10),
            ("over", 22),
            ("../<i>#1", 101),
            ("bad", 0),
            ("worst", 40),
            ("high", 18),
        ];
        _farm.Write("farm #1-reports/0009-gone.html", "");
        var ran = _farm.Batch(
            _farm.Write("t.jsonl", string.Join('\n', tanks.Select(tank => Farm.Tank(tank.Item1, tank.Item2)))),
            "--output",
            _farm["farm #1.html"]
        );
        var page = _farm.Folder.Read("farm #1.html");
        var links = Link.Matches(page);

        Assert.That(
            links.Select(link => link.Groups[2].Value),
            Is.EqualTo(new[] { "worst", "over", "../&lt;i&gt;#1", "high", "low" })
        );
        Assert.That(
            page,
            Does.Contain("6 tanks: 2 pass, 2 fail, 1 incomplete, 1 unreadable")
                .And.Contain("TR4009")
                .And.Not.Contain("<i>")
        );
        foreach (Match link in links)
        {
            Assert.That(link.Groups[1].Value, Does.StartWith("farm%20%231-reports/"));
            Assert.That(
                _farm.Folder.Read(Uri.UnescapeDataString(link.Groups[1].Value)),
                Does.Contain($"<title>{link.Groups[2].Value}</title>")
            );
        }

        Assert.That(ran.Error, Does.Match("TR8113.*: '0009-gone.html'.\n"));
    }

    [Test]
    public void The_report_of_a_row_says_where_each_input_comes_from()
    {
        var under = _farm.Write("base.json", "{\n\"shell\": { \"diameter\": \"16 m\" } }");
        _farm.Batch(_farm.Write("r.csv", Farm.Header + "\na,,10"), "--base", under, "--reports", _farm["r"]);
        Assert.That(
            _farm.Folder.Read("r/0001-a.html"),
            Does.Contain("line 3 of r.csv").And.Contain("base.json, line 2").And.Contain("<b>3</b>a,,10")
        );
    }

    [Test]
    public void An_overview_of_too_many_tanks_is_refused_at_once()
    {
        Assert.That(
            _farm
                .Batch(
                    _farm.Write("t.jsonl", string.Concat(Enumerable.Repeat("{}\n", 10_001))),
                    "--output",
                    _farm["o.html"]
                )
                .Error,
            Does.Contain("TR8108")
        );
        Assert.That(Directory.Exists(_farm["o-reports"]), Is.False);
    }

    [Test]
    public void An_interrupted_run_leaves_every_old_file_whole()
    {
        string[] outputs =
        [
            _farm.Write("out/o.csv", "old"),
            _farm.Write("out/o.xlsx", "old"),
            _farm.Write("out/o.jsonl", "old"),
        ];
        using var interruption = new CancellationTokenSource();
        var options = new BatchOptions(
            Catalogue.Open([_farm["rules"]]),
            new([_farm.Write("t.jsonl", Farm.Lines(2000) + "{\n" + Farm.Lines(8000))])
        )
        {
            Standards = ["simple"],
            Jobs = 2,
        };
        var batch = new Batch(
            options,
            new Destination(outputs, TextWriter.Null, new BatchPages(Templates.Shipped), interruption.Token)
        );

        Assert.Throws<OperationCanceledException>(() => batch.Run(_ => interruption.Cancel()));
        Assert.That(batch.Done, Is.InRange(2000, 10_000));
        Assert.That(
            Directory.GetFiles(_farm["out"]).Select(File.ReadAllText),
            Is.EqualTo(new[] { "old", "old", "old" })
        );
    }

    [TestCase("full.csv")]
    [TestCase("full.xlsx")]
    [Platform("Linux")]
    public void A_full_disk_is_named_and_no_other_output_is_replaced(string name)
    {
        File.CreateSymbolicLink(_farm[name], "/dev/full");
        var ran = _farm.Batch(
            _farm.Write("t.jsonl", Farm.Lines(3)),
            "--output",
            _farm[name],
            "--output",
            _farm.Write("o.jsonl", "old")
        );
        Assert.That(ran.Error, Does.Contain($"{name}': No space left"));
        Assert.That((ran.ExitCode, _farm.Folder.Read("o.jsonl")), Is.EqualTo((2, "old")));
    }

    // The messages fill the pipe, which holds the run up half way.
    [Test]
    [Platform("Linux")]
    public void A_run_that_is_killed_leaves_the_old_file_and_is_taken_up_again()
    {
        var bad = string.Concat(
            Enumerable.Repeat($"{{{string.Concat(Enumerable.Range(0, 50).Select(key => $"\"k{key}\":1,"))}}}\n", 100)
        );
        var output = _farm.Write("o.csv", "old");
        string[] arguments =
        [
            "batch",
            _farm.Write("t.jsonl", Farm.Lines(100) + bad + Farm.Lines(300)),
            "--output",
            output,
            "--resume",
            "--jobs",
            "1",
            .. _farm.Options,
        ];
        using var process = Process.Start(
            new ProcessStartInfo(Tool.Executable, arguments) { RedirectStandardError = true }
        );
        Assert.That(process.StandardError.ReadLine(), Is.Not.Null);
        SpinWait.SpinUntil(
            () => File.Exists(output + ".journal") && new FileInfo(output + ".journal").Length > 1,
            TimeSpan.FromMinutes(1)
        );
        process.Kill();
        process.WaitForExit();

        Assert.That(File.ReadAllText(output), Is.EqualTo("old"));
        Assert.That(
            Tool.Run(arguments).Out,
            Does.Contain("500 tanks: 400 pass").And.Contain("of them had been finished before")
        );
    }
}
