using TankRules.Engine.Results;
using TankRules.Language.Units;
using TankRules.Reports.Checks;
using TankRules.Reports.Documents;

namespace TankRules.Workspaces;

/// <summary>A tank and what to check it against. The other use cases that evaluate a tank begin from one too.</summary>
internal sealed record CheckRequest(TankSource Tank)
{
    /// <summary>In place of the tank file's.</summary>
    public IReadOnlyList<string> Standards { get; init; } = [];

    /// <summary>In place of the tank file's.</summary>
    public IReadOnlyList<string> Topics { get; init; } = [];

    /// <summary>Null for those that the tank file asks for, or else SI.</summary>
    public UnitSystem? Units { get; init; }
}

/// <param name="InputFiles">The files that were read, which no output may overwrite.</param>
internal sealed record CheckResponse(CheckResult Result, IEnumerable<string> InputFiles)
{
    public Document ToReport() => CheckReport.Of(Result);
}

internal sealed partial class Workspace
{
    public CheckResponse Check(
        CheckRequest request,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var context = Begin(progress, cancellation);
        var job = OpenJob(request, context);
        var result = new Checker(job.Catalogue, request.Units, context).Check(job.Tank, job.Selection);
        return new CheckResponse(result, job.InputFiles);
    }
}
