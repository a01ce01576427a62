using TankRules.Batches.Registers.Workbooks;
using static TankRules.Tests.Batches.RawWorkbook;

namespace TankRules.Tests.Batches;

internal sealed class WorkbookFormatTests
{
    private const string Accounts = """_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)""";
    private const string BySize = "[>=1]0.0\" mm\";0.00\" in\"";

    [TestCase("0.00\" in\"", 0.25, "0.25 in")]
    [TestCase(@"0.00\ \i\n", 0.25, "0.25 in")]
    [TestCase("0.00 in", 0.25, "0.25 in")]
    [TestCase("0 kPa", 2, "2 kPa")]
    [TestCase("0.00\\\"", 0.25, "0.25 \"")]
    [TestCase("0.00″", 0.25, "0.25 \"")]
    [TestCase("0'", 40, "40 '")]
    [TestCase(@"0.00\ [$in]", 0.25, "0.25 in")]
    [TestCase("0.00[$in-409]", 0.25, "0.25 in")]
    [TestCase("[$in-en-US] 0.00", 0.25, "0.25 in")]
    [TestCase("[$-409]0.00", 0.25, "0.25")]
    [TestCase("General\" kg/m³\"", 850, "850 kg/m³")]
    [TestCase("0\" m3\"", 5, "5 m3")]
    [TestCase("[Color10]0.00_m\" in\"* ", 0.25, "0.25 in")]
    [TestCase("0.00_i_n", 0.25, "0.25")]
    [TestCase("0.00*.", 0.25, "0.25")]
    [TestCase(BySize, 0.25, "0.25 in")]
    [TestCase(BySize, 6, "6 mm")]
    [TestCase(BySize, -2, "-2 in")]
    [TestCase("[Red][<1]0.0\" in\";[<100]0\" mm\";0\" um\"", 50, "50 mm")]
    [TestCase("[Red][<1]0.0\" in\";[<100]0\" mm\";0\" um\"", 500, "500 um")]
    [TestCase("0\" °C\";-0\" °F\"", -4, "-4 °F")]
    [TestCase("0\" °C\";-0\" °C\";0\" °F\"", 0, "0 °F")]
    [TestCase("0\" °C\";-0\" °C\";\"-\"", 0, "0 °C")]
    [TestCase("0\";\";0", 5, null)]
    [TestCase("+0;-0;0", 5, "5")]
    [TestCase(Accounts, 5, "5")]
    [TestCase(Accounts, -5, "-5")]
    [TestCase(Accounts, 0, "0")]
    [TestCase("0.0%", 0.125, "12.5 %")]
    [TestCase("0.0\"%\"", 12.5, "12.5 %")]
    [TestCase("[<1]0%;0", 5, "5")]
    [TestCase("#,##0", 8580.4, "8580.4")]
    [TestCase(@"#\ ##0", 8580, "8580")]
    [TestCase("0.00E+00", 8580, "8580")]
    [TestCase(@"#\ ?/?\""", 0.375, "0.375 \"")]
    [TestCase("# ??/16", 0.375, "0.375")]
    [TestCase("#.##", 0.25, "0.25")]
    [TestCase("@", 5, "5")]
    [TestCase("0.0;@", -5, "-5")]
    public void A_number_is_read_as_its_section_shows_it(string code, double value, string? text)
    {
        var shown = CellFormat.Of(164, code).Show(value);
        Assert.That(shown.Fault is null ? shown.Text : null, Is.EqualTo(text));
    }

    [TestCase("0.0,", 5000, "thousands")]
    [TestCase("0,,\" m\"", 5000, "thousands")]
    [TestCase("0,.0", 5000, "thousands")]
    [TestCase("0\" m\",", 5000, "thousands")]
    [TestCase("[<1000]0;0.0,", 5000, "thousands")]
    [TestCase("0\"0\"", 5, "adds")]
    [TestCase("\"1\"0", 5, "adds")]
    [TestCase("10", 5, "adds")]
    [TestCase("0.0\"5 mm\"", 5, "adds")]
    [TestCase("0\" 1/2 in\"", 5, "adds")]
    [TestCase("0\".\"0", 55, "adds")]
    [TestCase("\".\"0", 5, "adds")]
    [TestCase("0\" ft \"0\" in\"", 55, "adds")]
    [TestCase("0*0", 5, "adds")]
    [TestCase("*-0", 5, "adds")]
    [TestCase("0%%", 5, "adds")]
    [TestCase("0%\" in\"", 5, "adds")]
    [TestCase("0‰", 5, "adds")]
    [TestCase("\"<\"0", 5, "adds")]
    [TestCase("0\" k\"", 5, "adds")]
    [TestCase(";;;", 5, "does not show its value")]
    [TestCase("\"n/a\"", 5, "does not show its value")]
    [TestCase("[=5]\"6\";0", 5, "does not show its value")]
    [TestCase("0;-0;", 0, "does not show its value")]
    [TestCase("#", 0.25, "does not show its value")]
    [TestCase("[White]0", 5, "does not show its value")]
    [TestCase("0;0", -5, "sign")]
    [TestCase("-0", 5, "sign")]
    [TestCase("[<0]0;0", -5, "sign")]
    [TestCase("[>1]0\" in\"", 0.25, "in doubt")]
    [TestCase("[>1]0\" mm\";0\" in\";0\" ft\"", 0.25, "in doubt")]
    [TestCase("@\" in\"", 5, "in doubt")]
    [TestCase("0.0 mm", 5, "in doubt")]
    [TestCase("[Foo]0", 5, "in doubt")]
    [TestCase("0\" in", 5, "in doubt")]
    [TestCase("d/m", 5, "a date")]
    [TestCase("[h]", 5, "a date")]
    [TestCase("e", 5, "a date")]
    [TestCase("[$-F800]General", 5, "a date")]
    [TestCase("[<1]0.0;mm:ss.0", 5, "a date")]
    public void A_format_that_misleads_is_refused(string code, double value, string says) =>
        Assert.That(CellFormat.Of(164, code).Show(value).Fault?.Message.ToString(), Does.Contain(says));

    [TestCase(9, "25 %")]
    [TestCase(68, "25 %")]
    [TestCase(12, "0.25")]
    [TestCase(44, "0.25")]
    [TestCase(49, "0.25")]
    [TestCase(14, null)]
    [TestCase(46, null)]
    public void A_built_in_format_counts(int id, string? text)
    {
        var shown = CellFormat.Of(id, null).Show(0.25);
        Assert.That(shown.Fault is null ? shown.Text : null, Is.EqualTo(text));
    }

    [TestCase(BySize, "6.35")]
    [TestCase(@"0.00\ [$in]", "6.35")]
    [TestCase("0.00\" ins\"", "TR8145 C2")]
    [TestCase(";;;", "TR8145 C2")]
    [TestCase("h:mm", "TR8134 C2")]
    public void The_unit_that_is_shown_comes_before_that_of_the_column(string code, string reading)
    {
        var book = new RawWorkbook { Styles = Style(code), Rows = Row(2, Number("0.25", 1)) + Row(3, Number("8")) };
        Assert.That(book.Readings(), Is.EqualTo(new[] { reading, "8" }));
    }

    [TestCase("@\" in\"", "6.35")]
    [TestCase("0;0;0;@[$in]", "6.35")]
    [TestCase("0.00\" in\"", "0.25")]
    [TestCase(Accounts, "0.25")]
    [TestCase(";;;", "TR8145 C2")]
    [TestCase("0;0;0;\"5\"", "TR8145 C2")]
    [TestCase("@*0", "TR8145 C2")]
    [TestCase("@\" in\";0", "TR8145 C2")]
    public void A_text_is_read_as_the_text_section_shows_it(string code, string reading)
    {
        var book = new RawWorkbook { Styles = Style(code), Rows = Row(2, Text("0.25", 1)) };
        Assert.That(book.Readings(), Is.EqualTo(new[] { reading }));
    }

    [Test]
    public void A_name_may_be_a_number_with_a_label()
    {
        var book = new RawWorkbook { Styles = Style("\"T-\"000"), Rows = Row(2, Number("5"), name: Number("7", 1)) };
        Assert.That(Farm.Column(book.Batch(), "name"), Is.EqualTo(new[] { "T-007" }));
    }

    [Test]
    public void A_zero_that_the_sheet_does_not_show_is_refused()
    {
        var book = new RawWorkbook
        {
            BeforeRows = "<sheetViews><sheetView showZeros='0'/></sheetViews>",
            Rows = Row(2, Number("0")) + Row(3, Number("8")),
        };
        Assert.That(book.Readings(), Is.EqualTo(new[] { "TR8118 C2", "8" }));
    }
}
