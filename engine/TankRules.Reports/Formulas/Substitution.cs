using TankRules.Language.Binding;
using TankRules.Language.Functions;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Reports.Formulas;

/// <summary>Lays out an evaluated formula with numbers and units in place of its symbols.</summary>
internal sealed class Substitution(Definition rule, UnitSystem units, int digits = NumberText.UsualDigits)
    : Typesetter(rule),
        ITermVisitor<Piece>
{
    private const int MostTermsWorked = 12;
    private const int MostTermsListed = 60;
    private const int ConstantDigits = 6;

    public Piece ValueOf(Term term) => Value(term.Value, term.Text, term.Type, term.Type.Unit.In(units), digits);

    public override Piece Of(Term term) => term.Accept(this);

    public Piece Visit(Constant constant, Term term) =>
        term.Syntax switch
        {
            NameExpr name when Constants.Find(name.Key)?.Sign is not null => base.Of(term),
            NameExpr => Value(
                term.Value,
                term.Text,
                term.Type,
                term.Type.Unit.In(units),
                Math.Max(digits, ConstantDigits)
            ),
            NumberExpr number when number.Unit is null || number.Unit.In(units) == number.Unit => base.Of(term),
            _ => ValueOf(term),
        };

    public Piece Visit(Guarded guarded, Term term) => term.Operands is [var inner] ? Of(inner) : ValueOf(term);

    public Piece Visit(Fallback fallback, Term term) => term.Operands is [.., var taken] ? Of(taken) : ValueOf(term);

    public Piece Visit(Apply apply, Term term) => Worked(term);

    public Piece Visit(Logical logic, Term term) => Worked(term);

    public Piece Visit(Comparison comparison, Term term) => Worked(term);

    public Piece Visit(Conditional choice, Term term) => term.Operands.Count == 2 ? base.Of(term) : ValueOf(term);

    public Piece Visit(Iteration iteration, Term term) =>
        term.Operands is [_, var lastTurn] ? Of(lastTurn) : ValueOf(term);

    public Piece Visit(Aggregate aggregate, Term term)
    {
        var function = aggregate.Function;
        var bodies = term.Turns.Select(turn => turn.Body).OfType<Term>().ToList();
        if (term.IsAbridged || bodies.Count is 0 or > MostTermsListed)
        {
            return ValueOf(term);
        }

        var terms = bodies.Select(body => bodies.Count > MostTermsWorked ? ValueOf(body) : Of(body));
        return function.Spread switch
        {
            Spread.Hidden => ValueOf(term),
            Spread.Listed => Called(new Words(function.Name), terms),
            Spread.Added or Spread.Joined when bodies.Count == 1 => terms.First(),
            Spread.Added => Row.Joined(Precedence.Sum, "+", terms.Select(each => each.Within(Precedence.Product))),
            Spread.Joined => Row.Joined(
                Precedence.Or,
                function.Fold.Name,
                terms.Select(each => each.Within(Precedence.Not))
            ),
        };
    }

    public Piece Visit(Local local, Term term) => ValueOf(term);

    public Piece Visit(Load load, Term term) => ValueOf(term);

    public Piece Visit(Converted converted, Term term) => ValueOf(term);

    public Piece Visit(Provided provided, Term term) => ValueOf(term);

    public Piece Visit(Root root, Term term) => ValueOf(term);

    public Piece Visit(Call call, Term term) => ValueOf(term);

    public Piece Visit(Lookup lookup, Term term) => ValueOf(term);

    public Piece Visit(Reading reading, Term term) => ValueOf(term);

    public Piece Visit(ScriptCall script, Term term) => ValueOf(term);

    private Piece Worked(Term term) => term.IsAbridged ? ValueOf(term) : base.Of(term);
}
