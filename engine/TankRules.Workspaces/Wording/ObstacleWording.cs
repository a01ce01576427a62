using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Searches;

namespace TankRules.Workspaces.Wording;

/// <summary>What keeps a variant of a tank from passing, in words.</summary>
internal static class ObstacleWording
{
    /// <summary>Each failure by itself, and together those that are undecided for one reason.</summary>
    public static List<List<Obstacle>> ByReason(IEnumerable<Obstacle> obstacles)
    {
        static object? ReasonOf(Obstacle obstacle) => obstacle.Verdict == Verdict.Fail ? obstacle : obstacle.Detail;

        return [.. obstacles.GroupBy(ReasonOf).Select(same => same.ToList())];
    }

    /// <summary>The standard, the rule and its clause; null for what the tank model forbids.</summary>
    public static string? Cite(Obstacle obstacle)
    {
        var clause = obstacle.Citation.Clause is { } cited ? ", " + CitationLine.Brief(cited) : "";
        return obstacle.Standard is null ? null : $"{obstacle.Standard} {obstacle.Name}{clause}";
    }

    public static string? Detail(Obstacle obstacle) =>
        obstacle is { Verdict: Verdict.Fail, Item: { } item, Detail: { } detail }
            ? $"{item}: {detail}"
            : obstacle.Detail;
}
