using TankRules.Engine.Results;
using TankRules.Language.Evaluation;

namespace TankRules.Reports.Model;

/// <summary>Standards side by side on one tank.</summary>
internal sealed record ComparisonModel : DocumentModel
{
    public required TankIdentity Tank { get; init; }
    public required Outcome Outcome { get; init; }

    /// <summary>The outcome as a sentence.</summary>
    public required string Conclusion { get; init; }

    /// <summary>Which standard is the strictest, and what others check.</summary>
    public required string Governing { get; init; }
    public required IReadOnlyList<string> Warnings { get; init; }
    public required IReadOnlyList<ComparisonStandard> Standards { get; init; }
    public required IReadOnlyList<string> NotChecked { get; init; }
    public required IReadOnlyList<ComparisonDoubt> Undecided { get; init; }

    /// <summary>As alike, or of one standard only.</summary>
    public required int RowsLeftOut { get; init; }
    public required IReadOnlyList<ComparisonTopic> Topics { get; init; }
    public required IReadOnlyList<HashedFile> Files { get; init; }
}

internal sealed record ComparisonStandard
{
    public required string Id { get; init; }
    public string Name => Id.Split(':')[0];
    public string? Edition => Id.Split(':').ElementAtOrDefault(1);
    public required string Title { get; init; }
    public required Outcome Outcome { get; init; }
    public required CheckTally Tally { get; init; }
    public required string? GoverningCheck { get; init; }
    public required Utilisation? Utilisation { get; init; }

    /// <summary>The user's rule files that take the place of shipped ones.</summary>
    public required IReadOnlyList<string> Replacements { get; init; }
    public required IReadOnlyList<string> TopicsLeftOut { get; init; }

    /// <summary>How many of its rules have each standing, in words.</summary>
    public required string Standings { get; init; }
    public required IReadOnlyList<string> NotCovered { get; init; }

    /// <summary>Each as its name and its values.</summary>
    public required IReadOnlyList<string> Defaults { get; init; }
}

/// <summary>A reason that leaves something undecided, and the standards in which it does.</summary>
internal sealed record ComparisonDoubt(IReadOnlyList<string> Standards, string Reason);

internal sealed record ComparisonTopic(
    string Name,
    string Title,
    IReadOnlyList<ComparisonRow> Rows,
    IReadOnlyList<Illustration> Charts
);

internal sealed record ComparisonRow
{
    public required CodeRun Name { get; init; }
    public required string Title { get; init; }
    public required string? Item { get; init; }

    /// <summary>It is of the second or a further item of its rule.</summary>
    public required bool IsLaterItem { get; init; }
    public required bool IsCheck { get; init; }
    public required string Unit { get; init; }
    public required string Spread { get; init; }

    /// <summary>One for each standard; null where that has no such result.</summary>
    public required IReadOnlyList<ComparisonCell?> Cells { get; init; }
}

/// <param name="Verdict">Null for a value that came out, of which there is nothing to judge.</param>
/// <param name="Clause">Its clause, or else its place in the source.</param>
/// <param name="Citation">The rule's title and its whole citation.</param>
internal sealed record ComparisonCell(string? Text, Verdict? Verdict, bool Governs, string Clause, string Citation);
