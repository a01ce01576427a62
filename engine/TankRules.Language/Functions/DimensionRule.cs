namespace TankRules.Language.Functions;

/// <summary>What an operation asks of its operands' dimensions, and what it gives.</summary>
internal enum DimensionRule
{
    /// <summary>Plain numbers give a plain number.</summary>
    Plain,

    /// <summary>That of its one operand, which may not be a temperature.</summary>
    Kept,

    /// <summary>The operands share one dimension, and the result has it.</summary>
    Shared,

    /// <summary>The operands share one dimension, which is no temperature, and the result is a plain number.</summary>
    Cancelled,

    SquareRoot,
    CubeRoot,
    Sum,
    Difference,
    Product,
    Quotient,
    Power,
}
