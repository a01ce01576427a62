namespace TankRules.Benchmarks;

/// <summary>The whole process of a check with its report, beside the least that a .NET program can take.</summary>
internal static class StartBenchmark
{
    public static IEnumerable<Row> Run(Bench bench)
    {
        bench.Write("one-line/Program.cs", "System.Console.WriteLine(\"Hello\");");
        var project = bench.Write(
            "one-line/one-line.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            </Project>
            """
        );
        Bench.Run("dotnet", "publish", project, "--output", bench.PathOf("one-line/out"));

        string[] check = ["check", Bench.Example("fixed-roof.json"), "--standard", "api650:2020"];
        string[] report = [.. check, "--report", bench.PathOf("report.html")];
        var times = Bench.Medians(
            21,
            () => Bench.Run(bench.PathOf("one-line/out/one-line")),
            () => Bench.Run(bench.Tool, report),
            () => Bench.Run(bench.Tool, check),
            () => Bench.Run(bench.FullProgram, report)
        );
        yield return Row.AtMost("`check` with an HTML report, against a one-line program", times[1], times[0], 4);
        yield return Row.Beside("The same without a report", times[2], times[0]);
        yield return Row.Beside("With the report but without the launcher", times[3], times[0]);
        yield return Row.Memory("`check` with an HTML report, peak memory", Bench.PeakMemory(bench.Tool, report), 100);
    }
}
