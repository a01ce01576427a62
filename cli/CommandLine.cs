using System.CommandLine;
using TankRules.Cli.Commands;
using TankRules.Cli.Output;
using TankRules.Language.Text;

namespace TankRules.Cli;

internal static class CommandLine
{
    private static readonly string[] Names =
    [
        "check",
        "explain",
        "compare",
        "verify",
        "size",
        "limit",
        "sweep",
        "batch",
        "merge",
        "init",
        "upgrade",
        "schema",
        "pin",
        "rules",
    ];

    public static int Run(string[] args, Terminal terminal) =>
        Guard(terminal, () => Invoke(Build(terminal, args.FirstOrDefault()), args, terminal));

    /// <summary>Turns whatever goes wrong into a message and an exit code.</summary>
    public static int Guard(Terminal terminal, Func<int> run)
    {
        try
        {
            var exitCode = run();
            terminal.Out.Flush();
            return exitCode;
        }
        catch (BadInputException fault)
        {
            terminal.Report(fault.Diagnostics);
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException) when (terminal.Interruption.IsCancellationRequested)
        {
            terminal.EndProgress();
            terminal.Error.WriteLine("Interrupted.");
            return ExitCode.Interrupted;
        }
        catch (Exception fault) when (Environment.GetEnvironmentVariable(CommandFaults.DebugVariable) is null)
        {
            terminal.Report([CommandFaults.Unforeseen(fault)]);
            return ExitCode.BadInput;
        }
    }

    /// <param name="wanted">Where it names a command, the others are left out, which shortens the start.</param>
    public static RootCommand Build(Terminal terminal, string? wanted = null)
    {
        var root = new RootCommand("Checks vertical steel storage tanks against design standards.");
        var isKnown = Array.IndexOf(Names, wanted) >= 0;
        foreach (var name in Names.Where(name => !isKnown || name == wanted))
        {
            root.Add(Make(name, terminal));
        }

        return root;
    }

    public static int Invoke(RootCommand root, string[] args, Terminal terminal)
    {
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0 && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            throw CommandFaults.BadArguments(parsed);
        }

        return parsed.Invoke(
            new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            }
        );
    }

    private static Command Make(string name, Terminal terminal) =>
        name switch
        {
            "check" => new CheckCommand(terminal),
            "explain" => new ExplainCommand(terminal),
            "compare" => new CompareCommand(terminal),
            "verify" => new VerifyCommand(terminal),
            "size" => new SizeCommand(terminal),
            "limit" => new LimitCommand(terminal),
            "sweep" => new SweepCommand(terminal),
            "batch" => new BatchCommand(terminal),
            "merge" => new MergeCommand(terminal),
            "init" => new InitCommand(terminal),
            "upgrade" => new UpgradeCommand(terminal),
            "schema" => new SchemaCommand(terminal),
            "pin" => new PinCommand(terminal),
            _ => Rules(terminal),
        };

    private static Command Rules(Terminal terminal) =>
        new("rules", "Work with rule files.")
        {
            new RulesListCommand(terminal),
            new RulesShowCommand(terminal),
            new RulesNewCommand(terminal),
            new RulesLintCommand(terminal),
            new RulesTestCommand(terminal),
            new RulesDiffCommand(terminal),
            new RulesMarkCommand(terminal),
        };
}
