using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Searches;

namespace TankRules.Workspaces.Wording;

/// <summary>The points of a sweep, in words.</summary>
internal sealed class SweepWording(SweepResult result)
{
    public string Summary() =>
        $"{result.Points.Count(point => point.Outcome == Outcome.Pass)} of {result.Points.Count} points pass.";

    /// <summary>The governing check, or why there is none.</summary>
    public string Governing(SweepPoint point)
    {
        if (point.Governing is not { } index)
        {
            return point.Reason ?? "";
        }

        var check = result.Label(result.Columns[index]);
        return point.Cells[index].Verdict is { } verdict && verdict.IsUndecided()
            ? $"{check} ({verdict.Name()})"
            : check;
    }

    /// <summary>Why points are undecided: once for each check and verdict, at its first point.</summary>
    public IEnumerable<string> Reasons() =>
        result
            .Points.Where(point => point is { Outcome: not null, Reason: not null })
            .DistinctBy(point => (point.Governing, point.Cells[point.Governing!.Value].Verdict))
            .Select(point => $"At {result.Variable.Show(point.Value)}: {point.Reason}");
}
