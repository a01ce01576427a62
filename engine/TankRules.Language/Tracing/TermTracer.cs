using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;

namespace TankRules.Language.Tracing;

/// <summary>Records the formulas of one step, while the frame holds that step's locals.</summary>
internal sealed class TermTracer(Tracer tracer, Definition rule, ReasonWriter reasons)
{
    private const int FewUses = 16;

    private readonly Frame _frame = tracer.Frame;
    private readonly List<Step> _uses = [];
    private readonly List<(Definition, Case?)> _consulted = [];
    private HashSet<Step>? _used;
    private Definition _owner = rule;
    private int _terms;

    public IReadOnlyList<Step> Uses => _uses;

    public IReadOnlyList<(Definition, Case?)> Consulted => _consulted;

    private bool IsFull =>
        _terms > Limits.TracedTermsPerValue || (tracer.TermsLeft < 0 && _terms > Limits.FormulaDepth);

    public Term Trace(Bound node)
    {
        var value = _frame.Rerun(node.Code);
        var term = new Term(node, value, []) { Text = tracer.TextOf(value, node.Type) };
        _terms = _terms + 1;
        tracer.TermsLeft = tracer.TermsLeft - 1;
        if (
            IsFull
            && (term.IsDecided || _terms > 2 * Limits.TracedTermsPerValue)
            && node is not (Constant or Local or Load)
        )
        {
            return term with { IsAbridged = true, Reasons = term.IsDecided ? [] : [reasons.TooManySteps()] };
        }

        term = Expand(term);
        return term.IsDecided || term.Reasons.Count > 0 ? term : term with { Reasons = WhyUndecided(term) };
    }

    public IReadOnlyList<Step> TraceLimits(IReadOnlyList<Definition> limits, Definition? set, int item)
    {
        if (limits.Count == 0)
        {
            return [];
        }

        // That a limit holds for all of its items rests on how many there are.
        foreach (var limit in limits.Where(limit => limit.Set is not null && (limit.Set != set || item == 0)))
        {
            Use(tracer.Trace(limit.Set!));
        }

        return [.. tracer.TraceLimits(limits, set, item).Select(Use)];
    }

    public Working TraceCases(Definition owner)
    {
        var conditions = new List<Term>();
        foreach (var each in owner.Cases)
        {
            var condition = each.Condition is null ? null : Trace(each.Condition);
            conditions.AddRange(condition is null ? [] : [condition]);
            if (condition is { IsDecided: false })
            {
                return new Working(conditions, null, null, condition.Reasons);
            }

            if (condition is null || condition.Value == 1)
            {
                var formula = each.Formula is null ? null : Trace(each.Formula);
                return new Working(conditions, each, formula, formula?.Reasons ?? [reasons.OutsideScope(owner, each)]);
            }
        }

        return new Working(conditions, null, null, [reasons.NoCase(owner, conditions)]);
    }

    public ArgumentTrace TraceArgument(Argument argument) =>
        argument.Counter is { } counter
            ? new(argument, [Trace(counter.From), Trace(counter.To)], TraceTurns(counter, argument.Formula))
            : new(argument, [], [new Turn(0, null, Trace(argument.Formula))]);

    private Term Expand(Term term) =>
        term.Node switch
        {
            Load load => WithSource(term, load),
            Provided provided => WithSource(term, provided.Input),
            Guarded guarded => ExpandGuard(term, guarded),
            Converted converted => With(term, converted.Inner),
            Apply apply => With(term, apply.Operands),
            Comparison comparison => With(term, comparison.Sides),
            Logical logic => ExpandBranch(term, logic.Left),
            Conditional choice => ExpandBranch(term, choice.Condition),
            Fallback fallback => ExpandBranch(term, fallback.Input),
            Aggregate loop => With(term, loop.Counter.From, loop.Counter.To) with
            {
                Turns = TraceTurns(loop.Counter, loop.Body),
            },
            Iteration iteration => WithEarlierTries(
                WithLastTry(term, iteration.Slot, [iteration.Start], [iteration.Next]),
                iteration
            ),
            Root root => WithLastTry(term, root.Slot, [root.Low, root.High], [root.Left, root.Right]),
            Call call => ExpandCall(With(term, call.Arguments), call),
            Lookup lookup => ExpandLookup(With(term, lookup.Arguments), lookup),
            Reading reading => ExpandReading(With(term, reading.Arguments), reading),
            ScriptCall call => ExpandScript(term, call),
            _ => term,
        };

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

    private Term ExpandBranch(Term term, Bound deciding)
    {
        var first = Trace(deciding);
        var second = term.Node switch
        {
            Logical logic when first.Value != (logic.IsAnd ? 0 : 1) => logic.Right,
            Conditional choice when first.IsDecided => first.Value == 1 ? choice.WhenTrue : choice.WhenFalse,
            Fallback fallback when !first.IsDecided => fallback.Otherwise,
            _ => null,
        };
        term.Operands = second is null ? [first] : [first, Trace(second)];
        return term;
    }

    // The search has just left its last try in the slot, which the ends' own loops may use too.
    private Term WithLastTry(Term term, int slot, Bound[] ends, Bound[] sides)
    {
        var lastTry = _frame[slot];
        term = With(term, ends);
        _frame[slot] = lastTry;
        return term.Operands.All(end => end.IsDecided)
            ? term with
            {
                Operands = [.. term.Operands, .. sides.Select(Trace)],
            }
            : term;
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
        return term with
        {
            Reasons =
                !size.IsDecided ? reasons.OfSource(size)
                : !number.IsDecided ? number.Reasons
                : [reasons.NoItem(_owner, term, size, number)],
        };
    }

    private Term ExpandGuard(Term term, Guarded guarded)
    {
        var limits = TraceLimits(
            guarded.Limits,
            guarded.Set,
            guarded.Item is { } item ? _frame.ItemOf(guarded.Set!, Trace(item).Value) : 0
        );
        return (limits.All(limit => limit.Value == 1) ? With(term, guarded.Inner) : term) with { Limits = limits };
    }

    private Term ExpandCall(Term term, Call call)
    {
        var caller = _owner;
        var working = (Working?)null;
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

    private Term ExpandLookup(Term term, Lookup lookup)
    {
        var table = lookup.Rule.Table!;
        var rows = table.RowAxis.Locate(term.Operands[0].Value)?.Indices ?? [];
        var columns = lookup.Column is { } only
            ? [only]
            : table.ColumnAxis!.Locate(term.Operands[1].Value)?.Indices ?? [];
        Consult(lookup.Rule, null);
        return term with { Cells = [.. rows.SelectMany(row => columns.Select(column => (row, column)))] };
    }

    private Term ExpandReading(Term term, Reading reading)
    {
        if (Compiler.ItemOf(reading.Analysis, reading.Item, _frame) is not { } item)
        {
            return WithoutItem(term, reading.Analysis, reading.Item!);
        }

        var analysis = Use(tracer.Trace(reading.Analysis, item));
        return WithFailure(
            term with
            {
                Source = analysis,
                Invocation = analysis.Invocation,
            },
            reading.Analysis,
            reading.Output
        );
    }

    private Term ExpandScript(Term term, ScriptCall call)
    {
        var script = call.Function.Procedure!;
        Consult(call.Function, null);
        term = term with
        {
            Arguments = [.. call.Arguments.Select(TraceArgument)],
            Invocation = _frame.Invocations.Of(script, call.Arguments),
        };
        return WithFailure(term, call.Function, script.Outputs[0]);
    }

    private Term WithFailure(Term term, Definition procedure, Output output) =>
        term.Operands.All(operand => operand.IsDecided)
        && term.Invocation?.Read(output.Name, [.. term.Operands.Select(at => at.Value)]).Failure is { } failure
            ? term with
            {
                Reasons = [reasons.Failed(procedure, failure)],
            }
            : term;

    private List<Turn> TraceTurns(Counter counter, Bound body)
    {
        var turns = new List<Turn>();
        var (first, last) = Compiler.RangeOf(counter, _frame) ?? (1, 0);
        for (var i = first; i <= last; i++)
        {
            _frame[counter.Slot] = i;
            var filter = counter.Filter is null ? null : Trace(counter.Filter);
            turns.Add(new Turn(i, filter, filter is null || filter.Value == 1 ? Trace(body) : null));
            if (filter is { IsDecided: false })
            {
                break;
            }
        }

        return turns;
    }

    private IReadOnlyList<Reason> WhyUndecided(Term term)
    {
        IEnumerable<Reason> inherited =
            term.Node is Fallback
                ? term.Operands[^1].Reasons
                :
                [
                    .. term.Source is { } source ? reasons.OfSource(source) : [],
                    .. reasons.OfLimits(term.Limits),
                    .. term.Working?.Reasons ?? term.Parts.SelectMany(part => part.Reasons),
                ];
        return ReasonWriter.Gather(inherited) is [_, ..] found ? found : [reasons.Fault(_owner, term)];
    }

    private Step Use(Step step)
    {
        _used ??= _uses.Count > FewUses ? [.. _uses] : null;
        if (_used?.Add(step) ?? !_uses.Contains(step))
        {
            _uses.Add(step);
        }

        return step;
    }

    private void Consult(Definition consulted, Case? taken)
    {
        if (!_consulted.Exists(known => known.Item1 == consulted && ReferenceEquals(known.Item2, taken)))
        {
            _consulted.Add((consulted, taken));
        }
    }
}
