using TankRules.Batches;
using TankRules.Batches.Outputs;
using TankRules.Batches.Records;
using TankRules.Language.Text;
using TankRules.Reports.Documents;
using TankRules.Workspaces.Documents;

namespace TankRules.Workspaces;

/// <summary>
/// Where a list of tanks goes. Its rows are written as they come, since there may be too many to hold.
/// </summary>
/// <param name="Files">With none, CSV goes to <paramref name="Stream"/>.</param>
/// <param name="TemplateFolder">Its templates take the place of the shipped ones.</param>
internal sealed record BatchOutput(IReadOnlyList<string> Files, TextWriter Stream, string? TemplateFolder = null);

/// <param name="RuleWarnings">About the rule files that its tanks used.</param>
/// <param name="Resumed">How many tanks were taken from the journal.</param>
internal sealed record BatchResponse(
    Tally Tally,
    IReadOnlyList<Diagnostic> RuleWarnings,
    int Resumed,
    string? ReportFolder
);

internal sealed partial class Workspace
{
    public BatchResponse Batch(
        BatchRequest request,
        BatchOutput output,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var context = Begin(progress, cancellation);
        var batch = new Batch(
            new BatchOptions(Catalogue, request) { Context = context },
            DestinationOf(output, cancellation)
        );
        progress.Warn(batch.Warnings);
        progress?.Report(new Notice.BatchBegun(() => (batch.Done, batch.Share)));
        var tally = batch.Run(messages => progress?.Report(new Notice.TankMessages(messages)));
        return new BatchResponse(tally, batch.RuleWarnings, batch.Resumed, batch.ReportFolder);
    }

    /// <summary>Joins the shards of a batch, which takes no rules.</summary>
    /// <param name="shards">Their files, or their folder.</param>
    public static Tally Merge(
        IReadOnlyList<string> shards,
        BatchOutput output,
        CancellationToken cancellation = default
    ) => Batches.Shards.Merge.Run(shards, DestinationOf(output, cancellation));

    private static Destination DestinationOf(BatchOutput output, CancellationToken cancellation) =>
        new(output.Files, output.Stream, new BatchPages(new Templates(output.TemplateFolder)), cancellation);
}
