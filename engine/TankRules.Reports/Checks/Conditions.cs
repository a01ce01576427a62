using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Checks;

/// <summary>What a condition found, with enough digits that a failure never looks like a pass.</summary>
internal static class Conditions
{
    private const int MostTurns = 12;

    /// <summary>The comparisons that were decided within it. Of many turns, only the first that settle it.</summary>
    public static IEnumerable<Term> Comparisons(Term condition) =>
        Typesetter.Bare(condition) switch
        {
            { IsAbridged: true } => [],
            { Node: Comparison, IsDecided: true } comparison => [comparison],
            { Node: Logical or Apply } logic => logic.Operands.SelectMany(Comparisons),
            { Node: Conditional, Operands: [_, var branch] } => Comparisons(branch),
            { Node: Aggregate } loop => loop
                .Turns.Select(turn => turn.Body)
                .OfType<Term>()
                .Where(body => loop.Turns.Count <= MostTurns || body.Value == loop.Value)
                .Take(MostTurns)
                .SelectMany(Comparisons),
            _ => [],
        };

    public static int Digits(Term comparison, UnitSystem units) =>
        comparison.Operands[0].Type.IsNumeric ? Conclusion.Digits(comparison, units) : NumberText.UsualDigits;

    public static Piece Side(Term comparison, Term side, UnitSystem units) =>
        Typesetter.Value(
            side.Value,
            side.Text,
            side.Type,
            ((Comparison)comparison.Node).Unit.In(units),
            Digits(comparison, units)
        );

    /// <summary>The sides' values, in the relation that they really stand in.</summary>
    public static Row Found(Term comparison, UnitSystem units)
    {
        var parts = new List<Piece>();
        for (var i = 0; i < comparison.Operands.Count; i++)
        {
            if (i > 0)
            {
                parts.Add(new Sign(Conclusion.Relation(comparison, i - 1)));
            }

            parts.Add(Side(comparison, comparison.Operands[i], units));
        }

        return new Row(Precedence.Comparison, parts);
    }

    /// <summary>The condition where it holds, and its opposite where it does not.</summary>
    public static Piece AsItStands(Term condition, Typesetter symbols) =>
        Typesetter.Bare(condition) switch
        {
            { Value: not 0 } => symbols.Of(condition),
            { Node: Comparison, Operands: [var left, var right], IsAbridged: false } comparison => new Row(
                Precedence.Comparison,
                symbols.Of(left).Within(Precedence.OrElse),
                new Sign(Conclusion.Relation(comparison, 0)),
                symbols.Of(right).Within(Precedence.OrElse)
            ),
            { Syntax: UnaryExpr, Operands: [var denied] } => symbols.Of(denied),
            _ => Typesetter.Not(symbols.Of(condition)),
        };

    /// <summary>The values that settle a condition, where its own words do not give them.</summary>
    public static List<Piece> Evidence(Term condition, Typesetter symbols, UnitSystem units)
    {
        var bare = Typesetter.Bare(condition);
        var isAgainstConstant = bare is { Node: Comparison { Sides: [_, Constant] }, IsDecided: true };
        if (isAgainstConstant && bare.Operands is [{ Text: not null } choice, _])
        {
            return SpeaksForItself(bare) ? [] : [Side(bare, choice, units)];
        }

        var comparisons = Settling(bare).SelectMany(Comparisons).Where(comparison => !SpeaksForItself(comparison));
        List<Piece> evidence = [.. comparisons.Select(comparison => Found(comparison, units))];
        if (bare.Node is Logical)
        {
            evidence.AddRange(Settling(bare).SelectMany(part => Facts(part, symbols)));
        }

        return evidence;
    }

    /// <summary>The named conditions within it, each with its value.</summary>
    public static IEnumerable<Piece> Facts(Term condition, Typesetter symbols) =>
        Typesetter.Bare(condition) switch
        {
            { IsAbridged: true } => [],
            {
                Node: Load or Reading or Call or ScriptCall,
                Syntax: not CallExpr { Function.Key: "provided" },
                IsDecided: true
            } fact => [WithValue(fact, symbols)],
            { Node: Logical or Apply } logic => logic.Operands.SelectMany(part => Facts(part, symbols)),
            { Node: Conditional, Operands: [_, var branch] } => Facts(branch, symbols),
            _ => [],
        };

    private static Row WithValue(Term fact, Typesetter symbols) =>
        new(Precedence.Comparison, symbols.Of(fact), new Sign("="), new Words(fact.Value == 1 ? "true" : "false"));

    private static IEnumerable<Term> Settling(Term condition) =>
        condition is { Node: Logical, IsDecided: true, IsAbridged: false }
            ? condition.Operands.Where(side => side.Value == condition.Value).SelectMany(Settling)
            : [condition];

    // That a name equals a constant says all there is to say.
    private static bool SpeaksForItself(Term comparison) =>
        comparison is { Value: 1, Node: Comparison { Operators: ["="], Sides: [_, Constant] } };
}
