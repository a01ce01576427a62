using Newtonsoft.Json.Linq;
using TankRules.Language.Text;

namespace TankRules.Auditing.Verification;

/// <summary>Walks a part of a record beside what it should be, for <see cref="Audit.Compare"/>.</summary>
/// <param name="differs">Takes the subject and the text of each finding.</param>
internal sealed class RecordComparer(
    string basis,
    Func<double, double, bool>? agree,
    bool isWhole,
    Action<string, string> differs
)
{
    /// <param name="owner">The nearest enclosing entry that has a name.</param>
    /// <param name="path">From the owner down; empty for the owner itself.</param>
    public void Compare(string owner, string path, JToken? found, JToken? wanted)
    {
        if (found is JObject fields && wanted is JObject wantedFields)
        {
            CompareFields(owner, path, fields, wantedFields);
        }
        else if (found is JArray items && wanted is JArray wantedItems)
        {
            CompareLists(owner, path, items, wantedItems);
        }
        else if (!AreSame(found, wanted))
        {
            differs(owner, $"{Called(path)} is {Audit.Show(found)}, but {basis} {Audit.Show(wanted)}.");
        }
    }

    private static string Called(string path) => path.Length == 0 ? "it" : path;

    /// <summary>Null unless every entry has a name of its own.</summary>
    private static Dictionary<string, JToken>? ByName(JArray items)
    {
        var byName = new Dictionary<string, JToken>(StringComparer.Ordinal);
        foreach (var item in items)
        {
            var name = item is JObject fields ? fields["id"] ?? fields["name"] : null;
            if (name is not JValue { Value: string text } || !byName.TryAdd(text, item))
            {
                return null;
            }
        }

        return byName;
    }

    private void CompareFields(string owner, string path, JObject found, JObject wanted)
    {
        var fields = isWhole ? wanted.Properties().Concat(found.Properties()) : wanted.Properties();
        foreach (var key in fields.Select(field => field.Name).Distinct())
        {
            Compare(owner, path.Length == 0 ? key : $"{path}.{key}", found[key], wanted[key]);
        }
    }

    private void CompareLists(string owner, string path, JArray found, JArray wanted)
    {
        if (ByName(found) is { } foundByName && ByName(wanted) is { } wantedByName)
        {
            CompareEntries(path.Length == 0 ? owner : path, foundByName, wantedByName);
            return;
        }

        if (found.Count != wanted.Count)
        {
            differs(owner, $"{Called(path)} has {found.Count} entries, but {basis} {wanted.Count}.");
            return;
        }

        for (var i = 0; i < found.Count; i++)
        {
            Compare(owner, $"{path}[{NumberText.Of(i)}]", found[i], wanted[i]);
        }
    }

    private void CompareEntries(string list, Dictionary<string, JToken> found, Dictionary<string, JToken> wanted)
    {
        foreach (var name in wanted.Keys.Union(found.Keys))
        {
            if (!found.TryGetValue(name, out var entry))
            {
                differs(name, $"it is missing from {list}, but {basis} it.");
            }
            else if (!wanted.TryGetValue(name, out var wantedEntry))
            {
                differs(name, $"it is listed in {list}, but {basis} no such entry.");
            }
            else
            {
                Compare(name, "", entry, wantedEntry);
            }
        }
    }

    private bool AreSame(JToken? a, JToken? b)
    {
        if (a is null or JValue { Value: null })
        {
            return b is null or JValue { Value: null };
        }

        if (b is not null && a.IsNumber() && b.IsNumber())
        {
            return (double)a == (double)b || agree?.Invoke((double)a, (double)b) == true;
        }

        return JToken.DeepEquals(a, b);
    }
}
