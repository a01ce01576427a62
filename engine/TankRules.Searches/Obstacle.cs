using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Searches;

/// <summary>What keeps a variant of a tank from passing.</summary>
/// <param name="Verdict">Null where no such tank can exist.</param>
/// <param name="Detail">The numbers, or the reason.</param>
internal sealed record Obstacle(Verdict? Verdict, string Name, string Title, string? Detail = null)
{
    public const string ImpossibleName = "impossible";

    public string? Standard { get; init; }
    public string? Topic { get; init; }
    public Citation Citation { get; init; } = Citation.None;

    /// <summary>"course 3".</summary>
    public string? Item { get; init; }
    public double? Utilisation { get; init; }

    /// <summary>It is something that the rules do not cover, and that others could check.</summary>
    public bool IsGap { get; init; }

    public string Kind => Verdict?.Name() ?? ImpossibleName;

    public static Obstacle Of(Standard standard, RuleResult check, UnitSystem units) =>
        new(check.Verdict, check.Name, check.Rule.Title, check.Reason ?? Conclusion.Describe(check.Governing!, units))
        {
            Standard = standard.Id,
            Topic = check.Rule.Topic,
            Citation = check.Citation,
            Item = check.Steps.Count > 1 ? check.GoverningItem : null,
            Utilisation = check.Utilisation,
            IsGap = check.Rule.IsGap,
        };

    /// <summary>Without its numbers, which would take a trace.</summary>
    public static Obstacle Failure(Criterion criterion, int item) =>
        new(Language.Evaluation.Verdict.Fail, criterion.Check.Name, criterion.Check.Title)
        {
            Standard = criterion.Standard.Id,
            Topic = criterion.Check.Topic,
            Citation = criterion.Check.Citation,
            Item = criterion.Check.Set is { } set ? Phrases.Item(set.ItemName, item) : null,
        };

    public static Obstacle Impossible(Step requirement, UnitSystem units) =>
        new(null, requirement.Rule.Name, requirement.Rule.Title, Conclusion.Describe(requirement, units));

    /// <summary>Of a search in which nothing passed: a failure only if a check did fail.</summary>
    public static Outcome OutcomeOf(IEnumerable<Obstacle> obstacles) =>
        obstacles.Any(obstacle => obstacle.Verdict == Language.Evaluation.Verdict.Fail)
            ? Outcome.Fail
            : Outcome.Incomplete;
}
