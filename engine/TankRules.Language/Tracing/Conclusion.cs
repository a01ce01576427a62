using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Tracing;

/// <summary>The comparisons that settle a check or a limit.</summary>
internal static class Conclusion
{
    private const int LongestSide = 40;

    /// <summary>Those that agree with the verdict: what failed in a failure, and what held in a pass.</summary>
    public static IReadOnlyList<Term> Comparisons(Step step) =>
        step.Working?.Formula is { IsDecided: true } condition ? [.. Within(condition)] : [];

    /// <summary>The digits it takes for sides that differ to look different.</summary>
    public static int Digits(Term comparison, UnitSystem units)
    {
        var unit = ((Comparison)comparison.Node).Unit.In(units);
        return comparison
            .Operands.Zip(comparison.Operands.Skip(1), (a, b) =>
                NumberText.DigitsToTellApart(unit.FromSi(a.Value), unit.FromSi(b.Value))
            )
            .Max();
    }

    /// <summary>
    /// The relation that the two sides really stand in: the one written if it holds, else its opposite.
    /// </summary>
    public static string Relation(Term comparison, int link)
    {
        var node = (Comparison)comparison.Node;
        var sides = comparison.Operands;
        var written = node.Operators[link];
        var holds = Relations.Of(written, node.Equality)(sides[link].Value, sides[link + 1].Value) == 1;
        return (written, holds) switch
        {
            ("<=", true) or (">", false) => "≤",
            (">=", true) or ("<", false) => "≥",
            ("<", true) or (">=", false) => "<",
            (">", true) or ("<=", false) => ">",
            ("=", true) or ("!=", false) => "=",
            _ => "≠",
        };
    }

    /// <summary>"H_b = 11.385 m ≤ H_1 = 15.902 m"; null where no comparison settles it.</summary>
    public static string? Describe(Step step, UnitSystem units) =>
        Comparisons(step) is [_, ..] comparisons
            ? string.Join("; ", comparisons.Take(3).Select(comparison => Describe(step.Rule, comparison, units)))
            : null;

    private static string Describe(Definition rule, Term comparison, UnitSystem units)
    {
        var unit = ((Comparison)comparison.Node).Unit;
        var digits = Digits(comparison, units);
        string Show(Term side)
        {
            var formula = rule.Print(side.Syntax);
            var value = ValueText.Of(side.Value, side.Text, side.Type with { Unit = unit }, units, digits);
            return side.Node is Constant || formula.Length > LongestSide ? value : $"{formula} = {value}";
        }

        var links = comparison.Operands.Skip(1).Select((side, link) => $" {Relation(comparison, link)} {Show(side)}");
        return Show(comparison.Operands[0]) + string.Concat(links);
    }

    private static IEnumerable<Term> Within(Term condition) =>
        condition.Node switch
        {
            _ when condition.IsAbridged => [],
            Comparison => [condition],
            Logical => condition.Operands.Where(side => side.Value == condition.Value).SelectMany(Within),
            Conditional or Guarded => Within(condition.Operands[^1]),
            Aggregate when condition.Value == 0 => condition
                .Turns.Select(turn => turn.Body)
                .OfType<Term>()
                .Where(body => body.Value == 0)
                .Take(1)
                .SelectMany(Within),
            _ => [],
        };
}
