using System.Text;
using TankRules.Reports.Documents;

namespace TankRules.Tests.Reports;

internal sealed class SteadyPdfTests
{
    [Test]
    public void Neither_the_date_nor_the_numbers_of_the_cells_tell_two_prints_apart()
    {
        var calm = Pdf("2026", header: 51, cell: 52, index: "(node00000051) 7 0 R (node00000052) 10 0 R");
        var busy = Pdf("2027", header: 56, cell: 12, index: "(node00000012) 10 0 R (node00000056) 7 0 R");

        var steady = SteadyPdf.Of(busy);

        Assert.That(steady, Is.EqualTo(SteadyPdf.Of(calm)).And.Length.EqualTo(busy.Length));
        Assert.That(
            Encoding.Latin1.GetString(steady),
            Does.Contain("/Headers [(node00000001)] /ID (node00000002)")
                .And.Contain("[(node00000001) 7 0 R (node00000002) 10 0 R]")
                .And.EndWith("\u00FF")
        );
    }

    private static byte[] Pdf(string year, int header, int cell, string index) =>
        Encoding.Latin1.GetBytes(
            $"""
            %PDF
            /CreationDate (D:{year}0101)
            7 0 obj /ID (node{header:D8})
            10 0 obj /Headers [(node{header:D8})] /ID (node{cell:D8})
            /Limits [(node{Math.Min(header, cell):D8}) (node{Math.Max(header, cell):D8})]
            /Names [{index}]
            {'\u00FF'}
            """.ReplaceLineEndings("\n")
        );
}
