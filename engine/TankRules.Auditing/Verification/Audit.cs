using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TankRules.Engine.Releases;
using TankRules.Language.Text;

namespace TankRules.Auditing.Verification;

/// <param name="Standard">Null for what concerns the whole result.</param>
/// <param name="Subject">A step, a field or a file.</param>
internal sealed record Finding(string? Standard, string Subject, string Text);

/// <summary>What the verification of a result found.</summary>
internal sealed class Audit
{
    /// <summary>What does not follow from the rest of the record, or from the files.</summary>
    public List<Finding> Discrepancies { get; } = [];

    /// <summary>The steps whose values were taken on trust.</summary>
    public List<Finding> NotRecomputed { get; } = [];

    /// <summary>The files that are those of the result.</summary>
    public List<Finding> Matched { get; } = [];

    public List<Finding> NotAtHand { get; } = [];

    /// <summary>The earlier release whose rules the result was made with.</summary>
    public Release? Release { get; set; }

    /// <summary>The corrections since then that touch the tank; null where that could not be told.</summary>
    public IReadOnlyList<string>? LaterCorrections { get; set; }

    /// <summary>Those files of <see cref="NotAtHand"/> whose hashes were not compared either, as a sentence names them.</summary>
    public List<string> Unhashed { get; } = [];

    /// <summary>The inputs that a formula found not to be given, which only the tank file can confirm.</summary>
    public HashSet<(string Standard, string Rule, int Item, string Id)> AbsentInputs { get; } = [];

    public int Recomputed { get; set; }

    public int GivenInputs { get; set; }

    public int Checks { get; set; }

    public static string Show(JToken? value) =>
        value is null or { Type: JTokenType.Null }
            ? "nothing"
            : PlainText.Shorten(value.ToString(Formatting.None), 100);

    public void Lacks(string? standard, string files, string text)
    {
        NotAtHand.Add(new(standard, files, text));
        Unhashed.Add(standard is null ? files : $"the {files} of {standard}");
    }

    public void Differs(string? standard, string subject, string text) =>
        Discrepancies.Add(new(standard, subject, text));

    /// <summary>Reports each place where a part of the record is not what it should be. An absent field is the same as null.</summary>
    /// <param name="basis">What gives the expected value, with its verb: "its steps give".</param>
    /// <param name="agree">For numbers that need not be the same to the last bit.</param>
    /// <param name="isWhole">Fields that are not expected differ too.</param>
    public void Compare(
        string? standard,
        string subject,
        JToken? recorded,
        JToken? expected,
        string basis,
        Func<double, double, bool>? agree = null,
        bool isWhole = false
    )
    {
        void Walk(string owner, string path, JToken? found, JToken? wanted)
        {
            switch (found, wanted)
            {
                case (JObject fields, JObject model):
                    foreach (
                        var key in model
                            .Properties()
                            .Union(isWhole ? fields.Properties() : [])
                            .Select(field => field.Name)
                            .Distinct()
                    )
                    {
                        Walk(owner, path.Length == 0 ? key : $"{path}.{key}", fields[key], model[key]);
                    }

                    break;
                case (JArray items, JArray model)
                    when KeysOf(items) is { } have && KeysOf(model) is { } want && have.Count + want.Count > 0:
                    foreach (var key in want.Keys.Union(have.Keys))
                    {
                        if (have.TryGetValue(key, out var item) && want.TryGetValue(key, out var wantedItem))
                        {
                            Walk(key, "", item, wantedItem);
                        }
                        else
                        {
                            Differs(
                                standard,
                                key,
                                $"it is {(item is null ? "missing from" : "listed in")} {(path.Length == 0 ? owner : path)}, but {basis} {(item is null ? "it" : "no such entry")}."
                            );
                        }
                    }

                    break;
                case (JArray items, JArray model) when items.Count == model.Count:
                    for (var i = 0; i < items.Count; i++)
                    {
                        Walk(owner, $"{path}[{NumberText.Of(i)}]", items[i], model[i]);
                    }

                    break;
                case (JArray items, JArray model):
                    Differs(
                        standard,
                        owner,
                        $"{(path.Length == 0 ? "it" : path)} has {items.Count} entries, but {basis} {model.Count}."
                    );
                    break;
                case var _ when !AreSame(found, wanted, agree):
                    Differs(
                        standard,
                        owner,
                        $"{(path.Length == 0 ? "it" : path)} is {Show(found)}, but {basis} {Show(wanted)}."
                    );
                    break;
            }
        }

        Walk(subject, "", recorded, expected);
    }

    private static bool AreSame(JToken? a, JToken? b, Func<double, double, bool>? agree) =>
        (a, b) switch
        {
            (null or JValue { Value: null }, _) => b is null or JValue { Value: null },
            (_, not null) when a.IsNumber() && b.IsNumber() => (double)a == (double)b
                || agree?.Invoke((double)a, (double)b) == true,
            _ => JToken.DeepEquals(a, b),
        };

    /// <summary>Null unless every entry has a name of its own.</summary>
    private static Dictionary<string, JToken>? KeysOf(JArray items)
    {
        var byKey = new Dictionary<string, JToken>(StringComparer.Ordinal);
        return items.All(item =>
            item is JObject fields
            && (fields["id"] ?? fields["name"]) is JValue { Value: string key }
            && byKey.TryAdd(key, item)
        )
            ? byKey
            : null;
    }
}
