using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Authoring;

/// <summary>Finds the rules and topics that a command line names.</summary>
internal static class Named
{
    /// <summary>By its full name, or by a name or symbol that only one topic has.</summary>
    public static Definition Rule(Standard standard, string name)
    {
        var exact = standard.Find(name);
        if (exact is not null && name.Contains('.'))
        {
            return exact;
        }

        var key = GreekLetters.Spell(name);
        var inTopics = standard
            .Topics.Select(topic => topic.Scope.FindOwn(key)?.Rule)
            .OfType<Definition>()
            .Distinct()
            .ToList();
        if (inTopics.Count > 1)
        {
            throw AuthoringFaults.AmbiguousRule(name, inTopics);
        }

        var known = standard.Definitions.SelectMany(rule => new[] { rule.Name, rule.Syntax.Name.Name });
        return inTopics.FirstOrDefault() ?? exact ?? throw AuthoringFaults.UnknownRule(standard, name, known);
    }

    /// <summary>
    /// A test for the named topics, each of which one of the standards must have. Naming none means all.
    /// </summary>
    public static Func<string?, bool> Topics(IEnumerable<Standard> standards, IReadOnlyList<string> names)
    {
        var known = standards.SelectMany(standard => standard.Topics).Select(topic => topic.Name).Distinct().ToList();
        if (names.FirstOrDefault(name => !known.Contains(name, StringComparer.OrdinalIgnoreCase)) is { } unknown)
        {
            throw AuthoringFaults.NoSuchTopic(unknown, known);
        }

        return topic => names.Count == 0 || names.Contains(topic, StringComparer.OrdinalIgnoreCase);
    }
}
