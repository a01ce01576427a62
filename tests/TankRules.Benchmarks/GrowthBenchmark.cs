using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Benchmarks;

/// <summary>Mostly timed within one warm process, where no fixed cost of starting hides how the work grows.</summary>
internal static class GrowthBenchmark
{
    public static IEnumerable<Row> Run(Bench bench)
    {
        var tank = Tanks.WithCourses(6).ToString();
        var fewRules = Chain(bench, 300);
        var manyRules = Chain(bench, 3000);
        var times = Bench.Medians(
            15,
            () => Check(Catalogue.Open([manyRules]), tank, "chain"),
            () => Check(Catalogue.Open([fewRules]), tank, "chain")
        );
        yield return Row.AtMost("Loading and checking 6,000 rules, against 600", times[0], times[1], 12);

        var shipped = Catalogue.Open([]);
        var few = Tanks.WithCourses(10).ToString();
        var many = Tanks.WithCourses(100).ToString();
        times = Bench.Medians(101, () => Check(shipped, many, "api650:2020"), () => Check(shipped, few, "api650:2020"));
        yield return Row.AtMost("Checking 100 courses, against 10", times[0], times[1], 12);

        var hundred = bench.Write("100.json", many);
        var thousand = bench.Write("1000.json", Tanks.WithCourses(1000).ToString());
        times = Bench.Medians(
            5,
            () => Bench.Run(bench.Tool, "check", thousand),
            () => Bench.Run(bench.Tool, "check", hundred)
        );
        yield return Row.AtMost("`check` of 1,000 courses, against 100, whole process", times[0], times[1], 12);
    }

    private static string Chain(Bench bench, int links)
    {
        static string Link(int i) =>
            $"  value v{i} : m \"Link\"\n    = sqrt(v{i - 1} * shell.diameter) + 1 mm\n"
            + $"  check c{i} \"Check\"\n    v{i} <= 100 m\n";

        var rules = $"""
            standard chain
              title "Chain"
            topic t "Chain"
              value v0 : m "Start"
                = shell.diameter
            {string.Concat(Enumerable.Range(1, links).Select(Link))}
            """;
        return Path.GetDirectoryName(bench.Write($"chain-{links}/chain.rules", rules))!;
    }

    private static void Check(Catalogue catalogue, string json, string standard)
    {
        var diagnostics = new DiagnosticBag();
        var tank = new TankReader(catalogue.Inputs, TextFiles.Unicode).Read(
            new SourceFile("tank.json", json),
            [],
            diagnostics
        );
        var selection = Selection.Of(catalogue, tank.Heading, [standard], [], diagnostics);
        diagnostics.ThrowIfErrors();
        new Checker(catalogue).Check(tank, selection);
    }
}
