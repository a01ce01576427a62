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

    private Expression Body(Definition rule)
    {
        var result =
            rule.Limits.Count == 0
                ? Result(rule)
                : Choose(Hold(rule.Limits, rule.Set, rule.Set is null ? null : _locals[0]), Result(rule), Undecided);
        var otherwise = rule.Kind is RuleKind.Limit or RuleKind.Require or RuleKind.Expect ? True : Undecided;
        return rule.AppliesWhen is null ? result : When(rule.AppliesWhen, result, otherwise);
    }

    private Expression Result(Definition rule)
    {
        var value = Cases(rule, ResultOf);
        if (rule.Kind == RuleKind.Items)
        {
            return Call(Frame.SizeOfSet, value);
        }

        return rule.Type.Kind == TypeKind.Count ? Call(Arithmetic.Whole, value) : value;
    }

    private Expression ResultOf(Case taken) =>
        taken switch
        {
            { Formula: null } => Undecided,
            { ResultUnit: { } unit } => Call(Arithmetic.Finite, ToSi(WriteUnbounded(taken.Formula), unit)),
            _ => Write(taken.Formula),
        };

    private Expression Cases(Definition rule, Func<Case, Expression> write) =>
        rule
            .Cases.Reverse()
            .Aggregate(Undecided, (otherwise, taken) =>
                taken.Condition is null ? write(taken) : When(taken.Condition, write(taken), otherwise)
            );

    private Expression Write(Bound formula) => ++Nodes > GreatestNodes ? Undecided : formula.Accept(this);

    private Expression LeaveToClosures()
    {
        _needsClosures = true;
        return Undecided;
    }

    private Expression Hold(IReadOnlyList<Definition> limits, Definition? set, Expression? item) =>
        limits
            .Select(limit => Holds(limit, set, item))
            .DefaultIfEmpty(True)
            .Aggregate((a, b) => Call(Arithmetic.And, a, b));

    private Expression Holds(Definition limit, Definition? set, Expression? item)
    {
        if (limit.Set is null)
        {
            return Stored(limit, null);
        }

        return limit.Set == set && item is not null ? Stored(limit, item) : HoldsForAll(limit, limit.Set);
    }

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
}
