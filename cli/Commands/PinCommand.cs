using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Engine.Files;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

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
        var catalogue = _options.Rules.Open(arguments);
        var diagnostics = new DiagnosticBag();
        var path = arguments.GetRequiredValue(_tank);
        var tank = new TankReader(catalogue.Inputs, catalogue.Reader, _options.DecimalMark(arguments)).Read(
            path,
            [],
            diagnostics
        );
        var selection = _options.Select(arguments, catalogue, tank.Heading with { Pins = [] }, diagnostics);
        diagnostics.ThrowIfErrors();

        var pins = selection
            .Standards.Select(chosen => chosen.Standard)
            .SelectMany(standard =>
                standard.Topics.Select(topic => new Pin(
                    new(standard.Id),
                    new(topic.Name),
                    catalogue.HashOf(standard.Id, topic)
                ))
            )
            .ToList();
        var others = tank.Heading.Pins.Where(old =>
            !pins.Exists(pin => pin.Standard.Text == catalogue.FindId(old.Standard.Text))
        );
        var bytes = catalogue.Reader.EncodeLike(path, new TankEditor(tank.File).WithPins([.. others, .. pins]));
        var target = arguments.GetValue(_output) ?? path;
        OutputFile.Write(target, stream => stream.Write(bytes), catalogue.InputFiles.Concat(tank.NamedFiles));
        pins.ForEach(pin => Terminal.Line($"Pinned {pin} to {pin.Hash} in {target}."));
        return ExitCode.Pass;
    }
}
