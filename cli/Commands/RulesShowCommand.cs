using System.CommandLine;
using TankRules.Authoring;
using TankRules.Cli.Output;
using TankRules.Reports.RuleBooks;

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
        var catalogue = _rules.Open(arguments);
        var standard = catalogue.Load(arguments.GetRequiredValue(_standard));
        var isChosen = Named.Topics([standard], arguments.GetValue(_topics) ?? []);
        var topics = standard.Topics.Where(topic => isChosen(topic.Name)).ToList();
        var rules = (arguments.GetValue(_names) ?? []).Select(name => Named.Rule(standard, name)).ToList();
        report?.Write(RuleBook.Of(standard, topics, catalogue.HashOf(standard.Id)), catalogue.InputFiles);

        var text = new StandardText(Terminal, standard);
        if (rules.Count > 0)
        {
            rules.ForEach(text.WriteRule);
            return ExitCode.Pass;
        }

        text.WriteHeading(catalogue.HashOf(standard.Id));
        topics.ForEach(arguments.GetValue(_formulas) ? text.WriteFormulas : text.WriteSummary);
        if (!arguments.GetValue(_formulas))
        {
            Terminal.Line();
            Terminal.Line(
                (
                    "A clause number with ? is unconfirmed. A rule has the standing of its least confirmed case.",
                    Style.Faint
                )
            );
        }

        return ExitCode.Pass;
    }
}
