using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Model;

/// <summary>One rule as the report shows it: its items in tables, and those that matter worked in full.</summary>
internal sealed record Calculation
{
    public required string Anchor { get; init; }
    public required string Name { get; init; }
    public required RuleKind Kind { get; init; }
    public required bool IsSet { get; init; }
    public required string Title { get; init; }

    /// <summary>The item that is worked, where it is the only one.</summary>
    public required string? Item { get; init; }

    /// <summary>The rule's file and line.</summary>
    public required string? Place { get; init; }

    /// <summary>A limit that is exceeded counts as outside the scope, not as a failure.</summary>
    public required Verdict Verdict { get; init; }

    /// <summary>Null for a value that came out, of which there is nothing to judge.</summary>
    public required VerdictRun? Badge { get; init; }
    public required IReadOnlyList<WorkedItem> Workings { get; init; }
    public required IReadOnlyList<ItemTable> Tables { get; init; }
    public required LookupTable? Lookup { get; init; }
}

/// <summary>One item of a rule worked in full, or the cases of a function that share a citation.</summary>
internal sealed record WorkedItem
{
    public string? Heading { get; init; }

    /// <summary>Null where it would repeat the one before, or say nothing.</summary>
    public MarginCitation? Citation { get; init; }
    public IReadOnlyList<WorkedLine> Lines { get; init; } = [];

    /// <summary>Why it is undecided or does not apply.</summary>
    public IReadOnlyList<LinkedText> Reasons { get; init; } = [];
    public IReadOnlyList<AnalysisArgument> Arguments { get; init; } = [];
    public IReadOnlyList<ProcedureRemark> Remarks { get; init; } = [];
    public IReadOnlyList<Illustration> Figures { get; init; } = [];
}

/// <param name="Label">The words that introduce it, such as "since". The formula itself has none.</param>
/// <param name="Text">What follows the content.</param>
internal sealed record WorkedLine(string Label, Inline? Content, string? Text = null)
{
    /// <summary>A minor line says why or how, and shares its row with others.</summary>
    public bool IsMinor => Label is not ("" or "requires" or "found" or "where" or "utilisation");
}

/// <param name="Source">The id of a <see cref="CitedSource"/>.</param>
/// <param name="Place">Where in the source.</param>
internal sealed record MarginCitation(
    string? Clause,
    string? Source,
    string Place,
    Standing Standing,
    IReadOnlyList<string> Notes,
    IReadOnlyList<string> Errata
);

/// <param name="Formula">Null for a constant.</param>
internal sealed record AnalysisArgument(string Name, Piece? Formula, string Value);

/// <summary>What a solver or a script said.</summary>
/// <param name="Listing">Its further lines, whose spacing matters.</param>
internal sealed record ProcedureRemark(string Text, string? Listing);

/// <summary>A rule's results, with a column for each of as many items as fit across a page.</summary>
/// <param name="GoverningColumn">Counted from 1 among the items.</param>
internal sealed record ItemTable(
    string Set,
    IReadOnlyList<string> Items,
    int? GoverningColumn,
    IReadOnlyList<ItemTableRow> Rows
);

internal sealed record ItemTableRow(Inline Label, string? Unit, IReadOnlyList<Inline> Cells);

/// <summary>A standard's table in its own units, with the cells that were read.</summary>
internal sealed record LookupTable
{
    /// <summary>What the keys of the rows are.</summary>
    public required string Down { get; init; }

    /// <summary>What the keys of the columns are. Null where each column is a quantity of its own.</summary>
    public required string? Across { get; init; }
    public required IReadOnlyList<LookupColumn> Columns { get; init; }
    public required IReadOnlyList<LookupRow> Rows { get; init; }

    /// <summary>Of all the cells, where the columns have keys.</summary>
    public required string? Unit { get; init; }
    public required bool IsExtract { get; init; }
}

internal sealed record LookupColumn(Inline Name, string? Unit);

internal sealed record LookupRow(string Key, IReadOnlyList<LookupCell> Cells);

internal sealed record LookupCell(string Text, bool IsRead);
