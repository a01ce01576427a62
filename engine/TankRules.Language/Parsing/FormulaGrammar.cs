using Sprache;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using static TankRules.Language.Parsing.Combinators;
using static TankRules.Language.Parsing.Lexemes;

namespace TankRules.Language.Parsing;

/// <summary>Formulas, from the tightest binding to the loosest.</summary>
internal static class FormulaGrammar
{
    private const string AFormula = "a number, a name or a bracket";

    private static readonly Parser<Expr> Inner = Nested(() => Conditional!).Expected(AFormula);
    private static readonly Parser<string> Close = Symbol(")").Expected("')'");
    private static readonly Parser<NameExpr> SetName = Name.Expected("a set, such as 'course'");

    private static readonly Parser<Generator> CountedGenerator =
        from variable in SimpleName.Expected("'each' or the name of a counter")
        from generator in SetName
            .After(Keyword("in"))
            .Select(set => new Generator(variable, set))
            .Or(
                from low in Inner.After(Keyword("from"))
                from high in Inner.After(Keyword("to")).OrNull()
                select new Generator(variable, null, low, high)
            )
            .Expected("'in' or 'from'")
        select generator;

    public static readonly Parser<Generator> Generator =
        from generator in SetName
            .After(Keyword("each"))
            .Select(set => new Generator(null, set))
            .Or(CountedGenerator)
            .After(Keyword("for"))
        from filter in Inner.After(Keyword("where")).OrNull()
        select generator with
        {
            Filter = filter,
        };

    private static readonly Parser<Func<NameExpr, Expr>> Arguments =
        from first in Inner.After(Symbol("("))
        from generator in Generator.OrNull()
        from rest in Inner.After(Symbol(",")).Where(_ => generator is null).Many().Before(Close)
        select (Func<NameExpr, Expr>)(
            name => generator is null ? new CallExpr(name, [first, .. rest]) : new LoopExpr(name, first, generator)
        );

    private static readonly Parser<Func<NameExpr, Expr>> Index = Inner
        .After(Symbol("["))
        .Before(Symbol("]").Expected("']'"))
        .Select(index => (Func<NameExpr, Expr>)(name => new IndexExpr(name, index)));

    private static readonly Parser<Expr> Atom = Located(
        ((Parser<Expr>)Name)
            .MaybeFollowedBy(Arguments.Or(Index), (name, suffix) => suffix((NameExpr)name))
            .Or(Number)
            .Or(Inner.After(Symbol("(")).Before(Close))
            .Or(Quoted.Select(word => new TextExpr(word.Text)))
    );

    private static readonly Parser<Expr> Signed = Nested(() => Negation!).Expected(AFormula);
    private static readonly Parser<Expr> Power = Atom.MaybeFollowedBy(Signed.After(Symbol("^")), (bottom, top) =>
        Join("^", bottom, top)
    );

    private static readonly Parser<Expr> Negation = Power.Or(Located(Signed.After(Minus).Select(Negative)));

    private static readonly Parser<Expr> Product = Chain(
        Negation,
        Symbol("*").Or(Symbol("/")).Or(Symbol("·", "*")).Or(Symbol("×", "*"))
    );
    private static readonly Parser<Expr> Sum = Chain(Product, Symbol("+").Or(Minus));
    private static readonly Parser<Expr> Fallback = Nested(() => OrElse!).Expected(AFormula).After(Keyword("or else"));
    private static readonly Parser<Expr> OrElse = Sum.MaybeFollowedBy(Fallback, (left, right) =>
        Join("or else", left, right)
    );

    private static readonly Parser<List<Link>> Comparands = Links(
        OrElse,
        new[]
        {
            Symbol("<="),
            Symbol(">="),
            Symbol("!="),
            Symbol("<"),
            Symbol(">"),
            Symbol("="),
            Symbol("≤", "<="),
            Symbol("≥", ">="),
            Symbol("≠", "!="),
        }.Aggregate(QuietCombinators.Or)
    );

    private static readonly Parser<Expr> Comparison = OrElse.MaybeFollowedBy(Comparands, Compare);

    private static readonly Parser<Expr> Not = Comparison.Or(
        Located(
            Nested(() => Not!)
                .Expected("a condition")
                .After(Keyword("not"))
                .Select(operand => new UnaryExpr("not", operand))
        )
    );

    private static readonly Parser<Expr> Conditional = Chain(Chain(Not, Keyword("and")), Keyword("or"))
        .Or(
            Located(
                from condition in Inner.After(Keyword("if"))
                from whenTrue in Inner.After(Keyword("then").Expected("'then'"))
                from whenFalse in Inner.After(Keyword("else").Expected("'else'"))
                select new ConditionalExpr(condition, whenTrue, whenFalse)
            )
        );

    public static readonly Parser<Expr> Formula = Inner.Select(WithinDepth);

    public static Expr? TryParse(Span text, DiagnosticBag diagnostics) =>
        Formula.TryParseAll(text, AFormula, diagnostics);

    /// <summary>One or more.</summary>
    private static Parser<List<Link>> Links(Parser<Expr> operand, Parser<string> op)
    {
        var required = operand.Expected(AFormula);
        var link = op.SelectMany(_ => required, (symbol, right) => new Link(symbol, right));
        var others = link.Many();
        return link.SelectMany(_ => others, List<Link> (first, rest) => [first, .. rest]);
    }

    // Sprache's ChainOperator recurses for each operand, so a long sum would overflow the stack.
    private static Parser<Expr> Chain(Parser<Expr> operand, Parser<string> op) =>
        operand.MaybeFollowedBy(Links(operand, op), (first, links) =>
            links.Aggregate(first, (left, link) => Join(link.Operator, left, link.Operand))
        );

    // −5 °C is a temperature in its own right, not the negative of 5 °C.
    private static Expr Negative(Expr operand) =>
        operand is NumberExpr { Unit.IsTemperature: true, Value: >= 0 } temperature
            ? Negated(temperature)
            : new UnaryExpr("-", operand);

    private static BinaryExpr Join(string op, Expr left, Expr right) =>
        new(op, left, right) { Span = left.Span!.Through(right.Span!) };

    private static Expr Compare(Expr first, List<Link> links) =>
        new ComparisonExpr([first, .. links.Select(link => link.Operand)], [.. links.Select(link => link.Operator)])
        {
            Span = first.Span!.Through(links[^1].Operand.Span!),
        };

    private static Parser<Expr> Located(Parser<Expr> parser) =>
        input =>
        {
            var result = parser(input);
            if (result.WasSuccessful)
            {
                result.Value.Span = ((Cursor)input).SpanTo((Cursor)result.Remainder);
            }

            return result;
        };

    private static Expr WithinDepth(Expr formula) =>
        IsDeeperThan(formula, Limits.FormulaDepth) ? throw SyntaxFaults.TooDeep(formula.Span!) : formula;

    private static bool IsDeeperThan(Expr formula, int depth) =>
        depth == 0 || formula.Children.Any(child => IsDeeperThan(child, depth - 1));

    private sealed record Link(string Operator, Expr Operand);
}
