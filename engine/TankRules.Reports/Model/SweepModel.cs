using TankRules.Engine.Results;

namespace TankRules.Reports.Model;

/// <summary>One input varied over a range, as charts and a table.</summary>
internal sealed record SweepModel : DocumentModel
{
    public required string Tank { get; init; }
    public required CodeRun Input { get; init; }
    public required string InputTitle { get; init; }
    public required string Range { get; init; }
    public required Outcome Outcome { get; init; }

    /// <summary>How many points pass, and what others check.</summary>
    public required string Summary { get; init; }

    /// <summary>Each with its title and its chosen topics.</summary>
    public required IReadOnlyList<string> Standards { get; init; }
    public required IReadOnlyList<string> Settings { get; init; }
    public required IReadOnlyList<string> NotChecked { get; init; }
    public required IReadOnlyList<Illustration> Charts { get; init; }

    /// <summary>Of the column that holds the input's values.</summary>
    public required string Heading { get; init; }

    /// <summary>The headings of each row's cells.</summary>
    public required IReadOnlyList<string> Columns { get; init; }

    /// <summary>The utilisation of a point that passes leaves out the checks that do not change.</summary>
    public required bool LeavesOutSteadyChecks { get; init; }
    public required IReadOnlyList<SweepRow> Points { get; init; }
}

internal sealed record SweepRow
{
    public required string Value { get; init; }

    /// <summary>Null where no such tank can exist.</summary>
    public required Outcome? Outcome { get; init; }

    /// <summary>The word for its outcome, or for the lack of one.</summary>
    public required string OutcomeName { get; init; }
    public required Utilisation? Utilisation { get; init; }
    public required IReadOnlyList<string> Cells { get; init; }
    public required string? GoverningCheck { get; init; }
    public required string? Reason { get; init; }
}
