using System.CommandLine;
using TankRules.Batches.Shards;
using TankRules.Cli.Output;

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

    protected override int Run(ParseResult arguments) =>
        _output.Conclude(arguments, Merge.Run(arguments.GetRequiredValue(_shards), _output.Destination(arguments)));
}
