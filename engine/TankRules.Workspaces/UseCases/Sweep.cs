using TankRules.Reports.Documents;
using TankRules.Searches;
using TankRules.Workspaces.Documents;

namespace TankRules.Workspaces;

/// <param name="Vary">The path of an input.</param>
/// <param name="From">A quantity as a user writes it, as are the other two.</param>
internal sealed record SweepRequest(CheckRequest Check, string Vary, string From, string To, string Step)
{
    /// <summary>The values and checks to list, in place of the headline values.</summary>
    public IReadOnlyList<string> Shown { get; init; } = [];
}

/// <param name="InputFiles">The files that were read, which no output may overwrite.</param>
internal sealed record SweepResponse(SweepResult Result, IEnumerable<string> InputFiles)
{
    public Document ToReport() => new SweepReport(Result).ToDocument();

    public FileDraft ToChart(string path) => new(path, new SweepReport(Result).Chart().ToHtml() + "\n", InputFiles);
}

internal sealed partial class Workspace
{
    public SweepResponse Sweep(
        SweepRequest request,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var (study, inputFiles) = OpenStudy(request.Check, progress, cancellation);
        var variable = VariableOf(study, request.Vary, request.From, progress);
        var from = variable.Read("--from", request.From);
        var to = variable.Read("--to", request.To);
        var step = variable.ReadStep("--step", request.Step);
        var points = Searches.Sweep.Points(from, to, step);
        return new SweepResponse(new Sweep(study, variable).Run(points, request.Shown), inputFiles);
    }
}
