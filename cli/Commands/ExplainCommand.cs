using System.CommandLine;
using System.Globalization;
using TankRules.Auditing.Explaining;
using TankRules.Cli.Output;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class ExplainCommand : Subcommand
{
    private readonly Argument<string> _tank = CommonOptions.TankArgument();
    private readonly Argument<string> _name = new("NAME")
    {
        Description = "A value, check or input, by name or symbol. NAME[2] is that of the second course, ring or bay.",
    };
    private readonly Option<string> _depth = new("--depth")
    {
        Description = "How many levels of the tree to show. By default, all, down to the inputs.",
        HelpName = "N",
    };
    private readonly Option<string> _format = CommonOptions.FormatOption();
    private readonly TankOptions _options;

    public ExplainCommand(Terminal terminal)
        : base(
            "explain",
            "Show how one value or check comes about, down to the inputs.",
            "explain examples/fixed-roof.json wind.unstiffened_height --standard api650:2020 --depth 2",
            terminal
        )
    {
        Add(_tank);
        Add(_name);
        Add(_depth);
        _options = new TankOptions(this);
        Add(_format);
    }

    protected override int Run(ParseResult arguments)
    {
        var depth = DepthOf(arguments.GetValue(_depth));
        var check = _options.RequestFor(arguments, arguments.GetRequiredValue(_tank));
        var request = new ExplainRequest(check, arguments.GetRequiredValue(_name));
        var response = _options.Rules.Open(arguments).Explain(request, Terminal, Terminal.Interruption);

        Terminal.Report(response.Tank.Warnings);
        if (arguments.GetValue(_format) == "json")
        {
            ExplanationJson.Write(response.Tank, response.Explanations, response.Units, Terminal.Out);
        }
        else
        {
            new ExplanationText(Terminal, response.Tank, response.Units, depth).Write(response.Explanations);
        }

        return ExitCode.Of(response.Outcome);
    }

    private static int DepthOf(string? text) =>
        text switch
        {
            null => int.MaxValue,
            _ when int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var levels) => levels,
            _ => throw ExplainFaults.BadDepth(text),
        };
}
