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

        Bound from = new Constant(new NumberExpr(1, "1"), DeclaredType.Count, 1),
            to;
        Definition? set = null;
        if (generator.Set is { } setName)
        {
            set = FindSet(setName, _scope, _diagnostics);
            if (set is null)
            {
                return (Faulty(formula), new Counter(0, from, from, null));
            }

            to = SizeOf(new CallExpr(new NameExpr("count"), [setName]) { Span = setName.Span }, set);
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
        var counter = new Counter(
            slot,
            from,
            to,
            generator.Filter is null ? null : Bind(generator.Filter, DeclaredType.Boolean)
        );
        var body = Bind(formula);
        _locals.RemoveAt(slot);
        return (body, counter);
    }

    private Bound BindLoop(LoopExpr loop)
    {
        switch (loop.Function.Key, loop.Generator, loop.Body)
        {
            case ("iterate", { Variable: { } variable, From: { } start, To: null, Filter: null }, _):
                var first = Bind(start);
                return WithUnknown(variable, _types.Numeric(first), slot => new Iteration(
                    loop,
                    slot,
                    first,
                    Bind(loop.Body, first.Type)
                ));
            case (
                "solve",
                { Variable: { } variable, From: { } from, To: { } to, Filter: null },
                ComparisonExpr { Operators: ["="] } equation
            ):
                var low = Bind(from);
                var high = Bind(to, _types.Numeric(low));
                return WithUnknown(variable, low.Type, slot =>
                {
                    var left = Bind(equation.Sides[0]);
                    return new Root(loop, slot, low, high, left, Bind(equation.Sides[1], _types.Numeric(left)));
                });
            case ("count" or "all" or "any", _, _):
                var (condition, among) = BindList(loop.Body, loop.Generator);
                var type = loop.Function.Key == "count" ? DeclaredType.Count : DeclaredType.Boolean;
                return new Aggregate(loop, type, loop.Function.Key, among!, Require(condition, DeclaredType.Boolean));
            case ("sum" or "min" or "max" or "mean", _, _):
                var (term, counter) = BindList(loop.Body, loop.Generator);
                return new Aggregate(
                    loop,
                    loop.Function.Key == "sum" ? _types.Scalable(term) : _types.Numeric(term),
                    loop.Function.Key,
                    counter!,
                    term
                );
            case ("iterate" or "solve", _, _):
                _diagnostics.LoopForm(loop.Function);
                return Faulty(loop);
            default:
                _diagnostics.NotAmong(loop.Function.Span!, "a function that takes 'for'", BuiltIns.LoopFunctions);
                return Faulty(loop);
        }
    }

    private Bound WithUnknown(NameExpr variable, DeclaredType type, Func<int, Bound> bind)
    {
        var slot = AddLocal(variable.Key, type, null);
        var bound = bind(slot);
        _locals.RemoveAt(slot);
        return bound;
    }
}
