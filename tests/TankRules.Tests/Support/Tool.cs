using System.Diagnostics;
using System.Text;
using Newtonsoft.Json.Linq;
using TankRules.Cli;
using TankRules.Cli.Output;

namespace TankRules.Tests.Support;

internal sealed record Ran(int ExitCode, string Out, string Error)
{
    public JObject Json => Out.Length > 0 ? JObject.Parse(Out) : throw new InvalidOperationException(Error);

    /// <summary>A value or check of the first standard in a JSON result.</summary>
    public JToken this[string name] =>
        Json.SelectTokens("standards[0].['values','checks','limits'][*]")
            .Single(result => (string)result["name"] == name);
}

/// <summary>Runs the <c>tankrules</c> command.</summary>
internal static class Tool
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <summary>The one that was built with the tests.</summary>
    public static string FullProgram { get; } =
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "tankrules.exe" : "tankrules");

    /// <summary>A tool to test in its place.</summary>
    public static string Installed { get; } = Environment.GetEnvironmentVariable("TANKRULES");

    public static string Executable => Installed ?? FullProgram;

    /// <summary>
    /// Within this process, which is quick, unless an installed tool is tested. Paths must be absolute.
    /// </summary>
    public static Ran Run(params string[] arguments)
    {
        if (Installed is not null)
        {
            return Start(new ProcessStartInfo(Installed, arguments));
        }

        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        var exitCode = CommandLine.Run(arguments, new Terminal(output, error));
        return new Ran(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>As a process of its own, in a folder.</summary>
    public static Ran RunIn(string folder, params string[] arguments) =>
        Start(new ProcessStartInfo(Executable, arguments) { WorkingDirectory = folder });

    /// <summary>Any program, to its end.</summary>
    public static Ran Start(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.StandardOutputEncoding = Encoding.UTF8;
        start.StandardErrorEncoding = Encoding.UTF8;
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{start.FileName} did not end.");
        }

        return new Ran(process.ExitCode, output.Result, error.Result);
    }
}
