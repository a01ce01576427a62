using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Engine.Catalogues;

/// <summary>
/// The formulas within <see cref="HashedText"/>, and as frozen. It is like <see cref="FormulaPrinter"/> on purpose: do
/// not join the two. A new form of formula needs a text that no other formula has.
/// </summary>
internal sealed class HashedFormula(Definition rule) : IExprVisitor<HashedFormula.Written>
{
    internal enum Rank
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

    public static string Quote(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    public string Write(Expr formula) => formula.Accept(this).Text;

    public string Write(Generator generator)
    {
        var opening = generator switch
        {
            { Variable: null } => "for each",
            { Set: null } => $"for {generator.Variable.Name}",
            _ => $"for {generator.Variable.Name} in",
        };
        var set = generator.Set is null ? "" : " " + generator.Set.Name;
        var range = Phrase("from", generator.From) + Phrase("to", generator.To);
        return opening + set + range + Phrase("where", generator.Filter);
    }

    public Written Visit(NumberExpr number)
    {
        if (number.Unit is { } unit)
        {
            return new($"{number.Text} {unit.Symbol}", Rank.Negation);
        }

        return new(number.Text, number.Value < 0 ? Rank.Negation : Rank.Atom);
    }

    public Written Visit(TextExpr text) => new(Quote(text.Text), Rank.Atom);

    public Written Visit(NameExpr name) => new(FullName(name), Rank.Atom);

    public Written Visit(IndexExpr index) => new($"{FullName(index.Target)}[{Write(index.Index)}]", Rank.Atom);

    public Written Visit(UnaryExpr unary)
    {
        if (unary.Operator == "not")
        {
            return new("not " + Write(unary.Operand, Rank.Not), Rank.Not);
        }

        var least = unary.Operand is NumberExpr { Value: >= 0 } ? Rank.Negation : Rank.Power;
        return new("-" + Write(unary.Operand, least), Rank.Negation);
    }

    public Written Visit(BinaryExpr binary) =>
        binary.Operator switch
        {
            "or" => Infix(binary, Rank.Or),
            "and" => Infix(binary, Rank.And),
            "+" or "-" => Infix(binary, Rank.Sum),
            "*" or "/" => Infix(binary, Rank.Product),
            "or else" => new($"{Write(binary.Left, Rank.Sum)} or else {Write(binary.Right, Rank.OrElse)}", Rank.OrElse),
            var sign => new(Write(binary.Left, Rank.Atom) + sign + Write(binary.Right, Rank.Power), Rank.Power),
        };

    public Written Visit(ComparisonExpr comparison)
    {
        var links = comparison.Operators.Select((op, i) => $" {op} {Write(comparison.Sides[i + 1], Rank.OrElse)}");
        return new(Write(comparison.Sides[0], Rank.OrElse) + string.Concat(links), Rank.Comparison);
    }

    public Written Visit(ConditionalExpr choice) =>
        new(
            $"if {Write(choice.Condition)} then {Write(choice.WhenTrue)} else {Write(choice.WhenFalse)}",
            Rank.Conditional
        );

    public Written Visit(CallExpr call) =>
        new($"{FullName(call.Function)}({string.Join(", ", call.Arguments.Select(Write))})", Rank.Atom);

    public Written Visit(LoopExpr loop) =>
        new($"{loop.Function.Name}({Write(loop.Body)} {Write(loop.Generator)})", Rank.Atom);

    private Written Infix(BinaryExpr binary, Rank rank) =>
        new($"{Write(binary.Left, rank)} {binary.Operator} {Write(binary.Right, rank + 1)}", rank);

    private string Phrase(string word, Expr? formula) => formula is null ? "" : $" {word} {Write(formula)}";

    private string Write(Expr formula, Rank least)
    {
        var written = formula.Accept(this);
        return written.Rank < least ? $"({written.Text})" : written.Text;
    }

    // A table's column and an analysis's output keep the word after the dot.
    private string FullName(NameExpr name)
    {
        if (rule.Meanings.GetValueOrDefault(name)?.Rule is not { } meant)
        {
            return name.Key;
        }

        if (meant.Kind is not (RuleKind.Table or RuleKind.Analysis) || name.Key.Split('.') is not [_, .., var member])
        {
            return meant.Name;
        }

        var isOwnName = member == meant.Syntax.Name.Key || member == meant.Syntax.Symbol?.Key;
        return isOwnName ? meant.Name : $"{meant.Name}.{member}";
    }

    internal sealed record Written(string Text, Rank Rank);
}
