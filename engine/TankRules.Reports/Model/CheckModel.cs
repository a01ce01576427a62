using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Model;

/// <summary>The report of one tank: every verdict, down to its clause, formula and inputs.</summary>
internal sealed record CheckModel : DocumentModel
{
    public required Outcome Outcome { get; init; }

    /// <summary>The outcome as a sentence.</summary>
    public required string Conclusion { get; init; }

    /// <summary>The tally of the whole run, with what it is of and what it leaves to others.</summary>
    public required string Account { get; init; }
    public required TankChapter Tank { get; init; }
    public required IReadOnlyList<LinkedText> Warnings { get; init; }
    public required IReadOnlyList<string> NotChecked { get; init; }
    public required IReadOnlyList<UndecidedChecks> Undecided { get; init; }
    public required IReadOnlyList<DefaultTaken> Defaults { get; init; }
    public required IReadOnlyList<AssumedInput> Assumed { get; init; }
    public required IReadOnlyList<StandingCount> Standings { get; init; }
    public required IReadOnlyList<StandardChapter> Standards { get; init; }
    public required IReadOnlyList<CitedSource> Sources { get; init; }
    public required IReadOnlyList<HashedFile> RuleFiles { get; init; }
}

/// <summary>The checks of a standard that one reason leaves undecided.</summary>
internal sealed record UndecidedChecks(
    string Standard,
    Verdict Verdict,
    LinkedText Reason,
    IReadOnlyList<LinkedText> Checks
);

internal sealed record DefaultTaken(string Target, string Name, string Title, string Value);

/// <summary>An input that is not given, and what it is taken as.</summary>
internal sealed record AssumedInput(string Name, string TakenAs);

internal sealed record StandardChapter
{
    public required string Id { get; init; }
    public required string Title { get; init; }

    /// <summary>No edition was named, so the newest was taken.</summary>
    public required bool IsNewest { get; init; }
    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>The standards that it is built on.</summary>
    public required IReadOnlyList<string> Lineage { get; init; }

    /// <summary>The user's rule files that take the place of shipped ones.</summary>
    public required IReadOnlyList<string> Replacements { get; init; }
    public required Outcome Outcome { get; init; }
    public required CheckTally Tally { get; init; }
    public required IReadOnlyList<MainResult> Headlines { get; init; }
    public required IReadOnlyList<UncoveredMatters> NotCovered { get; init; }
    public required IReadOnlyList<TopicLeftOut> TopicsLeftOut { get; init; }
    public required IReadOnlyList<TopicSection> Topics { get; init; }

    /// <summary>What the chosen topics took from those that were left out.</summary>
    public required IReadOnlyList<Calculation> Borrowed { get; init; }
}

internal sealed record MainResult(string Target, string Title, string Value);

/// <param name="Topic">Null for what the whole standard leaves out.</param>
internal sealed record UncoveredMatters(string? Topic, IReadOnlyList<string> Matters);

internal sealed record TopicLeftOut(string Name, string Title);

internal sealed record TopicSection
{
    public required string Anchor { get; init; }
    public required string Name { get; init; }
    public required string Title { get; init; }
    public required bool IsOutsideScope { get; init; }

    /// <summary>The first page gives it no row.</summary>
    public required bool IsSilent { get; init; }
    public required CheckTally Tally { get; init; }

    /// <summary>The checks that stand for it on the first page.</summary>
    public required IReadOnlyList<CheckSummary> Governing { get; init; }
    public required IReadOnlyList<CheckSummary> Checks { get; init; }
    public required IReadOnlyList<Illustration> Figures { get; init; }
    public required IReadOnlyList<GivenSymbol> Symbols { get; init; }
    public required IReadOnlyList<Calculation> Calculations { get; init; }
}

/// <summary>A check as one row of a table.</summary>
internal sealed record CheckSummary
{
    public required string Target { get; init; }
    public required string Name { get; init; }
    public required string? Topic { get; init; }
    public required string Title { get; init; }

    /// <summary>The course, ring or other item that governs.</summary>
    public required string? Item { get; init; }
    public required Verdict Verdict { get; init; }
    public required Utilisation? Utilisation { get; init; }
    public required string Clause { get; init; }
    public required string? Reason { get; init; }
}

/// <summary>The symbol that a topic gives to an input or to another's result.</summary>
internal sealed record GivenSymbol(Symbol Symbol, string Target, string Title, string Value);
