namespace TankRules.Language.Functions;

/// <summary>All that any stage knows of a function over a set, such as <c>sum(h for each course)</c>.</summary>
internal sealed class Aggregation(string name, TermRule terms, Operation fold, double start, Spread spread)
{
    public string Name => name;

    public TermRule Terms => terms;

    /// <summary>How it takes in the next term.</summary>
    public Operation Fold => fold;

    /// <summary>What it starts from. Where that is infinite, it is undecided without a term.</summary>
    public double Start => start;

    /// <summary>The total is divided by the number of terms.</summary>
    public bool Averages { get; init; }

    public bool NeedsTerms => Averages || !double.IsFinite(start);

    /// <summary>Of one that is a condition: what gathers the utilisations of its terms.</summary>
    public Aggregation? Utilisation { get; init; }

    /// <summary>What stands over its range in a typeset formula, where that is not its name.</summary>
    public string? Sign { get; init; }

    public Spread Spread => spread;

    /// <inheritdoc cref="Operation.NCalcName"/>
    public string NCalcName => $"{char.ToUpperInvariant(name[0])}{name[1..]}Of";

    public override string ToString() => name;
}

/// <summary>What an aggregation asks of its terms, and what it gives.</summary>
internal enum TermRule
{
    /// <summary>Quantities give one of their dimension.</summary>
    Quantities,

    /// <summary>The same, but for temperatures.</summary>
    Addends,

    /// <summary>Conditions give a condition.</summary>
    Conditions,

    /// <summary>Conditions give a whole number.</summary>
    Counted,
}

/// <summary>How an aggregation's terms are set out once their values are known.</summary>
internal enum Spread
{
    /// <summary>min(1, 2, 3)</summary>
    Listed,

    /// <summary>1 + 2 + 3</summary>
    Added,

    /// <summary>With the name of its fold between them: a and b and c.</summary>
    Joined,

    /// <summary>A report shows only the result.</summary>
    Hidden,
}
