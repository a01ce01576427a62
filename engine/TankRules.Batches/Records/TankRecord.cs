using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;

namespace TankRules.Batches.Records;

/// <summary>A diagnostic as the outputs keep it.</summary>
internal sealed record Message(string Code, string Text, string? Place)
{
    public static Message Of(Diagnostic diagnostic) =>
        new(diagnostic.Code, Phrasebook.English.MessageAndHint(diagnostic), diagnostic.Location?.ToString());

    public override string ToString() => Place is null ? $"{Code}: {Text}" : $"{Place}: {Code}: {Text}";
}

/// <summary>All that the outputs show of one tank.</summary>
/// <param name="Number">Its place among all the tanks of the run, from 1.</param>
/// <param name="Gaps">What was asked for and could not be checked.</param>
internal sealed record TankRecord(
    int Number,
    string Source,
    int? Line,
    string Name,
    StandardFindings[] Standards,
    IReadOnlyList<string> Gaps
)
{
    public const string Unreadable = "unreadable";

    private readonly StandardFindings? _gravest = Gravest(Standards);

    /// <summary>Why it was not checked.</summary>
    public Message[] Errors { get; init; } = [];

    public Message[] Warnings { get; init; } = [];

    /// <summary>Each part that the tank hands to others, with its reference.</summary>
    public IReadOnlyList<string> CheckedElsewhere { get; init; } = [];

    /// <summary>The full path of its report.</summary>
    public string? Report { get; init; }

    /// <summary>Null for a tank that could not be read.</summary>
    public Outcome? Outcome => Errors.Length > 0 ? null : Outcomes.Of(GravestVerdict, Gaps.Count > 0);

    public string VerdictName => Outcome?.Name() ?? Unreadable;

    /// <summary>The standard whose governing check settles the verdict; null where no check does.</summary>
    public StandardFindings? Governing =>
        GravestVerdict > Verdict.Pass || Outcome == Engine.Results.Outcome.Pass ? _gravest : null;

    public double? Utilisation => Governing?.Governing!.Utilisation;

    /// <summary>Why it does not pass, and what its verdict leaves out.</summary>
    public string? Reason =>
        CheckedElsewhere.Count == 0 && Array.TrueForAll(Standards, standard => standard.NotAskedFor.Count == 0)
            ? Obstacle
            : string.Join(' ', Reservations.Prepend(Obstacle).OfType<string>());

    private IEnumerable<string> Reservations
    {
        get
        {
            foreach (var handOver in CheckedElsewhere)
            {
                yield return $"Checked elsewhere: {handOver}.";
            }

            foreach (var standard in Standards.Where(standard => standard.NotAskedFor.Count > 0))
            {
                yield return $"Not checked, for want of inputs: {standard.Id} {Phrases.Few(standard.NotAskedFor)}.";
            }
        }
    }

    private string? Obstacle
    {
        get
        {
            if (Errors.Length > 0)
            {
                return string.Join(' ', Errors.AsEnumerable());
            }

            if (Gaps.Count > 0)
            {
                return string.Join(' ', Gaps.Prepend(Governing?.Governing!.Reason)).TrimStart();
            }

            return Governing is null ? "No check applies to this tank." : Governing.Governing!.Reason;
        }
    }

    private Verdict GravestVerdict => _gravest?.Governing!.Verdict ?? Verdict.NotApplicable;

    public (int Passed, int Failed, int Undecided) CountChecks()
    {
        var passed = 0;
        var failed = 0;
        var undecided = 0;
        foreach (var standard in Standards)
        {
            foreach (var check in standard.Checks)
            {
                passed += check.Verdict == Verdict.Pass ? 1 : 0;
                failed += check.Verdict == Verdict.Fail ? 1 : 0;
                undecided += check.Verdict.IsUndecided() ? 1 : 0;
            }
        }

        return (passed, failed, undecided);
    }

    /// <summary>
    /// The path of its report as a file in <paramref name="folder"/> states it, so that the two can be moved together.
    /// </summary>
    public string? ReportFrom(string folder) =>
        Report is null ? null : Path.GetRelativePath(folder, Report).Replace(Path.DirectorySeparatorChar, '/');

    private static StandardFindings? Gravest(StandardFindings[] standards)
    {
        StandardFindings? gravest = null;
        foreach (var standard in standards)
        {
            if (standard.Governing is { } check && check.IsGraverThan(gravest?.Governing))
            {
                gravest = standard;
            }
        }

        return gravest;
    }
}
