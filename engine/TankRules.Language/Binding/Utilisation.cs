using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;

namespace TankRules.Language.Binding;

/// <summary>The formula for a condition's utilisation, where it has one.</summary>
internal static class Utilisation
{
    public static Bound? Of(Bound condition) =>
        condition switch
        {
            Comparison { Unit.IsTemperature: false } comparison => comparison
                .Operators.Select((_, i) => Ratio(comparison, i))
                .Aggregate((a, b) => Combine(comparison, "max", a, b)),
            Logical logic => Combine(logic, logic.IsAnd ? "max" : "min", Of(logic.Left), Of(logic.Right)),
            Conditional choice when Of(choice.WhenTrue) is { } a && Of(choice.WhenFalse) is { } b => new Conditional(
                choice.Syntax,
                DeclaredType.Number,
                choice.Condition,
                a,
                b
            ),
            Aggregate { Function: "all" or "any" } loop when Of(loop.Body) is { } body => new Aggregate(
                loop.Syntax,
                DeclaredType.Number,
                loop.Function == "all" ? "max" : "min",
                loop.Counter,
                body
            ),
            _ => null,
        };

    private static Bound? Ratio(Comparison comparison, int i) =>
        comparison.Operators[i] switch
        {
            "<" or "<=" => new Apply(
                comparison.Syntax,
                DeclaredType.Number,
                Operations.Ratio,
                [comparison.Sides[i], comparison.Sides[i + 1]]
            ),
            ">" or ">=" => new Apply(
                comparison.Syntax,
                DeclaredType.Number,
                Operations.Ratio,
                [comparison.Sides[i + 1], comparison.Sides[i]]
            ),
            _ => null,
        };

    private static Bound? Combine(Bound whole, string operation, Bound? a, Bound? b) =>
        a is null || b is null
            ? a ?? b
            : new Apply(whole.Syntax, DeclaredType.Number, Operations.ByName[operation], [a, b]);
}
