using static TankRules.Tests.Batches.RawWorkbook;

namespace TankRules.Tests.Batches;

internal sealed class WorkbookFormulaTests
{
    private const string ArrayFormula = "<f t='array' ref='C2:C3'>{6;7}</f>";
    private const string DataTable = "<f t='dataTable' ref='C2:C3' r1='B2'/>";
    private const string Shared = "<f t='shared' ref='C2:C3' si='0'>B2/4</f>";
    private const string EmptyText = "<c t='str'><v/></c>";

    [TestCase(ArrayFormula + "<v/>", "", "TR8134 C2", "TR8134 C3")]
    [TestCase(ArrayFormula + "<v></v>", "<c></c>", "TR8134 C2", "TR8134 C3")]
    [TestCase(ArrayFormula, "<c><v>0</v></c>", "TR8134 C2", "TR8134 C3")]
    [TestCase(ArrayFormula + "<v>6</v>", "", "6", "TR8134 C3")]
    [TestCase(ArrayFormula + "<v>6</v>", "<c><v/></c>", "6", "TR8134 C3")]
    [TestCase(ArrayFormula + "<v>6</v>", "<c><v>7</v></c>", "6", "7")]
    [TestCase(ArrayFormula + "<v>6</v>", EmptyText, "6", BaseThickness)]
    [TestCase(DataTable, "", "TR8134 C2", "TR8134 C3")]
    [TestCase(DataTable + "<v>6</v>", "", "6", "TR8134 C3")]
    [TestCase(DataTable + "<v>6</v>", "<c><v>7</v></c>", "6", "7")]
    [TestCase(Shared, "", "TR8134 C2", "TR8134 C3")]
    [TestCase(Shared + "<v>5</v>", "<c><f t='shared' si='0'/></c>", "5", "TR8134 C3")]
    [TestCase(Shared + "<v>5</v>", "", "5", BaseThickness)]
    [TestCase("<f>5</f><v> </v>", "<c t='str'><f>\"\"</f><v/></c>", "TR8134 C2", BaseThickness)]
    public void Every_cell_of_a_formula_needs_its_value(string first, string second, string one, string two)
    {
        var book = new RawWorkbook { Rows = Row(2, $"<c>{first}</c>") + Row(3, second) + Row(4, "") };
        Assert.That(book.Readings(), Is.EqualTo(new[] { one, two, BaseThickness }));
    }

    [TestCase(ArrayFormula, "<calcPr fullCalcOnLoad='1'/>", "")]
    [TestCase(ArrayFormula, "<calcPr calcCompleted='0'/>", "")]
    [TestCase(ArrayFormula, "", "<sheetCalcPr fullCalcOnLoad='1'/>")]
    [TestCase(DataTable, "<calcPr calcMode='autoNoTable'/>", "")]
    public void Values_that_may_be_stand_ins_are_refused(string formula, string ofWorkbook, string ofSheet)
    {
        var rows = Row(2, $"<c>{formula}<v>6</v></c>") + Row(3, Number("7")) + Row(4, Number("8"));
        var book = new RawWorkbook
        {
            Rows = rows,
            Calculation = ofWorkbook,
            AfterRows = ofSheet,
        };
        Assert.That(book.Readings(), Is.EqualTo(new[] { "TR8134 C2", "TR8134 C3", "8" }));
    }

    [Test]
    public void A_dynamic_array_that_was_never_calculated_may_fill_any_empty_cell_below()
    {
        var first = "<c cm='1'><f t='array' ref='C2'>SEQUENCE(2)</f></c>";
        var book = new RawWorkbook { Rows = Row(2, first) + Row(3, "") + Row(4, Number("8")) };
        Assert.That(book.Readings(), Is.EqualTo(new[] { "TR8134 C2", "TR8134 C3", "8" }));
    }

    [Test]
    public void A_row_that_an_array_should_have_made_is_not_passed_over()
    {
        var book = new RawWorkbook { Rows = Row(2, $"<c>{ArrayFormula}<v>6</v></c>") };
        Assert.That(book.Readings(), Is.EqualTo(new[] { "6", "TR8134 C3" }));
    }

    [Test]
    public void The_message_says_how_to_recalculate()
    {
        var ran = new RawWorkbook { Rows = Row(2, "<c><f>5</f></c>") }.Batch();
        Assert.That(ran.Error, Does.Contain("Ctrl+Alt+F9").And.Contain("Recalculate Hard").And.Contain("then save"));
    }
}
