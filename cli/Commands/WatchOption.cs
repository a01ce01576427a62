using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Language.Text;

namespace TankRules.Cli.Commands;

/// <summary>Runs a command again whenever a file in the rule folders changes.</summary>
internal sealed class WatchOption
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private readonly Option<bool> _watch = new("--watch")
    {
        Description = "Run again whenever a file in the rule folders is saved, until Ctrl-C.",
    };
    private readonly Terminal _terminal;

    public WatchOption(Subcommand command)
    {
        _terminal = command.Terminal;
        command.Add(_watch);
    }

    /// <returns>The exit code of the last run.</returns>
    public int Run(ParseResult arguments, IReadOnlyList<string> folders, Func<int> run)
    {
        if (!arguments.GetValue(_watch))
        {
            return run();
        }

        // Polling also works on network drives and in containers, where file events are lost.
        string? seen = null;
        var exitCode = ExitCode.Pass;
        do
        {
            var state = StateOf(folders.DefaultIfEmpty(RuleFolder.Shipped.Path));
            if (state != seen)
            {
                seen = state;
                exitCode = RunOnce(run);
                _terminal.Out.Flush();
                _terminal.Error.WriteLine("Watching for changes. Ctrl-C stops.");
            }
        } while (!_terminal.Interruption.WaitHandle.WaitOne(Interval));
        return exitCode;
    }

    // Only what a run can read counts, so that its own log, kept in the folder, does not set it off.
    private static string StateOf(IEnumerable<string> folders)
    {
        try
        {
            return string.Join(
                '\n',
                folders
                    .SelectMany(folder => new DirectoryInfo(folder).EnumerateFiles("*", RuleFolder.Search))
                    .Where(file =>
                        file.Extension.ToLowerInvariant() is ".rules" or ".json" or ".cs" or ".csx" or ".csv"
                    )
                    .Select(file => $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}")
            );
        }
        catch (Exception exception) when (FileFaults.IsFileError(exception))
        {
            return "";
        }
    }

    private int RunOnce(Func<int> run)
    {
        try
        {
            return run();
        }
        catch (BadInputException fault)
        {
            _terminal.Report(fault.Diagnostics);
            return ExitCode.BadInput;
        }
    }
}
