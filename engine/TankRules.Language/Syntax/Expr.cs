using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Syntax;

/// <summary>A formula as written. Brackets are not kept: the printer puts back those that are needed.</summary>
internal abstract class Expr
{
    /// <summary>Null in a formula that was not read from a file.</summary>
    public Span? Span { get; set; }

    public virtual IEnumerable<Expr> Children => [];

    public override string ToString() => FormulaPrinter.Print(this);
}

internal sealed class NumberExpr(double value, string text, Unit? unit = null) : Expr
{
    public double Value => value;
    public string Text => text;
    public Unit? Unit => unit;
    public double SiValue => unit?.ToSi(value) ?? value;
}

internal sealed class TextExpr(string text) : Expr
{
    public string Text => text;
}

internal sealed class NameExpr(string name) : Expr
{
    public string Name => name;

    /// <summary>The name in its ASCII spelling, by which names are compared.</summary>
    public string Key { get; } = GreekLetters.Spell(name);
}

internal sealed class IndexExpr(NameExpr target, Expr index) : Expr
{
    public NameExpr Target => target;
    public Expr Index => index;
    public override IEnumerable<Expr> Children => [target, index];
}

/// <param name="op"><c>-</c> or <c>not</c>.</param>
internal sealed class UnaryExpr(string op, Expr operand) : Expr
{
    public string Operator => op;
    public Expr Operand => operand;
    public override IEnumerable<Expr> Children => [operand];
}

/// <param name="op"><c>+ - * / ^</c>, <c>and</c>, <c>or</c> or <c>or else</c>.</param>
internal sealed class BinaryExpr(string op, Expr left, Expr right) : Expr
{
    public string Operator => op;
    public Expr Left => left;
    public Expr Right => right;
    public override IEnumerable<Expr> Children => [left, right];
}

/// <param name="operators">One fewer than the sides, each in its ASCII spelling.</param>
internal sealed class ComparisonExpr(IReadOnlyList<Expr> sides, IReadOnlyList<string> operators) : Expr
{
    public IReadOnlyList<Expr> Sides => sides;
    public IReadOnlyList<string> Operators => operators;
    public override IEnumerable<Expr> Children => sides;
}

internal sealed class ConditionalExpr(Expr condition, Expr whenTrue, Expr whenFalse) : Expr
{
    public Expr Condition => condition;
    public Expr WhenTrue => whenTrue;
    public Expr WhenFalse => whenFalse;
    public override IEnumerable<Expr> Children => [condition, whenTrue, whenFalse];
}

internal sealed class CallExpr(NameExpr function, IReadOnlyList<Expr> arguments) : Expr
{
    public NameExpr Function => function;
    public IReadOnlyList<Expr> Arguments => arguments;
    public override IEnumerable<Expr> Children => [function, .. arguments];
}

/// <summary><c>sum(h for each course)</c> and its kin.</summary>
internal sealed class LoopExpr(NameExpr function, Expr body, Generator generator) : Expr
{
    public NameExpr Function => function;
    public Expr Body => body;
    public Generator Generator => generator;
    public override IEnumerable<Expr> Children =>
        new[] { body, generator.Set, generator.From, generator.To, generator.Filter }.OfType<Expr>();
}

/// <summary><c>for each SET</c>, <c>for VARIABLE in SET</c> or <c>for VARIABLE from A [to B]</c>, then <c>where FILTER</c>.</summary>
internal sealed record Generator(
    NameExpr? Variable,
    NameExpr? Set,
    Expr? From = null,
    Expr? To = null,
    Expr? Filter = null
);
