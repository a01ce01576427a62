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
            $"'{PlainText.Shorten(id)}' cannot be the id of a standard.",
            "Write NAME or NAME:EDITION in letters, digits, '-', '_' and '.', as in acme:2026."
        );

    public static BadInputException IdTaken(string id) =>
        new(
            "TR5061",
            $"There is already a standard {id}.",
            $"Choose another name or edition, and pass --extends {id} to start from its rules."
        );

    public static BadInputException AlreadyThere(string path) =>
        new("TR5062", $"'{path}' already exists, and is not overwritten.", "Choose another place with --output.");

    public static BadInputException UnknownRule(Standard standard, string name, IEnumerable<string> known) =>
        new(
            "TR5063",
            $"{standard.Id} has no rule '{PlainText.Shorten(name)}'.",
            Spelling.Suggest(name, known) ?? $"'tankrules rules show {standard.Id}' lists them."
        );

    public static BadInputException AmbiguousRule(string name, IEnumerable<Definition> rules) =>
        new(
            "TR5064",
            $"'{name}' may mean {PlainText.List(rules.Select(rule => rule.Name), "or")}.",
            "Give the full name."
        );

    public static BadInputException Unmarkable(Definition rule) =>
        new(
            "TR5065",
            $"{rule.Name} cannot be marked.",
            "A mark is for a value, check, limit, function, table or analysis of one of the standard's topics."
        );

    public static BadInputException MarkNeeds(string requirement) => new("TR5066", $"A mark needs {requirement}.");

    public static BadInputException NoSuchMark(string rule, string path) =>
        new("TR5067", $"'{path}' holds no mark for {rule}.");

    public static BadInputException NoStandardToStartFrom() =>
        new("TR5068", "No standard is chosen.", "Pass --standard ID. 'tankrules rules list' shows them.");

    public static BadInputException NoSuchTopic(string name, IReadOnlyList<string> known) =>
        new(
            "TR5069",
            $"There is no topic '{PlainText.Shorten(name)}' here.",
            Spelling.Suggest(name, known) ?? $"Choose from {PlainText.List(known)}."
        );

    public static BadInputException MarksAmongShipped() =>
        new(
            "TR5070",
            "Marks are not kept among the shipped rules, which an update replaces.",
            $"Pass --rules with a folder of your own, to hold {MarksFile.Name}."
        );
}
