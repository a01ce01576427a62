using System.Diagnostics;

namespace TankRules.Tests.InBrowser;

/// <summary>The programs that these tests run, as a user would.</summary>
internal static class Installed
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    /// <summary>Skips the test where there is none.</summary>
    public static string Chromium()
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .Prepend(Environment.GetEnvironmentVariable("TANKRULES_BROWSER"))
            .FirstOrDefault(File.Exists);
        if (path is null)
        {
            Assert.Ignore(
                "There is no chromium on the PATH, and TANKRULES_BROWSER names no browser. On Debian: apt install chromium."
            );
        }

        return path;
    }

    /// <summary>Runs <c>tankrules</c> in the folder of the examples, and returns the report's path.</summary>
    public static async Task<string> Report(string path, string command)
    {
        var start = new ProcessStartInfo(
            Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "tankrules.exe" : "tankrules"),
            [.. command.Split(' '), "--report", path]
        )
        {
            WorkingDirectory = Path.Combine(AppContext.BaseDirectory, "examples"),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start);
        using var timeout = new CancellationTokenSource(Patience);
        await using var stop = timeout.Token.Register(() => process.Kill(entireProcessTree: true));
        var said = await Task.WhenAll(process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.That(process.ExitCode, Is.AnyOf(0, 1, 3), said[0]);
        return path;
    }
}
