namespace TankRules.Language.Functions;

/// <summary>The functions over sets. The second evaluator states each afresh, in <c>Recalculation</c>.</summary>
internal static class Aggregations
{
    private static readonly Aggregation Min = new(
        "min",
        TermRule.Quantities,
        Operations.Min,
        double.PositiveInfinity,
        Spread.Listed
    );
    private static readonly Aggregation Max = new(
        "max",
        TermRule.Quantities,
        Operations.Max,
        double.NegativeInfinity,
        Spread.Listed
    );

    private static readonly Aggregation[] Entries =
    [
        new("sum", TermRule.Addends, Operations.Add, 0, Spread.Added) { Sign = "∑" },
        Min,
        Max,
        new("mean", TermRule.Quantities, Operations.Add, 0, Spread.Listed) { Averages = true },
        new("count", TermRule.Counted, Operations.Add, 0, Spread.Hidden),
        new("all", TermRule.Conditions, Operations.And, 1, Spread.Joined) { Utilisation = Max },
        new("any", TermRule.Conditions, Operations.Or, 0, Spread.Joined) { Utilisation = Min },
    ];

    public static IReadOnlyList<Aggregation> All => Entries;

    public static Aggregation? Find(string name) => Array.Find(Entries, entry => entry.Name == name);
}
