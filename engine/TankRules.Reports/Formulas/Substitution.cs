using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Reports.Formulas;

/// <summary>Lays out an evaluated formula with numbers and units in place of its symbols.</summary>
internal sealed class Substitution(Definition rule, UnitSystem units, int digits = NumberText.UsualDigits)
    : Typesetter(rule)
{
    private const int MostTermsWorked = 12;
    private const int MostTermsListed = 60;
    private const int ConstantDigits = 6;

    public Piece ValueOf(Term term) => Value(term.Value, term.Text, term.Type, term.Type.Unit.In(units), digits);

    public override Piece Of(Term term) =>
        term switch
        {
            { Node: Converted } => ValueOf(term),
            { Node: Guarded, Operands: [var inner] } => Of(inner),
            { Node: Constant, Syntax: NameExpr { Key: "pi" } } => base.Of(term),
            { Node: Constant, Syntax: NameExpr } => Value(
                term.Value,
                term.Text,
                term.Type,
                term.Type.Unit.In(units),
                Math.Max(digits, ConstantDigits)
            ),
            { Node: Constant, Syntax: NumberExpr number }
                when number.Unit is null || number.Unit.In(units) == number.Unit => base.Of(term),
            { Node: Fallback, Operands: [.., var taken] } => Of(taken),
            { IsAbridged: false, Node: Apply or Logical or Comparison } or { Node: Conditional, Operands.Count: 2 } =>
                base.Of(term),
            { Node: Iteration, Operands: [_, var lastTurn] } => Of(lastTurn),
            { Node: Aggregate loop, IsAbridged: false } => Terms(term, loop.Function),
            _ => ValueOf(term),
        };

    private Piece Terms(Term loop, string function)
    {
        var bodies = loop.Turns.Select(turn => turn.Body).OfType<Term>().ToList();
        if (bodies.Count is 0 or > MostTermsListed || function == "count")
        {
            return ValueOf(loop);
        }

        var terms = bodies.Select(body => bodies.Count > MostTermsWorked ? ValueOf(body) : Of(body)).ToList();
        return function switch
        {
            "min" or "max" or "mean" => Called(new Words(function), terms),
            _ when terms.Count == 1 => terms[0],
            "sum" => Row.Joined(Precedence.Sum, "+", terms.Select(term => term.Within(Precedence.Product))),
            _ => Row.Joined(
                Precedence.Or,
                function == "all" ? "and" : "or",
                terms.Select(term => term.Within(Precedence.Not))
            ),
        };
    }
}
