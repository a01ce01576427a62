using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;

namespace TankRules.Authoring.Examples;

/// <param name="Faults">Why the example could not be run.</param>
/// <param name="Reached">The steps behind its expectations.</param>
internal sealed record ExampleResult(
    Standard Standard,
    Topic Topic,
    ExampleSyntax Example,
    IReadOnlyList<ExpectationResult> Expectations,
    IReadOnlyList<Diagnostic> Faults,
    IReadOnlyList<Step> Reached
)
{
    public bool Passes => Faults.Count == 0 && Expectations.All(expectation => expectation.IsMet);
}

/// <summary>Runs the worked examples of rule files.</summary>
internal sealed class ExampleRunner(Catalogue catalogue, ProcedureContext? context = null)
{
    private readonly TankReader _tanks = new(catalogue.Inputs, catalogue.Reader);
    private readonly Checker _checker = new(catalogue, context: context);

    public IEnumerable<ExampleResult> Run(Standard standard) =>
        standard.Topics.SelectMany(topic => topic.Examples.Select(example => Run(standard, topic, example)));

    public ExampleResult Run(Standard standard, Topic topic, ExampleSyntax example)
    {
        try
        {
            var (tank, rules) = Read(standard, topic, example);
            var tracer = _checker.TracerFor(tank, standard);
            tracer.KeepsEveryTry = true;
            var results = rules.ConvertAll(rule => RuleResult.Of(rule, tracer));
            return new(
                standard,
                topic,
                example,
                [.. example.Expectations.Zip(results, ExpectationResult.Of)],
                [],
                Step.WithSources(results.SelectMany(result => result.Roots))
            );
        }
        catch (BadInputException fault)
        {
            return new(standard, topic, example, [], ErrorsOf(fault), []);
        }
    }

    /// <summary>What would keep the example from running.</summary>
    public IReadOnlyList<Diagnostic> FaultsOf(Standard standard, Topic topic, ExampleSyntax example)
    {
        try
        {
            Read(standard, topic, example);
            return [];
        }
        catch (BadInputException fault)
        {
            return ErrorsOf(fault);
        }
    }

    private static List<Diagnostic> ErrorsOf(BadInputException fault) =>
        [.. fault.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error)];

    private (Tank Tank, List<Definition> Rules) Read(Standard standard, Topic topic, ExampleSyntax example)
    {
        var diagnostics = new DiagnosticBag();
        if (example.Reference is { } reference)
        {
            standard.Model.References.Find(reference, diagnostics);
        }

        var tank = example.TankFile is { } name
            ? _tanks.Read(FindTank(name), example.Settings, diagnostics)
            : _tanks.Read(new SourceFile(example.Title, "{}"), example.Settings, diagnostics);
        List<Definition> rules =
        [
            .. example
                .Expectations.Select(expectation => FindRule(expectation.Name, standard, topic, diagnostics))
                .OfType<Definition>(),
        ];
        diagnostics.ThrowIfErrors();
        return (tank, rules);
    }

    private static Definition? FindRule(NameExpr name, Standard standard, Topic topic, DiagnosticBag diagnostics)
    {
        var rule = topic.Scope.Find(name)?.Rule ?? standard.Find(name.Name);
        if (rule is null)
        {
            diagnostics.UnknownName(name, topic.Scope.VisibleNames);
        }
        else if (
            rule.Kind
            is not (
                RuleKind.Input
                or RuleKind.Value
                or RuleKind.Items
                or RuleKind.Check
                or RuleKind.Limit
                or RuleKind.Require
                or RuleKind.Expect
            )
        )
        {
            diagnostics.MustBe(name, "an input, a value, a limit or a check");
        }

        return rule;
    }

    // Beside the rule file, or in a tanks folder beside or above it; failing that, among the shipped tanks.
    private string FindTank(Word name)
    {
        foreach (var (folder, relative) in PlacesOf(name))
        {
            if (Confined.Resolve(folder.Path, relative) is { } real && catalogue.Reader.Exists(real))
            {
                return Path.Combine(folder.Path, relative);
            }
        }

        throw ExampleFaults.NoTankFile(name);
    }

    private IEnumerable<(RuleFolder Folder, string Path)> PlacesOf(Word name)
    {
        var owner = catalogue.FileOf(name.Span.File);
        yield return (owner.Folder, Path.Combine(Path.GetDirectoryName(owner.Name)!, name.Text));
        for (var above = Path.GetDirectoryName(owner.Name); above is not null; above = Path.GetDirectoryName(above))
        {
            yield return (owner.Folder, Path.Combine(above, "tanks", name.Text));
        }

        yield return (RuleFolder.Shipped, Path.Combine("tanks", name.Text));
    }
}
