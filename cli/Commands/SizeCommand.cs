using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Searches.Sizing;
using TankRules.Workspaces;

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
        var request = new SizeRequest(_options.Request(arguments))
        {
            Plates = arguments.GetValue(_plates),
            Rings = arguments.GetValue(_rings) ?? [],
            KeepsRings = arguments.GetValue(_keepRings),
            Effort = arguments.GetValue(_effort),
            Output = arguments.GetValue(_output),
        };
        var response = _options.Open(arguments).Size(request, Terminal, Terminal.Interruption);

        Terminal.Report(response.Warnings);
        response.SizedTank?.Save();
        Terminal.Report(response.WarningsOnceSaved);
        if (arguments.GetValue(_format) == "json")
        {
            SizeJson.Write(response.Result, response.SizedTank?.Path, Terminal.Out);
        }
        else
        {
            new SizeText(Terminal, response.Result).Write(response.SizedTank?.Path);
        }

        return ExitCode.Of(response.Result.Outcome);
    }
}
