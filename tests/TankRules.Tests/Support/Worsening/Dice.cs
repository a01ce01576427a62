using CsCheck;

namespace TankRules.Tests.Support;

/// <summary>Seeded draws. A name is part of the seed, so that each topic meets other tanks.</summary>
internal sealed class Dice(ulong seed, string name)
{
    private readonly PCG _random = new(
        1,
        name.Aggregate(seed, (hash, letter) => unchecked(hash * 1099511628211 + letter))
    );

    public double Between(double low, double high) => low + (high - low) * _random.Next() / (uint.MaxValue + 1.0);

    public bool Chance(double probability) => Between(0, 1) < probability;

    public T OneOf<T>(params IReadOnlyList<T> choices) => choices[(int)Between(0, choices.Count)];

    /// <summary>Mostly one of the values, and otherwise anything between the first and the last.</summary>
    public double Among(params double[] values) =>
        Chance(0.7) ? OneOf(values) : Math.Round(Between(values[0], values[^1]), 3);
}
