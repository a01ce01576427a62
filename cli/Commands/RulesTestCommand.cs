using System.CommandLine;
using TankRules.Authoring;
using TankRules.Authoring.Examples;
using TankRules.Cli.Output;
using TankRules.Engine.Catalogues;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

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
        var catalogue = _rules.Open(arguments, withExamples: true);
        var diagnostics = new DiagnosticBag();
        var own = new OwnRules(catalogue, arguments.GetValue(_standards) ?? [], diagnostics);
        diagnostics.ThrowIfErrors();

        var isChosen = Named.Topics(own.Standards, arguments.GetValue(_topics) ?? []);
        var runner = new ExampleRunner(catalogue, _rules.Context(arguments));
        var results = new List<ExampleResult>();
        foreach (
            var (standard, topic) in own.Standards.SelectMany(standard =>
                standard.Topics.Where(topic => isChosen(topic.Name)).Select(topic => (standard, topic))
            )
        )
        {
            foreach (var example in topic.Examples)
            {
                Terminal.Interruption.ThrowIfCancellationRequested();
                Terminal.Progress($"{standard.Id} {topic.Name}: {example.Title}");
                results.Add(runner.Run(standard, topic, example));
                Show(results[^1], arguments.GetValue(_verbose));
            }
        }

        var unreached = Coverage
            .Of(own.Standards, results)
            .Where(each => own.Holds(each.At) && isChosen(each.Rule.Topic))
            .ToList();
        unreached.ForEach(each => Terminal.Line(Phrasebook.English.Headline(ExampleFaults.NotReached(each))));

        var failed = results.Count(result => !result.Passes);
        Terminal.Line(
            $"Examples: {results.Count - failed} passed, {failed} failed. Rules, cases and branches unreached: {unreached.Count}."
        );
        if (failed > 0 || (unreached.Count > 0 && arguments.GetValue(_strict)))
        {
            return ExitCode.Fail;
        }

        return results.Count == 0 ? ExitCode.Incomplete : ExitCode.Pass;
    }

    private void Show(ExampleResult result, bool verbose)
    {
        if (result.Passes && !verbose)
        {
            return;
        }

        var example = result.Example;
        var basis =
            example.Basis == ExampleBasis.Published
                ? $"published in {example.Reference!.Text}"
                : example.Basis.ToString().ToLowerInvariant();
        Terminal.Line(
            result.Passes ? ("pass ", Style.Good) : ("FAIL ", Style.Bad),
            $"{result.Standard.Id} {result.Topic.Name}: {example.Title} ({basis})"
        );
        foreach (var line in result.Faults.SelectMany(fault => fault.ToString().Split('\n')))
        {
            Terminal.Line(line);
        }

        foreach (var expectation in result.Expectations.Where(expectation => verbose || !expectation.IsMet))
        {
            var miss = ExampleFaults.NotMet(expectation);
            Terminal.Line(
                expectation.IsMet ? "     " + Phrasebook.English.Message(miss) : Phrasebook.English.Headline(miss)
            );
        }
    }
}
