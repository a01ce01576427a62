using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TankRules.Batches;
using TankRules.Batches.Outputs;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Reports.Documents;
using TankRules.Workspaces.Documents;

namespace TankRules.Tests.Batches;

/// <summary>
/// A batch reads straight from UTF-8 and runs machine code without a trace. None of that may show in its results.
/// </summary>
[Slow]
internal sealed class SameAsCheckTests
{
    private static readonly string[] Spellings =
    [
        "22.8 m",
        "22,8 m",
        "1,992 m",
        "8.580 mm",
        "8 580 mm",
        "22.8m",
        "22.8",
        "022.8 m",
        "22. m",
        ".5 m",
        "1e1 m",
        "-1 m",
        "0 m",
        "",
        " ",
        "75 ft",
        "3/8 in",
        "22.8 M",
        "22.8 kN",
        "22.80000000000000001 m",
        "2000 m",
        "NaN m",
        "22.8  m",
        "22.8 m ",
        "22.8\\u0020m",
        "cone",
        "OPEN",
        "true",
    ];

    private static readonly string[] Tokens =
    [
        "null",
        "0",
        "0.85",
        "01",
        "1e400",
        "true",
        "[]",
        "{}",
        "[\"api650\"]",
        "\"us\"",
        "\"comma\"",
    ];

    [Test]
    public void Varied_tanks_get_the_same_checks_and_values_before_and_after_compiling()
    {
        var tanks = RandomTanks.Take(40, seed: 7).Select(tank => JObject.Parse(tank.File.Text)).ToList();
        tanks.ForEach(tank => Array.ForEach(["standards", "topics", "options"], key => tank.Remove(key)));
        var lines = tanks.ConvertAll(tank => tank.ToString(Formatting.None));
        var warmUp = JObject.Parse(File.ReadAllText(Project.Example("fixed-roof"))).ToString(Formatting.None);
        string[] standards = ["api650:2020", "en14015"];

        var records = RunBatch([.. lines, .. Enumerable.Repeat(warmUp, 3001), .. lines], standards, default);

        foreach (var (index, line) in lines.Index())
        {
            AssertSame(line, standards, default, records[index], records[index + lines.Count + 3001]);
        }
    }

    [TestCase(0)]
    [TestCase(1)]
    [TestCase(2)]
    public void Odd_and_damaged_lines_are_read_or_refused_alike(int mark)
    {
        var random = new Random(mark);
        var lines = new List<string>();
        var original = JObject.Parse(File.ReadAllText(Project.Tank("dome-5000")));
        original["standards"] = new JArray("api650:2007");
        original["topics"] = new JArray("wind");
        original["units"] = "si";
        foreach (
            var quantity in original
                .Descendants()
                .OfType<JValue>()
                .Where(value => (DecimalMark)mark == DecimalMark.Comma && value.Type == JTokenType.String)
        )
        {
            quantity.Value = ((string)quantity).Replace('.', ',');
        }

        var places = original.Descendants().Where(token => token is not JProperty).Select(token => token.Path).ToList();
        while (lines.Count < 500)
        {
            var tank = (JObject)original.DeepClone();
            tank.SelectToken(places[random.Next(places.Count)])
                .Replace(
                    new JRaw(
                        random.Next(3) > 0
                            ? $"\"{Spellings[random.Next(Spellings.Length)]}\""
                            : Tokens[random.Next(Tokens.Length)]
                    )
                );
            var line = tank.ToString(Formatting.None);
            var at = random.Next(original.ToString(Formatting.None).Length / 2);
            lines.Add(
                random.Next(8) switch
                {
                    0 => line.Remove(at, 1),
                    1 => line.Insert(at, "\",{}0 A"[random.Next(7)].ToString()),
                    2 => line.Insert(
                        1,
                        new[]
                        {
                            "\"Shell\":{},",
                            "\"decimal_mark\":\"comma\",",
                            "\"name\":1,",
                            "/**/",
                            "\"pins\":{\"api650:2007\":\"000000000000\"},",
                        }[random.Next(5)]
                    ),
                    _ => line,
                }
            );
        }

        var records = RunBatch(lines, [], (DecimalMark)mark);

        foreach (var (line, record) in lines.Zip(records))
        {
            AssertSame(line, [], (DecimalMark)mark, record);
        }

        Assert.That(
            records.Select(record => (string)JObject.Parse(record)["verdict"]).Distinct(),
            Is.SupersetOf(new[] { "unreadable", "pass" })
        );
    }

    private static string[] RunBatch(List<string> lines, string[] standards, DecimalMark mark)
    {
        using var folder = new TempFolder();
        var options = new BatchOptions(Project.Catalogue, new([folder.Write("tanks.jsonl", string.Join('\n', lines))]))
        {
            Standards = standards,
            Mark = mark,
            Jobs = 1,
        };
        new Batch(
            options,
            new Destination([folder.PathOf("out.jsonl")], TextWriter.Null, new BatchPages(Templates.Shipped), default)
        ).Run(_ => { });
        var records = File.ReadAllLines(folder.PathOf("out.jsonl"));
        Assert.That(records, Has.Length.EqualTo(lines.Count));
        return records;
    }

    private static void AssertSame(string line, string[] standards, DecimalMark mark, params string[] records)
    {
        var diagnostics = new DiagnosticBag();
        CheckResult result = null;
        try
        {
            var tank = new TankReader(Project.Catalogue.Inputs, TextFiles.Unicode, mark).Read(
                new SourceFile("tanks.jsonl", line),
                [],
                diagnostics
            );
            var selection = Selection.Of(Project.Catalogue, tank.Heading, standards, [], diagnostics);
            result = diagnostics.HasErrors ? null : new Checker(Project.Catalogue).Check(tank, selection);
        }
        catch (BadInputException fault)
        {
            diagnostics.AddRange(fault.Diagnostics);
        }

        var judged = result
            ?.Standards.SelectMany(standard => standard.Checks.Concat(standard.UndecidedHeadlines))
            .ToList()
            ?? [];
        foreach (var record in records.Select(JObject.Parse))
        {
            Assert.That((string)record["verdict"], Is.EqualTo(result?.Outcome.Name() ?? "unreadable"), line);
            Assert.That(
                record.SelectTokens("['errors','warnings'][*].code").Values<string>(),
                Is.EquivalentTo(diagnostics.All.Select(fault => fault.Code)),
                line
            );
            Assert.That(
                record.SelectTokens("standards[*].checks[*]").Select(Essence),
                Is.EquivalentTo(judged.Select(Essence)),
                line
            );
            foreach (var (standard, values) in result?.Standards.Zip(record.SelectTokens("standards[*].values")) ?? [])
            {
                Assert.That(
                    values.Select(Numbers),
                    Is.EqualTo(values.Select(value => Numbers(standard, (string)value["name"]))),
                    line
                );
            }
        }
    }

    private static (string, string, double?, int, string) Essence(JToken check) =>
        (
            (string)check["name"],
            (string)check["verdict"],
            (double?)check["utilisation"],
            (int?)check["governing_item"] ?? 0,
            (string)check["verdict"] == "fail" ? null : (string)check["reason"]
        );

    private static (string, string, double?, int, string) Essence(RuleResult check) =>
        (
            check.Name,
            check.Verdict.Name(),
            check.Utilisation,
            check.Verdict == Verdict.NotApplicable ? 0 : check.Governing?.Item ?? 0,
            check.Verdict.IsUndecided() ? check.Reason : null
        );

    private static List<double> Numbers(JToken value) =>
        [
            .. (value["value"] as JArray ?? [value["value"]])
                .Where(item => item.Type is JTokenType.Float or JTokenType.Integer)
                .Select(item => (double)item),
        ];

    private static List<double> Numbers(StandardResult standard, string name) =>
        [
            .. standard
                .Topics.Where(topic => !topic.IsOutsideScope)
                .SelectMany(topic => topic.Values)
                .Where(value => value.Name == name && value.Rule.Type.IsNumeric)
                .SelectMany(value => value.Steps)
                .Where(step => step.IsDecided)
                .Select(step => step.Rule.Type.Unit.In(UnitSystem.Si).FromSi(step.Value)),
        ];
}
