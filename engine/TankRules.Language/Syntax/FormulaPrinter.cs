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
internal sealed class FormulaPrinter(Func<NameExpr, string> spell) : IExprVisitor<string>
{
    private static readonly FormulaPrinter AsWritten = new(name => name.Name);

    public static string Print(Expr formula) => AsWritten.Write(formula);

    public static string Quote(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    public string Write(Expr formula) => formula.Accept(this);

    public string Write(Generator generator)
    {
        var text = generator switch
        {
            { Variable: null } => "for each",
            { Set: null } => $"for {generator.Variable.Name}",
            _ => $"for {generator.Variable.Name} in",
        };
        var set = generator.Set is null ? "" : " " + generator.Set.Name;
        return text
            + set
            + Phrase("from", generator.From)
            + Phrase("to", generator.To)
            + Phrase("where", generator.Filter);
    }

    public string Visit(NumberExpr number) => number.Unit is null ? number.Text : $"{number.Text} {number.Unit.Symbol}";

    public string Visit(TextExpr text) => Quote(text.Text);

    public string Visit(NameExpr name) => spell(name);

    public string Visit(IndexExpr index) => $"{spell(index.Target)}[{Write(index.Index)}]";

    public string Visit(UnaryExpr unary) =>
        unary switch
        {
            { Operator: "not" } => "not " + Write(unary.Operand, Precedence.Not),
            { Operand: NumberExpr { Value: >= 0 } } => "-" + Write(unary.Operand, Precedence.Negation),
            _ => "-" + Write(unary.Operand, Precedence.Power),
        };

    public string Visit(BinaryExpr binary) =>
        binary.Operator switch
        {
            "^" => $"{Write(binary.Left, Precedence.Atom)}^{Write(binary.Right, Precedence.Power)}",
            "or else" => $"{Write(binary.Left, Precedence.Sum)} or else {Write(binary.Right, Precedence.OrElse)}",
            var op => $"{Write(binary.Left, binary.Precedence)} {op} {Write(binary.Right, binary.Precedence + 1)}",
        };

    public string Visit(ComparisonExpr comparison)
    {
        var first = Write(comparison.Sides[0], Precedence.OrElse);
        var links = comparison.Operators.Select(
            (op, i) => $" {op} {Write(comparison.Sides[i + 1], Precedence.OrElse)}"
        );
        return first + string.Concat(links);
    }

    public string Visit(ConditionalExpr choice) =>
        $"if {Write(choice.Condition)} then {Write(choice.WhenTrue)} else {Write(choice.WhenFalse)}";

    public string Visit(CallExpr call) => $"{spell(call.Function)}({string.Join(", ", call.Arguments.Select(Write))})";

    public string Visit(LoopExpr loop) => $"{loop.Function.Name}({Write(loop.Body)} {Write(loop.Generator)})";

    private string Phrase(string word, Expr? formula) => formula is null ? "" : $" {word} {Write(formula)}";

    private string Write(Expr formula, Precedence least) =>
        formula.Precedence < least ? $"({Write(formula)})" : Write(formula);
}
