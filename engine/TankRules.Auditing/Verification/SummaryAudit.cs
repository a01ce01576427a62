using Newtonsoft.Json.Linq;

namespace TankRules.Auditing.Verification;

/// <summary>
/// Checks that a standard's lists of checks, limits, values and inputs, and its verdict, are those that its steps give.
/// </summary>
internal sealed class SummaryAudit(RecordedStandard standard, Calculator calculator, Audit audit)
{
    private const string BySteps = "the steps give";

    private readonly ILookup<RecordedRule, RecordedStep> _steps = standard.Steps.ToLookup(step => step.Rule);

    public static string OutcomeOf(IReadOnlyCollection<string> verdicts, bool hasGaps = false)
    {
        if (verdicts.Contains(Amount.Fail))
        {
            return Amount.Fail;
        }

        var areAllMet = verdicts.All(verdict => verdict is Amount.Pass or Amount.NotApplicable);
        return areAllMet && verdicts.Contains(Amount.Pass) && !hasGaps ? Amount.Pass : "incomplete";
    }

    /// <param name="result">The whole file, which holds the grounds on which a result may be set aside.</param>
    /// <returns>The verdicts of its checks and undecided headline values.</returns>
    public IReadOnlyList<string> Check(JObject result)
    {
        var waivers = new WaiverAudit(result, standard, audit);
        var judged = Gather(OfKind("check")).ToLookup(check => waivers.SetsAside(check.Rule.Id, check.Verdict));
        var checks = judged[false].ToList();
        var setAside = judged[true].ToList();
        var limits = Gather(OfKind("limit")).ToList();
        var values = Gather(OfKind("value").Where(IsListed)).ToList();

        var outsideScope = limits
            .Where(limit => limit.Verdict == Amount.Fail && limit.Rule.Json.Flag("governs_topic"))
            .Select(limit => limit.Topic)
            .ToHashSet();
        var headlines = values.Where(value =>
            waivers.IsHeadline(value.Rule.Id) && !waivers.SetsAside(value.Rule.Id, value.Verdict)
        );
        List<string> verdicts =
        [
            .. checks.Select(check => check.Verdict),
            .. headlines.Select(value => value.Verdict).Where(verdict => verdict != Amount.Pass),
        ];

        var expected = new JObject
        {
            ["checks"] = new JArray(checks.Select(CheckOf)),
            ["set_aside"] = standard.Json["set_aside"] is null ? null : new JArray(setAside.Select(CheckOf)),
            ["limits"] = new JArray(limits.Select(CheckOf)),
            ["values"] = new JArray(values.Select(value => ValueOf(value, outsideScope.Contains(value.Topic)))),
            ["inputs"] = new JArray(standard.Steps.Where(step => step.Rule.IsInput).Select(InputOf)),
            ["verdict"] = OutcomeOf(verdicts),
        };
        audit.Checks += checks.Count;
        audit.Compare(standard.Id, "summary", standard.Json, expected, BySteps);
        CheckNoneIsStray([.. checks, .. setAside, .. limits, .. values]);
        return verdicts;
    }

    private static string UnitOf(RecordedRule rule) => rule.Json.OptionalText("unit") ?? "";

    private static JObject ItemOf(RecordedStep step) =>
        new()
        {
            ["item"] = step.Item,
            ["verdict"] = step.Verdict,
            ["utilisation"] = step.Utilisation,
            ["reason"] = step.Json["reason"],
        };

    /// <summary>
    /// The steps that a rule must have. Without the size of its set, that is the step that is lacking.
    /// </summary>
    private static List<string> StepIdsOf(RecordedRule rule, RecordedStep? size)
    {
        if (rule.Set is null)
        {
            return [rule.Id];
        }

        if (size is null)
        {
            return [rule.Set];
        }

        var count = (int)Math.Clamp(size.Value?.AsNumber() ?? 0, 0, VerifyLimits.Items);
        return [.. Enumerable.Range(1, count).Select(rule.IdOf)];
    }

    private IEnumerable<RecordedRule> OfKind(string kind) =>
        standard.Rules.Where(rule => rule.Kind == kind && standard.Topics.Contains(rule.Json.OptionalText("topic")));

    // A value that does not apply is left out, and has steps only where another step tried to use it.
    private bool IsListed(RecordedRule value)
    {
        if (_steps[value].Any(step => step.Verdict != Amount.NotApplicable))
        {
            return true;
        }

        return SizeOf(value) is { } size && (size.Value is null || size.Value.AsNumber() == 0);
    }

    private RecordedStep? SizeOf(RecordedRule rule) => rule.Set is null ? null : standard.FindStep(rule.Set);

    private IEnumerable<Items> Gather(IEnumerable<RecordedRule> rules) => rules.Select(ItemsOf).OfType<Items>();

    private Items? ItemsOf(RecordedRule rule)
    {
        var size = SizeOf(rule);
        var ids = StepIdsOf(rule, size);
        if (ids.Find(id => standard.FindStep(id) is null) is { } absent)
        {
            audit.Differs(standard.Id, absent, $"the step is missing, and {rule.Id} needs it.");
            return null;
        }

        return new Items(rule, [.. ids.Select(id => standard.FindStep(id)!)], size);
    }

    private JObject CheckOf(Items check)
    {
        var entry = Entry(check);
        var hasSet = check.Rule.Set is not null;
        entry["verdict"] = check.Verdict;
        entry["utilisation"] = check.Governing?.Utilisation;
        entry["governing_item"] = hasSet ? check.Governing?.Item : null;
        entry["items"] = hasSet ? new JArray(check.Steps.Select(ItemOf)) : null;
        return entry;
    }

    private JObject ValueOf(Items value, bool isOutsideScope)
    {
        var entry = Entry(value);
        entry["value"] = value switch
        {
            { Size.Value: not null } => new JArray(value.Steps.Select(Shown)),
            { Governing: { } step } => Shown(step),
            _ => null,
        };
        entry["unit"] = UnitOf(value.Rule);
        entry["symbol"] = value.Rule.Json["symbol"];
        entry["topic_outside_scope"] = isOutsideScope ? true : null;
        entry["verdict"] = value.Verdict is Amount.Pass or Amount.NotApplicable ? null : value.Verdict;
        return entry;
    }

    private JObject InputOf(RecordedStep input) =>
        new()
        {
            ["name"] = input.Id.TrimStart('$', '.'),
            ["value"] = Shown(input),
            ["unit"] = UnitOf(input.Rule),
            ["origin"] = input.Origin,
        };

    private JObject Entry(Items items)
    {
        var rule = items.Rule;
        var citation = rule.CitationOf(items.Governing?.Case);
        var entry = new JObject
        {
            ["name"] = rule.Id,
            ["title"] = rule.Json["title"],
            ["for_each"] = rule.Set is null ? null : standard.Rule(rule.Set).Json["item_name"],
        };
        foreach (var key in (string[])["clause", "clause_confirmed", "source", "standing"])
        {
            entry[key] = citation[key];
        }

        if (items.Governing is { } governing)
        {
            entry["reason"] = governing.Json["reason"];
        }

        return entry;
    }

    private JToken Shown(RecordedStep step)
    {
        if (step.Value is not { } value || !value.IsNumber())
        {
            return step.Value ?? JValue.CreateNull();
        }

        var factor = step.Rule.Json.OptionalNumber("unit_factor") ?? 1;
        var offset = step.Rule.Json.OptionalNumber("unit_offset") ?? 0;
        return calculator.Apply("InUnit", value.AsNumber(), factor, offset).Number;
    }

    // Such a step is what remains of a result that was taken out.
    private void CheckNoneIsStray(IEnumerable<Items> results)
    {
        var ofResults = results.SelectMany(result => result.Steps.Append(result.Size)).OfType<RecordedStep>();
        var used = standard.Steps.SelectMany(step => step.Uses.Properties()).Select(use => use.Name);
        var needed = ofResults.Select(step => step.Id).Concat(used).ToHashSet(StringComparer.Ordinal);
        foreach (var stray in standard.Steps.Where(step => !needed.Contains(step.Id)))
        {
            audit.Differs(standard.Id, stray.Id, "no result rests on this step.");
        }
    }

    private sealed record Items(RecordedRule Rule, IReadOnlyList<RecordedStep> Steps, RecordedStep? Size)
    {
        public RecordedStep? Governing { get; } =
            Steps.MaxBy(step => (Amount.Gravity(step.Verdict), step.Utilisation ?? -1));

        public string Topic => Rule.Json.Text("topic");

        public string Verdict => Governing?.Verdict ?? (Size!.Value is null ? Size.Verdict : Amount.NotApplicable);
    }
}
