using TankRules.Auditing.Explaining;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;
using TankRules.Language.Units;

namespace TankRules.Workspaces;

/// <param name="Name">A value, check or input, by name or symbol, perhaps with an item in brackets.</param>
internal sealed record ExplainRequest(CheckRequest Check, string Name);

/// <param name="Explanations">One for each chosen standard that has the name.</param>
internal sealed record ExplainResponse(Tank Tank, UnitSystem Units, IReadOnlyList<Explanation> Explanations)
{
    public Outcome Outcome =>
        Explanations.Max(each => each.Verdict) switch
        {
            Verdict.Fail => Outcome.Fail,
            var gravest when gravest.IsUndecided() => Outcome.Incomplete,
            _ => Outcome.Pass,
        };
}

internal sealed partial class Workspace
{
    public ExplainResponse Explain(
        ExplainRequest request,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var context = Begin(progress, cancellation);
        var job = OpenJob(request.Check, context);
        var checker = new Checker(job.Catalogue, request.Check.Units, context);
        var explanations = Explanation.Of(checker, job.Tank, job.Selection, request.Name);
        return new ExplainResponse(job.Tank, checker.UnitsOf(job.Tank), explanations);
    }
}
