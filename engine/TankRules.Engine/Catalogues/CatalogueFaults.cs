using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>The messages about which standards there are.</summary>
internal static class CatalogueFaults
{
    private const string PinAgain =
        "Pass the earlier rule files with --rules. "
        + "To go on with these, run 'tankrules pin' again, or add --set pins=null for one run.";

    public static void NoRules(this DiagnosticBag bag, string folder, bool exists) =>
        bag.Error(
            "TR3001",
            null,
            exists
                ? new Phrase("The folder '{folder}' holds no *.rules file.", folder)
                : new Phrase("There is no folder '{folder}'.", folder)
        );

    public static void UnknownStandard(this DiagnosticBag bag, string name, Span? at, IReadOnlyList<string> known) =>
        bag.Error("TR3002", at, new Phrase("There is no standard '{name}'.", name), Alternatives(name, at, known));

    public static void UnknownParent(
        this DiagnosticBag bag,
        Word parent,
        string? newest,
        IReadOnlyList<string> known
    ) =>
        bag.Error(
            "TR3003",
            parent.Span,
            new Phrase("There is no standard '{parent}' to extend.", parent.Text),
            newest is null
                ? Alternatives(parent.Text, parent.Span, known)
                : new Fix(
                    "Name the edition, as in {newest}, so that a later one cannot change these rules.",
                    newest
                ).Replacing(parent.Span, newest)
        );

    public static void ExtendsTwice(this DiagnosticBag bag, Word second, Word first) =>
        bag.Error(
            "TR3004",
            second.Span,
            new Phrase("This standard already extends {first}, at {place}.", first.Text, first.Span)
        );

    public static void EndlessExtends(this DiagnosticBag bag, Word parent, IEnumerable<string> chain) =>
        bag.Error(
            "TR3005",
            parent.Span,
            new Phrase(
                "The chain of editions is a circle, or longer than {limit}: {chain: → } → {parent}.",
                Limits.ExtendsChain,
                chain,
                parent.Text
            )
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
            new Phrase("There is no topic '{topic}'.", topic.Text),
            Spelling.Suggest(topic.Text, known)?.Within(topic.At)
                ?? new Fix("Choose from {known:and}.", known.Order(StringComparer.Ordinal))
        );

    public static void ReservedInput(this DiagnosticBag bag, Definition input, string key) =>
        bag.Error(
            "TR3008",
            input.Syntax.Span,
            new Phrase("\"{key}\" has a meaning of its own in a tank file, so no input can stand there.", key)
        );

    public static void BrokenPin(this DiagnosticBag bag, Pin pin, string id, string actual) =>
        bag.Error(
            "TR5040",
            pin.At,
            new Phrase(
                "The rules of {id} are not those that this file pins: their hash begins {actual}, not {pinned}.",
                id,
                actual[..Pins.ShortLength],
                pin.Hash[..Pins.ShortLength]
            ),
            PinAgain
        );

    public static void OtherEditionThanPinned(this DiagnosticBag bag, Mention pin, Chosen chosen) =>
        bag.Error(
            "TR5041",
            pin.At,
            new Phrase(
                "This file pins {pin}, but '{requestedAs}' now means {standard}.",
                pin.Text,
                chosen.RequestedAs,
                chosen.Standard.Id
            ),
            "Name the edition that you want."
        );

    public static void MalformedPin(this DiagnosticBag bag, Pin pin) =>
        bag.Error(
            "TR5042",
            pin.At,
            new Phrase("The pin of {pin} must be {least} to 64 hexadecimal digits.", pin, Pins.ShortLength),
            "'tankrules pin' writes it."
        );

    public static void PinnedTopicGone(this DiagnosticBag bag, Pin pin) =>
        bag.Error(
            "TR5047",
            pin.At,
            new Phrase("This file pins {pin}, but the standard has no such topic.", pin),
            PinAgain
        );

    public static Diagnostic StrayFile(FileHeader header) =>
        new(
            Severity.Warning,
            "TR3010",
            new Phrase(
                "This file is part of {standard}, to which no file gives a title, and its rules are not in this run.",
                header.Id
            ),
            header.Name.Span,
            "Is its id or edition misspelt?"
        );

    public static BadInputException MalformedMarks(Span at, Phrase expected) =>
        new(
            "TR5043",
            at,
            new Phrase("A file of marks needs {expected} here.", expected),
            "'tankrules rules mark' writes it."
        );

    public static BadInputException UnknownKeyOfMarks(Span at) =>
        MalformedMarks(at, new Phrase("\"format\": {format}, or \"marks\"", Formats.Marks));

    public static BadInputException IncompleteMark(Span at, IEnumerable<string> keys) =>
        MalformedMarks(at, new Phrase("one text each for {keys:and}", keys));

    private static Fix Alternatives(string name, Span? at, IReadOnlyList<string> known)
    {
        var editions = known
            .Where(id => string.Equals(WithoutEdition(id), WithoutEdition(name), StringComparison.OrdinalIgnoreCase))
            .ToList();
        if (editions.Count > 0)
        {
            return new Fix("Its editions are {editions:and}.", editions);
        }

        if (Directory.Exists(name))
        {
            return "A folder of rule files is passed with --rules.";
        }

        return Spelling.Suggest(name, known.Concat(known.Select(WithoutEdition)))?.Within(at)
            ?? "'tankrules rules list' shows those there are.";
    }

    private static string WithoutEdition(string id) => id.Split(':')[0];
}
