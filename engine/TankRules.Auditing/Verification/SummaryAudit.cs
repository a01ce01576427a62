using Newtonsoft.Json.Linq;

namespace TankRules.Auditing.Verification;

/// <summary>Checks that a standard's lists of checks, limits, values and inputs, and its verdict, are those that its steps give.</summary>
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

        return
            !hasGaps
            && verdicts.Contains(Amount.Pass)
            && verdicts.All(verdict => verdict is Amount.Pass or Amount.NotApplicable)
            ? Amount.Pass
            : "incomplete";
    }

    /// <param name="result">The whole file, which holds the grounds on which a result may be set aside.</param>
    /// <returns>The verdicts of its checks and undecided headline values.</returns>
    public IReadOnlyList<string> Check(JObject result)
    {
        var waivers = new WaiverAudit(result, standard, audit);
        var judged = OfKind("check")
            .Select(Gather)
            .OfType<Items>()
            .ToLookup(check => waivers.SetsAside(check.Rule.Id, check.Verdict));
        var checks = judged[false].ToList();
        var setAside = judged[true].ToList();
        var limits = OfKind("limit").Select(Gather).OfType<Items>().ToList();
        var values = OfKind("value").Where(IsListed).Select(Gather).OfType<Items>().ToList();
        var outsideScope = limits
            .Where(limit => limit.Verdict == Amount.Fail && limit.Rule.Json.Flag("governs_topic"))
            .Select(limit => limit.Rule.Json.Text("topic"))
            .ToHashSet();
        var headlines = values.Where(value =>
            waivers.IsHeadline(value.Rule.Id) && !waivers.SetsAside(value.Rule.Id, value.Verdict)
        );
        List<string> verdicts =
        [
            .. checks.Select(check => check.Verdict),
            .. headlines.Select(value => value.Verdict).Where(verdict => verdict != Amount.Pass),
        ];
        var inputs = standard.Steps.Where(step => step.Rule.IsInput);
        audit.Checks += checks.Count;
        audit.Compare(
            standard.Id,
            "summary",
            standard.Json,
            new JObject
            {
                ["checks"] = new JArray(checks.Select(CheckOf)),
                ["set_aside"] = standard.Json["set_aside"] is null ? null : new JArray(setAside.Select(CheckOf)),
                ["limits"] = new JArray(limits.Select(CheckOf)),
                ["values"] = new JArray(
                    values.Select(value => ValueOf(value, outsideScope.Contains(value.Rule.Json.Text("topic"))))
                ),
                ["inputs"] = new JArray(
                    inputs.Select(input => new JObject
                    {
                        ["name"] = input.Id.TrimStart('$', '.'),
                        ["value"] = Shown(input),
                        ["unit"] = UnitOf(input.Rule),
                        ["origin"] = input.Origin,
                    })
                ),
                ["verdict"] = OutcomeOf(verdicts),
            },
            BySteps
        );
        CheckNoneIsStray(checks.Concat(setAside).Concat(limits).Concat(values));
        return verdicts;
    }

    private static string UnitOf(RecordedRule rule) => rule.Json.OptionalText("unit") ?? "";

    private IEnumerable<RecordedRule> OfKind(string kind) =>
        standard.Rules.Where(rule => rule.Kind == kind && standard.Topics.Contains(rule.Json.OptionalText("topic")));

    // A value that does not apply is left out, and has steps only where another step tried to use it.
    private bool IsListed(RecordedRule value) =>
        _steps[value].Any(step => step.Verdict != Amount.NotApplicable)
        || (
            value.Set is { } set
            && standard.FindStep(set) is { } size
            && (size.Value is null || size.Value.AsNumber() == 0)
        );

    private Items? Gather(RecordedRule rule)
    {
        var size = rule.Set is null ? null : standard.FindStep(rule.Set);
        List<string> ids =
            rule.Set is null ? [rule.Id]
            : size is null ? [rule.Set]
            :
            [
                .. Enumerable
                    .Range(1, (int)Math.Clamp(size.Value?.AsNumber() ?? 0, 0, VerifyLimits.Items))
                    .Select(rule.IdOf),
            ];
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
        (entry["verdict"], entry["utilisation"], entry["governing_item"]) = (
            check.Verdict,
            check.Governing?.Utilisation,
            check.Rule.Set is null ? null : check.Governing?.Item
        );
        entry["items"] = check.Rule.Set is null
            ? null
            : new JArray(
                check.Steps.Select(step => new JObject
                {
                    ["item"] = step.Item,
                    ["verdict"] = step.Verdict,
                    ["utilisation"] = step.Utilisation,
                    ["reason"] = step.Json["reason"],
                })
            );
        return entry;
    }

    private JObject ValueOf(Items value, bool isOutsideScope)
    {
        var entry = Entry(value);
        entry["value"] =
            value.Size?.Value is not null ? new JArray(value.Steps.Select(Shown))
            : value.Governing is { } step ? Shown(step)
            : null;
        (entry["unit"], entry["symbol"], entry["topic_outside_scope"]) = (
            UnitOf(value.Rule),
            value.Rule.Json["symbol"],
            isOutsideScope ? true : null
        );
        entry["verdict"] = value.Verdict is Amount.Pass or Amount.NotApplicable ? null : value.Verdict;
        return entry;
    }

    private JObject Entry(Items items)
    {
        var rule = items.Rule;
        var citation = items.Rule.CitationOf(items.Governing?.Case);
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

    private JToken Shown(RecordedStep step) =>
        step.Value is { } value && value.IsNumber()
            ? calculator
                .Apply(
                    "InUnit",
                    value.AsNumber(),
                    step.Rule.Json.OptionalNumber("unit_factor") ?? 1,
                    step.Rule.Json.OptionalNumber("unit_offset") ?? 0
                )
                .Number
            : step.Value ?? JValue.CreateNull();

    // Such a step is what remains of a result that was taken out.
    private void CheckNoneIsStray(IEnumerable<Items> results)
    {
        var needed = results
            .SelectMany(result => result.Steps.Append(result.Size))
            .OfType<RecordedStep>()
            .Select(step => step.Id)
            .Concat(standard.Steps.SelectMany(step => step.Uses.Properties().Select(used => used.Name)))
            .ToHashSet(StringComparer.Ordinal);
        foreach (var stray in standard.Steps.Where(step => !needed.Contains(step.Id)))
        {
            audit.Differs(standard.Id, stray.Id, "no result rests on this step.");
        }
    }

    private sealed record Items(RecordedRule Rule, IReadOnlyList<RecordedStep> Steps, RecordedStep? Size)
    {
        public RecordedStep? Governing { get; } =
            Steps.MaxBy(step => (Amount.Gravity(step.Verdict), step.Utilisation ?? -1));

        public string Verdict => Governing?.Verdict ?? (Size!.Value is null ? Size.Verdict : Amount.NotApplicable);
    }
}
