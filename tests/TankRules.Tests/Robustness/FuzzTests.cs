using System.Globalization;
using TankRules.Engine.Quantities;
using TankRules.Language.Parsing;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Tests.Robustness;

/// <summary>Mutations of the project's own files. <c>FUZZ=50</c> runs fifty times as many.</summary>
[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class FuzzTests
{
    private static readonly int Scale = int.Parse(
        Environment.GetEnvironmentVariable("FUZZ") ?? "1",
        CultureInfo.InvariantCulture
    );
    private static readonly string[] Tanks =
    [
        Project.Example("fixed-roof"),
        Project.Example("open-top"),
        Project.Example("in-service-us"),
    ];

    [Test]
    public void The_rule_parser_reads_or_refuses()
    {
        var texts = Project.Catalogue.Files.Select(file => file.Source.Text).ToArray();
        Fuzz(
            1500,
            random => Mutations.Mutate(texts[random.Next(texts.Length)], random),
            text =>
            {
                var diagnostics = new DiagnosticBag();
                var syntax = RuleFileParser.Parse(new SourceFile("f", text), diagnostics);
                return diagnostics.All.All(fault => fault.ToString().StartsWith("f(", StringComparison.Ordinal))
                    && (syntax is not null || diagnostics.All.Count > 0);
            }
        );
    }

    [Test]
    public void The_quantity_parser_gives_a_finite_number_or_a_reason()
    {
        string[] texts =
        [
            "22,8 m",
            "8 580 mm",
            "1 1/4 in",
            "40 ft 6 in",
            "40'-6\"",
            "1,234.5e-3 kN·m/kN",
            "−3¼ m^3/m²",
        ];
        Fuzz(
            20_000,
            random => Mutations.Mutate(texts[random.Next(texts.Length)], random),
            text =>
                Enum.GetValues<DecimalMark>()
                    .Select(mark => QuantityReader.Read(text, UnitParser.Parse("m"), mark))
                    .All(read => double.IsFinite(read.Value) == read.Fault is null)
        );
    }

    [Test]
    public void The_tank_reader_reads_or_refuses()
    {
        var texts = Array.ConvertAll(Tanks, File.ReadAllText);
        Fuzz(
            1500,
            random => Mutations.Mutate(texts[random.Next(texts.Length)], random),
            text =>
            {
                try
                {
                    return Sandbox
                        .Read(Project.Catalogue, text)
                        .Warnings.All(fault => fault.Severity == Severity.Warning);
                }
                catch (BadInputException refusal)
                {
                    return refusal.Diagnostics.All(fault =>
                        fault.ToString().StartsWith("tank.json(", StringComparison.Ordinal)
                    );
                }
            }
        );
    }

    [Test]
    public void A_damaged_tank_is_checked_and_reported_or_refused()
    {
        using var folder = new TempFolder();
        var texts = Array.ConvertAll(Tanks, File.ReadAllText);
        Fuzz(
            30,
            random => Mutations.Mutate(texts[random.Next(texts.Length)], random),
            text => EndsWell(folder, folder.Write("tank.json", text))
        );
    }

    [Test]
    public void Damaged_rules_are_checked_and_reported_or_refused()
    {
        var files = Project
            .Catalogue.Files.Where(file => !file.Name.Contains("examples") && !file.Source.Text.Contains("solver"))
            .ToArray();
        for (var seed = 0; seed < 40 * Scale; seed++)
        {
            using var folder = new TempFolder();
            var random = new Random(seed);
            var damaged = files[random.Next(files.Length)];
            foreach (
                var file in Project.Catalogue.Files.Where(file =>
                    file.Header.Id == damaged.Header.Id && !file.Name.Contains("examples")
                )
            )
            {
                folder.Write(
                    file.Name,
                    file == damaged ? Mutations.Mutate(file.Source.Text, random) : file.Source.Text
                );
            }

            var standard = Project
                .Catalogue.StandardIds.Select(Project.Catalogue.Load)
                .First(each => each.Files.Union(each.Model.Files).Contains(damaged.Source));
            Assert.That(
                EndsWell(folder, Tanks[random.Next(Tanks.Length)], "--standard", standard.Id, "--rules", folder.Root),
                $"Seed {seed}"
            );
        }
    }

    private static bool EndsWell(TempFolder folder, params string[] arguments)
    {
        var ran = Tool.Run(["check", .. arguments, "--format", "json", "--report", folder.PathOf("report.html")]);
        Assert.That(
            ran.Error,
            Does.Not.Contain("TR0013").And.Not.Contain("TR0010"),
            string.Join(
                '\n',
                Directory.GetFiles(folder.Root, "*.rules", SearchOption.AllDirectories).Select(File.ReadAllText)
            )
        );
        return ran.ExitCode == 2 ? ran.Error.Contains("error TR") : ran.Json["verdict"] is not null;
    }

    private static void Fuzz(int runs, Func<Random, string> make, Func<string, bool> holds)
    {
        for (var seed = 0; seed < runs * Scale; seed++)
        {
            var text = make(new Random(seed));
            Assert.That(() => holds(text), Is.True, $"Seed {seed}: {text}");
        }
    }
}
