using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;

namespace TankRules.Tests.Batches;

internal sealed class WorkbookTests
{
    private const string SheetPart = "xl/worksheets/sheet1.xml";

    private Farm _farm;
    private XLWorkbook _book;
    private IXLWorksheet _sheet;

    [SetUp]
    public void Open()
    {
        _farm = new Farm();
        _book = new XLWorkbook();
        _sheet = _book.AddWorksheet("Tanks");
        _sheet.Cell("B1").Value = "Tank register";
        _sheet.Range("B1:D1").Merge();
        Put(3, "name", "shell.diameter [m]", "shell.courses[0].thickness [mm]");
        Put(4, "a", 16, 10);
    }

    [TearDown]
    public void Close()
    {
        _book.Dispose();
        _farm.Dispose();
    }

    [Test]
    public void A_cell_is_read_as_the_user_sees_it()
    {
        Put(6, 101, 15.24, 9.525);
        Put(7, " padded ", " 15,24 ", "3/8 in");
        Put(8, "formatted", 50, 0.375);
        _sheet.Cell("C8").Style.NumberFormat.Format = "0 \"ft\"";
        _sheet.Cell("D8").Style.NumberFormat.Format = "0.000\\ \\i\\n";
        Put(9, "merged", 16, 10);
        Put(10, "under it", Blank.Value, 20);
        _sheet.Range("C9:C10").Merge();
        Put(11, "formula", 0, 10);
        _sheet.Cell("C11").FormulaA1 = "C4/2";
        var ran = _farm.Batch(Save(evaluate: true));

        Assert.That(
            Farm.Numbers(ran),
            Is.EqualTo(new[] { 0.8, 0.8, 0.8, 0.8, 0.8, 0.4, 0.4 }).Within(1e-12),
            ran.Error
        );
        Assert.That(Farm.Numbers(ran, "line"), Is.EqualTo(new[] { 4, 6, 7, 8, 9, 10, 11 }));
        Assert.That(Farm.Column(ran, "name").Take(3), Is.EqualTo(new[] { "a", "101", "padded" }));
    }

    [Test]
    public void A_date_an_error_and_a_formula_without_its_value_are_refused()
    {
        Put(5, "date", 16, new DateTime(2026, 3, 8));
        Put(6, "error", 16, XLError.DivisionByZero);
        Put(7, "formula", 16);
        _sheet.Cell("D7").FormulaA1 = "5+5";
        var ran = _farm.Batch(Save());

        Assert.That(
            Farm.Column(ran, "verdict"),
            Is.EqualTo(new[] { "pass", "unreadable", "unreadable", "unreadable" })
        );
        Assert.That(
            ran.Error,
            Does.Contain("r.xlsx[Tanks](5,")
                .And.Contain("TR8134: Cell D5")
                .And.Contain("a date")
                .And.Contain("#DIV/0!")
                .And.Contain("not been calculated")
        );
    }

    [Test]
    public void What_is_hidden_or_left_out_is_said()
    {
        _sheet.CopyTo("Old").Hide();
        _sheet.CopyTo("South");
        _book.AddWorksheet("Notes").Cell("A1").Value = "Surveyed in May.";
        _sheet.Row(4).Hide();
        _sheet.Column(3).Hide();
        var path = Save();
        var ran = _farm.Batch(path);

        Assert.That(Farm.Column(ran, "source"), Is.EqualTo(new[] { path + "[Tanks]", path + "[South]" }));
        Assert.That(
            ran.Error,
            Does.Match(@"TR8124.*\[Old\]").And.Match(@"TR8124.*\[Notes\]").And.Contain("TR8129").And.Contain("TR8130")
        );
        Assert.That(Farm.Column(_farm.Batch(path, "--sheet", "old"), "source"), Is.EqualTo(new[] { path + "[Old]" }));
        Assert.That(_farm.Batch(path, "--sheet", "North").Error, Does.Contain("TR8123").And.Contain("'South'"));
    }

    [Test]
    public void A_file_that_is_no_workbook_or_is_cut_short_is_refused()
    {
        var whole = File.ReadAllBytes(Save());
        Assert.That(_farm.Batch(_farm.Write("text.xlsx", Farm.Header)).Error, Does.Contain("TR8120"));
        Assert.That(
            _farm.Batch(_farm.Folder.Write("cut.xlsx", whole[..(whole.Length / 2)])).Error,
            Does.Contain("TR8120")
        );
        Assert.That(_farm.Batch(WithPart(SheetPart, "<worksheet><sheetData><row>")).Error, Does.Contain("TR8120"));
    }

    [TestCase("xl/sharedStrings.xml", 65, "its part xl/sharedStrings.xml unpacks to more than 64 MiB")]
    [TestCase(SheetPart, 513, "the workbook unpacks to more than 512 MiB")]
    public void A_workbook_that_unpacks_to_too_much_is_refused(string part, int mebibytes, string says) =>
        Assert.That(
            _farm.Batch(WithPart(part, new string(' ', 1 << 20), mebibytes)).Error,
            Does.Contain("TR8121").And.Contain(says)
        );

    [Test]
    public void The_number_of_merged_ranges_is_limited()
    {
        var sheet =
            "<worksheet><sheetData><row><c t='str'><v>shell.diameter</v></c></row></sheetData>"
            + string.Concat(Enumerable.Repeat("<mergeCell ref='A2:B2'/>", 100_001))
            + "</worksheet>";
        Assert.That(_farm.Batch(WithPart(SheetPart, sheet)).Error, Does.Contain("TR8122"));
    }

    private void Put(int row, params XLCellValue[] values)
    {
        foreach (var (index, value) in values.Index())
        {
            _sheet.Cell(row, index + 2).Value = value;
        }
    }

    private string Save(bool evaluate = false)
    {
        _book.SaveAs(_farm["r.xlsx"], new SaveOptions { EvaluateFormulasBeforeSaving = evaluate });
        return _farm["r.xlsx"];
    }

    private string WithPart(string part, string text, int times = 1)
    {
        using var original = new MemoryStream();
        _book.SaveAs(original);
        using var from = new ZipArchive(original);
        using var to = ZipFile.Open(_farm["changed.xlsx"], ZipArchiveMode.Create);
        var bytes = Encoding.UTF8.GetBytes(text);
        foreach (var entry in from.Entries)
        {
            using Stream source = entry.Open(),
                target = to.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
            source.CopyTo(entry.FullName == part ? Stream.Null : target);
            for (var i = 0; entry.FullName == part && i < times; i++)
            {
                target.Write(bytes);
            }
        }

        return _farm["changed.xlsx"];
    }
}
