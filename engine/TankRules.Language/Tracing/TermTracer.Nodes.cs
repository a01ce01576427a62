using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;

namespace TankRules.Language.Tracing;

/// <summary>Gives the term of each kind of node its parts: those that were evaluated, and no others.</summary>
internal sealed partial class TermTracer : ITermVisitor<Term>
{
    public Term Visit(Constant constant, Term term) => term;

    public Term Visit(Local local, Term term) => term;

    public Term Visit(Load load, Term term) => WithSource(term, load);

    public Term Visit(Provided provided, Term term) => WithSource(term, provided.Input);

    public Term Visit(Converted converted, Term term) => With(term, converted.Inner);

    public Term Visit(Apply apply, Term term) => With(term, apply.Operands);

    public Term Visit(Comparison comparison, Term term) => With(term, comparison.Sides);

    public Term Visit(Logical logic, Term term)
    {
        var left = Trace(logic.Left);
        var isSettled = left.Value == (logic.IsAnd ? 0 : 1);
        return WithBranch(term, left, isSettled ? null : logic.Right);
    }

    public Term Visit(Conditional choice, Term term)
    {
        var condition = Trace(choice.Condition);
        var branch = condition.Value == 1 ? choice.WhenTrue : choice.WhenFalse;
        return WithBranch(term, condition, condition.IsDecided ? branch : null);
    }

    public Term Visit(Fallback fallback, Term term)
    {
        var input = Trace(fallback.Input);
        return WithBranch(term, input, input.IsDecided ? null : fallback.Otherwise);
    }

    public Term Visit(Aggregate aggregate, Term term)
    {
        var counter = aggregate.Counter;
        return With(term, counter.From, counter.To) with { Turns = TraceTurns(counter, aggregate.Body) };
    }

    public Term Visit(Iteration iteration, Term term) =>
        WithEarlierTries(WithLastTry(term, iteration.Slot, [iteration.Start], [iteration.Next]), iteration);

    public Term Visit(Root root, Term term) =>
        WithLastTry(term, root.Slot, [root.Low, root.High], [root.Left, root.Right]);

    public Term Visit(Guarded guarded, Term term)
    {
        var item = guarded.Item is null ? 0 : _frame.ItemOf(guarded.Set!, Trace(guarded.Item).Value);
        var limits = TraceLimits(guarded.Limits, guarded.Set, item);
        if (limits.All(limit => limit.Value == 1))
        {
            term = With(term, guarded.Inner);
        }

        return term with
        {
            Limits = limits,
        };
    }

    public Term Visit(Call call, Term term)
    {
        term = With(term, call.Arguments);
        var caller = _owner;
        Working? working = null;
        _owner = call.Function;
        _frame.Call(call.Function, [.. term.Operands.Select(argument => (Code)(_ => argument.Value))], _ =>
        {
            working = TraceCases(call.Function);
            Consult(call.Function, working.Case);
            return 0;
        });
        _owner = caller;
        return term with { Working = working };
    }

    public Term Visit(Lookup lookup, Term term)
    {
        term = With(term, lookup.Arguments);
        var table = lookup.Rule.Table!;
        var rows = table.RowAxis.Locate(term.Operands[0].Value)?.Indices ?? [];
        var columns = lookup.Column is { } only
            ? [only]
            : table.ColumnAxis!.Locate(term.Operands[1].Value)?.Indices ?? [];
        Consult(lookup.Rule, null);
        return term with { Cells = [.. rows.SelectMany(row => columns.Select(column => (row, column)))] };
    }

    public Term Visit(Reading reading, Term term)
    {
        term = With(term, reading.Arguments);
        if (Compiler.ItemOf(reading.Analysis, reading.Item, _frame) is not { } item)
        {
            return WithoutItem(term, reading.Analysis, reading.Item!);
        }

        var analysis = Use(tracer.Trace(reading.Analysis, item));
        term = term with { Source = analysis, Invocation = analysis.Invocation };
        return WithFailure(term, reading.Analysis, reading.Output);
    }

    public Term Visit(ScriptCall script, Term term)
    {
        var procedure = script.Function.Procedure!;
        Consult(script.Function, null);
        term = term with
        {
            Arguments = [.. script.Arguments.Select(TraceArgument)],
            Invocation = _frame.Invocations.Of(procedure, script.Arguments),
        };
        return WithFailure(term, script.Function, procedure.Outputs[0]);
    }

    private Term With(Term term, params IReadOnlyList<Bound> operands)
    {
        var traced = new Term[operands.Count];
        for (var i = 0; i < traced.Length; i++)
        {
            traced[i] = Trace(operands[i]);
        }

        term.Operands = traced;
        return term;
    }

    private Term WithBranch(Term term, Term deciding, Bound? taken)
    {
        term.Operands = taken is null ? [deciding] : [deciding, Trace(taken)];
        return term;
    }

    // The search has just left its last try in the slot, which the ends' own loops may use too.
    private Term WithLastTry(Term term, int slot, Bound[] ends, Bound[] sides)
    {
        var lastTry = _frame[slot];
        term = With(term, ends);
        _frame[slot] = lastTry;
        if (!term.Operands.All(end => end.IsDecided))
        {
            return term;
        }

        return term with
        {
            Operands = [.. term.Operands, .. sides.Select(Trace)],
        };
    }

    private Term WithEarlierTries(Term term, Iteration iteration)
    {
        var turns = new List<Turn>();
        var x = term.Operands[0].Value;
        while (
            tracer.KeepsEveryTry
            && term.IsDecided
            && !Arithmetic.Close(x, term.Value)
            && _terms < Limits.TracedTermsPerValue / 4
        )
        {
            _frame[iteration.Slot] = x;
            var next = Trace(iteration.Next);
            turns.Add(new Turn(turns.Count + 1, null, next));
            x = next.Value;
        }

        return turns.Count == 0 ? term : term with { Turns = turns };
    }

    private Term WithSource(Term term, Load load)
    {
        term = load.IsIndexed ? With(term, load.Item!) : term;
        if (Compiler.ItemOf(load.Rule, load.Item, _frame) is not { } item)
        {
            return WithoutItem(term, load.Rule, load.Item!);
        }

        term.Source = term.Node is Provided && term.Value != 1 ? null : Use(tracer.Trace(load.Rule, item));
        return term;
    }

    private Term WithoutItem(Term term, Definition target, Bound index)
    {
        var size = Use(tracer.Trace(target.Set!));
        var number = Trace(index);
        if (!size.IsDecided)
        {
            return term with { Reasons = reasons.OfSource(size) };
        }

        return term with
        {
            Reasons = number.IsDecided ? [reasons.NoItem(_owner, term, size, number)] : number.Reasons,
        };
    }

    private Term WithFailure(Term term, Definition procedure, Output output)
    {
        if (!term.Operands.All(operand => operand.IsDecided))
        {
            return term;
        }

        var failure = term.Invocation?.Read(output.Name, [.. term.Operands.Select(at => at.Value)]).Failure;
        return failure is null ? term : term with { Reasons = [reasons.Failed(procedure, failure)] };
    }
}
