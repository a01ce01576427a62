using TankRules.Language.Syntax;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Model;

/// <summary>A standard's rules in the order of their clauses, to be held against the printed text.</summary>
internal sealed record RuleBookModel : DocumentModel
{
    public required string StandardId { get; init; }
    public required string StandardTitle { get; init; }

    /// <summary>The standards that it is built on.</summary>
    public required IReadOnlyList<string> Lineage { get; init; }
    public required string Hash { get; init; }
    public required IReadOnlyList<string> Notes { get; init; }
    public required IReadOnlyList<StandingCount> Standings { get; init; }
    public required IReadOnlyList<BookGap> NotCovered { get; init; }
    public required IReadOnlyList<string> TopicsLeftOut { get; init; }
    public required IReadOnlyList<BookTopic> Topics { get; init; }

    /// <summary>What the topics use from elsewhere.</summary>
    public required IReadOnlyList<BookRule> OtherRules { get; init; }
    public required IReadOnlyList<BookInput> Inputs { get; init; }
    public required IReadOnlyList<CitedSource> Sources { get; init; }
}

internal sealed record BookGap(string Title, string? Clause);

/// <param name="Standings">How many of its rules have each standing, in words.</param>
internal sealed record BookTopic(
    string Name,
    string Title,
    string Standings,
    IReadOnlyList<BookGap> NotCovered,
    IReadOnlyList<BookRule> Rules
);

internal sealed record BookInput(string Anchor, CodeRun Name, string Title, string Form, string? Default);

/// <summary>One rule, with every case as it is written.</summary>
internal sealed record BookRule
{
    public required string Anchor { get; init; }

    /// <summary>The word for its kind, such as "check" or "set".</summary>
    public required string Keyword { get; init; }
    public required CodeRun Name { get; init; }
    public required string Title { get; init; }
    public required string? ForEach { get; init; }
    public required string? Unit { get; init; }

    /// <summary>The earlier standard from which it is inherited.</summary>
    public required string? Origin { get; init; }
    public required string? Clause { get; init; }
    public required Standing? Standing { get; init; }
    public required string? Source { get; init; }
    public required Piece? AppliesWhen { get; init; }

    /// <summary>Of a limit: the checks that rest on it.</summary>
    public required string? Governs { get; init; }
    public required IReadOnlyList<BookLine> Lines { get; init; }
    public required Piece? Utilisation { get; init; }
    public required BookTable? Table { get; init; }
    public required string? Solver { get; init; }
    public required BookScript? Script { get; init; }
    public required IReadOnlyList<BookSymbol> Symbols { get; init; }
    public required IReadOnlyList<string> Parameters { get; init; }
    public required IReadOnlyList<string> Notes { get; init; }
    public required IReadOnlyList<string> Errata { get; init; }
}

/// <summary>A case of a rule, or an argument of an analysis.</summary>
internal sealed record BookLine(Piece? Formula)
{
    /// <summary>Why the case has no formula.</summary>
    public string? OutsideScope { get; init; }
    public Piece? Condition { get; init; }
    public bool IsOtherwise { get; init; }
    public string? Remark { get; init; }

    /// <summary>What its citation has that the rule's has not.</summary>
    public string? Citation { get; init; }
}

internal sealed record BookTable(
    Symbol Symbol,
    string Axes,
    IReadOnlyList<string> Header,
    IReadOnlyList<IReadOnlyList<string>> Rows
);

internal sealed record BookScript(Piece Heading, string FileName, string Source);

internal sealed record BookSymbol(Symbol Symbol, string Title);
