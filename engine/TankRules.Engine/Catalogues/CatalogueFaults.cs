using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>The messages about which standards there are.</summary>
internal static class CatalogueFaults
{
    public static void NoRules(this DiagnosticBag bag, string folder, bool exists) =>
        bag.Error(
            "TR3001",
            null,
            exists ? $"The folder '{folder}' holds no *.rules file." : $"There is no folder '{folder}'."
        );

    public static void UnknownStandard(this DiagnosticBag bag, string name, Span? at, IReadOnlyList<string> known) =>
        bag.Error("TR3002", at, $"There is no standard '{name}'.", Alternatives(name, known));

    public static void UnknownParent(
        this DiagnosticBag bag,
        Word parent,
        string? newest,
        IReadOnlyList<string> known
    ) =>
        bag.Error(
            "TR3003",
            parent.Span,
            $"There is no standard '{parent.Text}' to extend.",
            newest is null
                ? Alternatives(parent.Text, known)
                : $"Name the edition, as in {newest}, so that a later one cannot change these rules."
        );

    public static void ExtendsTwice(this DiagnosticBag bag, Word second, Word first) =>
        bag.Error("TR3004", second.Span, $"This standard already extends {first.Text}, at {first.Span}.");

    public static void EndlessExtends(this DiagnosticBag bag, Word parent, IEnumerable<string> chain) =>
        bag.Error(
            "TR3005",
            parent.Span,
            $"The chain of editions is a circle, or longer than {Limits.ExtendsChain}: {string.Join(" → ", chain)} → {parent.Text}."
        );

    public static void NoStandard(this DiagnosticBag bag) =>
        bag.Error(
            "TR3006",
            null,
            "No standard is chosen.",
            "Pass --standard ID, or list \"standards\" in the tank file. 'tankrules rules list' shows them."
        );

    public static void UnknownTopic(this DiagnosticBag bag, Mention topic, IReadOnlyList<string> known) =>
        bag.Error(
            "TR3007",
            topic.At,
            $"There is no topic '{topic.Text}'.",
            Spelling.Suggest(topic.Text, known) ?? $"Choose from {PlainText.List(known.Order(StringComparer.Ordinal))}."
        );

    public static void ReservedInput(this DiagnosticBag bag, Definition input, string key) =>
        bag.Error(
            "TR3008",
            input.Syntax.Span,
            $"\"{key}\" has a meaning of its own in a tank file, so no input can stand there."
        );

    public static void BrokenPin(this DiagnosticBag bag, Pin pin, string id, string actual) =>
        bag.Error(
            "TR5040",
            pin.At,
            $"The rules of {id} are not those that this file pins: their hash begins {actual[..Pins.ShortLength]}, not {pin.Hash[..Pins.ShortLength]}.",
            "Pass the earlier rule files with --rules. To go on with these, run 'tankrules pin' again, or add --set pins=null for one run."
        );

    public static void OtherEditionThanPinned(this DiagnosticBag bag, Mention pin, Chosen chosen) =>
        bag.Error(
            "TR5041",
            pin.At,
            $"This file pins {pin.Text}, but '{chosen.RequestedAs}' now means {chosen.Standard.Id}.",
            "Name the edition that you want."
        );

    public static void MalformedPin(this DiagnosticBag bag, Pin pin) =>
        bag.Error(
            "TR5042",
            pin.At,
            $"The pin of {pin} must be {Pins.ShortLength} to 64 hexadecimal digits.",
            "'tankrules pin' writes it."
        );

    public static void PinnedTopicGone(this DiagnosticBag bag, Pin pin) =>
        bag.Error(
            "TR5047",
            pin.At,
            $"This file pins {pin}, but the standard has no such topic.",
            "Pass the earlier rule files with --rules. To go on with these, run 'tankrules pin' again, or add --set pins=null for one run."
        );

    public static Diagnostic StrayFile(FileHeader header) =>
        new(
            Severity.Warning,
            "TR3010",
            $"This file is part of {header.Id}, to which no file gives a title, and its rules are not in this run.",
            header.Name.Span,
            "Is its id or edition misspelt?"
        );

    public static BadInputException MalformedMarks(Span at, string expected) =>
        new("TR5043", at, $"A file of marks needs {expected} here.", "'tankrules rules mark' writes it.");

    private static string Alternatives(string name, IReadOnlyList<string> known)
    {
        if (
            known
                .Where(id => string.Equals(id.Split(':')[0], name.Split(':')[0], StringComparison.OrdinalIgnoreCase))
                .ToList()
            is [_, ..] editions
        )
        {
            return $"Its editions are {PlainText.List(editions)}.";
        }

        return Directory.Exists(name)
            ? "A folder of rule files is passed with --rules."
            : Spelling.Suggest(name, known.Concat(known.Select(id => id.Split(':')[0])))
                ?? "'tankrules rules list' shows those there are.";
    }
}
