using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Checks;

/// <summary>
/// The lines on what happened within one item's formula: its choices, calls, lookups, roots and loops.
/// </summary>
internal sealed class InnerLines(Scratchpad pad)
{
    private const int MostCalls = 12;
    private const int MostListed = 40;

    private int _calls;

    public void Explain(Definition rule, Term term)
    {
        switch (term)
        {
            case { Node: Conditional, Operands: [var condition, ..] }:
                pad.AddCondition(rule, condition);
                break;
            case { Node: Fallback, Operands: [var input, _] }:
                pad.AddOnce("since", Row.Of(pad.Symbols(rule).Of(input), new Words(" is not given")));
                break;
            case { Node: Call or Lookup or ScriptCall, IsAbridged: false }:
                AddCall(rule, term);
                break;
            case { Node: Root, Operands: [_, _, var left, var right] }:
                var numbers = new Substitution(rule, pad.Units);
                pad.AddOnce("at the root", new Equation(numbers.Of(left), [numbers.Of(right)], numbers.ValueOf(right)));
                break;
            case { Node: Aggregate, Turns.Count: <= MostListed } when term.Turns.Any(turn => turn.Filter is not null):
                AddTurnsTaken(term);
                break;
        }

        foreach (var part in term.Operands.Concat(CallsInOneTurn(term)))
        {
            Explain(rule, part);
        }
    }

    // One turn of a loop stands for the others: that which gives its value, as the greatest does, or else the first.
    private static IEnumerable<Term> CallsInOneTurn(Term loop)
    {
        var bodies = loop.Turns.Select(turn => turn.Body).OfType<Term>();
        var typical = bodies.FirstOrDefault(body => body.Value == loop.Value) ?? bodies.FirstOrDefault();
        return typical is null ? [] : CallsIn(typical);
    }

    private static IEnumerable<Term> CallsIn(Term term) =>
        term.Node is Call or Lookup or ScriptCall ? [term] : term.Operands.SelectMany(CallsIn);

    private void AddTurnsTaken(Term loop)
    {
        var taken = loop.Turns.Where(turn => turn.Body is not null).Select(turn => NumberText.Of(turn.Counter));
        var over = ((LoopExpr)loop.Syntax).Generator;
        var counter = new Symbol((over.Variable ?? over.Set)!.Name);
        pad.AddOnce("taken over", counter, string.Join(", ", taken.DefaultIfEmpty("none")));
    }

    private void AddCall(Definition rule, Term term)
    {
        var numbers = new Substitution(rule, pad.Units);
        var call = pad.Symbols(rule).Of(term);
        var filledIn = FilledIn(rule, term, numbers);
        if (!pad.Say(string.Concat(filledIn.Prepend(call))))
        {
            return;
        }

        _calls++;
        if (_calls > MostCalls)
        {
            if (pad.Say("…"))
            {
                pad.AddText("", "Further calls follow the same formulas, and are not worked here.");
            }

            return;
        }

        var result = term.IsDecided ? numbers.ValueOf(term) : null;
        if (term is { Node: Call { Function: var function }, Working: { Formula: { } body } working })
        {
            pad.Add("where", pad.Worked(function, call, filledIn, working, result));
            pad.AddUnits(function, working.Case!, body);
            pad.AddBranch(function, working);
            Explain(function, body);
        }
        else
        {
            var cells = term.Node is Lookup lookup ? LookupTables.CellsRead(lookup, term) : null;
            pad.Add("where", new Equation(call, filledIn, result), cells);
        }
    }

    // The call with numbers in its arguments, and then with their values.
    private Piece[] FilledIn(Definition rule, Term term, Substitution numbers)
    {
        if (term.Syntax is not CallExpr written)
        {
            return [];
        }

        var name = new Symbol(rule.Meanings.GetValueOrDefault(written.Function)?.Symbol ?? written.Function.Name);
        if (term.Node is ScriptCall)
        {
            return [Typesetter.Called(name, term.Arguments.Select(ScriptArgument))];
        }

        return
        [
            Typesetter.Called(name, term.Operands.Select(numbers.Of)),
            Typesetter.Called(name, term.Operands.Select(numbers.ValueOf)),
        ];
    }

    private Piece ScriptArgument(ArgumentTrace trace)
    {
        var unit = trace.Argument.Type.Unit.In(pad.Units);
        var values = trace
            .Values.Take(MostListed)
            .Select(term => Typesetter.Value(term.Value, term.Text, term.Type, unit))
            .ToList();
        if (trace.Values.Skip(MostListed).Any())
        {
            values.Add(new Words("…"));
        }

        var listed = values switch
        {
            [] => new Words("none"),
            [var only] => only,
            _ => Row.Joined(Precedence.Conditional, ",", values),
        };
        return trace.Argument.Type.IsList ? new Fenced(listed, "[", "]") : listed;
    }
}
