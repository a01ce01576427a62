using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class RulesMarkCommand : Subcommand
{
    private readonly Argument<string> _standard = new("ID")
    {
        Description = "The standard whose text you have checked the rules against.",
    };
    private readonly Argument<string[]> _names = new("RULE")
    {
        Description = "The rules, such as wind.max_unstiffened_height.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> _by = new("--by") { Description = "Who checked them.", HelpName = "NAME" };
    private readonly Option<string> _date = new("--date")
    {
        Description = "When. By default, today.",
        HelpName = "YYYY-MM-DD",
    };
    private readonly Option<bool> _remove = new("--remove") { Description = "Take the marks back." };
    private readonly RuleOptions _rules;

    public RulesMarkCommand(Terminal terminal)
        : base(
            "mark",
            "Mark rules as verified, in the last folder of --rules. A mark lapses when its rule changes.",
            "rules mark api650:2020 wind.max_unstiffened_height --by \"Your Name\" --rules my-rules",
            terminal
        )
    {
        Add(_standard);
        Add(_names);
        Add(_by);
        Add(_date);
        Add(_remove);
        _rules = new RuleOptions(this, runsRules: false);
    }

    protected override int Run(ParseResult arguments)
    {
        var request = new MarkRulesRequest(arguments.GetRequiredValue(_standard), arguments.GetRequiredValue(_names))
        {
            By = arguments.GetValue(_by),
            Date = arguments.GetValue(_date),
            Removes = arguments.GetValue(_remove),
        };
        var response = _rules.Open(arguments).MarkRules(request);

        OutputFile.CreateFolder(response.Folder);
        response.File.Save();
        foreach (var name in response.Removed)
        {
            Terminal.Line($"Removed the mark of {response.StandardId} {name}.");
        }

        foreach (var (rule, mark) in response.Marked)
        {
            Terminal.Line($"Marked {response.StandardId} {rule.Name} as verified by {mark.By} on {mark.DateText}:");
            foreach (var line in Notation.Of(rule).Where(line => line.Part != RulePart.Remark))
            {
                Terminal.Line((line.Part == RulePart.Heading ? "  " : "    ") + line.Text);
            }
        }

        Terminal.Line("Wrote " + response.File.Path);
        return ExitCode.Pass;
    }
}
