using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace TankRules.Tests.InBrowser;

[Slow]
internal sealed class PdfTests
{
    private const string Wind = "check fixed-roof.json --only wind";

    [SetUp]
    public void NeedBrowser() => Installed.Chromium();

    // In points: A4 is 210 by 297 mm, and Letter 8.5 by 11 in.
    [TestCase("--units us", 612, 792)]
    [TestCase("--units us --paper a4", 595.3, 841.9)]
    public async Task The_paper_follows_the_units_unless_it_is_named(string options, double width, double height)
    {
        var pages = Regex.Matches(await Print($"{Wind} {options}"), @"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]");

        Assert.That(pages, Has.Count.GreaterThan(3));
        Assert.That(
            pages[0].Groups.Values.Skip(1).Select(size => double.Parse(size.Value, CultureInfo.InvariantCulture)),
            Is.EqualTo((double[])[width, height]).Within(1)
        );
    }

    [Test]
    public async Task The_same_inputs_print_the_same_bytes()
    {
        var first = await Print(Wind);
        var second = await Print(Wind);

        Assert.That(first, Does.StartWith("%PDF").And.Contain("/Outlines").And.Not.Contain("file://"));
        Assert.That(second, Is.EqualTo(first));
    }

    private static async Task<string> Print(string command)
    {
        using var folder = new TempFolder();
        return await File.ReadAllTextAsync(
            await Installed.Report(folder.PathOf("report.pdf"), command),
            Encoding.Latin1
        );
    }
}
