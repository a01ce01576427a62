using TankRules.Engine.Results;

namespace TankRules.Searches;

internal enum Extreme
{
    Greatest,
    Least,
}

/// <summary>One end of a stretch of values that pass.</summary>
/// <param name="Value">The last that passes, rounded inwards.</param>
/// <param name="Beyond">A value just outside that does not pass; null where the search ended first.</param>
/// <param name="Obstacles">What stops it, the gravest first.</param>
internal sealed record Edge(double Value, double? Beyond, IReadOnlyList<Obstacle> Obstacles)
{
    public bool IsSetByCheck => Beyond is not null && Obstacles is not [{ Verdict: null }, ..];
}

internal sealed record Band(Edge Low, Edge High)
{
    public Edge this[Extreme extreme] => extreme == Extreme.Greatest ? High : Low;

    public double DistanceTo(double value) => Math.Max(0, Math.Max(Low.Value - value, value - High.Value));
}

/// <summary>
/// Where a search looked: in even steps from <see cref="From"/> to <see cref="To"/>, and in growing ones out to the
/// ends.
/// </summary>
internal sealed record Scan(double From, double To, double Step, double Lowest, double Highest)
{
    /// <summary>
    /// Bounds on the rules showed that no stretch with another verdict lies hidden between the values tried.
    /// </summary>
    public bool IsComplete { get; init; }
}

/// <param name="Bands">Every stretch that passes, from the lowest up.</param>
/// <param name="Chosen">The one that holds the tank's own value, or else is nearest to it.</param>
/// <param name="Confirmation">The full check at the limit.</param>
/// <param name="Obstacles">Where nothing passes: why not, at <see cref="ObstaclesAt"/>.</param>
internal sealed record LimitResult(
    Study Study,
    Variable Variable,
    Extreme Extreme,
    Scan Scan,
    int Evaluations,
    IReadOnlyList<Band> Bands,
    Band? Chosen,
    CheckResult? Confirmation,
    IReadOnlyList<Obstacle> Obstacles,
    double? ObstaclesAt
)
{
    /// <summary>Null when the tank has no value of its own, or one outside the search.</summary>
    public bool? CurrentPasses =>
        Variable.Current is { } own && Scan.Lowest <= own && own <= Scan.Highest ? Chosen?.DistanceTo(own) == 0 : null;

    public Edge? Limit => Chosen?[Extreme];

    public Outcome Outcome => Confirmation?.Outcome ?? Obstacle.OutcomeOf(Obstacles);
}
