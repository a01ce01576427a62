using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Authoring;

/// <summary>The messages of the commands that show rules or write a user's files.</summary>
internal static class AuthoringFaults
{
    public static BadInputException BadId(string id) =>
        new(
            "TR5060",
            new Phrase("'{id:max60}' cannot be the id of a standard.", id),
            "Write NAME or NAME:EDITION in letters, digits, '-', '_' and '.', as in acme:2026."
        );

    public static BadInputException IdTaken(string id) =>
        new(
            "TR5061",
            new Phrase("There is already a standard {id}.", id),
            new Fix("Choose another name or edition, and pass --extends {id} to start from its rules.", id)
        );

    public static BadInputException AlreadyThere(string path) =>
        new(
            "TR5062",
            new Phrase("'{path}' already exists, and is not overwritten.", path),
            "Choose another place with --output."
        );

    public static BadInputException UnknownRule(Standard standard, string name, IEnumerable<string> known) =>
        new(
            "TR5063",
            new Phrase("{standard} has no rule '{name:max60}'.", standard.Id, name),
            Spelling.Suggest(name, known) ?? new Fix("'tankrules rules show {standard}' lists them.", standard.Id)
        );

    public static BadInputException AmbiguousRule(string name, IEnumerable<Definition> rules) =>
        new(
            "TR5064",
            new Phrase("'{name}' may mean {rules:or}.", name, rules.Select(rule => rule.Name)),
            "Give the full name."
        );

    public static BadInputException Unmarkable(Definition rule) =>
        new(
            "TR5065",
            new Phrase("{rule} cannot be marked.", rule.Name),
            "A mark is for a value, check, limit, function, table or analysis of one of the standard's topics."
        );

    public static BadInputException MarkNeeds(Phrase requirement) =>
        new("TR5066", new Phrase("A mark needs {requirement}.", requirement));

    public static BadInputException NoSuchMark(string rule, string path) =>
        new("TR5067", new Phrase("'{path}' holds no mark for {rule}.", path, rule));

    public static BadInputException NoStandardToStartFrom() =>
        new("TR5068", "No standard is chosen.", "Pass --standard ID. 'tankrules rules list' shows them.");

    public static BadInputException NoSuchTopic(string name, IReadOnlyList<string> known) =>
        new(
            "TR5069",
            new Phrase("There is no topic '{name:max60}' here.", name),
            Spelling.Suggest(name, known) ?? new Fix("Choose from {known:and}.", known)
        );

    public static BadInputException MarksAmongShipped() =>
        new(
            "TR5070",
            "Marks are not kept among the shipped rules, which an update replaces.",
            new Fix("Pass --rules with a folder of your own, to hold {file}.", MarksFile.Name)
        );
}
