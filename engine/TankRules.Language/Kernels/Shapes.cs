using System.Linq.Expressions;
using TankRules.Language.Units;
using static System.Linq.Expressions.Expression;

namespace TankRules.Language.Kernels;

/// <summary>The pieces that kernels are made of.</summary>
internal static class Shapes
{
    public static Expression Undecided { get; } = Constant(double.NaN);
    public static Expression False { get; } = Constant(0.0);
    public static Expression True { get; } = Constant(1.0);

    /// <param name="function">A static method.</param>
    public static Expression Call(Delegate function, params Expression[] arguments) =>
        Expression.Call(function.Method, arguments);

    public static Expression IsUndecided(Expression value) => Call(double.IsNaN, value);

    /// <summary>The size of a set; less than 1 when it is undecided.</summary>
    public static Expression ToInteger(Expression size) => Call(double.ConvertToIntegerNative<int>, size);

    public static Expression Let(Expression value, Func<Expression, Expression> body)
    {
        var variable = Variable(value.Type);
        return Block([variable], Assign(variable, value), body(variable));
    }

    public static Expression Choose(Expression condition, Expression whenTrue, Expression whenFalse) =>
        Let(condition, holds =>
            Condition(Equal(holds, True), whenTrue, Condition(Equal(holds, False), whenFalse, Undecided))
        );

    public static Expression OrElse(Expression value, Expression otherwise) =>
        Let(value, known => Condition(IsUndecided(known), otherwise, known));

    public static Expression For(ParameterExpression counter, Expression first, Expression last, Expression body)
    {
        var end = Label();
        return Block(
            Assign(counter, first),
            Loop(Block(IfThen(GreaterThan(counter, last), Break(end)), body, PreIncrementAssign(counter)), end)
        );
    }

    public static Expression ToSi(Expression value, Unit unit) =>
        Multiply(unit.IsTemperature ? Add(value, Constant(unit.Offset)) : value, Constant(unit.Factor));

    public static Expression FromSi(Expression value, Unit unit) =>
        Subtract(Divide(value, Constant(unit.Factor)), Constant(unit.IsTemperature ? unit.Offset : 0));
}
