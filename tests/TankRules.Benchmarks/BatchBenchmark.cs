using System.Diagnostics;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace TankRules.Benchmarks;

/// <summary>
/// The whole process of a batch, from its start to its finished CSV, beside merely parsing its lines in a warm process.
/// </summary>
internal static class BatchBenchmark
{
    private const int Many = 100_000;
    private const int Most = 1_000_000;

    public static IEnumerable<Row> Run(Bench bench)
    {
        var many = bench.PathOf("many.jsonl");
        var most = bench.PathOf("most.jsonl");
        var lines = Lines(Many).ToList();
        File.WriteAllLines(many, lines);
        File.WriteAllLines(most, Lines(Most));
        string[] Batch(string input) =>
            ["batch", input, "--standard", "api650:2020", "--only", "wind", "--output", bench.PathOf("results.csv")];
        Action Job(string input, int cores, params string[] options) =>
            () => OnCores(cores, () => Bench.Run(bench.Tool, [.. Batch(input), .. options]));

        var times = Bench.Medians(
            5,
            () => lines.ForEach(line => JObject.Parse(line)),
            Job(many, 1),
            Job(many, 2),
            Job(many, 2, "--jobs", "1")
        );
        yield return Row.AtMost(
            "`batch` of 100,000 tanks on two cores, against `JObject.Parse` on one",
            times[2],
            times[0],
            1
        );
        yield return Row.Beside("The same with `batch` held to one core", times[1], times[0]);
        yield return Row.Faster("`batch` of 100,000 tanks on two cores, against one", times[2], times[1], 1.6);
        yield return Row.Beside("The same with `--jobs 1` on two cores, against two jobs", times[3], times[2]);
        times = Bench.Medians(3, Job(most, 1), Job(most, 2));
        yield return Row.Faster("`batch` of 1,000,000 tanks on two cores, against one", times[1], times[0], 1.6);
        yield return Row.Memory(
            "`batch` of 100,000 tanks, peak memory",
            Bench.PeakMemory(bench.Tool, Batch(many)),
            300
        );
        yield return Row.Memory(
            "`batch` of 1,000,000 tanks, peak memory",
            Bench.PeakMemory(bench.Tool, Batch(most)),
            300
        );
    }

    /// <summary>
    /// A process that is started meanwhile keeps to these cores, with its compiler and its garbage collector.
    /// </summary>
    private static void OnCores(int count, Action start)
    {
        if (OperatingSystem.IsLinux() || OperatingSystem.IsWindows())
        {
            using var self = Process.GetCurrentProcess();
            var all = self.ProcessorAffinity;
            self.ProcessorAffinity = LowestBits(all, count);
            start();
            self.ProcessorAffinity = all;
        }
        else
        {
            throw new PlatformNotSupportedException(
                "This benchmark holds a process to some of the cores, which needs Linux or Windows."
            );
        }
    }

    private static nint LowestBits(nint mask, int count) =>
        Enumerable
            .Range(0, 8 * nint.Size)
            .Select(place => mask & ((nint)1 << place))
            .Where(bit => bit != 0)
            .Take(count)
            .Aggregate((a, b) => a | b);

    /// <summary>A dome-roof tank with its diameter and wind varied, so that some pass and some fail.</summary>
    private static IEnumerable<string> Lines(int count)
    {
        var tank = JObject.Parse(File.ReadAllText(Path.Combine(Bench.Checkout, "rules", "tanks", "dome-5000.json")));
        var random = new Random(1);
        for (var number = 1; number <= count; number++)
        {
            tank["name"] = $"T-{number}";
            tank["shell"]!["diameter"] = $"{15 + 15 * random.NextDouble():0.00} m";
            tank["site"]!["wind"]!["gust_speed"] = $"{random.Next(120, 220)} km/h";
            yield return tank.ToString(Formatting.None);
        }
    }
}
