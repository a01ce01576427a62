using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Language.Text;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class RulesTestCommand : Subcommand
{
    private readonly Argument<string[]> _standards = new("ID")
    {
        Description = "The standards to test. By default, those of --rules, or else all.",
    };
    private readonly Option<string[]> _topics = new("--only")
    {
        Description = "Test only this topic. May be repeated.",
        HelpName = "TOPIC",
    };
    private readonly Option<bool> _verbose = new("--verbose")
    {
        Description = "Also show the expectations that are met.",
    };
    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "Fail when no example reaches a rule, a case or a branch.",
    };
    private readonly RuleOptions _rules;
    private readonly WatchOption _watch;

    public RulesTestCommand(Terminal terminal)
        : base(
            "test",
            "Run the worked examples, and list the rules that none reaches.",
            "rules test api650:2007 --only wind --verbose",
            terminal
        )
    {
        Add(_standards);
        _rules = new RuleOptions(this);
        Add(_topics);
        Add(_verbose);
        Add(_strict);
        _watch = new WatchOption(this);
    }

    protected override int Run(ParseResult arguments) =>
        _watch.Run(arguments, _rules.Folders(arguments), () => Test(arguments));

    private int Test(ParseResult arguments)
    {
        var request = new TestRulesRequest(
            arguments.GetValue(_standards) ?? [],
            arguments.GetValue(_topics) ?? [],
            arguments.GetValue(_strict)
        );
        var log = new ExampleLog(Terminal, arguments.GetValue(_verbose));
        var response = _rules.Open(arguments).TestRules(request, log, Terminal.Interruption);

        foreach (var unreached in response.Unreached)
        {
            Terminal.Line(Phrasebook.English.Headline(unreached));
        }

        Terminal.Line(
            $"Examples: {response.Passed} passed, {response.Failed} failed. "
                + $"Rules, cases and branches unreached: {response.Unreached.Count}."
        );
        return ExitCode.Of(response.Outcome);
    }
}
