using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Language;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class UpgradeCommand : Subcommand
{
    private readonly Argument<string> _tank = CommonOptions.TankArgument();
    private readonly Option<string> _output = new("--output")
    {
        Description = "The file to write. By default, the tank file itself, of which only \"format\" changes.",
        HelpName = "FILE",
    };
    private readonly TankOptions _options;

    public UpgradeCommand(Terminal terminal)
        : base(
            "upgrade",
            "Rewrite a tank file in the newest format, and list what it must still be given.",
            "upgrade examples/compare/stability.json --output upgraded.json",
            terminal
        )
    {
        Add(_tank);
        Add(_output);
        _options = new TankOptions(this);
        RemoveOptions("--only", "--set", "--units", "--calculix");
    }

    protected override int Run(ParseResult arguments)
    {
        var tank = _options.SourceOf(arguments, arguments.GetRequiredValue(_tank));
        var request = new UpgradeRequest(tank, _options.Standards(arguments), arguments.GetValue(_output));
        var response = _options.Rules.Open(arguments).Upgrade(request, Terminal, Terminal.Interruption);

        if (response.File is { } file)
        {
            file.Save();
            Terminal.Line($"Wrote {file.Path} in format {Formats.Tank}, which asks for the whole tank.");
        }
        else
        {
            Terminal.Line($"{tank.Path} is in format {Formats.Tank} already.");
        }

        Terminal.Report(response.Warnings);
        new WantsText(Terminal).Write(response);
        return ExitCode.Pass;
    }
}
