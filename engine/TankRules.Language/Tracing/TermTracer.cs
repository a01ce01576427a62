using TankRules.Language.Binding;
using TankRules.Language.Evaluation;

namespace TankRules.Language.Tracing;

/// <summary>Records the formulas of one step, while the frame holds that step's locals.</summary>
internal sealed partial class TermTracer(Tracer tracer, Definition rule, ReasonWriter reasons)
{
    private const int FewUses = 16;

    private readonly Frame _frame = tracer.Frame;
    private readonly List<Step> _uses = [];
    private readonly List<(Definition Rule, Case? Case)> _consulted = [];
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
        _terms++;
        tracer.TermsLeft--;
        if (
            IsFull
            && (term.IsDecided || _terms > 2 * Limits.TracedTermsPerValue)
            && node is not (Constant or Local or Load)
        )
        {
            return term with { IsAbridged = true, Reasons = term.IsDecided ? [] : [reasons.TooManySteps()] };
        }

        term = term.Accept(this);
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
            if (condition is not null)
            {
                conditions.Add(condition);
            }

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
        var found = ReasonWriter.Gather(InheritedReasons(term));
        return found.Count > 0 ? found : [reasons.Fault(_owner, term)];
    }

    private IEnumerable<Reason> InheritedReasons(Term term)
    {
        if (term.Node is Fallback)
        {
            return term.Operands[^1].Reasons;
        }

        var ofSource = term.Source is { } source ? reasons.OfSource(source) : [];
        var ofParts = term.Working?.Reasons ?? term.Parts.SelectMany(part => part.Reasons);
        return [.. ofSource, .. reasons.OfLimits(term.Limits), .. ofParts];
    }

    private Step Use(Step step)
    {
        if (_used is null && _uses.Count > FewUses)
        {
            _used = [.. _uses];
        }

        if (_used?.Add(step) ?? !_uses.Contains(step))
        {
            _uses.Add(step);
        }

        return step;
    }

    private void Consult(Definition consulted, Case? taken)
    {
        if (!_consulted.Exists(known => known.Rule == consulted && ReferenceEquals(known.Case, taken)))
        {
            _consulted.Add((consulted, taken));
        }
    }
}
