using TankRules.Language.Syntax;

namespace TankRules.Language.Binding;

/// <summary>
/// The names that the rules of one release declared, by scope: the model, the references, a library, the top level of a
/// standard, or one of its topics. As text, a line holds a scope, a tab and its names.
/// </summary>
internal sealed class ReleasedNames
{
    public const string ModelScope = "model";
    public const string ReferenceScope = "reference";

    private readonly Dictionary<string, Lazy<HashSet<string>>> _scopes = new(StringComparer.Ordinal);

    public ReleasedNames(string text)
    {
        foreach (var line in text.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            var tab = line.IndexOf('\t');
            _scopes[line[..tab]] = new(() => new(line[(tab + 1)..].Split(' '), StringComparer.Ordinal));
        }
    }

    public static string ScopeOf(FileRole role, string id) =>
        role switch
        {
            FileRole.Library => $"library {id}",
            FileRole.Model => $"model {id}",
            _ => $"standard {id}",
        };

    public static string ScopeOfTopic(string standardId, string topic) => $"topic {standardId} {topic}";

    /// <summary>A <c>not covered</c> is marked, since the check that covers it one day may take its name.</summary>
    public static string Gap(string name) => "~" + name;

    public bool Has(string scope) => _scopes.ContainsKey(scope);

    public bool Has(string scope, string name) =>
        _scopes.TryGetValue(scope, out var names) && names.Value.Contains(name);

    /// <param name="ids">A standard and its forebears, the nearest first.</param>
    /// <returns>The first that the release had; null when it had none.</returns>
    public string? NearestOf(IEnumerable<string> ids) => ids.FirstOrDefault(id => Has(ScopeOf(FileRole.Standard, id)));
}
