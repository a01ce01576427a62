using TankRules.Engine.Results;
using TankRules.Language.Evaluation;

namespace TankRules.Batches.Records;

/// <param name="ForEach">What an item of its set is called.</param>
/// <param name="Item">The governing one, from 1; 0 where there is none.</param>
/// <param name="Reason">Why it fails or is undecided.</param>
internal sealed record CheckFinding(
    string Name,
    Verdict Verdict,
    double? Utilisation,
    string? ForEach,
    int Item,
    string? Reason
)
{
    /// <summary>"course 3".</summary>
    public string? GoverningItem => Item == 0 ? null : Phrases.Item(ForEach ?? "", Item);

    public bool IsGraverThan(CheckFinding? other) =>
        other is null || IsGraver(Verdict, Utilisation, other.Verdict, other.Utilisation);

    public static bool IsGraver(Verdict verdict, double? utilisation, Verdict than, double? thanUtilisation) =>
        verdict != than ? verdict > than : (utilisation ?? -1) > (thanUtilisation ?? -1);
}

/// <param name="Value">
/// A double, a string, a bool, or an array of these; null where it is undecided, does not apply or is not to be relied
/// on.
/// </param>
internal sealed record ValueFinding(string Name, string Unit, object? Value);

/// <summary>What one standard makes of one tank.</summary>
/// <param name="Checks">Those that count, and after them any gap or undecided headline value that does.</param>
internal sealed record StandardFindings(string Id, CheckFinding[] Checks, ValueFinding[] Values)
{
    /// <summary>The check with the gravest verdict, and then the greatest utilisation.</summary>
    public CheckFinding? Governing { get; } = Gravest(Checks);

    /// <summary>
    /// The checks and headline values that lack inputs and are not asked for, and so stay out of the verdict.
    /// </summary>
    public IReadOnlyList<string> NotAskedFor { get; init; } = [];

    public Outcome Outcome => Outcomes.Of(Governing?.Verdict ?? Verdict.NotApplicable);

    private static CheckFinding? Gravest(CheckFinding[] checks)
    {
        CheckFinding? gravest = null;
        foreach (var check in checks)
        {
            if (check.IsGraverThan(gravest))
            {
                gravest = check;
            }
        }

        return gravest;
    }
}

/// <summary>
/// The checks and values that a table has columns for. A tank's findings are some of them, in the same order.
/// </summary>
internal sealed record StandardColumns(string Id, string[] Checks, (string Name, string Unit)[] Values);
