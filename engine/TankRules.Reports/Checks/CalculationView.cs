using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Documents;
using TankRules.Reports.Drawing;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Checks;

/// <summary>One rule as the report shows it: its items in a table, and those that matter worked in full.</summary>
internal sealed class CalculationView(Entry entry, Sheet sheet, Citations citations)
{
    private const int MostWorked = 6;
    private const int MostListed = 40;

    private readonly Definition _rule = entry.Rule;
    private readonly RuleResult _result = entry.Result;

    private bool IsJudged => _rule.Kind is RuleKind.Check or RuleKind.Limit;

    /// <summary>A limit is met or exceeded, where a check passes or fails.</summary>
    public static Markup Badge(Definition rule, Verdict verdict) =>
        (rule.Kind, verdict) switch
        {
            (RuleKind.Limit, Verdict.Pass) => Badges.Of(verdict, "within limit"),
            (RuleKind.Limit, Verdict.Fail) => Badges.Of(Verdict.OutsideScope, "limit exceeded"),
            _ => Badges.Of(verdict),
        };

    public View Build()
    {
        var isConsulted = _rule.Kind is RuleKind.Function or RuleKind.Table;
        var verdict = isConsulted ? Verdict.Pass : _result.Verdict;
        List<View> workings =
            isConsulted ? [.. Consulted()]
            : _result.Steps.Count == 0 ? [WithoutItems()]
            : Workings();
        var tables =
            _rule.Kind != RuleKind.Analysis && _result.Steps.Count > 1
                ? new ItemTables(_rule, _result.Steps, sheet.Units)
                : null;
        var isUniform = workings.Count == 1 && tables is { IsUniform: true };
        string? item = null;
        if (workings is [var only] && only["heading"] is string heading)
        {
            item =
                char.ToLowerInvariant(heading[0])
                + (isUniform ? heading.Split(',')[0][1..] + ", and all give the same" : heading[1..]);
            only["heading"] = null;
        }

        return new View
        {
            ["id"] = entry.Anchor,
            ["name"] = Markup.Raw(
                Markup.EscapeHtml(_rule.Name).Replace(".", ".<wbr>").Replace("_", "_<wbr>"),
                Markup.EscapeMarkdown(_rule.Name)
            ),
            ["kind"] = _rule.IsSet ? "set" : _rule.Kind.ToString().ToLowerInvariant(),
            ["title"] = _rule.Title,
            ["item"] = item,
            ["place"] = sheet.PlaceOf(_rule),
            ["tone"] =
                _rule.Kind == RuleKind.Limit && verdict == Verdict.Fail
                    ? Badges.Tone(Verdict.OutsideScope)
                    : Badges.Tone(verdict),
            ["badge"] = IsJudged || verdict != Verdict.Pass ? Badge(_rule, verdict) : null,
            ["workings"] = workings,
            ["tables"] =
                tables is null || isUniform
                    ? []
                    : tables.Views(IsJudged && Governs(_result.Governing!) ? _result.Governing : null),
            ["lookup"] = _rule.Kind == RuleKind.Table ? TableView.Of(_rule, Uses()) : null,
        };
    }

    private static View Remark(string text) =>
        text.IndexOf('\n') is >= 0 and var end
            ? new View { ["text"] = text[..end], ["listing"] = Markup.Listing(text[(end + 1)..]) }
            : new View { ["text"] = text, ["listing"] = null };

    private List<Term> Uses()
    {
        var found = new List<Term>();
        var open = new Queue<Term>(entry.Users.SelectMany(StepTerms.OutermostTerms));
        while (open.TryDequeue(out var term))
        {
            found.AddRange(
                (term.Node as Lookup)?.Rule == _rule || (term.Node as ScriptCall)?.Function == _rule ? [term] : []
            );
            foreach (var part in term.Parts)
            {
                open.Enqueue(part);
            }
        }

        return found;
    }

    private View Working(
        string? heading,
        Citation? citation,
        List<View> lines,
        IEnumerable<View> reasons,
        Step? step = null,
        IEnumerable<IOutcome?>? outcomes = null
    )
    {
        var known = outcomes?.OfType<IOutcome>().ToList() ?? [];
        return new View
        {
            ["heading"] = heading,
            ["citation"] =
                citation is null || (_rule.IsSet && citation is { Clause: null, Source: null, Notes: [], Errata: [] })
                    ? null
                    : citations.Of(citation),
            ["lines"] = lines,
            ["reasons"] = reasons,
            ["arguments"] = step is { IsDecided: true }
                ? step.Arguments.Where(argument => argument.Values.Any(value => value.Text != "")).Select(Argument)
                : [],
            ["remarks"] = known.SelectMany(outcome => outcome.Notes).Distinct().Select(Remark),
            ["figures"] = known
                .SelectMany(outcome => outcome.Figures)
                .SelectMany(figure => Figures.Views(figure, sheet.Units)),
        };
    }

    private View Argument(ArgumentTrace argument)
    {
        var unit = argument.Argument.Type.Unit.In(sheet.Units);
        var values = argument
            .Values.Select(term =>
                term.Type.IsNumeric
                    ? NumberText.Of(unit.FromSi(term.Value))
                    : ValueText.Of(term.Value, term.Text, term.Type, sheet.Units)
            )
            .ToList();
        var symbols = new Typesetter(_rule, sheet.LinkTo);
        var formula = argument.Argument.Formula;
        return new View
        {
            ["name"] = argument.Argument.Name.Replace('_', ' '),
            ["formula"] =
                formula is Constant ? null
                : argument.Argument.Type.IsList ? symbols.Of(formula.Syntax)
                : symbols.Of(argument.Values.First()),
            ["value"] =
                $"{string.Join(", ", values.Take(MostListed))}{(values.Count > MostListed ? ", …" : "")} {unit.Typeset()}".TrimEnd(),
        };
    }

    private Link LinkByName(Definition rule) =>
        new(
            sheet.LinkTo(rule)!.Target,
            rule.Syntax.Name.Name.Replace('_', ' ')
                + (rule.Topic is null || rule.Topic == _rule.Topic ? "" : $" ({rule.Topic})")
        );

    // The limits that the step rests on; and of a check, the choices that it must state and its weakest sources.
    private IEnumerable<View> Premises(Step step)
    {
        List<Link> limits =
        [
            .. step
                .Limits.Where(limit => limit.Verdict == Verdict.Pass && limit.Rule.Kind == RuleKind.Limit)
                .DistinctBy(limit => limit.Rule)
                .Select(limit => LinkByName(limit.Rule)),
        ];
        List<Link> stated =
            _rule.Kind != RuleKind.Check || !step.IsDecided
                ? []
                :
                [
                    .. Step.WithSources([step])
                        .Where(input => input.Rule.Syntax.IsStated && input.IsDecided)
                        .Select(input => new Link(
                            sheet.LinkTo(input.Rule, input.Item)!.Target,
                            $"{input.Name} = {input.Show(sheet.Units)}"
                        )),
                ];
        if (limits.Count > 0)
        {
            yield return WorkedLines.Line(
                limits.Count == 1 ? "within the limit" : "within the limits",
                new Links(limits)
            );
        }

        if (stated.Count > 0)
        {
            yield return WorkedLines.Line("taking", new Links(stated));
        }

        if (
            _rule.Kind == RuleKind.Check
            && step.IsDecided
            && step.UnconfirmedSources().Select(LinkByName).ToList() is [_, ..] unconfirmed
        )
        {
            yield return WorkedLines.Line("using unconfirmed", new Links(unconfirmed));
        }
    }

    private IEnumerable<View> Consulted() =>
        entry.CasesTaken.ToList() is [_, ..] taken
            ? taken
                .GroupBy(each => each.Citation)
                .Select(group => Working(null, group.Key, new WorkedLines(sheet).AsWritten(_rule, group), []))
            :
            [
                Working(
                    null,
                    _rule.Citation,
                    new WorkedLines(sheet).AsWritten(_rule, _rule.Cases),
                    [],
                    null,
                    _rule.Procedure is null ? null : Uses().Select(call => call.Invocation?.Outcome)
                ),
            ];

    private View WithoutItems() =>
        Working(
            null,
            _rule.Citation,
            [],
            entry.Size!.IsDecided ? [new View { ["id"] = null, ["text"] = _result.Reason }] : Reasons(entry.Size)
        );

    // Where the rule file has no words of its own for not applying, the line that shows the condition says it all.
    private IEnumerable<View> Reasons(Step step) =>
        !step.Applies && step.Rule.Syntax.WhyNotApplicable is null
            ? []
            : step.Reasons.Select(reason => new View
            {
                ["id"] = reason.Rule == _rule ? null : sheet.LinkTo(reason.Rule, reason.Item)?.Target,
                ["text"] = reason.Text,
            });

    private bool Governs(Step step) =>
        _result.Steps.Count > 1
        && (IsJudged ? step == _result.Governing && Sheet.StandsOut(step) : entry.GoverningItems.Contains(step.Item));

    private List<View> Workings()
    {
        var workings = new List<View>();
        var worked = new WorkedLines(sheet);
        var previous = (Step?)null;
        foreach (var step in StepsToWork())
        {
            var isRepeat =
                _rule.Kind == RuleKind.Value && step.IsDecided && previous is not null && IsAlike(previous, step);
            var lines = isRepeat
                ? worked.Again(step)
                : [.. (worked = new WorkedLines(sheet)).Of(step), .. Premises(step)];
            if (lines.Count > 0 || !isRepeat)
            {
                var heading = _rule.Set is not { } set
                    ? null
                    : $"{ItemTables.NameOf(set)} {NumberText.Of(step.Item)}{(!Governs(step) ? "" : IsJudged ? ", which governs" : ", which governs a check")}";
                workings.Add(
                    Working(
                        heading,
                        ReferenceEquals(step.Citation, previous?.Citation) ? null : step.Citation,
                        lines,
                        Reasons(step),
                        step,
                        [step.Invocation?.Outcome]
                    )
                );
                previous = step;
            }
        }

        return workings;
    }

    // Beside the governing items, one of each case and verdict, so that every formula and every reason is shown once.
    private IEnumerable<Step> StepsToWork()
    {
        var steps = _result.Steps;
        if (steps.Count == 1 || _rule.Kind == RuleKind.Analysis)
        {
            return steps;
        }

        List<Step> chosen = IsJudged
            ? [_result.Governing!]
            : [.. steps.Where(step => step.Applies && entry.GoverningItems.Contains(step.Item)).Take(MostWorked)];
        foreach (var step in steps.Where(step => step.Applies).DefaultIfEmpty(steps[0]))
        {
            if (chosen.Count < 2 * MostWorked && !chosen.Exists(other => IsAlike(other, step)))
            {
                chosen.Add(step);
            }
        }

        return IsJudged ? chosen : steps.Where(chosen.Contains);
    }

    private static bool IsAlike(Step a, Step b) =>
        ReferenceEquals(a.Working?.Case, b.Working?.Case)
        && (a.IsDecided ? b.IsDecided : a.Verdict == b.Verdict)
        && BranchOf(a) == BranchOf(b);

    private static bool BranchOf(Step step) =>
        step.Working?.Formula is { Node: Conditional, Operands: [{ Value: 1 }, ..] };
}
