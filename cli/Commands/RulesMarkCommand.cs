using System.CommandLine;
using TankRules.Authoring;
using TankRules.Cli.Output;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;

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
        var folder = _rules.Folders(arguments) is [.., var last]
            ? last
            : throw AuthoringFaults.MarkNeeds("a folder of your own to be kept in. Pass --rules DIR");
        if (Confined.Resolve(RuleFolder.Shipped.Path, Path.GetFullPath(folder)) is not null)
        {
            throw AuthoringFaults.MarksAmongShipped();
        }

        var catalogue = _rules.OpenForWriting(arguments);
        var standard = catalogue.Load(arguments.GetRequiredValue(_standard));
        var path = Path.Combine(folder, MarksFile.Name);
        var marks = File.Exists(path) ? MarksFile.Read(catalogue.Reader.Read(path)) : [];
        var lines = new List<string>();
        foreach (var name in arguments.GetRequiredValue(_names))
        {
            // A mark outlives its rule, and must still be removable.
            if (arguments.GetValue(_remove))
            {
                var full = marks.Exists(mark => mark.Rule == name) ? name : Named.Rule(standard, name).Name;
                lines.Add(
                    marks.RemoveAll(mark => mark.IsFor(standard.Id) && mark.Rule == full) > 0
                        ? $"Removed the mark of {standard.Id} {full}."
                        : throw AuthoringFaults.NoSuchMark(full, path)
                );
                continue;
            }

            var rule =
                Named.Rule(standard, name) is var found && Mark.Suits(found)
                    ? found
                    : throw AuthoringFaults.Unmarkable(found);
            var made = new Mark(standard.Id, rule.Name, By(arguments), Date(arguments), Fingerprints.Of(rule));
            marks.RemoveAll(mark => mark.IsFor(standard.Id) && mark.Rule == rule.Name);
            marks.Add(made);
            lines.Add($"Marked {standard.Id} {rule.Name} as verified by {made.By} on {made.DateText}:");
            lines.AddRange(
                Notation
                    .Of(rule)
                    .Where(line => line.Part != RulePart.Remark)
                    .Select(line => (line.Part == RulePart.Heading ? "  " : "    ") + line.Text)
            );
        }

        OutputFile.CreateFolder(folder);
        OutputFile.Write(path, MarksFile.Write(marks), []);
        lines.ForEach(line => Terminal.Line(line));
        Terminal.Line("Wrote " + path);
        return ExitCode.Pass;
    }

    private string By(ParseResult arguments) =>
        arguments.GetValue(_by)?.Trim() is { Length: > 0 } name
            ? name
            : throw AuthoringFaults.MarkNeeds("the name of whoever checked the rule. Pass --by NAME");

    private DateOnly Date(ParseResult arguments)
    {
        var today = DateOnly.FromDateTime(DateTime.Now);
        if (arguments.GetValue(_date) is not { } text)
        {
            return today;
        }

        return Mark.ParseDate(text) is { } date && date <= today.AddDays(1)
            ? date
            : throw AuthoringFaults.MarkNeeds("a date like 2026-03-31 that is not in the future");
    }
}
