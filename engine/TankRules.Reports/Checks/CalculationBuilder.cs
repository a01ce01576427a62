using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>Chooses which items of a rule to work in full, and builds its calculation.</summary>
internal sealed class CalculationBuilder(Entry entry, Sheet sheet, Citations citations)
{
    private const int MostWorked = 6;

    private readonly Definition _rule = entry.Rule;
    private readonly RuleResult _result = entry.Result;

    private bool IsJudged => _rule.Kind is RuleKind.Check or RuleKind.Limit;

    private bool IsConsulted => _rule.Kind is RuleKind.Function or RuleKind.Table;

    /// <summary>A limit is met or exceeded, where a check passes or fails.</summary>
    public static VerdictRun Badge(Definition rule, Verdict verdict) =>
        (rule.Kind, verdict) switch
        {
            (RuleKind.Limit, Verdict.Pass) => new VerdictRun(verdict, "within limit"),
            (RuleKind.Limit, Verdict.Fail) => new VerdictRun(Verdict.OutsideScope, "limit exceeded"),
            _ => VerdictRun.Of(verdict),
        };

    public Calculation Build()
    {
        var badge = Badge(_rule, IsConsulted ? Verdict.Pass : _result.Verdict);
        var workings = Workings();
        var hasItems = _rule.Kind != RuleKind.Analysis && _result.Steps.Count > 1;
        var tables = hasItems ? new ItemTables(_rule, _result.Steps, sheet.Units) : null;
        var isUniform = workings.Count == 1 && tables is { IsUniform: true };

        // The heading of an only working moves up beside the title.
        string? item = null;
        if (workings is [{ Heading: { } heading } only])
        {
            item = BesideTitle(heading, isUniform);
            workings = [only with { Heading = null }];
        }

        return new Calculation
        {
            Anchor = entry.Anchor,
            Name = _rule.Name,
            Kind = _rule.Kind,
            IsSet = _rule.IsSet,
            Title = _rule.Title,
            Item = item,
            Place = sheet.PlaceOf(_rule),
            Verdict = badge.Verdict,
            Badge = IsJudged || badge.Verdict != Verdict.Pass ? badge : null,
            Workings = workings,
            Tables = tables is null || isUniform ? [] : tables.Build(GoverningItem()),
            Lookup = _rule.Kind == RuleKind.Table ? LookupTables.Of(_rule, Uses()) : null,
        };
    }

    private static string BesideTitle(string heading, bool isUniform)
    {
        var text = isUniform ? heading.Split(',')[0] + ", and all give the same" : heading;
        return char.ToLowerInvariant(text[0]) + text[1..];
    }

    private static bool IsAlike(Step a, Step b) =>
        ReferenceEquals(a.Working?.Case, b.Working?.Case)
        && (a.IsDecided ? b.IsDecided : a.Verdict == b.Verdict)
        && BranchOf(a) == BranchOf(b);

    private static bool BranchOf(Step step) =>
        step.Working?.Formula is { Node: Conditional, Operands: [{ Value: 1 }, ..] };

    private Step? GoverningItem() => IsJudged && Governs(_result.Governing!) ? _result.Governing : null;

    private bool Governs(Step step) =>
        _result.Steps.Count > 1
        && (IsJudged ? step == _result.Governing && Sheet.StandsOut(step) : entry.GoverningItems.Contains(step.Item));

    private List<WorkedItem> Workings()
    {
        if (IsConsulted)
        {
            return Consulted();
        }

        return _result.Steps.Count == 0 ? [WithoutItems()] : WorkedSteps();
    }

    private List<WorkedItem> Consulted()
    {
        var taken = entry.CasesTaken.ToList();
        if (taken.Count > 0)
        {
            return [.. taken.GroupBy(each => each.Citation).Select(cases => AsWritten(cases.Key, cases))];
        }

        var working = AsWritten(_rule.Citation, _rule.Cases);
        if (_rule.Procedure is null)
        {
            return [working];
        }

        return [ProcedureParts.WithOutcomes(working, Uses().Select(call => call.Invocation?.Outcome), sheet.Units)];
    }

    private WorkedItem AsWritten(Citation citation, IEnumerable<Case> cases) =>
        new() { Citation = Cited(citation), Lines = new WorkedLines(sheet).AsWritten(_rule, cases) };

    private WorkedItem WithoutItems() =>
        new()
        {
            Citation = Cited(_rule.Citation),
            Reasons = entry.Size!.IsDecided ? [new LinkedText(_result.Reason!)] : Reasons(entry.Size),
        };

    private List<WorkedItem> WorkedSteps()
    {
        var workings = new List<WorkedItem>();
        var worked = new WorkedLines(sheet);
        Step? previous = null;
        foreach (var step in StepsToWork())
        {
            var isRepeat =
                _rule.Kind == RuleKind.Value && step.IsDecided && previous is not null && IsAlike(previous, step);
            if (!isRepeat)
            {
                worked = new WorkedLines(sheet);
            }

            var lines = isRepeat ? worked.Again(step) : [.. worked.Of(step), .. Premises.Of(step, sheet)];
            if (isRepeat && lines.Count == 0)
            {
                continue;
            }

            workings.Add(Worked(step, lines, previous));
            previous = step;
        }

        return workings;
    }

    private WorkedItem Worked(Step step, List<WorkedLine> lines, Step? previous)
    {
        var working = new WorkedItem
        {
            Heading = Heading(step),
            Citation = ReferenceEquals(step.Citation, previous?.Citation) ? null : Cited(step.Citation),
            Lines = lines,
            Reasons = Reasons(step),
            Arguments = ProcedureParts.Arguments(step, sheet),
        };
        return ProcedureParts.WithOutcomes(working, [step.Invocation?.Outcome], sheet.Units);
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

    private string? Heading(Step step)
    {
        if (_rule.Set is not { } set)
        {
            return null;
        }

        var item = $"{ItemTables.NameOf(set)} {NumberText.Of(step.Item)}";
        if (!Governs(step))
        {
            return item;
        }

        return item + (IsJudged ? ", which governs" : ", which governs a check");
    }

    private MarginCitation? Cited(Citation citation)
    {
        var isBareSet = _rule.IsSet && citation is { Clause: null, Source: null, Notes: [], Errata: [] };
        return isBareSet ? null : citations.Of(citation);
    }

    private List<LinkedText> Reasons(Step step)
    {
        // Where the rule file has no words of its own for not applying, the line that shows the condition says it all.
        if (!step.Applies && step.Rule.Syntax.WhyNotApplicable is null)
        {
            return [];
        }

        return [.. step.Reasons.Select(Linked)];
    }

    private LinkedText Linked(Reason reason) =>
        new(reason.Text, reason.Rule == _rule ? null : sheet.LinkTo(reason.Rule, reason.Item)?.Target);

    // Every lookup in this table, or call of this script.
    private List<Term> Uses()
    {
        var found = new List<Term>();
        var open = new Queue<Term>(entry.Users.SelectMany(StepTerms.OutermostTerms));
        while (open.TryDequeue(out var term))
        {
            if ((term.Node as Lookup)?.Rule == _rule || (term.Node as ScriptCall)?.Function == _rule)
            {
                found.Add(term);
            }

            foreach (var part in term.Parts)
            {
                open.Enqueue(part);
            }
        }

        return found;
    }
}
