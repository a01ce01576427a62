using System.Linq.Expressions;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Functions;
using static System.Linq.Expressions.Expression;

namespace TankRules.Language.Kernels;

/// <summary>A condition is written as jumps, which is quicker than making a number of it and testing that.</summary>
internal sealed partial class FormulaWriter
{
    private static Expression Compare(string op, bool isExact, Expression a, Expression b, Exits exits) =>
        op switch
        {
            ">=" => Compare("<=", isExact, b, a, exits),
            "<" => Compare("<=", isExact, b, a, exits.Swapped),
            ">" => Compare("<=", isExact, a, b, exits.Swapped),
            "!=" => Compare("=", isExact, a, b, exits.Swapped),
            _ => Block(
                IfThen(op == "=" ? Equal(a, b) : LessThanOrEqual(a, b), Goto(exits.True)),
                a.Type == typeof(int) || isExact
                    ? Empty()
                    : IfThen(Shapes.Call(Arithmetic.Close, a, b), Goto(exits.True)),
                op == "=" ? Empty() : IfThen(GreaterThan(a, b), Goto(exits.False)),
                a.Type == typeof(int) ? Empty() : IfThen(Shapes.IsUndecided(Subtract(a, b)), Goto(exits.Undecided)),
                Goto(exits.False)
            ),
        };

    // Nothing but zero is close to zero.
    private static bool IsExact(Bound left, Bound right) =>
        left.Type.IsTextual || left is Constant { Value: 0 } || right is Constant { Value: 0 };

    // One false part decides, even when another is undecided.
    private static BlockExpression All(IEnumerable<Func<Exits, Expression>> parts, Exits exits)
    {
        var isUndecided = Variable(typeof(bool));
        var tests = parts.Select(part =>
        {
            var own = new Exits(Label(), exits.False, Label());
            return Block(
                part(own),
                Label(own.Undecided),
                Assign(isUndecided, Expression.Constant(true)),
                Label(own.True)
            );
        });
        return Block(
            [isUndecided],
            [
                Assign(isUndecided, Expression.Constant(false)),
                .. tests,
                IfThen(isUndecided, Goto(exits.Undecided)),
                Goto(exits.True),
            ]
        );
    }

    private BlockExpression When(Bound condition, Expression whenTrue, Expression whenFalse)
    {
        var result = Variable(typeof(double));
        return Block(
            [result],
            Branch(condition, Assign(result, whenTrue), Assign(result, whenFalse), Assign(result, Shapes.Undecided)),
            result
        );
    }

    private BlockExpression Branch(Bound condition, Expression whenTrue, Expression whenFalse, Expression whenUndecided)
    {
        var exits = new Exits(Label(), Label(), Label());
        var end = Label();
        return Block(
            Jump(condition, exits),
            Label(exits.True),
            whenTrue,
            Goto(end),
            Label(exits.False),
            whenFalse,
            Goto(end),
            Label(exits.Undecided),
            whenUndecided,
            Label(end)
        );
    }

    private Expression Jump(Bound condition, Exits exits)
    {
        if (++Nodes > GreatestNodes)
        {
            return Goto(exits.Undecided);
        }

        return condition switch
        {
            Apply apply when apply.Operation == Operations.Not => Jump(apply.Operands[0], exits.Swapped),
            Logical { IsAnd: true } both => All([own => Jump(both.Left, own), own => Jump(both.Right, own)], exits),
            Logical either => All(
                [own => Jump(either.Left, own.Swapped), own => Jump(either.Right, own.Swapped)],
                exits.Swapped
            ),
            Comparison comparison => Jump(comparison, exits),
            _ => JumpOnValue(Write(condition), exits),
        };
    }

    private static Expression JumpOnValue(Expression value, Exits exits) =>
        Shapes.Let(value, holds =>
            Block(
                IfThen(Equal(holds, Shapes.True), Goto(exits.True)),
                IfThen(Equal(holds, Shapes.False), Goto(exits.False)),
                Goto(exits.Undecided)
            )
        );

    private BlockExpression Jump(Comparison comparison, Exits exits)
    {
        var integers = comparison.Sides.Select(AsInteger).OfType<Expression>().ToList();
        var values = integers.Count == comparison.Sides.Count ? integers : [.. comparison.Sides.Select(Write)];

        if (comparison.Equality == Equality.LooseText)
        {
            values = values.ConvertAll<Expression>(code =>
                Expression.Call(((Func<double, double>)TextCode.Loosen).Method, code)
            );
        }

        var sides = values.ConvertAll(value => Variable(value.Type));
        Func<Exits, Expression> Link(string op, int at)
        {
            var isExact = IsExact(comparison.Sides[at], comparison.Sides[at + 1]);
            return own => Compare(op, isExact, sides[at], sides[at + 1], own);
        }

        var tests = comparison.Operators.Select(Link).ToList();
        return Block(sides, [.. sides.Zip(values, Assign), tests is [var only] ? only(exits) : All(tests, exits)]);
    }

    private sealed record Exits(LabelTarget True, LabelTarget False, LabelTarget Undecided)
    {
        public Exits Swapped => new(False, True, Undecided);
    }
}
