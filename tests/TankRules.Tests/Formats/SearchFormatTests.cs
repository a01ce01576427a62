using Newtonsoft.Json.Linq;

namespace TankRules.Tests.Formats;

/// <summary>The samples were written by the first release, and are never written again.</summary>
internal sealed class SearchFormatTests
{
    private static readonly string Stock = SampleOf("stock");

    [Test]
    public void A_stock_list_of_format_1_is_read()
    {
        var result = Run("size --rings 1");
        Assert.That(
            result["stock"]["plates"].Values<string>(),
            Is.EqualTo(new[] { "6 mm", "8 mm", "3/8 in", "12 mm" })
        );
        Assert.That((double)result["alternatives"][0]["ring_elevations"][0] % 0.25, Is.Zero);
        Assert.That(
            (double)result["alternatives"][0]["ring_mass"],
            Is.EqualTo(Math.PI * 24.2 * 7.85 * 2900e-6).Within(1e-9)
        );
    }

    [TestCase("size --rings 1")]
    [TestCase("limit --vary site.wind.gust_speed")]
    [TestCase("sweep --vary site.wind.gust_speed --from 160km/h --to 260km/h --step 100km/h")]
    public void Every_field_of_format_1_is_still_written(string command)
    {
        static IEnumerable<string> Fields(JObject result) =>
            result
                .Descendants()
                .OfType<JValue>()
                .Select(value =>
                    $"{System.Text.RegularExpressions.Regex.Replace(value.Path, @"\[\d+\]", "[]")}: {value.Type}"
                )
                .Distinct();
        Assert.That(
            Fields(Run(command)),
            Is.SupersetOf(Fields(JObject.Parse(File.ReadAllText(SampleOf(command.Split(' ')[0])))))
        );
    }

    private static string SampleOf(string kind) => Project.PathOf($"tests/TankRules.Tests/Formats/{kind}-1.json");

    private static JObject Run(string command)
    {
        var words = command.Split(' ');
        string[] stock = words[0] == "size" ? ["--plates", Stock] : [];
        return Tool.Run([
            words[0],
            Project.Example("fixed-roof"),
            .. words[1..],
            .. stock,
            "--only",
            "wind",
            "--only",
            "girders",
            "--format",
            "json",
        ]).Json;
    }
}
