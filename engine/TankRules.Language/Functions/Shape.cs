namespace TankRules.Language.Functions;

/// <summary>
/// How a result moves with its operands. The searches take their bounds from it, so a wrong shape proves a wrong
/// answer. A comparison of standards takes from it which way a value moves a utilisation.
/// </summary>
internal enum Shape
{
    /// <summary>
    /// Nothing is claimed: over a range of operands it may be anything. Always sound, but proves nothing.
    /// </summary>
    Unbounded,

    /// <summary>Of one operand: it never falls.</summary>
    Increasing,

    /// <summary>Of one operand: it never rises.</summary>
    Decreasing,

    /// <summary>Of one operand: it rises with the distance from zero.</summary>
    Even,

    /// <summary>Of one operand: it swings between -1 and 1, once in a full turn.</summary>
    Wave,

    // Each of the rest is one operation, with bounds of its own.
    Sum,
    Difference,
    Product,
    Quotient,
    Power,
    Least,
    Greatest,
    Clamp,
    Ratio,
    Not,
    And,
    Or,
}
