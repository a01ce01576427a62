using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Engine.Files;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Text;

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
        var catalogue = _options.Rules.Open(arguments);
        var path = arguments.GetRequiredValue(_tank);
        var target = arguments.GetValue(_output) ?? path;
        var diagnostics = new DiagnosticBag();
        var tank = new TankReader(catalogue.Inputs, catalogue.Reader, _options.DecimalMark(arguments)).Read(
            path,
            [],
            diagnostics
        );
        diagnostics.ThrowIfErrors();

        var text = new TankEditor(tank.File).WithFormat(Formats.Tank);
        var hasStandards = tank.Heading.Standards.Count + _options.Standards(arguments).Count > 0;
        var result = hasStandards
            ? _options.Check(arguments, _options.Load(arguments, catalogue, new SourceFile(path, text)))
            : null;
        if (tank.Heading.Format == Formats.Tank && target == path)
        {
            Terminal.Line($"{path} is in format {Formats.Tank} already.");
        }
        else
        {
            var bytes = catalogue.Reader.EncodeLike(path, text);
            OutputFile.Write(target, stream => stream.Write(bytes), catalogue.InputFiles.Concat(tank.NamedFiles));
            Terminal.Line($"Wrote {target} in format {Formats.Tank}, which asks for the whole tank.");
        }

        Terminal.Report(result?.Warnings ?? tank.Warnings);
        new WantsText(Terminal).Write(tank.Heading, result);
        return ExitCode.Pass;
    }
}
