using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Engine.Files;
using TankRules.Engine.Tanks;
using TankRules.Language.Syntax;
using TankRules.Searches;
using TankRules.Searches.Sizing;

namespace TankRules.Cli.Commands;

internal sealed class SizeCommand : Subcommand
{
    private readonly StudyOptions _options;
    private readonly Option<string> _output = new("--output")
    {
        Description = "Write the tank with the lightest shell to this file.",
        HelpName = "FILE",
    };
    private readonly Option<string> _plates = new("--plates")
    {
        Description = "The stock: metric, inch, a JSON file, or a list such as \"6, 8, 10 mm\".",
        HelpName = "STOCK",
    };
    private readonly Option<int[]> _rings = new("--rings")
    {
        Description = "A number of intermediate rings to try, in place of 0, 1 and 2. May be repeated.",
        HelpName = "N",
    };
    private readonly Option<bool> _keepRings = new("--keep-rings")
    {
        Description = "Leave the tank's rings as they are, and size the plates only.",
    };
    private readonly Option<int?> _effort = new("--effort")
    {
        Description = "Search N times as long before giving up a proof.",
        HelpName = "N",
    };
    private readonly Option<string> _format = CommonOptions.FormatOption();

    public SizeCommand(Terminal terminal)
        : base(
            "size",
            "Find the lightest shell of stock plates that passes.",
            "size examples/fixed-roof.json --output sized.json",
            terminal
        )
    {
        AddOptions(_output, _plates, _rings, _keepRings, _effort, _format);
        _options = new StudyOptions(this);
    }

    protected override int Run(ParseResult arguments)
    {
        var rings = Rings(arguments);
        var effort = StudyOptions.Count(arguments, _effort, 1, Sizer.MostEffort) ?? 1;
        var (study, inputs) = _options.Load(arguments);
        var model = new SizingModel(study.Catalogue.Model);
        var stock = new StockReader(study.Catalogue.Inputs, model, study.Catalogue.Reader).Read(
            arguments.GetValue(_plates),
            study
        );
        var choices = new Choices(study, model, stock, arguments.GetValue(_keepRings));
        Terminal.Forewarn(study.AnyCheckUses(model.Plate) ? [] : [SearchFaults.Unused(model.Plate)]);
        Terminal.Forewarn(
            choices.Frozen().Select(input => SizingFaults.Frozen(input, study.Tank.Written[new(input, 0)]))
        );

        var result = Sizer.Run(choices, rings, effort, _options.DecimalMark(arguments), arguments.GetValue(_output));
        Terminal.Report(
            result.Confirmation?.Warnings.Where(warning =>
                study.Tank.Warnings.All(known => known.Message != warning.Message)
            )
                ?? []
        );
        var output = result.Confirmation is null ? null : arguments.GetValue(_output);
        if (output is not null)
        {
            OutputFile.Write(
                output,
                result.Confirmation!.Tank.File.Text,
                stock.File is { } file ? inputs.Append(file) : inputs
            );
            WarnOfNamedFiles(study.Tank, output);
        }

        Terminal.EndProgress();
        if (arguments.GetValue(_format) == "json")
        {
            SizeJson.Write(result, output, Terminal.Out);
        }
        else
        {
            new SizeText(Terminal, result).Write(output);
        }

        return ExitCode.Of(result.Outcome);
    }

    private int[] Rings(ParseResult arguments)
    {
        if (arguments.GetValue(_rings) is not [_, ..] rings)
        {
            return Sizer.UsualRings;
        }

        if (arguments.GetValue(_keepRings))
        {
            throw SizingFaults.RingsAndKeptRings();
        }

        return Array.TrueForAll(rings, count => count is >= 0 and <= Sizer.MostRings)
            ? rings
            : throw SearchFaults.BadCount(_rings.Name, 0, Sizer.MostRings);
    }

    private void WarnOfNamedFiles(Tank tank, string output)
    {
        var isMoved =
            Path.GetDirectoryName(Path.GetFullPath(output)) != Path.GetDirectoryName(Path.GetFullPath(tank.File.Path));
        Terminal.Report(
            tank.Written.Where(pair => isMoved && pair.Key.Input.Type.Kind == TypeKind.File)
                .Select(pair => SizingFaults.NamedFileLeftBehind(pair.Key, pair.Value))
        );
    }
}
