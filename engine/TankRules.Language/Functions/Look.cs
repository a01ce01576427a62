namespace TankRules.Language.Functions;

/// <summary>How an operation is set out for a reader.</summary>
internal enum Look
{
    /// <summary>Its name, and its operands in brackets.</summary>
    Call,

    Infix,
    Prefix,
    Fraction,
    SquareRoot,
    CubeRoot,
    Bars,
    FloorBrackets,
    CeilingBrackets,
}
