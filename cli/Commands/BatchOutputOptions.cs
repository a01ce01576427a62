using System.CommandLine;
using TankRules.Batches.Records;
using TankRules.Cli.Output;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

/// <summary>The options of the commands that list many tanks.</summary>
internal sealed class BatchOutputOptions
{
    private readonly Option<string[]> _files = new("--output")
    {
        Description =
            "Write the results: .csv, .xlsx, .jsonl, or .html for an overview. "
            + "May be repeated. Without it, CSV goes to standard output.",
        HelpName = "FILE",
    };

    private readonly Option<string> _templates = CommonOptions.TemplatesOption();
    private readonly Terminal _terminal;

    public BatchOutputOptions(Subcommand command)
    {
        _terminal = command.Terminal;
        command.AddOptions(_files, _templates);
    }

    public BatchOutput Of(ParseResult arguments) =>
        new(arguments.GetValue(_files) ?? [], _terminal.Out, arguments.GetValue(_templates));

    /// <summary>Prints the counts, apart from any table, and gives the exit code.</summary>
    public int Conclude(ParseResult arguments, Tally tally, params IEnumerable<string> remarks)
    {
        _terminal.EndProgress();
        var terminal = arguments.GetValue(_files) is [_, ..]
            ? _terminal
            : new Terminal(_terminal.Error, _terminal.Error);
        terminal.Line(tally.Outcome?.Styled() ?? (TankRecord.Unreadable.ToUpperInvariant(), Style.Bad), $"  {tally}");
        foreach (var remark in remarks)
        {
            terminal.Line(remark);
        }

        return tally.Outcome is { } outcome ? ExitCode.Of(outcome) : ExitCode.BadInput;
    }
}
