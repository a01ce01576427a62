using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Auditing.Explaining;

/// <summary>
/// The lines under the head of a <see cref="Branch"/>: its citation, conditions, formulas and reasons.
/// </summary>
internal sealed class DerivationLines(UnitSystem units)
{
    private const int MostTurns = 12;

    /// <summary>A term and all that is within it, but for the workings of the functions that it calls.</summary>
    public static IEnumerable<Term> WithParts(Term term) =>
        term
            .Operands.Concat(term.Turns.SelectMany(turn => turn.Terms))
            .Concat(term.Arguments.SelectMany(argument => argument.Terms))
            .SelectMany(WithParts)
            .Prepend(term);

    public static string AnsweredBy(Definition rule) => $"answered by the {rule.Procedure!.Name}";

    public static List<string> OfLookup(Definition table, Term lookup)
    {
        var lines = Cite(table.Citation, withNotes: false);
        if (lookup.Cells.Count > 1)
        {
            lines.Add("interpolated between");
        }

        lines.AddRange(lookup.Cells.Select(cell => Cell(table, cell.Row, cell.Column)));
        return lines;
    }

    public List<string> OfStep(Step step, bool hasTerms, bool withNotes)
    {
        if (step is { Origin: not null, Working: null or { Conditions: [], Formula.Node: Constant or Load } })
        {
            return [];
        }

        var rule = step.Rule;
        var isInput = step.Origin is not null;
        var lines = isInput || rule.IsSet ? [] : Cite(step.Citation, withNotes);
        if (step.Applicability is { } condition)
        {
            var lead = step.Applies ? "applies when" : "applies only when";
            lines.Add($"{lead} {Test(rule, condition)}");
        }

        if (step.Working is { } working)
        {
            lines.AddRange(OfWorking(rule, working));
        }

        if (step.UtilisationTerm is { } ratio)
        {
            var stated = rule.Syntax.Utilisation is { } formula ? $"{rule.Print(formula)} = " : "";
            lines.Add($"utilisation = {stated}{new FilledFormula(rule, units).Write(ratio)}");
        }

        lines.AddRange(step.Arguments.Select(Argument));
        lines.AddRange(Notes(step.Invocation));

        var needsNoReason = (isInput && !hasTerms) || (!step.Applies && rule.Syntax.WhyNotApplicable is null);
        if (!needsNoReason)
        {
            lines.AddRange(OwnReasons(step));
        }

        return lines;
    }

    public List<string> OfCall(Definition function, Working working)
    {
        var lines = Cite(working.Case?.Citation ?? function.Citation, withNotes: false);
        if (function.Syntax.Parameters is [_, ..] parameters)
        {
            var names = string.Join(", ", parameters.Select(parameter => parameter.Name.Name));
            lines.Add($"{function.Symbol}({names})");
        }

        lines.AddRange(OfWorking(function, working));
        return lines;
    }

    public List<string> OfScriptCall(Definition function, Term call) =>
        [
            .. Cite(function.Citation, withNotes: false),
            .. call.Arguments.Select(Argument),
            AnsweredBy(function),
            .. Notes(call.Invocation),
        ];

    public string Show(Term term) => Show(term, term.Type);

    private static List<string> Cite(Citation citation, bool withNotes)
    {
        List<string> lines =
        [
            $"[{CitationLine.Describe(citation)}]",
            .. citation.Errata.Select(text => "erratum: " + text),
        ];
        if (withNotes)
        {
            lines.AddRange(citation.Notes.Select(text => "note: " + text));
        }

        return lines;
    }

    private static IEnumerable<string> Notes(Invocation? invocation) =>
        invocation?.Outcome?.Notes.SelectMany(note => note.Split('\n')) ?? [];

    private static IEnumerable<string> OwnReasons(Step step)
    {
        var inherited = step.Uses.SelectMany(used => used.Reasons).ToHashSet();
        return step.Reasons.Where(reason => !inherited.Contains(reason)).Select(reason => reason.Text);
    }

    private static string Cell(Definition rule, int row, int column)
    {
        var table = rule.Table!;
        var headings = rule.Syntax.Rows[0];
        var cells = rule.Syntax.Rows[row + 1];
        var place = $"row {Key(table.RowAxis.Syntax, cells[0])}";
        if (table.ColumnAxis is { } across)
        {
            place += $", column {Key(across.Syntax, headings[column + 1])}";
        }

        var unit = table.Columns[column].Type.Unit;
        return $"{place}: {cells[column + 1].Text} {unit.Typeset()}".TrimEnd();
    }

    private static string Key(AxisSyntax axis, Word key)
    {
        var relation = axis.Mode switch
        {
            AxisMode.UpTo => "up to",
            AxisMode.From => "from",
            _ => "=",
        };
        return $"{axis.Name.Name} {relation} {key.Text} {axis.Type.Unit.Typeset()}".TrimEnd();
    }

    private List<string> OfWorking(Definition owner, Working working)
    {
        var lines = new List<string>();
        foreach (var condition in working.Conditions)
        {
            var outcome = condition switch
            {
                { Value: 1 } => "taken",
                { IsDecided: true } => "not taken",
                _ => "undecided",
            };
            lines.Add($"{outcome}: when {Test(owner, condition)}");
        }

        if (working is not { Case: { } taken, Formula: { } formula })
        {
            return lines;
        }

        if (RulesJson.EmpiricalUnitsOf(owner, taken) is { } with)
        {
            lines.Add("with " + with);
        }

        var filled = new FilledFormula(owner, units);
        lines.AddRange(Forms(owner, formula, filled));

        var details = WithParts(formula).SelectMany(term => Details(owner, term, filled)).Take(MostTurns + 1);
        lines.AddRange(details.Select((line, i) => i == MostTurns ? "  …" : "  " + line));
        return lines;
    }

    /// <summary>The formula as it is written, and then with its numbers where that says more.</summary>
    private static List<string> Forms(Definition owner, Term formula, FilledFormula filled)
    {
        var written = owner.Print(formula.Syntax);
        var withNumbers = formula.Node is Load ? written : filled.Write(formula);
        List<string> forms = withNumbers == written ? [written] : [written, withNumbers];
        if (owner.Kind is not (RuleKind.Check or RuleKind.Limit))
        {
            return forms.ConvertAll(form => "= " + form);
        }

        if (formula.Value == 0)
        {
            forms[^1] += "  does not hold";
        }

        return forms;
    }

    /// <summary>What a formula with its numbers does not show of a loop, an iteration or a root.</summary>
    private IEnumerable<string> Details(Definition owner, Term term, FilledFormula filled)
    {
        switch (term)
        {
            case { IsAbridged: true }:
                return [$"{PlainText.Shorten(owner.Print(term.Syntax))} is too long to show"];
            case { Node: Aggregate { Body: not (Load or Comparison or Constant) }, Syntax: LoopExpr loop }:
                return Turns(loop, term, filled);
            case { Node: Iteration, Operands: [var start, var last] }:
                return [$"from {Show(start)} it settles at {filled.Write(last)} = {Show(term)}"];
            case { Node: Root, Operands: [_, _, var left, var right], IsDecided: true }:
                return [$"at {Show(term)}: {filled.Write(left)} = {filled.Write(right)}"];
            default:
                return [];
        }
    }

    private IEnumerable<string> Turns(LoopExpr loop, Term term, FilledFormula filled)
    {
        var turns = term.Turns.Where(turn => turn.Body is not null).ToList();
        if (turns.Count < 2)
        {
            return [];
        }

        var counter = (loop.Generator.Variable ?? loop.Generator.Set)!.Name;
        return turns.Select(turn =>
            $"{counter} {NumberText.Of(turn.Counter)}: {filled.Write(turn.Body!)} = {Show(turn.Body!)}"
        );
    }

    private string Argument(ArgumentTrace trace)
    {
        var values = trace.Values.Select(value => Show(value, trace.Argument.Type));
        return $"{trace.Argument.Name} = {string.Join(", ", values)}";
    }

    private string Test(Definition owner, Term condition) =>
        $"{owner.Print(condition.Syntax)}  ({new FilledFormula(owner, units).Write(condition)})";

    private string Show(Term term, DeclaredType type) => ValueText.Of(term.Value, term.Text, type, units);
}
