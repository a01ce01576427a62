using System.Diagnostics;

namespace TankRules.Language.Syntax;

internal enum Precedence
{
    Conditional,
    Or,
    And,
    Not,
    Comparison,
    OrElse,
    Sum,
    Product,
    Negation,
    Power,
    Atom,
}

/// <summary>Writes a formula in the language's own notation, so that it parses back to the same tree.</summary>
/// <param name="spell">What to write for a name.</param>
internal sealed class FormulaPrinter(Func<NameExpr, string> spell)
{
    private static readonly FormulaPrinter AsWritten = new(name => name.Name);

    public static string Print(Expr formula) => AsWritten.Write(formula);

    public static string Quote(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    public static Precedence PrecedenceOf(Expr formula) =>
        formula switch
        {
            ConditionalExpr => Precedence.Conditional,
            BinaryExpr { Operator: "or" } => Precedence.Or,
            BinaryExpr { Operator: "and" } => Precedence.And,
            UnaryExpr { Operator: "not" } => Precedence.Not,
            ComparisonExpr => Precedence.Comparison,
            BinaryExpr { Operator: "or else" } => Precedence.OrElse,
            BinaryExpr { Operator: "+" or "-" } => Precedence.Sum,
            BinaryExpr { Operator: "*" or "/" } => Precedence.Product,
            UnaryExpr or NumberExpr { Value: < 0 } or NumberExpr { Unit: not null } => Precedence.Negation,
            BinaryExpr => Precedence.Power,
            _ => Precedence.Atom,
        };

    public string Write(Expr formula) =>
        formula switch
        {
            NumberExpr number => number.Unit is null ? number.Text : $"{number.Text} {number.Unit.Symbol}",
            TextExpr text => Quote(text.Text),
            NameExpr name => spell(name),
            IndexExpr index => $"{spell(index.Target)}[{Write(index.Index)}]",
            UnaryExpr { Operator: "not" } not => "not " + Write(not.Operand, Precedence.Not),
            UnaryExpr negation => "-"
                + Write(
                    negation.Operand,
                    negation.Operand is NumberExpr { Value: >= 0 } ? Precedence.Negation : Precedence.Power
                ),
            BinaryExpr { Operator: "^" } power =>
                $"{Write(power.Left, Precedence.Atom)}^{Write(power.Right, Precedence.Power)}",
            BinaryExpr { Operator: "or else" } fallback =>
                $"{Write(fallback.Left, Precedence.Sum)} or else {Write(fallback.Right, Precedence.OrElse)}",
            BinaryExpr binary =>
                $"{Write(binary.Left, PrecedenceOf(binary))} {binary.Operator} {Write(binary.Right, PrecedenceOf(binary) + 1)}",
            ComparisonExpr comparison => string.Concat(
                comparison.Sides.Select(
                    (side, i) => (i == 0 ? "" : $" {comparison.Operators[i - 1]} ") + Write(side, Precedence.OrElse)
                )
            ),
            ConditionalExpr choice =>
                $"if {Write(choice.Condition)} then {Write(choice.WhenTrue)} else {Write(choice.WhenFalse)}",
            CallExpr call => $"{spell(call.Function)}({string.Join(", ", call.Arguments.Select(Write))})",
            LoopExpr loop => $"{loop.Function.Name}({Write(loop.Body)} {Write(loop.Generator)})",
            _ => throw new UnreachableException($"{formula.GetType().Name} has no notation."),
        };

    public string Write(Generator generator) =>
        (
            generator.Variable is null
                ? "for each"
                : $"for {generator.Variable.Name}" + (generator.Set is null ? "" : " in")
        )
        + (generator.Set is null ? "" : " " + generator.Set.Name)
        + (generator.From is null ? "" : " from " + Write(generator.From))
        + (generator.To is null ? "" : " to " + Write(generator.To))
        + (generator.Filter is null ? "" : " where " + Write(generator.Filter));

    private string Write(Expr formula, Precedence least) =>
        PrecedenceOf(formula) < least ? $"({Write(formula)})" : Write(formula);
}
