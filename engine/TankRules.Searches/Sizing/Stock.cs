using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Units;

namespace TankRules.Searches.Sizing;

/// <summary>A value from a stock list, as it is written there and in SI units.</summary>
internal sealed record StockValue(Written Written, double Value)
{
    public string Text => Written.Text.Trim();
}

/// <summary>The inputs of a ring, but for its place.</summary>
internal sealed record RingSection(IReadOnlyDictionary<Definition, StockValue> Inputs)
{
    /// <summary>Of one such ring on the tank that is being sized.</summary>
    public double Mass { get; init; }
}

/// <param name="Plates">From the thinnest up, each once.</param>
/// <param name="RingStep">Rings are placed at its multiples, in SI units.</param>
/// <param name="RingStepUnit">The unit in which their places are written.</param>
internal sealed record Stock(
    string Name,
    IReadOnlyList<StockValue> Plates,
    IReadOnlyList<RingSection> Sections,
    double RingStep,
    Unit RingStepUnit
)
{
    public const int MostItems = 200;

    /// <summary>The file that it was read from, which no output may overwrite.</summary>
    public string? File { get; init; }
}
