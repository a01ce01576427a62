using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Syntax;

/// <summary>A formula as written. Brackets are not kept: the printer puts back those that are needed.</summary>
/// <remarks>Each kind is listed in <see cref="IExprVisitor{T}"/>.</remarks>
internal abstract class Expr
{
    /// <summary>Null in a formula that was not read from a file.</summary>
    public Span? Span { get; set; }

    public abstract IEnumerable<Expr> Children { get; }

    public abstract Precedence Precedence { get; }

    public override string ToString() => FormulaPrinter.Print(this);
}

internal sealed class NumberExpr(double value, string text, Unit? unit = null) : Expr
{
    public double Value => value;
    public string Text => text;
    public Unit? Unit => unit;
    public double SiValue => unit?.ToSi(value) ?? value;
    public override IEnumerable<Expr> Children => [];
    public override Precedence Precedence => value < 0 || unit is not null ? Precedence.Negation : Precedence.Atom;
}

internal sealed class TextExpr(string text) : Expr
{
    public string Text => text;
    public override IEnumerable<Expr> Children => [];
    public override Precedence Precedence => Precedence.Atom;
}

internal sealed class NameExpr(string name) : Expr
{
    public string Name => name;

    /// <summary>The name in its ASCII spelling, by which names are compared.</summary>
    public string Key { get; } = GreekLetters.Spell(name);
    public override IEnumerable<Expr> Children => [];
    public override Precedence Precedence => Precedence.Atom;
}

internal sealed class IndexExpr(NameExpr target, Expr index) : Expr
{
    public NameExpr Target => target;
    public Expr Index => index;
    public override IEnumerable<Expr> Children => [target, index];
    public override Precedence Precedence => Precedence.Atom;
}

/// <param name="op"><c>-</c> or <c>not</c>.</param>
internal sealed class UnaryExpr(string op, Expr operand) : Expr
{
    public string Operator => op;
    public Expr Operand => operand;
    public override IEnumerable<Expr> Children => [operand];
    public override Precedence Precedence => op == "not" ? Precedence.Not : Precedence.Negation;
}

/// <param name="op"><c>+ - * / ^</c>, <c>and</c>, <c>or</c> or <c>or else</c>.</param>
internal sealed class BinaryExpr(string op, Expr left, Expr right) : Expr
{
    public string Operator => op;
    public Expr Left => left;
    public Expr Right => right;
    public override IEnumerable<Expr> Children => [left, right];
    public override Precedence Precedence =>
        op switch
        {
            "or" => Precedence.Or,
            "and" => Precedence.And,
            "or else" => Precedence.OrElse,
            "+" or "-" => Precedence.Sum,
            "*" or "/" => Precedence.Product,
            _ => Precedence.Power,
        };
}

/// <param name="operators">One fewer than the sides, each in its ASCII spelling.</param>
internal sealed class ComparisonExpr(IReadOnlyList<Expr> sides, IReadOnlyList<string> operators) : Expr
{
    public IReadOnlyList<Expr> Sides => sides;
    public IReadOnlyList<string> Operators => operators;
    public override IEnumerable<Expr> Children => sides;
    public override Precedence Precedence => Precedence.Comparison;
}

internal sealed class ConditionalExpr(Expr condition, Expr whenTrue, Expr whenFalse) : Expr
{
    public Expr Condition => condition;
    public Expr WhenTrue => whenTrue;
    public Expr WhenFalse => whenFalse;
    public override IEnumerable<Expr> Children => [condition, whenTrue, whenFalse];
    public override Precedence Precedence => Precedence.Conditional;
}

internal sealed class CallExpr(NameExpr function, IReadOnlyList<Expr> arguments) : Expr
{
    public NameExpr Function => function;
    public IReadOnlyList<Expr> Arguments => arguments;
    public override IEnumerable<Expr> Children => [function, .. arguments];
    public override Precedence Precedence => Precedence.Atom;
}

/// <summary><c>sum(h for each course)</c> and its kin.</summary>
internal sealed class LoopExpr(NameExpr function, Expr body, Generator generator) : Expr
{
    public NameExpr Function => function;
    public Expr Body => body;
    public Generator Generator => generator;
    public override IEnumerable<Expr> Children =>
        new[] { body, generator.Set, generator.From, generator.To, generator.Filter }.OfType<Expr>();
    public override Precedence Precedence => Precedence.Atom;
}

/// <summary>
/// <c>for each SET</c>, <c>for VARIABLE in SET</c> or <c>for VARIABLE from A [to B]</c>, then <c>where FILTER</c>.
/// </summary>
internal sealed record Generator(
    NameExpr? Variable,
    NameExpr? Set,
    Expr? From = null,
    Expr? To = null,
    Expr? Filter = null
);
