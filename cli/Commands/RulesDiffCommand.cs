using System.CommandLine;
using TankRules.Authoring;
using TankRules.Cli.Output;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Text;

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
        var catalogue = _options.Rules.Open(arguments);
        var before = new Edition(catalogue, catalogue.Load(arguments.GetRequiredValue(_before)));
        var after = new Edition(catalogue, catalogue.Load(arguments.GetRequiredValue(_after)));
        if (
            before.Standard.Id == after.Standard.Id
            && catalogue.HasUserFolders
            && Catalogue.Open([]) is var shipped
            && shipped.FilesOf(after.Standard.Id).Count > 0
        )
        {
            before = new Edition(shipped, shipped.Load(after.Standard.Id));
        }

        var isChosen = Named.Topics([before.Standard, after.Standard], _options.Topics(arguments));
        var results = (arguments.GetValue(_tanks) ?? [])
            .Select(path => (Path: path, Before: Check(arguments, path, before), After: Check(arguments, path, after)))
            .ToList();
        var text = new DifferenceText(Terminal);
        var differences = RuleDifference.Between(before.Standard, after.Standard).Where(rule => isChosen(rule.Topic));
        text.WriteRules(
            before.Standard,
            after.Standard,
            [.. differences],
            withCitations: !arguments.GetValue(_noCitations)
        );
        foreach (var tank in results)
        {
            Terminal.Report(tank.After.Warnings);
            text.WriteResults(tank.Path, tank.Before, tank.After);
        }

        return ExitCode.Pass;
    }

    // Pins are passed over: the point is to see what other rules would give.
    private CheckResult Check(ParseResult arguments, string path, Edition edition)
    {
        var catalogue = edition.Catalogue;
        var diagnostics = new DiagnosticBag();
        var tank = new TankReader(catalogue.Inputs, catalogue.Reader, _options.DecimalMark(arguments)).Read(
            path,
            _options.Changes(arguments),
            diagnostics
        );
        var selection = Selection.Of(
            catalogue,
            tank.Heading with
            {
                Pins = [],
            },
            [edition.Standard.Id],
            _options.Topics(arguments),
            diagnostics
        );
        diagnostics.ThrowIfErrors();
        return new Checker(catalogue, _options.Units(arguments), _options.Rules.Context(arguments)).Check(
            tank,
            selection
        );
    }

    private sealed record Edition(Catalogue Catalogue, Standard Standard);
}
