using static TankRules.Tests.Batches.RawWorkbook;

namespace TankRules.Tests.Batches;

internal sealed class WorkbookStyleTests
{
    private const string Inches = "0.00\" in\"";
    private const string Unstyled = "<c><v>5</v></c>";
    private const string StruckFont = $"<font>{Struck}</font>";
    private const string AnyRule = "<cfRule type='expression' dxfId='0'><formula>$A2=\"old\"</formula></cfRule>";

    [TestCase(Inches, "", "TR8147 C2")]
    [TestCase("0.0,", "", "TR8147 C2")]
    [TestCase("General", Struck, "TR8147 C2")]
    [TestCase("General", Raised, "TR8147 C2")]
    [TestCase("0.0\" mm\"", "", "5")]
    [TestCase("0.00", "<b/>", "5")]
    public void The_style_of_a_row_or_column_must_not_change_a_cell(string code, string font, string reading)
    {
        var byRow = new RawWorkbook
        {
            Styles = Style(code, font),
            Rows = Row(2, Unstyled, "s='1' customFormat='1'") + Row(3, Unstyled),
        };
        var byColumn = byRow with
        {
            BeforeRows = "<cols><col min='3' max='16384' style='1'/></cols>",
            Rows = Row(2, Unstyled) + Row(3, Number("5")),
        };

        Assert.That(byRow.Readings(), Is.EqualTo(new[] { reading, "5" }));
        Assert.That(byColumn.Readings(), Is.EqualTo(new[] { reading, "5" }));
    }

    [TestCase("<xf xfId='0'/>", "TR8147 C2")]
    [TestCase("<xf xfId='0' numFmtId='0' applyNumberFormat='0'/>", "TR8147 C2")]
    [TestCase("<xf xfId='0' numFmtId='0' applyNumberFormat='1'/>", "5")]
    [TestCase("<xf xfId='0' numFmtId='164'/>", "127")]
    public void A_named_style_must_not_change_a_cell(string style, string reading)
    {
        var named = $"<numFmts>{Format(Inches)}</numFmts><cellStyleXfs><xf numFmtId='164'/></cellStyleXfs>";
        var book = new RawWorkbook
        {
            Styles = $"{named}<cellXfs><xf/>{style}</cellXfs>",
            Rows = Row(2, Number("5", 1)),
        };
        Assert.That(book.Readings(), Is.EqualTo(new[] { reading }));
    }

    [TestCase(StruckFont, "TR8146 C2")]
    [TestCase("<numFmt numFmtId='165' formatCode='0 in'/>", "TR8146 C2")]
    [TestCase("<numFmt numFmtId='165' formatCode=';;;'/>", "TR8146 C2")]
    [TestCase("<numFmt numFmtId='9'/>", "TR8146 C2")]
    [TestCase("<numFmt numFmtId='165' formatCode='0 [$mm]'/>", "5")]
    [TestCase("<numFmt numFmtId='2' formatCode='0.00'/>", "5")]
    [TestCase("<font><b/><strike val='0'/><color rgb='FFFF0000'/></font>", "5")]
    public void Conditional_formatting_must_not_change_a_cell(string change, string reading) =>
        Assert.That(Conditional(change, "E9 C2", AnyRule).Readings(), Is.EqualTo(new[] { reading, "8" }));

    [TestCase("lessThan", "<formula>6</formula>", "TR8146 C2", "8")]
    [TestCase("equal", "<formula>8</formula>", "5", "TR8146 C3")]
    [TestCase("between", "<formula>6</formula><formula>7</formula>", "5", "8")]
    public void A_comparison_with_numbers_is_worked_out(string comparison, string bounds, string first, string second)
    {
        var rule = $"<cfRule type='cellIs' dxfId='0' operator='{comparison}'>{bounds}</cfRule>";
        Assert.That(Conditional(StruckFont, "C:C", rule).Readings(), Is.EqualTo(new[] { first, second }));
    }

    [TestCase("<cfRule type='cellIs' dxfId='0' operator='lessThan'><formula>$B$2</formula></cfRule>")]
    [TestCase("<cfRule type='iconSet'><iconSet showValue='0'/></cfRule>")]
    public void Any_other_rule_may_hold(string rule) =>
        Assert.That(Conditional(StruckFont, "C2", rule).Readings(), Is.EqualTo(new[] { "TR8146 C2", "8" }));

    [Test]
    public void A_rule_in_an_extension_counts()
    {
        var rule = $"<x14:cfRule type='expression'><x14:f>Other!A1</x14:f><x14:dxf>{StruckFont}</x14:dxf></x14:cfRule>";
        var ranges = $"<x14:conditionalFormatting>{rule}<x14:sqref>C2</x14:sqref></x14:conditionalFormatting>";
        var book = new RawWorkbook { Rows = Row(2, Number("5")), AfterRows = $"<extLst><ext>{ranges}</ext></extLst>" };
        Assert.That(book.Readings(), Is.EqualTo(new[] { "TR8146 C2" }));
    }

    [Test]
    public void A_title_that_a_rule_may_strike_stops_the_run() =>
        Assert.That(Conditional(StruckFont, "C1", AnyRule).Batch().Error, Does.Contain("TR8146: Cell C1"));

    [Test]
    public void The_number_of_conditional_ranges_is_limited()
    {
        var ranges = string.Join(' ', Enumerable.Repeat("E9", 100_001));
        Assert.That(Conditional(StruckFont, ranges, AnyRule).Batch().Error, Does.Contain("TR8119"));
    }

    private static RawWorkbook Conditional(string change, string ranges, string rule) =>
        new()
        {
            Styles = $"<dxfs><dxf>{change}</dxf></dxfs>",
            Rows = Row(2, Number("5")) + Row(3, Number("8")),
            AfterRows = $"<conditionalFormatting sqref='{ranges}'>{rule}</conditionalFormatting>",
        };
}
