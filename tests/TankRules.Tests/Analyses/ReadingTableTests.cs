using TankRules.Engine.Analyses;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Tests.Analyses;

internal sealed class ReadingTableTests(string culture) : InEachCulture(culture)
{
    [TestCase("z,0,0.5,1\n6,1,2.5,3\n7,4,-5,6\n")]
    [TestCase(",0,0.5,1\r\n6,1,2.5,3\r\n7,4,-5,6")]
    [TestCase("sep=;\nz;0;0,5;1\n6;1;2,5;3\n7;4;−5;6\n;;;\n")]
    [TestCase("z\t0\t0.5\t1\n6\t1\t2.5\t3\n7\t4\t-5\t6\n")]
    [TestCase("z   0  0.5  1\n6   1  2.5  3\n7   4   -5  6\n")]
    [TestCase("\"z\",\"0\",\"0,5\",\"1\"\n6,1,\"2,5\",3\n7,4,-5,6\n")]
    [TestCase("z,1,0.5,0\n7,6,-5,4\n6,3,2.5,1\n")]
    [TestCase("z,0,50 cm,1000 mm\n6,1,0.25 cm,3\n7,4,-5,6\n")]
    [TestCase(
        "Tank 5, dent 2\nDate,2026-05-01\n# 1,2,3\n\n,z,0,0.5,1,\n,6,1,2.5,3,\n,7,4,-5,6,\n\nMeasured with a straightedge\n"
    )]
    public void A_table_is_read_however_it_was_saved(string text)
    {
        var table = Read(text);

        Assert.That(table.Columns, Is.EqualTo(new[] { 0, 0.5, 1 }).Within(1e-12));
        Assert.That(table.Rows, Is.EqualTo(new[] { 6.0, 7 }));
        Assert.That(
            table.Values.SelectMany(row => row),
            Is.EqualTo(new[] { 0.001, 0.0025, 0.003, 0.004, -0.005, 0.006 }).Within(1e-12)
        );
    }

    [Test]
    public void Stations_may_start_anywhere_on_the_circle()
    {
        var table = Read("z,180,270,0,90\n6,3,4,1,2\n", across: "deg");

        Assert.That(table.Columns, Is.EqualTo(new[] { 0, 0.5 * Math.PI, Math.PI, 1.5 * Math.PI }).Within(1e-12));
        Assert.That(table.Values[0], Is.EqualTo(new[] { 0.001, 0.002, 0.003, 0.004 }).Within(1e-12));
    }

    [TestCase("", "TR6003", 1)]
    [TestCase("z,0,1\n", "TR6003", 1)]
    [TestCase("z,0,1\n6,1,2\n7,1\n", "TR6005", 3)]
    [TestCase("0,1\n6,1,2\n7,1,2\n", "TR6005", 2)]
    [TestCase("z,0,1\n6,1,2,5\n", "TR6005", 2)]
    [TestCase("z,0,1\n6,,2\n", "TR6006", 2)]
    [TestCase(",0,1,2\n,3,4,5\n,6,7,8\n", "TR6006", 2)]
    [TestCase("z,0,1\n6,n/a,2\n", "TR6007", 2)]
    [TestCase("z,0,1\n6,1 kg,2\n", "TR6007", 2)]
    [TestCase("z,0,1\n6,1,2\nTotal,1,2\n", "TR6007", 3)]
    [TestCase("z,0,1\n6,1,2\n6,1,2\n", "TR6008", 3)]
    [TestCase("x,y,depth\n0,0,0\n0,1,5\n1,0,2\n", "TR6008", 2)]
    [TestCase("z;0;500;1.000\n6;1;2;3\n", "TR6010", 1)]
    [TestCase("z,0,1\n6,1,2\n8,1,2\n7,1,2\n", "TR6010", 4)]
    public void A_faulty_table_is_refused_at_its_line(string text, string code, int line)
    {
        var fault = Assert.Throws<BadInputException>(() => Read(text)).Diagnostics.Single();

        Assert.That((fault.Code, fault.Location.Line), Is.EqualTo((code, line)));
    }

    [TestCase(3, 401)]
    [TestCase(3, 9000)]
    [TestCase(401, 2)]
    [TestCase(9000, 2)]
    public void A_table_has_at_most_400_rows_and_columns(int columns, int rows)
    {
        var text = string.Join(
            '\n',
            Enumerable.Range(0, rows + 1).Select(row => string.Join(',', Enumerable.Range(row, columns + 1)))
        );

        Assert.That(Assert.Throws<BadInputException>(() => Read(text)).Diagnostics.Single().Code, Is.EqualTo("TR6004"));
    }

    private static ReadingTable Read(string text, string across = "m") =>
        ReadingTable.Read(
            new SourceFile("grid.csv", text),
            UnitParser.Parse(across),
            UnitParser.Parse("m"),
            UnitParser.Parse("mm")
        );
}
