using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Reports.RuleBooks;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class RulesShowCommand : Subcommand
{
    private readonly Argument<string> _standard = new("ID") { Description = "A standard, such as api650:2020." };
    private readonly Argument<string[]> _names = new("RULE")
    {
        Description = "Rules to show in full, such as wind.max_unstiffened_height.",
    };
    private readonly Option<string[]> _topics = new("--only")
    {
        Description = "Show only this topic. May be repeated.",
        HelpName = "TOPIC",
    };
    private readonly Option<bool> _formulas = new("--formulas")
    {
        Description = "Show every rule in full, in the rule language.",
    };
    private readonly RuleOptions _rules;
    private readonly ReportOptions _report;

    public RulesShowCommand(Terminal terminal)
        : base(
            "show",
            "Show a standard: its topics, their inputs and rules, and what it does not cover.",
            "rules show api650:2020 --only wind",
            terminal
        )
    {
        Add(_standard);
        Add(_names);
        Add(_topics);
        Add(_formulas);
        _rules = new RuleOptions(this, runsRules: false);
        _report = new ReportOptions(this, "Write the typeset rule book: .html, .md or .pdf. May be repeated.");
    }

    protected override int Run(ParseResult arguments)
    {
        var report = _report.Begin(arguments, RuleBook.Templates);
        var request = new ShowRulesRequest(
            arguments.GetRequiredValue(_standard),
            arguments.GetValue(_topics) ?? [],
            arguments.GetValue(_names) ?? []
        );
        var response = _rules.Open(arguments).ShowRules(request);

        report?.Write(response.ToRuleBook(), response.InputFiles);
        var text = new StandardText(Terminal, response.Standard);
        if (response.Rules.Count > 0)
        {
            text.WriteRules(response.Rules);
            return ExitCode.Pass;
        }

        text.WriteHeading(response.Hash);
        if (arguments.GetValue(_formulas))
        {
            text.WriteFormulas(response.Topics);
        }
        else
        {
            text.WriteSummaries(response.Topics);
        }

        return ExitCode.Pass;
    }
}
