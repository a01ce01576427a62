using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Searches;
using TankRules.Workspaces;
using TankRules.Workspaces.Documents;

namespace TankRules.Cli.Commands;

internal sealed class SweepCommand : Subcommand
{
    private readonly StudyOptions _options;
    private readonly ReportOptions _report;
    private readonly Option<string> _vary = StudyOptions.Vary();
    private readonly Option<string> _from = new("--from")
    {
        Description = "The first value.",
        HelpName = "QUANTITY",
        Required = true,
    };
    private readonly Option<string> _to = new("--to")
    {
        Description = "The last value, above or below the first.",
        HelpName = "QUANTITY",
        Required = true,
    };
    private readonly Option<string> _step = new("--step")
    {
        Description = $"The distance between values, for {Sweep.MostPoints} points at most.",
        HelpName = "QUANTITY",
        Required = true,
    };
    private readonly Option<string[]> _show = CommonOptions.ShowOption(
        "A value or check to list, in place of the headline values."
    );
    private readonly Option<string> _chart = new("--chart")
    {
        Description = "Write a chart as SVG: of the first value of --show, or else of the utilisations.",
        HelpName = "FILE",
    };
    private readonly Option<string> _format = CommonOptions.FormatOption("csv");

    public SweepCommand(Terminal terminal)
        : base(
            "sweep",
            "List results and verdicts over a range of an input.",
            "sweep examples/fixed-roof.json --vary contents.level --from 10m --to 14m --step 0.5m",
            terminal
        )
    {
        AddOptions(_vary, _from, _to, _step, _show, _format, _chart);
        _report = new ReportOptions(
            this,
            "Write the charts and the table: .html, .pdf, or .md for the table alone. May be repeated."
        );
        _options = new StudyOptions(this);
    }

    protected override int Run(ParseResult arguments)
    {
        var report = _report.Begin(arguments, SweepReport.Template);
        var chart = arguments.GetValue(_chart);
        if (chart?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) == false)
        {
            throw SearchFaults.ChartFormat(chart);
        }

        var request = new SweepRequest(
            _options.Request(arguments),
            arguments.GetRequiredValue(_vary),
            arguments.GetRequiredValue(_from),
            arguments.GetRequiredValue(_to),
            arguments.GetRequiredValue(_step)
        )
        {
            Shown = arguments.GetValue(_show) ?? [],
        };
        var response = _options.Open(arguments).Sweep(request, Terminal, Terminal.Interruption);

        Print(response.Result, arguments.GetValue(_format));
        report?.Write(response.ToReport(), response.InputFiles);
        if (chart is not null)
        {
            response.ToChart(chart).Save();
        }

        return ExitCode.Of(response.Result.Outcome);
    }

    private void Print(SweepResult result, string? format)
    {
        Terminal.EndProgress();
        switch (format)
        {
            case "json":
                SearchJson.Write(result, Terminal.Out);
                break;
            case "csv":
                SweepCsv.Write(result, Terminal.Out);
                break;
            default:
                new SweepText(Terminal, result).Write();
                break;
        }
    }
}
