using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Authoring;

/// <summary>Finds the rules and topics that a command line names.</summary>
internal static class Named
{
    /// <summary>By its full name, or by a name or symbol that only one topic has.</summary>
    public static Definition Rule(Standard standard, string name) =>
        standard.Find(name) is { } exact && name.Contains('.')
            ? exact
            : standard
                .Topics.Select(topic => topic.Scope.FindOwn(GreekLetters.Spell(name))?.Rule)
                .OfType<Definition>()
                .Distinct()
                .ToList() switch
            {
                [var only] => only,
                [] => standard.Find(name)
                    ?? throw AuthoringFaults.UnknownRule(
                        standard,
                        name,
                        standard.Definitions.SelectMany(rule => new[] { rule.Name, rule.Syntax.Name.Name })
                    ),
                var several => throw AuthoringFaults.AmbiguousRule(name, several),
            };

    /// <summary>A test for the named topics, each of which one of the standards must have. Naming none means all.</summary>
    public static Func<string?, bool> Topics(IEnumerable<Standard> standards, IReadOnlyList<string> names)
    {
        List<string> known =
        [
            .. standards.SelectMany(standard => standard.Topics).Select(topic => topic.Name).Distinct(),
        ];
        return names.FirstOrDefault(name => !known.Contains(name, StringComparer.OrdinalIgnoreCase)) is { } unknown
            ? throw AuthoringFaults.NoSuchTopic(unknown, known)
            : topic => names.Count == 0 || names.Contains(topic, StringComparer.OrdinalIgnoreCase);
    }
}
