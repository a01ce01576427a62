using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Searches;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class LimitCommand : Subcommand
{
    private readonly StudyOptions _options;
    private readonly Option<string> _vary = StudyOptions.Vary();
    private readonly Option<string> _find = CommonOptions.Choice(
        "--find",
        "Which limit to find. By default, the one that a check sets.",
        "greatest",
        "least"
    );
    private readonly Option<string> _from = new("--from")
    {
        Description = "Look no lower than this.",
        HelpName = "QUANTITY",
    };
    private readonly Option<string> _to = new("--to")
    {
        Description = "Look no higher than this.",
        HelpName = "QUANTITY",
    };
    private readonly Option<int?> _steps = new("--steps")
    {
        Description = "Scan the range in at least this many steps. By default 500, or 10 where a solver runs.",
        HelpName = "N",
    };
    private readonly Option<int?> _digits = new("--digits")
    {
        Description = "Significant digits of the limit. By default 4.",
        HelpName = "N",
    };
    private readonly Option<string> _format = CommonOptions.FormatOption();

    public LimitCommand(Terminal terminal)
        : base(
            "limit",
            "Find the greatest or least value of an input at which every check passes.",
            "limit examples/fixed-roof.json --vary site.wind.gust_speed",
            terminal
        )
    {
        AddOptions(_vary, _find, _from, _to, _steps, _digits, _format);
        _options = new StudyOptions(this);
    }

    protected override int Run(ParseResult arguments)
    {
        var request = new LimitRequest(_options.Request(arguments), arguments.GetRequiredValue(_vary))
        {
            Find = arguments.GetValue(_find) is { } side ? Enum.Parse<Extreme>(side, ignoreCase: true) : null,
            From = arguments.GetValue(_from),
            To = arguments.GetValue(_to),
            Steps = arguments.GetValue(_steps),
            Digits = arguments.GetValue(_digits),
        };
        var result = _options.Open(arguments).Limit(request, Terminal, Terminal.Interruption);

        Terminal.EndProgress();
        if (arguments.GetValue(_format) == "json")
        {
            SearchJson.Write(result, Terminal.Out);
        }
        else
        {
            new LimitText(Terminal, result).Write();
        }

        return ExitCode.Of(result.Outcome);
    }
}
