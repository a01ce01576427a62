using Newtonsoft.Json.Linq;
using TankRules.Language.Text;

namespace TankRules.Auditing.Verification;

internal sealed class RecordedRule(JObject json)
{
    public JObject Json => json;
    public string Id { get; } = json.Text("id");
    public string Kind { get; } = json.Text("kind");
    public string? Set { get; } = json.OptionalText("set");
    public IReadOnlyList<JObject> Cases { get; } = json.OptionalList("cases").Objects();
    public bool IsInput => Kind == "input";
    public bool IsCondition => Kind is "check" or "limit";

    /// <summary>The items of an input are counted from 0, as in the tank file, and all others from 1.</summary>
    public string IdOf(int item)
    {
        if (item == 0)
        {
            return Id;
        }

        return IsInput && Set is not null && Id.StartsWith(Set, StringComparison.Ordinal)
            ? $"{Set}[{NumberText.Of(item - 1)}]{Id[Set.Length..]}"
            : $"{Id}[{NumberText.Of(item)}]";
    }

    /// <summary>Counted from 1; null where it has no such case.</summary>
    public JObject? CaseOf(double? taken) => taken >= 1 && taken <= Cases.Count ? Cases[(int)taken - 1] : null;

    /// <summary>The case, where it has a citation of its own; else the rule.</summary>
    public JObject CitationOf(double? taken) =>
        CaseOf(taken) is { } found && found["standing"] is not null ? found : json;
}

/// <param name="Place">Its place in the order of calculation.</param>
internal sealed record RecordedStep(JObject Json, RecordedRule Rule, int Item, int Place)
{
    public string Id { get; } = Json.Text("id");
    public string Verdict { get; } = Json.OptionalText("verdict") ?? Amount.Pass;
    public JToken? Value { get; } = Json.Optional("si_value");
    public JObject Uses { get; } = Json.Optional("uses") is null ? [] : Json.Fields("uses");
    public double? Utilisation { get; } = Json.OptionalNumber("utilisation");
    public double? Case { get; } = Json.OptionalNumber("case");
    public string? Origin { get; } = Json.OptionalText("origin");
    public bool IsGiven => Origin == "given";
}

/// <summary>One standard's part of a result file.</summary>
internal sealed class RecordedStandard
{
    private readonly Dictionary<string, RecordedRule> _rules = new(StringComparer.Ordinal);
    private readonly Dictionary<string, RecordedStep> _steps = new(StringComparer.Ordinal);
    private readonly RecordedTexts _texts = new();

    public RecordedStandard(JObject json)
    {
        Json = json;
        Id = json.Text("id");
        Topics = json.List("topics").Texts();
        Rules = [.. json.List("rules").Objects().Select(rule => new RecordedRule(rule))];
        foreach (var rule in Rules)
        {
            if (!_rules.TryAdd(rule.Id, rule))
            {
                throw VerifyFaults.Malformed(rule.Json, "that of one rule only", "id");
            }
        }

        Steps = [.. json.List("steps").Objects().Select(ReadStep)];
        foreach (var step in Steps)
        {
            _steps.TryAdd(step.Id, step);
        }
    }

    public JObject Json { get; }
    public string Id { get; }
    public IReadOnlyList<string> Topics { get; }
    public IReadOnlyList<RecordedRule> Rules { get; }
    public IReadOnlyList<RecordedStep> Steps { get; }

    public RecordedRule Rule(string id) =>
        _rules.GetValueOrDefault(id)
        ?? throw VerifyFaults.Malformed(Json, new Phrase("a list that holds {id}", PlainText.Shorten(id)), "rules");

    public RecordedStep? FindStep(string id) => _steps.GetValueOrDefault(id);

    /// <summary>The number of a recorded value.</summary>
    public double NumberOf(JToken value) =>
        value.Type switch
        {
            JTokenType.String => NumberOf((string)value!),
            JTokenType.Boolean => (bool)value ? 1 : 0,
            _ => value.AsNumber(),
        };

    public double NumberOf(string text) => _texts.NumberOf(text);

    public string? TextOf(double number) => _texts.TextOf(number);

    /// <summary>Whether a recorded value is that number. Texts may differ in letter case and spaces.</summary>
    public bool Matches(JToken value, double number) =>
        value.Type == JTokenType.String ? Math.Floor(NumberOf(value)) == Math.Floor(number) : NumberOf(value) == number;

    private RecordedStep ReadStep(JObject step, int place)
    {
        var item = step.OptionalNumber("item") ?? 0;
        if (item is < 0 or > VerifyLimits.Items || !double.IsInteger(item))
        {
            throw VerifyFaults.Malformed(step, "the number of an item", "item");
        }

        return new RecordedStep(step, Rule(step.Text("rule")), (int)item, place);
    }
}
