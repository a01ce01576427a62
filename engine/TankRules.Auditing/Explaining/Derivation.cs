using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Auditing.Explaining;

/// <summary>A node of a derivation.</summary>
/// <param name="Identity">Equal for nodes that say the same.</param>
/// <param name="Verdict">Of a check or a limit, and of whatever is undecided.</param>
internal sealed record Branch(
    object Identity,
    Verdict? Verdict,
    string Head,
    string Title,
    string Remark,
    Func<IEnumerable<string>> Lines,
    Func<IEnumerable<Branch>> Children
);

/// <summary>Words a step, and each call within it, as a tree that is built as far as it is read.</summary>
internal sealed class Derivation(Tank tank, UnitSystem units)
{
    private const int MostTurns = 12;

    /// <param name="user">The rule whose symbol for it is shown.</param>
    /// <param name="isOptional">The user does without it if it is missing.</param>
    public Branch Of(Step step, Definition? user = null, bool isOptional = false)
    {
        var rule = step.Rule;
        var isCondition = step.Rule.Kind is RuleKind.Check or RuleKind.Limit;
        var symbol = rule.IsSet
            ? $"count({rule.ItemName})"
            : user?.Meanings.Values.FirstOrDefault(meaning => meaning.Rule == rule)?.Symbol ?? rule.Symbol;
        var label =
            symbol == rule.Name || isCondition || rule.Kind == RuleKind.Analysis ? step.Name
            : step.Item == 0 ? symbol
            : $"{symbol}[{NumberText.Of(step.Item)}]";
        var head =
            !step.IsDecided || rule.Kind == RuleKind.Analysis ? label
            : !isCondition ? $"{label} = {step.Show(units)}"
            : step.Utilisation is { } ratio ? $"{label}, utilisation {NumberText.Utilisation(ratio)}"
            : label;
        var remark = string.Join(
            ", ",
            new[]
            {
                label == step.Name ? null : step.Name,
                rule.Kind == RuleKind.Limit ? "a limit of the method" : Origin(step),
            }.OfType<string>()
        );
        var terms = step.OutermostTerms().ToList();
        return new Branch(
            step,
            isCondition || (step.Verdict != Verdict.Pass && !isOptional) ? step.Verdict : null,
            head,
            user is not null && step.Origin is not null ? "" : rule.Title,
            remark,
            () => Lines(step, terms, withNotes: user is null),
            () =>
                Children(rule, terms)
                    .Concat(
                        step.Uses.Except(step.AllTerms().Select(term => term.Source).OfType<Step>())
                            .Select(other => Of(other, rule))
                    )
                    .DistinctBy(branch => branch.Identity)
        );
    }

    private static IEnumerable<Term> Outside(Term term) =>
        term
            .Operands.Concat(term.Turns.SelectMany(turn => turn.Terms))
            .Concat(term.Arguments.SelectMany(argument => argument.Terms))
            .SelectMany(Outside)
            .Prepend(term);

    private static IEnumerable<string> Cite(Citation citation, bool withNotes) =>
        [
            $"[{CitationLine.Describe(citation)}]",
            .. citation.Errata.Select(text => "erratum: " + text),
            .. citation.Notes.Where(_ => withNotes).Select(text => "note: " + text),
        ];

    private string? Origin(Step step) =>
        step.Origin switch
        {
            InputOrigin.Given
                when tank.Written.GetValueOrDefault(new(step.Rule, step.Item)) is { At: var at } written => (
                step.Rule.Type.IsNumeric && written.Text != step.Show(units) && !written.IsNumber
                    ? $"given as {written.Text}"
                    : "given"
            ) + (at.File == tank.File ? $" in line {NumberText.Of(at.Line)}" : $" by {at.File.Path}"),
            InputOrigin.Given => "given",
            InputOrigin.Inherited => "not given, so inherited",
            InputOrigin.Default => "not given, so the default",
            InputOrigin.Missing => "not given",
            _ => null,
        };

    private IEnumerable<string> Lines(Step step, List<Term> terms, bool withNotes)
    {
        if (step is { Origin: not null, Working: null or { Conditions: [], Formula.Node: Constant or Load } })
        {
            return [];
        }

        var rule = step.Rule;
        var filled = new FilledFormula(step.Rule, units);
        var inherited = step.Uses.SelectMany(used => used.Reasons).ToHashSet();
        return
        [
            .. step.Origin is null && !rule.IsSet ? Cite(step.Citation, withNotes) : [],
            .. step.Applicability is { } condition
                ? [$"applies {(step.Applies ? "" : "only ")}when {Test(rule, condition)}"]
                : Array.Empty<string>(),
            .. step.Working is { } working ? Lines(rule, working) : [],
            .. step.UtilisationTerm is { } ratio
                ?
                [
                    $"utilisation = {(rule.Syntax.Utilisation is { } stated ? rule.Print(stated) + " = " : "")}{filled.Write(ratio)}",
                ]
                : Array.Empty<string>(),
            .. Arguments(step.Arguments),
            .. Notes(step.Invocation),
            .. (terms.Count == 0 && step.Origin is not null) || (!step.Applies && rule.Syntax.WhyNotApplicable is null)
                ? []
                : step.Reasons.Where(reason => !inherited.Contains(reason)).Select(reason => reason.Text),
        ];
    }

    private IEnumerable<string> Lines(Definition owner, Working working)
    {
        foreach (var condition in working.Conditions)
        {
            yield return $"{(condition.Value == 1 ? "taken" : condition.IsDecided ? "not taken" : "undecided")}: when {Test(owner, condition)}";
        }

        if (working is not { Case: { } taken, Formula: { } formula })
        {
            yield break;
        }

        if (RulesJson.EmpiricalUnitsOf(owner, taken) is { } with)
        {
            yield return "with " + with;
        }

        var lead = owner.Kind is RuleKind.Check or RuleKind.Limit ? "" : "= ";
        var filled = new FilledFormula(owner, units);
        var forms = new[] { owner.Print(formula.Syntax), formula.Node is Load ? null : filled.Write(formula) }
            .OfType<string>()
            .Distinct()
            .ToList();
        foreach (var form in forms)
        {
            yield return lead
                + form
                + (lead.Length == 0 && formula.Value == 0 && form == forms[^1] ? "  does not hold" : "");
        }

        foreach (
            var line in Outside(formula)
                .SelectMany(term => Within(owner, term, filled))
                .Take(MostTurns + 1)
                .Select((line, i) => i == MostTurns ? "…" : line)
        )
        {
            yield return "  " + line;
        }
    }

    private IEnumerable<string> Arguments(IEnumerable<ArgumentTrace> arguments) =>
        arguments.Select(argument =>
            $"{argument.Argument.Name} = {string.Join(", ", argument.Values.Select(value => Show(value, argument.Argument.Type)))}"
        );

    private static IEnumerable<string> Notes(Invocation? invocation) =>
        invocation?.Outcome?.Notes.SelectMany(note => note.Split('\n')) ?? [];

    private IEnumerable<string> Within(Definition owner, Term term, FilledFormula filled) =>
        term switch
        {
            { IsAbridged: true } => [$"{PlainText.Shorten(owner.Print(term.Syntax))} is too long to show"],
            {
                Node: Aggregate { Body: not (Load or Comparison or Constant) },
                Syntax: LoopExpr { Generator: var counter }
            } when term.Turns.Count(turn => turn.Body is not null) > 1 => term
                .Turns.Where(turn => turn.Body is not null)
                .Select(turn =>
                    $"{(counter.Variable ?? counter.Set)!.Name} {NumberText.Of(turn.Counter)}: {filled.Write(turn.Body!)} = {Show(turn.Body!)}"
                ),
            { Node: Iteration, Operands: [var start, var last] } =>
            [
                $"from {Show(start)} it settles at {filled.Write(last)} = {Show(term)}",
            ],
            { Node: Root, Operands: [_, _, var left, var right], IsDecided: true } =>
            [
                $"at {Show(term)}: {filled.Write(left)} = {filled.Write(right)}",
            ],
            _ => [],
        };

    private string Test(Definition owner, Term condition) =>
        $"{owner.Print(condition.Syntax)}  ({new FilledFormula(owner, units).Write(condition)})";

    private IEnumerable<Branch> Children(Definition owner, IEnumerable<Term> terms) =>
        terms
            .SelectMany(Outside)
            .Where(term => !term.IsAbridged)
            .Select(term =>
                term switch
                {
                    { Node: Call call, Working: { } working } => Called(
                        owner,
                        term,
                        call.Function,
                        () =>
                            [
                                .. Cite(working.Case?.Citation ?? call.Function.Citation, withNotes: false),
                                .. Parameters(call.Function),
                                .. Lines(call.Function, working),
                            ],
                        () => Children(call.Function, working.Terms)
                    ),
                    { Node: Lookup lookup } => Called(
                        owner,
                        term,
                        lookup.Rule,
                        () => [.. Cite(lookup.Rule.Citation, withNotes: false), .. Cells(lookup.Rule, term)],
                        () => []
                    ),
                    { Node: ScriptCall call } => Called(
                        owner,
                        term,
                        call.Function,
                        () =>
                            [
                                .. Cite(call.Function.Citation, withNotes: false),
                                .. Arguments(term.Arguments),
                                $"answered by the {call.Function.Procedure!.Name}",
                                .. Notes(term.Invocation),
                            ],
                        () => []
                    ),
                    { Node: Reading reading, Source: { } analysis } => Called(
                        owner,
                        term,
                        reading.Analysis,
                        () => [$"answered by the {reading.Analysis.Procedure!.Name}"],
                        () => [Of(analysis, owner)]
                    ),
                    { Node: Fallback, Operands: [{ Source: { Origin: InputOrigin.Missing } absent }, ..] } => Of(
                        absent,
                        owner,
                        isOptional: true
                    ),
                    { Source: { } source } => Of(source, owner),
                    _ => null,
                }
            )
            .OfType<Branch>()
            .DistinctBy(branch => branch.Identity);

    private Branch Called(
        Definition owner,
        Term term,
        Definition rule,
        Func<IEnumerable<string>> lines,
        Func<IEnumerable<Branch>> children
    )
    {
        var arguments = term
            .Operands.Concat(term.Arguments.SelectMany(argument => argument.Values))
            .Select(argument => NumberText.Exact(argument.Value));
        var call = term is { Node: not ScriptCall, Operands: [_, ..] }
            ? new FilledFormula(owner, units).Write(term)
            : owner.Print(term.Syntax);
        return new Branch(
            (rule, call, term.Source, string.Join(' ', arguments)),
            term.Reasons is [var first, ..] ? first.Verdict : null,
            term.IsDecided ? $"{call} = {Show(term)}" : call,
            rule.Title,
            rule.Name,
            lines,
            children
        );
    }

    private static IEnumerable<string> Parameters(Definition function) =>
        function.Syntax.Parameters is [_, ..] parameters
            ? [$"{function.Symbol}({string.Join(", ", parameters.Select(parameter => parameter.Name.Name))})"]
            : [];

    private static IEnumerable<string> Cells(Definition table, Term lookup) =>
        [
            .. lookup.Cells.Count > 1 ? ["interpolated between"] : Array.Empty<string>(),
            .. lookup.Cells.Select(cell => Cell(table, cell.Row, cell.Column)),
        ];

    private static string Cell(Definition table, int row, int column)
    {
        var headings = table.Syntax.Rows[0];
        var cells = table.Syntax.Rows[row + 1];
        var rows = table.Table!.RowAxis.Syntax;
        var across = table.Table.ColumnAxis?.Syntax;
        var unit = table.Table.Columns[column].Type.Unit;
        string Key(AxisSyntax axis, Word key) =>
            $"{axis.Name.Name} {(axis.Mode switch { AxisMode.UpTo => "up to", AxisMode.From => "from", _ => "=" })} {key.Text} {axis.Type.Unit.Typeset()}".TrimEnd();
        return $"row {Key(rows, cells[0])}{(across is null ? "" : $", column {Key(across, headings[column + 1])}")}: {cells[column + 1].Text} {unit.Typeset()}".TrimEnd();
    }

    private string Show(Term term) => Show(term, term.Type);

    private string Show(Term term, DeclaredType type) => ValueText.Of(term.Value, term.Text, type, units);
}
