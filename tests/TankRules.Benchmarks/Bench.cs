using System.Diagnostics;

namespace TankRules.Benchmarks;

/// <summary>A scratch folder with the tool installed in it, and ways to time things.</summary>
internal sealed class Bench : IDisposable
{
    public const string ToolVariable = "TANKRULES";

    private readonly DirectoryInfo _scratch = Directory.CreateTempSubdirectory("tankrules-benchmark-");
    private string? _tool;

    public static string Checkout { get; } = FindCheckout(AppContext.BaseDirectory);

    /// <summary>The <c>tankrules</c> command as a user installs it.</summary>
    public string Tool => _tool ??= Environment.GetEnvironmentVariable(ToolVariable) ?? Install();

    /// <summary>What the launcher hands over to, and all that a tool without one has.</summary>
    public string FullProgram =>
        File.ResolveLinkTarget(Tool, returnFinalTarget: true) is { } launcher
            ? Path.Combine(Path.GetDirectoryName(launcher.FullName)!, "tankrules")
            : Tool;

    public static string Example(string name) => Path.Combine(Checkout, "examples", name);

    /// <summary>
    /// The median time of each job. They take turns, so that a slow spell of the machine falls on all alike.
    /// </summary>
    public static TimeSpan[] Medians(int rounds, params Action[] jobs)
    {
        Array.ForEach(jobs, job => job());
        var times = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(jobs, Time)).ToList();
        return [.. jobs.Select((_, job) => times.Select(round => round[job]).Order().ElementAt(rounds / 2))];
    }

    /// <summary>Exit codes 1 and 3 are verdicts; any other but 0 means that the work was not done.</summary>
    public static void Run(string program, params string[] arguments) => Finish(Start(program, arguments), null);

    /// <summary>The greatest resident memory of the process, in bytes.</summary>
    public static long PeakMemory(string program, params string[] arguments)
    {
        var peak = 0L;
        Finish(Start(program, arguments), process =>
        {
            process.Refresh();
            peak = Math.Max(peak, process.PeakWorkingSet64);
        });
        return peak;
    }

    public string PathOf(string name) => Path.Combine(_scratch.FullName, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public void Dispose() => _scratch.Delete(recursive: true);

    private static TimeSpan Time(Action job)
    {
        // No job pays for the garbage of the one before.
        GC.Collect();
        var start = Stopwatch.GetTimestamp();
        job();
        return Stopwatch.GetElapsedTime(start);
    }

    private static Process Start(string program, string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["MSBUILDDISABLENODEREUSE"] = "1", ["UseSharedCompilation"] = "false" },
            }
        )!;

    private static void Finish(Process started, Action<Process>? watch)
    {
        using var process = started;
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        try
        {
            while (watch is not null && !process.WaitForExit(1))
            {
                watch(process);
            }
        }
        catch (InvalidOperationException) when (process.HasExited)
        {
            // It ended between the wait and the look.
        }

        process.WaitForExit();
        if (process.ExitCode is not (0 or 1 or 3))
        {
            throw new InvalidOperationException(
                $"{process.StartInfo.FileName} exited with {process.ExitCode}:\n{output.Result}{error.Result}"
            );
        }
    }

    private static string FindCheckout(string folder) =>
        File.Exists(Path.Combine(folder, "TankRules.sln")) ? folder : FindCheckout(Path.GetDirectoryName(folder)!);

    private string Install()
    {
        Run(
            "dotnet",
            "pack",
            Path.Combine(Checkout, "cli"),
            "--output",
            PathOf("packages"),
            "--artifacts-path",
            PathOf("artifacts"),
            "-p:RunAnalyzers=false"
        );
        Run(
            "dotnet",
            "tool",
            "install",
            "TankRules.Tool",
            "--tool-path",
            PathOf("tool"),
            "--source",
            PathOf("packages")
        );
        return PathOf("tool/tankrules");
    }
}
