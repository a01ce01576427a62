using System.CommandLine;
using TankRules.Auditing.Comparing;
using TankRules.Cli.Output;
using TankRules.Workspaces;
using TankRules.Workspaces.Documents;

namespace TankRules.Cli.Commands;

internal sealed class CompareCommand : Subcommand
{
    private readonly Argument<string> _tank = CommonOptions.TankArgument();
    private readonly Option<string[]> _show = CommonOptions.ShowOption(
        "Show only this value or check, such as wind.transformed_height."
    );
    private readonly Option<bool> _all = new("--all")
    {
        Description = "Also show the intermediate values that are alike, or that only one standard has.",
    };
    private readonly Option<bool> _differences = new("--differences")
    {
        Description = "Leave out the results that are alike in all standards.",
    };
    private readonly Option<string> _format = CommonOptions.FormatOption();
    private readonly TankOptions _options;
    private readonly ReportOptions _report;

    public CompareCommand(Terminal terminal)
        : base(
            "compare",
            "Set standards or editions side by side on one tank.",
            "compare examples/compare/stability.json --standard api650:2007 --standard en14015:2004",
            terminal
        )
    {
        Add(_tank);
        _options = new TankOptions(this);
        AddOptions(_show, _all, _differences, _format);
        _report = new ReportOptions(this);
    }

    protected override int Run(ParseResult arguments)
    {
        var report = _report.Begin(arguments, ComparisonDocument.Template);
        var workspace = _options.Rules.Open(arguments);
        var rows = new RowChoice(
            arguments.GetValue(_show) ?? [],
            arguments.GetValue(_all),
            arguments.GetValue(_differences)
        );
        var request = new CompareRequest(_options.RequestFor(arguments, arguments.GetRequiredValue(_tank)), rows);
        var response = workspace.Compare(request, Terminal, Terminal.Interruption);

        var comparison = response.Comparison;
        Terminal.Report(comparison.Result.Warnings);
        report?.Write(response.ToReport(), response.InputFiles);
        if (arguments.GetValue(_format) == "json")
        {
            SideBySideJson.Write(comparison, Terminal.Out);
        }
        else
        {
            new ComparisonText(Terminal, comparison).Write();
        }

        return ExitCode.Of(comparison.Result.Outcome);
    }
}
