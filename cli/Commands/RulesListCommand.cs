using System.CommandLine;
using TankRules.Cli.Output;

namespace TankRules.Cli.Commands;

internal sealed class RulesListCommand : Subcommand
{
    private readonly Option<string> _format = CommonOptions.FormatOption();
    private readonly RuleOptions _rules;

    public RulesListCommand(Terminal terminal)
        : base("list", "List the standards, with their topics and the standing of their rules.", "rules list", terminal)
    {
        _rules = new RuleOptions(this, runsRules: false);
        Add(_format);
    }

    protected override int Run(ParseResult arguments)
    {
        var response = _rules.Open(arguments).ListRules();
        if (arguments.GetValue(_format) == "json")
        {
            StandardListText.WriteJson(Terminal.Out, response.Standards);
        }
        else
        {
            StandardListText.Write(Terminal, response.Standards);
        }

        Terminal.Report(response.Diagnostics);
        return response.HasErrors ? ExitCode.BadInput : ExitCode.Pass;
    }
}
