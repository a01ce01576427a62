using TankRules.Language.Functions;
using TankRules.Language.Syntax;

namespace TankRules.Language.Binding;

/// <summary>The formula for a condition's utilisation, where it has one.</summary>
internal static class Utilisation
{
    public static Bound? Of(Bound condition) =>
        condition switch
        {
            Comparison { Unit.IsTemperature: false } comparison => OfChain(comparison),
            Logical logic => Combine(
                logic,
                logic.IsAnd ? Operations.Max : Operations.Min,
                Of(logic.Left),
                Of(logic.Right)
            ),
            Conditional choice when Of(choice.WhenTrue) is { } a && Of(choice.WhenFalse) is { } b => new Conditional(
                choice.Syntax,
                DeclaredType.Number,
                choice.Condition,
                a,
                b
            ),
            Aggregate { Function.Utilisation: { } function } loop when Of(loop.Body) is { } body => new Aggregate(
                loop.Syntax,
                DeclaredType.Number,
                function,
                loop.Counter,
                body
            ),
            _ => null,
        };

    private static Bound? OfChain(Comparison comparison) =>
        comparison
            .Operators.Select((_, i) => OfLink(comparison, i))
            .Aggregate((a, b) => Combine(comparison, Operations.Max, a, b));

    private static Bound? OfLink(Comparison comparison, int link)
    {
        var left = comparison.Sides[link];
        var right = comparison.Sides[link + 1];
        return comparison.Operators[link] switch
        {
            "<" or "<=" => Calculate(comparison, Operations.Ratio, left, right),
            ">" or ">=" => Calculate(comparison, Operations.Ratio, right, left),
            _ => null,
        };
    }

    private static Bound? Combine(Bound whole, Operation operation, Bound? a, Bound? b) =>
        a is null || b is null ? a ?? b : Calculate(whole, operation, a, b);

    private static Apply Calculate(Bound whole, Operation operation, Bound a, Bound b) =>
        new(whole.Syntax, DeclaredType.Number, operation, [a, b]);
}
