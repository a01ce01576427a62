using TankRules.Searches;

namespace TankRules.Workspaces;

// What size, limit and sweep share.
internal sealed partial class Workspace
{
    private static void RequireCount(int? count, string option, int least, int most)
    {
        if (count < least || count > most)
        {
            throw SearchFaults.BadCount(option, least, most);
        }
    }

    /// <param name="example">A quantity from the request, for its unit.</param>
    private static Variable VariableOf(Study study, string path, string? example, IProgress<Notice>? progress)
    {
        var variable = new Variable(study, path, example, study.Tank.AssumedMark);
        if (!variable.IsUsed)
        {
            var isUsedElsewhere = study.AnyCheckUses(variable.Input);
            progress.Warn([
                isUsedElsewhere
                    ? SearchFaults.UnusedHere(variable.Path, variable.Override)
                    : SearchFaults.Unused(variable.Input),
            ]);
        }

        return variable;
    }

    private (Study Study, IEnumerable<string> InputFiles) OpenStudy(
        CheckRequest request,
        IProgress<Notice>? progress,
        CancellationToken cancellation
    )
    {
        var context = Begin(progress, cancellation);
        var job = OpenJob(request, context);
        progress.Warn(job.Tank.Warnings);
        return (new Study(job.Catalogue, job.Tank, job.Selection, request.Units, context), job.InputFiles);
    }
}
