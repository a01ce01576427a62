using TankRules.Language.Binding;
using TankRules.Language.Functions;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Reports.Formulas;

/// <summary>
/// Lays out the formulas of one rule in symbols. Of an evaluated formula, it shows only the branches that were taken.
/// </summary>
/// <param name="linkTo">
/// Where a rule, or one of its items, is defined in the document; the item is 0 where it is not known.
/// </param>
internal class Typesetter(Definition rule, Func<Definition, int, Link?>? linkTo = null)
{
    private const string IsGivenWords = " is given";

    /// <summary>A rule's symbol; of a function, with its parameters.</summary>
    public static Piece Heading(Definition rule, Link? link = null) =>
        rule.Kind == RuleKind.Function
            ? Called(
                new Symbol(rule.Symbol, link),
                rule.Syntax.Parameters.Select(parameter => new Symbol(parameter.Name.Name))
            )
            : new Symbol(rule.Symbol, link);

    public static Piece Value(
        double value,
        string? text,
        DeclaredType type,
        Unit unit,
        int digits = NumberText.UsualDigits
    )
    {
        if (double.IsNaN(value))
        {
            return new Words("?");
        }

        if (text is not null)
        {
            return new Words($"“{text}”");
        }

        return type.Kind == TypeKind.Boolean
            ? new Words(value == 1 ? "true" : "false")
            : new Quantity(NumberText.Of(unit.FromSi(value), digits), unit.Typeset());
    }

    public static Piece Value(Step step, UnitSystem units) =>
        Value(step.Value, step.Text, step.Rule.Type, step.Rule.Type.Unit.In(units));

    public static Piece Called(Piece function, IEnumerable<Piece> arguments) =>
        new Row(Precedence.Atom, function, new Fenced(Row.Joined(Precedence.Conditional, ",", arguments)));

    public static Piece IsGiven(Piece input) => new Row(Precedence.Comparison, input, new Words(IsGivenWords));

    public static Piece Not(Piece condition) =>
        condition is Row { Parts: [var input, Words { Text: IsGivenWords }] }
            ? new Row(Precedence.Not, input, new Words(" is not given"))
            : new Row(Precedence.Not, new Words("not "), condition.Within(Precedence.Sum));

    /// <summary>The term itself, without the guards and conversions round it.</summary>
    public static Term Bare(Term term) =>
        term is { Node: Guarded or Converted, Operands: [var inner] } ? Bare(inner) : term;

    /// <summary>A formula as it is written, with every branch.</summary>
    public Piece Of(Expr formula) => Lay(formula, null);

    public virtual Piece Of(Term term)
    {
        var bare = Bare(term);
        return bare.IsAbridged ? Of(bare.Syntax) : bare.Accept(new TermLayout(this));
    }

    private Piece Lay(Expr formula, Term? term) => formula.Accept(new FormulaLayout(this, rule, linkTo, term));

    /// <summary>Where an evaluated formula is shown otherwise than it is written.</summary>
    private sealed class TermLayout(Typesetter setter) : ITermVisitor<Piece>
    {
        // A utilisation is made from a condition, so its operations are written nowhere.
        public Piece Visit(Apply apply, Term term) =>
            apply.Operation switch
            {
                { Look: Look.Fraction } => new Fraction(setter.Of(term.Operands[0]), setter.Of(term.Operands[1])),
                { Folds: true } when term.Syntax is not CallExpr => Called(
                    new Words(apply.Operation.Name),
                    term.Operands.Select(setter.Of)
                ),
                _ => AsWritten(term),
            };

        public Piece Visit(Conditional choice, Term term) =>
            term.Operands is [_, var branch] ? setter.Of(branch) : AsWritten(term);

        public Piece Visit(Fallback fallback, Term term) =>
            term.Operands is [var input, { Node: Constant } otherwise]
                ? Row.Of(setter.Of(input), new Sign("or else"), setter.Of(otherwise))
                : setter.Of(term.Operands[^1]);

        public Piece Visit(Constant constant, Term term) => AsWritten(term);

        public Piece Visit(Local local, Term term) => AsWritten(term);

        public Piece Visit(Load load, Term term) => AsWritten(term);

        public Piece Visit(Guarded guarded, Term term) => AsWritten(term);

        public Piece Visit(Converted converted, Term term) => AsWritten(term);

        public Piece Visit(Logical logic, Term term) => AsWritten(term);

        public Piece Visit(Comparison comparison, Term term) => AsWritten(term);

        public Piece Visit(Provided provided, Term term) => AsWritten(term);

        public Piece Visit(Aggregate aggregate, Term term) => AsWritten(term);

        public Piece Visit(Iteration iteration, Term term) => AsWritten(term);

        public Piece Visit(Root root, Term term) => AsWritten(term);

        public Piece Visit(Call call, Term term) => AsWritten(term);

        public Piece Visit(Lookup lookup, Term term) => AsWritten(term);

        public Piece Visit(Reading reading, Term term) => AsWritten(term);

        public Piece Visit(ScriptCall script, Term term) => AsWritten(term);

        private Piece AsWritten(Term term) => setter.Lay(term.Syntax, term);
    }
}
