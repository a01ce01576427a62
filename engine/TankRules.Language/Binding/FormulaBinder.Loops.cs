using TankRules.Language.Functions;
using TankRules.Language.Syntax;

namespace TankRules.Language.Binding;

internal sealed partial class FormulaBinder
{
    /// <summary>A formula, once or for each value of a counter.</summary>
    public (Bound Formula, Counter? Counter) BindList(Expr formula, Generator? generator)
    {
        if (generator is null)
        {
            return (Bind(formula), null);
        }

        Bound from = new Constant(new NumberExpr(1, "1"), DeclaredType.Count, 1);
        Bound to;
        Definition? set = null;
        if (generator.Set is { } setName)
        {
            set = FindSet(setName, _scope, _diagnostics);
            if (set is null)
            {
                return (Faulty(formula), new Counter(0, from, from, null));
            }

            to = SizeOf(new CallExpr(new NameExpr(SpecialForms.SizeOfSet), [setName]) { Span = setName.Span }, set);
        }
        else
        {
            from = Bind(generator.From!, DeclaredType.Count);
            to = generator.To is null ? Faulty(formula) : Bind(generator.To, DeclaredType.Count);
            if (generator.To is null)
            {
                _diagnostics.MustBe(generator.From!, "followed by 'to' and the last number");
            }
        }

        var slot = AddLocal(generator.Variable?.Key, DeclaredType.Count, generator.Variable is null ? set : null);
        var filter = generator.Filter is null ? null : BindCondition(generator.Filter);
        var body = Bind(formula);
        _locals.RemoveAt(slot);
        return (body, new Counter(slot, from, to, filter));
    }

    public Bound Visit(LoopExpr loop)
    {
        if (Aggregations.Find(loop.Function.Key) is { } function)
        {
            return BindAggregate(loop, function);
        }

        switch (loop.Function.Key)
        {
            case SpecialForms.Iterate:
                return BindIteration(loop);
            case SpecialForms.Solve:
                return BindRoot(loop);
            default:
                _diagnostics.NotAmong(loop.Function.Span!, "a function that takes 'for'", SpecialForms.LoopNames);
                return Faulty(loop);
        }
    }

    private Aggregate BindAggregate(LoopExpr loop, Aggregation function)
    {
        var (term, counter) = BindList(loop.Body, loop.Generator);
        if (function.Terms is TermRule.Conditions or TermRule.Counted)
        {
            Require(term, DeclaredType.Boolean);
        }

        var type = function.Terms switch
        {
            TermRule.Quantities => _types.Numeric(term),
            TermRule.Addends => _types.Scalable(term),
            TermRule.Conditions => DeclaredType.Boolean,
            TermRule.Counted => DeclaredType.Count,
        };
        return new Aggregate(loop, type, function, counter!, term);
    }

    private Bound BindIteration(LoopExpr loop)
    {
        if (loop.Generator is not { Variable: { } variable, From: { } from, To: null, Filter: null })
        {
            return Misshapen(loop);
        }

        var start = Bind(from);
        return WithUnknown(variable, _types.Numeric(start), slot => new Iteration(
            loop,
            slot,
            start,
            Bind(loop.Body, start.Type)
        ));
    }

    private Bound BindRoot(LoopExpr loop)
    {
        if (
            loop.Generator is not { Variable: { } variable, From: { } from, To: { } to, Filter: null }
            || loop.Body is not ComparisonExpr { Operators: ["="] } equation
        )
        {
            return Misshapen(loop);
        }

        var low = Bind(from);
        var high = Bind(to, _types.Numeric(low));
        return WithUnknown(variable, low.Type, slot =>
        {
            var left = Bind(equation.Sides[0]);
            var right = Bind(equation.Sides[1], _types.Numeric(left));
            return new Root(loop, slot, low, high, left, right);
        });
    }

    private Constant Misshapen(LoopExpr loop)
    {
        _diagnostics.LoopForm(loop.Function);
        return Faulty(loop);
    }

    private Bound WithUnknown(NameExpr variable, DeclaredType type, Func<int, Bound> bind)
    {
        var slot = AddLocal(variable.Key, type, null);
        var bound = bind(slot);
        _locals.RemoveAt(slot);
        return bound;
    }
}
