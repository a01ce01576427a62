using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class MergeCommand : Subcommand
{
    private readonly Argument<string[]> _shards = new("SHARD")
    {
        Description = "The .jsonl files of all the shards, or their folder.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly BatchOutputOptions _output;

    public MergeCommand(Terminal terminal)
        : base(
            "merge",
            "Join the shards of a batch, and make sure that none is missing.",
            "merge examples/farm/shards --output farm.xlsx",
            terminal
        )
    {
        Add(_shards);
        _output = new BatchOutputOptions(this);
    }

    protected override int Run(ParseResult arguments)
    {
        var tally = Workspace.Merge(arguments.GetRequiredValue(_shards), _output.Of(arguments), Terminal.Interruption);
        return _output.Conclude(arguments, tally);
    }
}
