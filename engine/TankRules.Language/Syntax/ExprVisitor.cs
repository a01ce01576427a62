using System.Diagnostics;

namespace TankRules.Language.Syntax;

/// <summary>
/// A stage that must handle every form of formula. A new form gets a method here, and the compiler finds the rest.
/// </summary>
internal interface IExprVisitor<T>
{
    T Visit(NumberExpr number);
    T Visit(TextExpr text);
    T Visit(NameExpr name);
    T Visit(IndexExpr index);
    T Visit(UnaryExpr unary);
    T Visit(BinaryExpr binary);
    T Visit(ComparisonExpr comparison);
    T Visit(ConditionalExpr choice);
    T Visit(CallExpr call);
    T Visit(LoopExpr loop);
}

/// <summary>
/// A switch, since generic virtual methods are slow in native code. A test holds it to every kind of node.
/// </summary>
internal static class ExprVisitor
{
    public static T Accept<T>(this Expr formula, IExprVisitor<T> visitor) =>
        formula switch
        {
            NumberExpr number => visitor.Visit(number),
            TextExpr text => visitor.Visit(text),
            NameExpr name => visitor.Visit(name),
            IndexExpr index => visitor.Visit(index),
            UnaryExpr unary => visitor.Visit(unary),
            BinaryExpr binary => visitor.Visit(binary),
            ComparisonExpr comparison => visitor.Visit(comparison),
            ConditionalExpr choice => visitor.Visit(choice),
            CallExpr call => visitor.Visit(call),
            LoopExpr loop => visitor.Visit(loop),
            _ => throw new UnreachableException($"{formula.GetType().Name} is missing from this switch."),
        };
}
