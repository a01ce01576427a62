using TankRules.Batches;
using TankRules.Batches.Outputs;
using TankRules.Engine.Results;
using TankRules.Reports.Checks;
using TankRules.Reports.Documents;

namespace TankRules.Workspaces.Documents;

internal sealed class BatchPages(Templates templates) : IBatchPages
{
    public IEnumerable<string> Appearance =>
        templates.Files.Select(Digest.OfFile).Append(typeof(Templates).Module.ModuleVersionId.ToString());

    public void WriteReport(CheckResult result, string path, CancellationToken cancellation) =>
        CheckReport.Of(result).Write(path, templates, [], cancellation: cancellation);

    public TankList OpenOverview(Stream stream, string folder, Destination destination) =>
        new Overview(stream, folder, destination, templates);
}
