using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Engine.Results;

/// <summary>Writes a formula with the numbers in place of the names. What was not evaluated stands as "…", and what is undecided as "?".</summary>
/// <param name="owner">The rule or function whose formula it is.</param>
internal sealed class FilledFormula(Definition owner, UnitSystem units, int digits = NumberText.UsualDigits)
{
    private const int MostTerms = 12;

    private static readonly NameExpr Skipped = new("…");

    /// <summary>Of a call, a look-up or a reading, the arguments are shown; within a longer formula, the result.</summary>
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

    private Expr Fill(Term term) =>
        (term.Node, term.Syntax, term.Operands) switch
        {
            _ when term.IsAbridged => Literal(term),
            (Constant, _, _) => term.Syntax,
            (Guarded or Fallback, _, [.., var taken]) => Fill(taken),
            (Apply { Operation.Name: "ratio" }, _, [var demand, var capacity]) => new BinaryExpr(
                "/",
                Fill(demand),
                Fill(capacity)
            ),
            (Apply { Operation.Name: "negate" or "not" }, UnaryExpr unary, [var operand]) => new UnaryExpr(
                unary.Operator,
                Fill(operand)
            ),
            (Apply { Operation.Name: "+" or "-" or "*" or "/" or "^" } apply, _, [var left, var right]) =>
                new BinaryExpr(apply.Operation.Name, Fill(left), Fill(right)),
            (Apply apply, _, var operands) => new CallExpr(
                new NameExpr(apply.Operation.Name),
                [.. operands.Select(Fill)]
            ),
            (Logical logic, _, var sides) => new BinaryExpr(
                logic.IsAnd ? "and" : "or",
                Fill(sides[0]),
                sides.Count > 1 ? Fill(sides[1]) : Skipped
            ),
            (Comparison chain, _, var sides) => new ComparisonExpr(
                [.. sides.Select(side => SideOf(term, chain, side))],
                chain.Operators
            ),
            (Conditional, _, [var test, ..]) => new ConditionalExpr(
                Fill(test),
                test.Value == 1 ? Fill(term.Operands[1]) : Skipped,
                test.Value == 0 ? Fill(term.Operands[1]) : Skipped
            ),
            (Aggregate loop, _, _) => Spread(term, loop.Function),
            _ => Literal(term),
        };

    // Plain sides stand in one unit, with enough digits to tell them apart.
    private Expr SideOf(Term comparison, Comparison chain, Term side)
    {
        var precise = new FilledFormula(owner, units, Math.Max(digits, Conclusion.Digits(comparison, units)));
        return
            side
                is {
                    Node: Constant or Load or Local or Call or Lookup or Guarded { Inner: Load },
                    Type: { IsNumeric: true, IsPlainNumber: false }
                }
            ? precise.Literal(side, chain.Unit)
            : precise.Fill(side);
    }

    private Expr Spread(Term loop, string function)
    {
        var bodies = loop.Turns.Select(turn => turn.Body).OfType<Term>().ToList();
        List<Expr> terms =
        [
            .. bodies
                .Take(MostTerms)
                .Select(body => bodies.Count == 1 || body.Node is Comparison ? Fill(body) : Literal(body)),
            .. bodies.Count > MostTerms ? [Skipped] : Array.Empty<Expr>(),
        ];
        if (terms.Count == 0)
        {
            return Literal(loop);
        }

        return function == "sum"
            ? terms.Aggregate((sum, next) => new BinaryExpr("+", sum, next))
            : new CallExpr(new NameExpr(function), terms);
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
        return new NumberExpr(
            unit.FromSi(term.Value),
            NumberText.Of(unit.FromSi(term.Value), digits),
            unit.Symbol.Length == 0 ? null : unit
        );
    }
}
