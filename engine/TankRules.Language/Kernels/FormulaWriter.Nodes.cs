using System.Linq.Expressions;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Functions;
using static TankRules.Language.Kernels.Shapes;

namespace TankRules.Language.Kernels;

/// <summary>The code of each kind of node. <see cref="LeaveToClosures"/> is always right, and only slower.</summary>
internal sealed partial class FormulaWriter : IBoundVisitor<Expression>
{
    public Expression Visit(Constant constant) => Expression.Constant(constant.Value);

    public Expression Visit(Local local) => Expression.Convert(_locals[local.Slot], typeof(double));

    public Expression Visit(Load load) =>
        load switch
        {
            { Item: null } => Stored(load.Rule, null),
            { IsIndexed: false, Item: Local local } => Stored(
                load.Rule,
                AsInteger(local) ?? Expression.Convert(_locals[local.Slot], typeof(int))
            ),
            _ => IfAny(ItemOf(load.Rule.Set!, load.Item), item => Stored(load.Rule, item)),
        };

    public Expression Visit(Guarded guarded)
    {
        if (guarded.Item is null)
        {
            return Choose(Hold(guarded.Limits, null, null), Write(guarded.Inner), Undecided);
        }

        return IfAny(ItemOf(guarded.Set!, guarded.Item), item =>
            Choose(Hold(guarded.Limits, guarded.Set, item), Write(guarded.Inner), Undecided)
        );
    }

    public Expression Visit(Converted converted) =>
        converted.Unit is { IsTemperature: false, Factor: 1 }
            ? Write(converted.Inner)
            : Call(Arithmetic.Finite, WriteUnbounded(converted));

    public Expression Visit(Apply apply)
    {
        if (Unbounded(apply) is { } raw)
        {
            return Call(Arithmetic.Finite, raw);
        }

        var function = apply.Operation.Function;
        var operands = apply.Operands.Select(Write);
        return apply.Operation.Folds
            ? operands.Aggregate((a, b) => Call(function, a, b))
            : Call(function, [.. operands]);
    }

    public Expression Visit(Logical logic) => When(logic, True, False);

    public Expression Visit(Comparison comparison) => When(comparison, True, False);

    public Expression Visit(Conditional choice) =>
        When(choice.Condition, Write(choice.WhenTrue), Write(choice.WhenFalse));

    public Expression Visit(Provided provided)
    {
        var input = provided.Input;
        return input switch
        {
            { Item: null } => IsGiven(input.Rule, Expression.Constant(0)),
            { IsIndexed: false, Item: Local local } when AsInteger(local) is { } item => IsGiven(input.Rule, item),
            _ => IfAny(ItemOf(input.Rule.Set!, input.Item), item => IsGiven(input.Rule, item)),
        };
    }

    public Expression Visit(Fallback fallback) => OrElse(Write(fallback.Input), Write(fallback.Otherwise));

    public Expression Visit(Aggregate aggregate)
    {
        var counter = aggregate.Counter;
        var hasNearEnd = counter.To is Constant { Value: >= 0 and <= Limits.Items } or Load { Rule.IsSet: true };
        return hasNearEnd && AsSmallWhole(counter.From) is { } first ? Gather(aggregate, first) : LeaveToClosures();
    }

    public Expression Visit(Call call)
    {
        var outerLocals = _locals;
        var arguments = call.Arguments.Select(Write).ToList();
        var parameters = arguments.ConvertAll(_ => Expression.Variable(typeof(double)));
        _steps += _repeats;
        _locals = parameters.Index().ToDictionary(pair => pair.Index, pair => (Expression)pair.Item);
        var body = parameters.Aggregate(Result(call.Function), (result, parameter) =>
            Expression.Condition(IsUndecided(parameter), Undecided, result)
        );
        _locals = outerLocals;
        return Expression.Block(parameters, [.. parameters.Zip(arguments, Expression.Assign), body]);
    }

    public Expression Visit(Lookup lookup)
    {
        var row = Write(lookup.Arguments[0]);
        var column = lookup.Column is { } named ? Expression.Constant(named) : Write(lookup.Arguments[1]);
        return Expression.Call(Expression.Constant(lookup.Rule.Table), nameof(Table.Read), null, row, column);
    }

    public Expression Visit(Iteration iteration) => LeaveToClosures();

    public Expression Visit(Root root) => LeaveToClosures();

    public Expression Visit(Reading reading) => LeaveToClosures();

    public Expression Visit(ScriptCall script) => LeaveToClosures();

    private static int? AsSmallWhole(Bound formula) =>
        formula is Constant { Value: >= 0 and <= Limits.Items } constant && double.IsInteger(constant.Value)
            ? (int)constant.Value
            : null;

    private static Expression IfAny(Expression item, Func<Expression, Expression> read) =>
        Let(item, found =>
            Expression.Condition(Expression.GreaterThan(found, Expression.Constant(0)), read(found), Undecided)
        );

    private ConditionalExpression IsGiven(Definition input, Expression item) =>
        Expression.Condition(IsUndecided(part.Given(input, item)), False, True);

    private Expression ItemOf(Definition set, Bound index) =>
        AsInteger(index) is { } item
            ? Expression.Condition(
                Expression.LessThanOrEqual(item, ToInteger(Stored(set, null))),
                item,
                Expression.Constant(0)
            )
            : Call(Arithmetic.Item, Write(index), Stored(set, null));

    /// <summary>Null unless it is a counter, a small whole number, or a sum or difference of these.</summary>
    private Expression? AsInteger(Bound formula) =>
        formula switch
        {
            Constant when AsSmallWhole(formula) is { } whole => Expression.Constant(whole),
            Local local when _locals[local.Slot].Type == typeof(int) => _locals[local.Slot],
            Apply { Operation.Shape: Shape.Sum or Shape.Difference, Operands: [var left, var right] } apply
                when AsInteger(right) is { } b && AsInteger(left) is { } a => apply.Operation == Operations.Add
                ? Expression.Add(a, b)
                : Expression.Subtract(a, b),
            _ => null,
        };

    /// <summary>
    /// These operations never turn an infinity back into a number, so one test at the end does for them all. Null for
    /// any other.
    /// </summary>
    private Expression? Unbounded(Apply apply) =>
        (apply.Operation.Shape, apply.Operands) switch
        {
            (Shape.Sum, [var a, var b]) => Expression.Add(WriteUnbounded(a), WriteUnbounded(b)),
            (Shape.Difference, [var a, var b]) => Call(Arithmetic.Difference, Write(a), WriteUnbounded(b)),
            (Shape.Product, [var a, var b]) => Expression.Multiply(WriteUnbounded(a), WriteUnbounded(b)),
            (Shape.Quotient, [var a, var b]) => Expression.Divide(WriteUnbounded(a), Write(b)),
            (Shape.Power, [var a, Constant { Value: 2 or 3 or 4 or 5 } b]) => Call(
                Arithmetic.SmallPower,
                WriteUnbounded(a),
                Write(b)
            ),
            (_, [var a]) when apply.Operation.KeepsInfinity => Call(apply.Operation.Function, WriteUnbounded(a)),
            _ => null,
        };

    private Expression WriteUnbounded(Bound formula) =>
        formula switch
        {
            Converted converted => FromSi(WriteUnbounded(converted.Inner), converted.Unit),
            Apply apply when ++Nodes <= GreatestNodes && Unbounded(apply) is { } raw => raw,
            _ => Write(formula),
        };

    private Expression Gather(Aggregate aggregate, int first)
    {
        var function = aggregate.Function;
        var counter = aggregate.Counter;
        var result = Expression.Variable(typeof(double));
        var terms = Expression.Variable(typeof(int));
        var item = Expression.Variable(typeof(int));
        var last = Expression.Variable(typeof(int));
        var isDecided = Expression.Variable(typeof(bool));
        var end = counter.To is Load ? Write(counter.To) : Call(Arithmetic.Whole, Write(counter.To));

        var outerRepeats = _repeats;
        _repeats *= counter.To is Constant constant ? constant.Value + 1 : Limits.Items;
        _steps += _repeats;
        _locals[counter.Slot] = item;
        var take = TakeTerm(aggregate, result, terms);
        var giveUp = Expression.Assign(isDecided, Expression.Constant(false));
        var turn = counter.Filter is null ? take : Branch(counter.Filter, take, Expression.Empty(), giveUp);
        _repeats = outerRepeats;

        var total = function.Averages
            ? Call(Arithmetic.Divide, result, Expression.Convert(terms, typeof(double)))
            : Call(Arithmetic.Finite, result);
        return Let(end, size =>
            Expression.Block(
                [result, terms, item, last, isDecided],
                Expression.Assign(result, Expression.Constant(function.Start)),
                Expression.Assign(terms, Expression.Constant(0)),
                Expression.Assign(isDecided, Expression.Not(IsUndecided(size))),
                Expression.Assign(last, ToInteger(size)),
                For(item, Expression.Constant(first), last, turn),
                Expression.Condition(isDecided, total, Undecided)
            )
        );
    }

    private Expression TakeTerm(Aggregate aggregate, ParameterExpression result, ParameterExpression terms)
    {
        var fold = aggregate.Function.Fold;
        var isSum = fold == Operations.Add;
        return Let(isSum ? WriteUnbounded(aggregate.Body) : Write(aggregate.Body), term =>
            Expression.Block(
                Expression.PreIncrementAssign(terms),
                Expression.Assign(result, isSum ? Expression.Add(result, term) : Call(fold.Function, result, term))
            )
        );
    }
}
