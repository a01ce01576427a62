using TankRules.Engine.Results;

namespace TankRules.Reports.Model;

/// <summary>All the tanks of a batch, the gravest first.</summary>
internal sealed record OverviewModel : DocumentModel
{
    public required Outcome Outcome { get; init; }

    /// <summary>How many tanks have each outcome, in words.</summary>
    public required string Tally { get; init; }
    public required IReadOnlyList<OverviewStandard> Standards { get; init; }
    public required IReadOnlyList<CodeRun> Settings { get; init; }
    public required IReadOnlyList<OverviewTank> Tanks { get; init; }
}

/// <param name="Topics">Those in which any tank was checked.</param>
internal sealed record OverviewStandard(string Id, IReadOnlyList<string> Topics);

internal sealed record OverviewTank
{
    public required int Number { get; init; }
    public required string Name { get; init; }

    /// <summary>Its file, and its line in a register.</summary>
    public required string Place { get; init; }

    /// <summary>The URL of its own report.</summary>
    public required string? Report { get; init; }

    /// <summary>Null where it could not be read.</summary>
    public required Outcome? Outcome { get; init; }

    /// <summary>The word for its outcome, or for the lack of one.</summary>
    public required string OutcomeName { get; init; }
    public required Utilisation? Utilisation { get; init; }
    public required string? GoverningStandard { get; init; }
    public required string? GoverningCheck { get; init; }
    public required string? GoverningItem { get; init; }
    public required int Passed { get; init; }
    public required int Failed { get; init; }
    public required int Undecided { get; init; }
    public required string? Reason { get; init; }
    public required string? Warnings { get; init; }
}
