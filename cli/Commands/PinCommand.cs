using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class PinCommand : Subcommand
{
    private readonly Argument<string> _tank = CommonOptions.TankArgument();
    private readonly Option<string> _output = new("--output")
    {
        Description = "The file to write. By default, the tank file itself, of which only \"pins\" changes.",
        HelpName = "FILE",
    };
    private readonly TankOptions _options;

    public PinCommand(Terminal terminal)
        : base(
            "pin",
            "Record in a tank file the hash of each topic of its standards, so that other rules are refused.",
            "pin examples/fixed-roof.json --output pinned.json",
            terminal
        )
    {
        Add(_tank);
        Add(_output);
        _options = new TankOptions(this);
        RemoveOptions("--only", "--set", "--units", "--allow-scripts", "--script-timeout", "--calculix");
    }

    protected override int Run(ParseResult arguments)
    {
        var tank = _options.SourceOf(arguments, arguments.GetRequiredValue(_tank));
        var request = new PinRequest(tank, _options.Standards(arguments), arguments.GetValue(_output));
        var response = _options.Rules.Open(arguments).Pin(request);

        response.File.Save();
        foreach (var pin in response.Pins)
        {
            Terminal.Line($"Pinned {pin} to {pin.Hash} in {response.File.Path}.");
        }

        return ExitCode.Pass;
    }
}
