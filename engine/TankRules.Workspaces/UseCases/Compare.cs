using TankRules.Auditing.Comparing;
using TankRules.Engine.Results;
using TankRules.Reports.Documents;
using TankRules.Workspaces.Documents;

namespace TankRules.Workspaces;

internal sealed record CompareRequest(CheckRequest Check, RowChoice Rows);

/// <param name="InputFiles">The files that were read, which no output may overwrite.</param>
internal sealed record CompareResponse(SideBySide Comparison, IEnumerable<string> InputFiles)
{
    public Document ToReport() => ComparisonDocument.Of(Comparison);
}

internal sealed partial class Workspace
{
    public CompareResponse Compare(
        CompareRequest request,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var context = Begin(progress, cancellation);
        var job = OpenJob(request.Check, context);
        request.Rows.Require(job.Selection);
        var result = new Checker(job.Catalogue, request.Check.Units, context).Check(job.Tank, job.Selection);
        return new CompareResponse(SideBySide.Of(result, request.Rows), job.InputFiles);
    }
}
