using TankRules.Language.Binding;
using TankRules.Language.Functions;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Engine.Results;

/// <summary>
/// Writes a formula with the numbers in place of the names. What was not evaluated stands as "…", and what is undecided
/// as "?".
/// </summary>
/// <param name="owner">The rule or function whose formula it is.</param>
internal sealed class FilledFormula(Definition owner, UnitSystem units, int digits = NumberText.UsualDigits)
    : ITermVisitor<Expr>
{
    private const int MostTerms = 12;

    private static readonly NameExpr Skipped = new("…");

    /// <summary>
    /// Of a call, a look-up or a reading, the arguments are shown; within a longer formula, the result.
    /// </summary>
    public string Write(Term formula) =>
        FormulaPrinter.Print(
            formula switch
            {
                { Node: Guarded, Operands: [var inner] } => new NameExpr(Write(inner)),
                { Node: Call or Lookup or Reading, Syntax: CallExpr call, Operands: [_, ..] } => new CallExpr(
                    new NameExpr(owner.Print(call.Function)),
                    [.. formula.Operands.Select(Fill)]
                ),
                _ => Fill(formula),
            }
        );

    public Expr Visit(Constant constant, Term term) => term.Syntax;

    public Expr Visit(Guarded guarded, Term term) => FillTaken(term);

    public Expr Visit(Fallback fallback, Term term) => FillTaken(term);

    public Expr Visit(Apply apply, Term term)
    {
        var operands = term.Operands.Select(Fill).ToList();
        return apply.Operation.Look switch
        {
            Look.Fraction => new BinaryExpr("/", operands[0], operands[1]),
            Look.Infix => new BinaryExpr(apply.Operation.Name, operands[0], operands[1]),
            Look.Prefix when term.Syntax is UnaryExpr unary => new UnaryExpr(unary.Operator, operands[0]),
            _ => new CallExpr(new NameExpr(apply.Operation.Name), operands),
        };
    }

    public Expr Visit(Logical logic, Term term)
    {
        var sides = term.Operands;
        return new BinaryExpr(logic.IsAnd ? "and" : "or", Fill(sides[0]), sides.Count > 1 ? Fill(sides[1]) : Skipped);
    }

    public Expr Visit(Comparison comparison, Term term) =>
        new ComparisonExpr([.. term.Operands.Select(side => SideOf(term, comparison, side))], comparison.Operators);

    public Expr Visit(Conditional choice, Term term)
    {
        var test = term.Operands[0];
        return new ConditionalExpr(
            Fill(test),
            test.Value == 1 ? Fill(term.Operands[1]) : Skipped,
            test.Value == 0 ? Fill(term.Operands[1]) : Skipped
        );
    }

    public Expr Visit(Aggregate aggregate, Term term)
    {
        var bodies = term.Turns.Select(turn => turn.Body).OfType<Term>().ToList();
        if (bodies.Count == 0)
        {
            return Literal(term);
        }

        var terms = bodies
            .Take(MostTerms)
            .Select(body => bodies.Count == 1 || body.Node is Comparison ? Fill(body) : Literal(body))
            .ToList();
        if (bodies.Count > MostTerms)
        {
            terms.Add(Skipped);
        }

        return aggregate.Function.Spread == Spread.Added
            ? terms.Aggregate((sum, next) => new BinaryExpr("+", sum, next))
            : new CallExpr(new NameExpr(aggregate.Function.Name), terms);
    }

    public Expr Visit(Local local, Term term) => Literal(term);

    public Expr Visit(Load load, Term term) => Literal(term);

    public Expr Visit(Converted converted, Term term) => Literal(term);

    public Expr Visit(Provided provided, Term term) => Literal(term);

    public Expr Visit(Iteration iteration, Term term) => Literal(term);

    public Expr Visit(Root root, Term term) => Literal(term);

    public Expr Visit(Call call, Term term) => Literal(term);

    public Expr Visit(Lookup lookup, Term term) => Literal(term);

    public Expr Visit(Reading reading, Term term) => Literal(term);

    public Expr Visit(ScriptCall script, Term term) => Literal(term);

    private Expr Fill(Term term) => term.IsAbridged ? Literal(term) : term.Accept(this);

    private Expr FillTaken(Term term) => term.Operands is [.., var taken] ? Fill(taken) : Literal(term);

    // Plain sides stand in one unit, with enough digits to tell them apart.
    private Expr SideOf(Term comparison, Comparison chain, Term side)
    {
        var precise = new FilledFormula(owner, units, Math.Max(digits, Conclusion.Digits(comparison, units)));
        var isPlain = side.Node is Constant or Load or Local or Call or Lookup or Guarded { Inner: Load };
        var hasUnit = side.Type is { IsNumeric: true, IsPlainNumber: false };
        return isPlain && hasUnit ? precise.Literal(side, chain.Unit) : precise.Fill(side);
    }

    private Expr Literal(Term term, Unit? shownIn = null)
    {
        if (!term.IsDecided || !term.Type.IsNumeric)
        {
            return term.Text is { } text
                ? new TextExpr(text)
                : new NameExpr(ValueText.Of(term.Value, null, term.Type, units));
        }

        var unit = (shownIn ?? term.Type.Unit).In(units);
        var value = unit.FromSi(term.Value);
        return new NumberExpr(value, NumberText.Of(value, digits), unit.Symbol.Length == 0 ? null : unit);
    }
}
