using System.CommandLine;
using TankRules.Cli.Output;
using TankRules.Workspaces;

namespace TankRules.Cli.Commands;

internal sealed class RulesDiffCommand : Subcommand
{
    private readonly Argument<string> _before = new("A") { Description = "The standard to start from." };
    private readonly Argument<string> _after = new("B")
    {
        Description =
            "The standard to set against it. The same id twice sets the shipped rules against those of --rules.",
    };
    private readonly Argument<string[]> _tanks = new("TANK")
    {
        Description = "Tank files, to show the results and verdicts that change.",
    };
    private readonly Option<bool> _noCitations = new("--no-citations")
    {
        Description = "Leave out the rules that differ only in clause, source, note, title or symbol.",
    };
    private readonly TankOptions _options;

    public RulesDiffCommand(Terminal terminal)
        : base(
            "diff",
            "Show how two standards differ, and what that changes for tanks.",
            "rules diff api650:2013 api650:2020 examples/fixed-roof.json --only wind",
            terminal
        )
    {
        Add(_before);
        Add(_after);
        Add(_tanks);
        Add(_noCitations);
        _options = new TankOptions(this);
        RemoveOptions("--standard");
    }

    protected override int Run(ParseResult arguments)
    {
        var tanks = arguments.GetValue(_tanks) ?? [];
        var request = new DiffRulesRequest(arguments.GetRequiredValue(_before), arguments.GetRequiredValue(_after))
        {
            Tanks = [.. tanks.Select(path => _options.SourceOf(arguments, path))],
            Topics = _options.Topics(arguments),
            Units = _options.Units(arguments),
        };
        var response = _options.Rules.Open(arguments).DiffRules(request, Terminal, Terminal.Interruption);

        var text = new DifferenceText(Terminal);
        text.WriteRules(response, withCitations: !arguments.GetValue(_noCitations));
        foreach (var tank in response.Tanks)
        {
            Terminal.Report(tank.After.Warnings);
            text.WriteResults(tank);
        }

        return ExitCode.Pass;
    }
}
