using System.Globalization;
using Newtonsoft.Json.Linq;
using nietras.SeparatedValues;

namespace TankRules.Tests.Batches;

/// <summary>
/// A folder with a small standard whose results can be worked out by eye: a plate's utilisation is the diameter in m
/// over twice its thickness in mm. A diameter above 100 m is outside its scope.
/// </summary>
internal sealed class Farm : IDisposable
{
    public const string Header = "name,shell.diameter [m],shell.courses[0].thickness [mm]\n";

    public const string Rules = """
        standard simple
          title "Simple"
        topic wall "Wall"
          given D = shell.diameter
          given t = shell.courses.thickness
          limit small "Small tanks only"
            D <= 100 m
          value needed : mm "Thickness needed"
            headline
            = D / 2000
          check thick for each course "The plate is thick enough"
            needed <= t
        topic lid "Lid"
          check light "The roof is light"
            applies when provided(roof.weight)
            roof.weight <= 100 kN

        """;

    public Farm(string rules = Rules) => Folder.Write("rules/simple.rules", rules);

    public TempFolder Folder { get; } = new();

    public string[] Options => ["--rules", this["rules"], "--standard", "simple"];

    public string this[string name] => Folder.PathOf(name);

    public static string Tank(string name, double diameter, string more = "") =>
        string.Create(
            CultureInfo.InvariantCulture,
            $$"""{"name":"{{name}}",{{more}}"shell":{"diameter":"{{diameter}} m","courses":[{"height":"2 m","thickness":"10 mm"}]} }"""
        );

    /// <summary>Tank n has a diameter of 10 + n / 100 m.</summary>
    public static string Lines(int count) =>
        string.Concat(Enumerable.Range(1, count).Select(n => Tank($"T{n}", (1000 + n) / 100.0) + "\n"));

    /// <summary>By a reader that is not the product's.</summary>
    public static List<Dictionary<string, string>> Rows(string csv)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromText(csv);
        var rows = new List<Dictionary<string, string>>();
        foreach (var row in reader)
        {
            rows.Add([]);
            foreach (var title in reader.Header.ColNames)
            {
                rows[^1][title] = row[title].ToString();
            }
        }

        return rows;
    }

    public static List<Dictionary<string, string>> Rows(Ran ran) =>
        Rows(ran.Out.Length > 0 ? ran.Out : throw new InvalidOperationException(ran.Error));

    public static IEnumerable<string> Column(Ran ran, string title) => Rows(ran).Select(row => row[title]);

    public static double[] Numbers(Ran ran, string title = "utilisation") =>
        [
            .. Column(ran, title)
                .Select(cell => cell.Length == 0 ? double.NaN : double.Parse(cell, CultureInfo.InvariantCulture)),
        ];

    public string Write(string name, string text) => Folder.Write(name, text);

    public Ran Batch(params string[] arguments) => Tool.Run(["batch", .. arguments, .. Options]);

    public List<JObject> Records(string name) => [.. File.ReadLines(this[name]).Select(JObject.Parse)];

    public void Dispose() => Folder.Dispose();
}
