using TankRules.Authoring;
using TankRules.Authoring.Examples;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Text;

namespace TankRules.Workspaces;

/// <param name="Standards">None for those of the user's folders, or else all.</param>
/// <param name="IsStrict">It fails where no example reaches a rule, a case or a branch.</param>
internal sealed record TestRulesRequest(
    IReadOnlyList<string> Standards,
    IReadOnlyList<string> Topics,
    bool IsStrict = false
);

internal sealed record TestRulesResponse(int Passed, int Failed, IReadOnlyList<Diagnostic> Unreached, Outcome Outcome);

internal sealed partial class Workspace
{
    /// <summary>Runs the worked examples. Each result goes to <paramref name="progress"/>.</summary>
    public TestRulesResponse TestRules(
        TestRulesRequest request,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var context = Begin(progress, cancellation);
        var catalogue = Catalogue.Open(Rules, withExamples: true);
        var diagnostics = new DiagnosticBag();
        var own = new OwnRules(catalogue, request.Standards, diagnostics);
        diagnostics.ThrowIfErrors();

        var isChosen = Named.Topics(own.Standards, request.Topics);
        var examples =
            from standard in own.Standards
            from topic in standard.Topics
            where isChosen(topic.Name)
            from example in topic.Examples
            select (standard, topic, example);
        var runner = new ExampleRunner(catalogue, context);
        var results = new List<ExampleResult>();
        foreach (var (standard, topic, example) in examples)
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report(new Notice.Stage($"{standard.Id} {topic.Name}: {example.Title}"));
            results.Add(runner.Run(standard, topic, example));
            progress?.Report(new Notice.ExampleRun(results[^1]));
        }

        var unreached = Coverage
            .Of(own.Standards, results)
            .Where(each => own.Holds(each.At) && isChosen(each.Rule.Topic))
            .Select(ExampleFaults.NotReached)
            .ToList();
        var failed = results.Count(result => !result.Passes);
        var fails = failed > 0 || (request.IsStrict && unreached.Count > 0);
        var otherwise = results.Count == 0 ? Outcome.Incomplete : Outcome.Pass;
        return new TestRulesResponse(results.Count - failed, failed, unreached, fails ? Outcome.Fail : otherwise);
    }
}
