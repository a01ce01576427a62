using TankRules.Auditing.Verification;
using TankRules.Engine.Results;
using TankRules.Language.Text;

namespace TankRules.Workspaces.Wording;

/// <summary>What a verification found, in sentences.</summary>
internal sealed class AuditWording(VerifyResponse response)
{
    private readonly Audit _audit = response.Audit;

    public string Label =>
        response.Outcome switch
        {
            Outcome.Pass => "VERIFIED",
            Outcome.Fail => "NOT VERIFIED",
            _ => "PARTLY VERIFIED",
        };

    /// <summary>What follows the label.</summary>
    public string Summary()
    {
        var verdict = $"\"{response.Result.Text("verdict")}\"";
        var tally = $"{Count(_audit.Recomputed, "step")} recomputed from {Count(_audit.GivenInputs, "given input")}";
        var discrepancies = Count(_audit.Discrepancies.Count, "discrepancy", "discrepancies");
        var trusted = _audit.NotRecomputed.Count;
        return response.Outcome switch
        {
            Outcome.Pass => $"{tally}. The verdict {verdict} follows from {Count(_audit.Checks, "check")}.",
            Outcome.Fail => $"{discrepancies}. Do not rely on this result.",
            _ => $"{tally}, {trusted} not recomputed. If those are right, the verdict {verdict} follows.",
        };
    }

    /// <summary>What a result without discrepancies still does not show, if anything.</summary>
    public string? Reservation()
    {
        if (_audit.Discrepancies.Count > 0 || _audit.NotAtHand.Count == 0)
        {
            return null;
        }

        var gap =
            _audit.Unhashed.Count > 0
                ? $"The hashes of {PlainText.List(_audit.Unhashed)} were NOT CHECKED"
                : "Not all files were compared";
        return $"{gap}, so this does not show that the recorded inputs and formulas are the right ones.";
    }

    /// <summary>What leads the list of later corrections; null for a result of today's rules.</summary>
    public string? EarlierRelease()
    {
        var corrections = _audit.LaterCorrections switch
        {
            null => "Which later corrections touch this tank can be told only from its files, under today's rules too.",
            [] => "No later correction touches this tank.",
            _ => "These later corrections touch this tank:",
        };
        return _audit.Release is { } release ? $"It was made with the rules of {release}. {corrections}" : null;
    }

    private static string Count(int count, string one, string? many = null) =>
        count == 1 ? $"{count} {one}" : $"{count} {many ?? one + "s"}";
}
