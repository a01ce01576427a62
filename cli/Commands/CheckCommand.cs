using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Engine.Results;
using TankRules.Reports.Checks;

namespace TankRules.Cli.Commands;

internal sealed class CheckCommand : Subcommand
{
    private readonly Argument<string> _tank = CommonOptions.TankArgument();
    private readonly Option<string> _format = CommonOptions.FormatOption("junit");
    private readonly TankOptions _options;
    private readonly ReportOptions _reports;

    public CheckCommand(Terminal terminal)
        : base(
            "check",
            "Check a tank against standards.",
            "check examples/fixed-roof.json --standard api650:2020 --report report.html",
            terminal
        )
    {
        Add(_tank);
        _options = new TankOptions(this);
        Add(_format);
        _reports = new ReportOptions(this);
    }

    protected override int Run(ParseResult arguments)
    {
        var reports = _reports.Begin(arguments, CheckReport.Templates);
        var workspace = _options.Rules.Open(arguments);
        var request = _options.RequestFor(arguments, arguments.GetRequiredValue(_tank));
        var response = workspace.Check(request, Terminal, Terminal.Interruption);

        Terminal.Report(response.Result.Warnings);
        Print(response.Result, arguments.GetValue(_format));
        Terminal.Out.Flush();
        reports?.Write(response.ToReport(), response.InputFiles);
        return ExitCode.Of(response.Result.Outcome);
    }

    private void Print(CheckResult result, string? format)
    {
        Terminal.EndProgress();
        switch (format)
        {
            case "json":
                ResultJson.Write(result, Terminal.Out);
                break;
            case "junit":
                ResultJUnit.Write(result, Terminal.Out);
                break;
            default:
                new ResultText(Terminal, result).Write();
                break;
        }
    }
}
