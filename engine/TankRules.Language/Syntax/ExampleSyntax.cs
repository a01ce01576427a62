using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Syntax;

internal enum ExampleBasis
{
    Published,
    Computed,
    Fitted,
}

/// <param name="Reference">Where published figures are printed.</param>
internal sealed record ExampleSyntax(Span Span, string Title, ExampleBasis Basis, Word? Reference)
{
    public Word? TankFile { get; init; }

    /// <summary>Each is <c>PATH = VALUE</c>.</summary>
    public IReadOnlyList<Span> Settings { get; init; } = [];
    public IReadOnlyList<ExpectationSyntax> Expectations { get; init; } = [];
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>
/// Either a verdict, or values: numbers, text, <c>true</c> or <c>false</c>, with null for an item to skip.
/// </summary>
internal sealed record ExpectationSyntax(
    NameExpr Name,
    Verdict? Verdict,
    IReadOnlyList<Expr?> Values,
    Unit? Unit,
    NumberExpr? Tolerance
);
