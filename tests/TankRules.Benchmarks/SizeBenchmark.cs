namespace TankRules.Benchmarks;

internal static class SizeBenchmark
{
    public static IEnumerable<Row> Run(Bench bench)
    {
        // It names its three standards, and shells pass under them, so the whole search and the confirmation are timed.
        var tank = Bench.Example("ten-courses.json");
        var times = Bench.Medians(
            21,
            () => Bench.Run(bench.Tool, "size", tank),
            () => Bench.Run(bench.Tool, "check", tank)
        );
        yield return Row.AtMost(
            "`size` of 10 courses under three standards, against one `check`",
            times[0],
            times[1],
            2
        );
    }
}
