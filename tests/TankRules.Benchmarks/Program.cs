using TankRules.Benchmarks;
using TankRules.Benchmarks.Wind;

var benchmarks = new Dictionary<string, Func<Bench, IEnumerable<Row>>>
{
    ["start"] = StartBenchmark.Run,
    ["wind"] = _ => WindBenchmark.Run(),
    ["batch"] = BatchBenchmark.Run,
    ["size"] = SizeBenchmark.Run,
    ["growth"] = GrowthBenchmark.Run,
};

if (args.Except(benchmarks.Keys).Any())
{
    Console.Error.WriteLine(
        $"Name some of {string.Join(", ", benchmarks.Keys)}, or none for all. "
            + $"{Bench.ToolVariable} names a tool to time in place of a fresh installation."
    );
    return 2;
}

using var bench = new Bench();
var missed = 0;
Console.WriteLine("| Work | Measured | Target | Met |\n|---|---|---|---|");
foreach (var row in (args.Length > 0 ? args : [.. benchmarks.Keys]).SelectMany(name => benchmarks[name](bench)))
{
    Console.WriteLine(row);
    missed += row.IsMet == false ? 1 : 0;
}

return missed == 0 ? 0 : 1;
