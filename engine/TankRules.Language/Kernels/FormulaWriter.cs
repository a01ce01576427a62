using System.Linq.Expressions;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using static TankRules.Language.Kernels.Shapes;

namespace TankRules.Language.Kernels;

/// <summary>Turns rules into expression trees that call the same <see cref="Arithmetic"/> as the closures.</summary>
/// <param name="loop">Null for a rule with one value.</param>
/// <param name="isFilled">Whether the kernel has the rule's value at hand.</param>
internal sealed partial class FormulaWriter(Part part, ItemLoop? loop, Func<Definition, bool> isFilled)
{
    private const int GreatestNodes = 3000;

    // A counter is held as an int, and a parameter as a double.
    private Dictionary<int, Expression> _locals = [];
    private double _repeats = 1;
    private double _steps;
    private bool _needsClosures;

    public int Nodes { get; private set; }

    /// <summary>A kernel counts no steps, so it takes only what cannot have too many.</summary>
    public bool IsFit => !_needsClosures && Nodes <= GreatestNodes && _steps <= Limits.StepsPerValue;

    public Expression ValueOf(Definition rule)
    {
        _locals = new() { [0] = (Expression?)loop?.Item ?? Expression.Constant(0) };
        if (rule.Kind != RuleKind.Input)
        {
            return Body(rule);
        }

        if (rule.Cases.Count > 0)
        {
            return OrElse(part.Given(rule, _locals[0]), Body(rule));
        }

        return rule.Syntax.DefaultsToEmpty ? OrElse(part.Given(rule, _locals[0]), False) : part.Given(rule, _locals[0]);
    }

    public Expression UtilisationOf(Definition check)
    {
        _locals = new() { [0] = (Expression?)loop?.Item ?? Expression.Constant(0) };
        return Cases(check, taken => taken.Utilisation is null ? Undecided : Write(taken.Utilisation));
    }

    private Expression Stored(Definition rule, Expression? item)
    {
        if (!isFilled(rule))
        {
            return LeaveToClosures();
        }

        if (item is null)
        {
            return part.VariableOf(rule);
        }

        return item == loop?.Item ? loop.CurrentValueOf(rule) : Expression.ArrayIndex(part.VariableOf(rule), item);
    }

    private static Expression IfAny(Expression item, Func<Expression, Expression> read) =>
        Let(item, found =>
            Expression.Condition(Expression.GreaterThan(found, Expression.Constant(0)), read(found), Undecided)
        );

    private Expression Body(Definition rule)
    {
        var result =
            rule.Limits.Count == 0
                ? Result(rule)
                : Choose(Hold(rule.Limits, rule.Set, rule.Set is null ? null : _locals[0]), Result(rule), Undecided);
        return rule.AppliesWhen is null
            ? result
            : When(
                rule.AppliesWhen,
                result,
                rule.Kind is RuleKind.Limit or RuleKind.Require or RuleKind.Expect ? True : Undecided
            );
    }

    private Expression Result(Definition rule)
    {
        var value = Cases(rule, taken => taken.Formula is null ? Undecided
            : taken.ResultUnit is { } unit ? Call(Arithmetic.Finite, ToSi(WriteUnbounded(taken.Formula), unit))
            : Write(taken.Formula));
        if (rule.Kind == RuleKind.Items)
        {
            return Call(Frame.SizeOfSet, value);
        }

        return rule.Type.Kind == TypeKind.Count ? Call(Arithmetic.Whole, value) : value;
    }

    private Expression Cases(Definition rule, Func<Case, Expression> write) =>
        rule
            .Cases.Reverse()
            .Aggregate(Undecided, (otherwise, taken) =>
                taken.Condition is null ? write(taken) : When(taken.Condition, write(taken), otherwise)
            );

    private Expression Write(Bound formula) =>
        ++Nodes > GreatestNodes
            ? Undecided
            : formula switch
            {
                Constant constant => Expression.Constant(constant.Value),
                Local local => Expression.Convert(_locals[local.Slot], typeof(double)),
                Load { Item: null } load => Stored(load.Rule, null),
                Load { IsIndexed: false, Item: Local local } load => Stored(
                    load.Rule,
                    AsInteger(local) ?? Expression.Convert(_locals[local.Slot], typeof(int))
                ),
                Load { Item: { } index } load => IfAny(ItemOf(load.Rule.Set!, index), item => Stored(load.Rule, item)),
                Guarded { Item: null } guarded => Choose(
                    Hold(guarded.Limits, null, null),
                    Write(guarded.Inner),
                    Undecided
                ),
                Guarded { Item: { } index } guarded => IfAny(ItemOf(guarded.Set!, index), item =>
                    Choose(Hold(guarded.Limits, guarded.Set, item), Write(guarded.Inner), Undecided)
                ),
                Converted { Unit: { IsTemperature: false, Factor: 1 } } converted => Write(converted.Inner),
                Converted converted => Call(Arithmetic.Finite, WriteUnbounded(converted)),
                Apply apply when Unbounded(apply) is { } raw => Call(Arithmetic.Finite, raw),
                Apply { Operation: { Folds: true } operation } apply => apply
                    .Operands.Select(Write)
                    .Aggregate((a, b) => Call(operation.Function, a, b)),
                Apply apply => Call(apply.Operation.Function, [.. apply.Operands.Select(Write)]),
                Logical or Comparison => When(formula, True, False),
                Conditional choice => When(choice.Condition, Write(choice.WhenTrue), Write(choice.WhenFalse)),
                Provided { Input: { IsIndexed: false, Item: Local local } input } when AsInteger(local) is { } item =>
                    IsGiven(input.Rule, item),
                Provided { Input: { Item: { } index } input } => IfAny(ItemOf(input.Rule.Set!, index), item =>
                    IsGiven(input.Rule, item)
                ),
                Provided provided => IsGiven(provided.Input.Rule, Expression.Constant(0)),
                Fallback fallback => OrElse(Write(fallback.Input), Write(fallback.Otherwise)),
                Aggregate aggregate => Gather(aggregate),
                Call call => Inline(call),
                Lookup { Rule.Table: { } table } lookup => Expression.Call(
                    Expression.Constant(table),
                    nameof(Table.Read),
                    null,
                    Write(lookup.Arguments[0]),
                    lookup.Column is { } column ? Expression.Constant(column) : Write(lookup.Arguments[1])
                ),
                _ => LeaveToClosures(),
            };

    private Expression LeaveToClosures()
    {
        _needsClosures = true;
        return Undecided;
    }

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
            Constant { Value: >= 0 and <= Limits.Items and var value } when double.IsInteger(value) =>
                Expression.Constant((int)value),
            Local local when _locals[local.Slot].Type == typeof(int) => _locals[local.Slot],
            Apply { Operation.Name: "+" or "-", Operands: [var left, var right] } apply
                when AsInteger(right) is { } b && AsInteger(left) is { } a => apply.Operation.Name == "+"
                ? Expression.Add(a, b)
                : Expression.Subtract(a, b),
            _ => null,
        };

    /// <summary>These operations never turn an infinity back into a number, so one test at the end does for them all. Null for any other.</summary>
    private Expression? Unbounded(Apply apply) =>
        apply switch
        {
            { Operation.Name: "+", Operands: [var a, var b] } => Expression.Add(WriteUnbounded(a), WriteUnbounded(b)),
            { Operation.Name: "-", Operands: [var a, var b] } => Call(
                Arithmetic.Difference,
                Write(a),
                WriteUnbounded(b)
            ),
            { Operation.Name: "*", Operands: [var a, var b] } => Expression.Multiply(
                WriteUnbounded(a),
                WriteUnbounded(b)
            ),
            { Operation.Name: "/", Operands: [var a, var b] } => Expression.Divide(WriteUnbounded(a), Write(b)),
            { Operation.Name: "^", Operands: [var a, Constant { Value: 2 or 3 or 4 or 5 } b] } => Call(
                Arithmetic.SmallPower,
                WriteUnbounded(a),
                Write(b)
            ),
            { Operation.Name: "sqrt", Operands: [var a] } => Call(Math.Sqrt, WriteUnbounded(a)),
            _ => null,
        };

    private Expression WriteUnbounded(Bound formula) =>
        formula switch
        {
            Converted converted => FromSi(WriteUnbounded(converted.Inner), converted.Unit),
            Apply apply when ++Nodes <= GreatestNodes && Unbounded(apply) is { } raw => raw,
            _ => Write(formula),
        };

    private Expression Hold(IReadOnlyList<Definition> limits, Definition? set, Expression? item) =>
        limits
            .Select(limit =>
                limit.Set is null ? Stored(limit, null)
                : limit.Set == set && item is not null ? Stored(limit, item)
                : HoldsForAll(limit, limit.Set)
            )
            .DefaultIfEmpty(True)
            .Aggregate((a, b) => Call(Arithmetic.And, a, b));

    private BlockExpression HoldsForAll(Definition limit, Definition set)
    {
        var all = Expression.Variable(typeof(double));
        var item = Expression.Variable(typeof(int));
        return Expression.Block(
            [all, item],
            Expression.Assign(all, Expression.Condition(IsUndecided(Stored(set, null)), Undecided, True)),
            For(
                item,
                Expression.Constant(1),
                ToInteger(Stored(set, null)),
                Expression.Assign(all, Call(Arithmetic.And, all, Stored(limit, item)))
            ),
            all
        );
    }

    private Expression Gather(Aggregate aggregate)
    {
        if (
            aggregate.Counter
                is not {
                    From: Constant { Value: >= 0 and <= Limits.Items and var from },
                    To: Constant { Value: >= 0 and <= Limits.Items } or Load { Rule.IsSet: true }
                } counter
            || !double.IsInteger(from)
        )
        {
            return LeaveToClosures();
        }

        var result = Expression.Variable(typeof(double));
        var terms = Expression.Variable(typeof(int));
        var item = Expression.Variable(typeof(int));
        var last = Expression.Variable(typeof(int));
        var (fold, start) = Operations.Aggregation(aggregate.Function);
        var outerRepeats = _repeats;
        var isDecided = Expression.Variable(typeof(bool));
        var end = counter.To is Load ? Write(counter.To) : Call(Arithmetic.Whole, Write(counter.To));
        _repeats *= counter.To is Constant constant ? constant.Value + 1 : Limits.Items;
        _steps += _repeats;
        _locals[counter.Slot] = item;
        var isSum = fold == Arithmetic.Add;
        var take = Let(isSum ? WriteUnbounded(aggregate.Body) : Write(aggregate.Body), term =>
            Expression.Block(
                Expression.PreIncrementAssign(terms),
                Expression.Assign(result, isSum ? Expression.Add(result, term) : Call(fold, result, term))
            )
        );
        var turn = counter.Filter is null
            ? take
            : Branch(
                counter.Filter,
                take,
                Expression.Empty(),
                Expression.Assign(isDecided, Expression.Constant(false))
            );
        _repeats = outerRepeats;
        return Let(end, size =>
            Expression.Block(
                [result, terms, item, last, isDecided],
                Expression.Assign(result, Expression.Constant(start)),
                Expression.Assign(terms, Expression.Constant(0)),
                Expression.Assign(isDecided, Expression.Not(IsUndecided(size))),
                Expression.Assign(last, ToInteger(size)),
                For(item, Expression.Constant((int)from), last, turn),
                Expression.Condition(
                    isDecided,
                    aggregate.Function == "mean"
                        ? Call(Arithmetic.Divide, result, Expression.Convert(terms, typeof(double)))
                        : Call(Arithmetic.Finite, result),
                    Undecided
                )
            )
        );
    }

    private BlockExpression Inline(Call call)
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
}
