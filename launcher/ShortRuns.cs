using System.CommandLine;
using TankRules.Cli.Commands;
using TankRules.Cli.Output;
using TankRules.Engine.Files;

namespace TankRules.Launcher;

/// <summary>
/// The runs that the launcher begins itself. Each can be begun again, since it evaluates before it writes.
/// </summary>
internal static class ShortRuns
{
    public static Command? Command(string[] args, Terminal terminal) =>
        args.Any(NamesTemplates) || args.Any(NamesStream)
            ? null
            : args.FirstOrDefault() switch
            {
                "check" => new CheckCommand(terminal),
                "explain" => new ExplainCommand(terminal),
                "compare" => new CompareCommand(terminal),
                "size" => new SizeCommand(terminal),
                "limit" => new LimitCommand(terminal),
                "sweep" => new SweepCommand(terminal),
                _ => null,
            };

    // In native code Scriban lacks some of its functions. The shipped templates use none.
    private static bool NamesTemplates(string argument) =>
        argument.StartsWith(CommonOptions.TemplatesName, StringComparison.Ordinal);

    private static bool NamesStream(string argument) =>
        IsStream(argument.StartsWith('-') ? argument.Split(['=', ':'], 2)[^1] : argument);

    // A pipe can be read only once. Opening one to find out would disturb its writer, but it is known by having no
    // length.
    private static bool IsStream(string path) =>
        File.Exists(path) && new FileInfo(Confined.RealPath(path) ?? path) is not { Exists: true, Length: > 0 };
}
