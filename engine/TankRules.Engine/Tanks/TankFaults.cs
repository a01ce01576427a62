using TankRules.Engine.Catalogues;
using TankRules.Engine.Quantities;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Engine.Tanks;

/// <summary>The messages about a tank file.</summary>
internal static class TankFaults
{
    /// <param name="why">In the words of the JSON reader.</param>
    public static BadInputException Malformed(Span at, string why) =>
        NotJson(
            at,
            new Phrase("{why}", why),
            why.StartsWith("After parsing a value", StringComparison.Ordinal)
                ? "Is a comma missing before this, or does a quantity lack its quotes?"
                : null
        );

    public static BadInputException Empty(Span at) => NotJson(at, "The file is empty.");

    public static BadInputException CutShort(Span at) => NotJson(at, "The text ends before every bracket is closed.");

    public static BadInputException TextAfterEnd(Span at) => NotJson(at, "More text follows the end of the JSON.");

    public static BadInputException OtherFormat(Mention format) =>
        new(
            "TR4002",
            format.At,
            new Phrase(
                "This tank file is in format {format}; this version reads formats 1 to {latest}.",
                format.Text,
                Formats.Tank
            )
        );

    public static BadInputException TooManyItems(Span at, string path) =>
        new("TR4003", at, new Phrase("{path} has more than {limit} items.", path, Limits.Items));

    public static void UnknownKey(
        this DiagnosticBag bag,
        Span at,
        string path,
        string key,
        InputNode parent,
        InputTree tree
    )
    {
        var known = parent == tree.Root ? parent.Children.Keys.Concat(TankHeading.Keys) : parent.Children.Keys;
        var fix = bag.Suggest(key, known)?.Within(at) ?? WhereKeyBelongs(key, parent, tree);
        bag.Error("TR4004", at, new Phrase("{path:max100} is not an input.", path), fix);
    }

    public static void DuplicateKey(this DiagnosticBag bag, Span at, string path, Span first) =>
        bag.Error(
            "TR4005",
            at,
            new Phrase("{path:max100} is given twice, first in line {line}.", path, first.Line),
            "Keep one of the two."
        );

    /// <summary>Also moves past the value.</summary>
    public static void WrongShape(this DiagnosticBag bag, JsonTokens tokens, string path, Phrase shape)
    {
        var message =
            path.Length == 0
                ? new Phrase("A tank file must be {shape}.", shape)
                : new Phrase("{path} must be {shape}.", path, shape);
        bag.Error("TR4006", tokens.Place, message);
        tokens.Skip();
    }

    public static Phrase ListOf(string item) => new("a list in [ ], with an object for each {item}", item);

    public static void BadQuantity(this DiagnosticBag bag, Written value, InputKey key, Parsed fault) =>
        bag.Error(
            "TR4007",
            value.At,
            new Phrase("{input}: {value} {fault}.", key, Show(value), fault.Fault!),
            fault.Fix?.Within(value.At),
            key.ToString()
        );

    public static void UnknownChoice(
        this DiagnosticBag bag,
        Written value,
        string path,
        IReadOnlyList<string> choices
    ) =>
        bag.Error(
            "TR4008",
            value.At,
            new Phrase("{input}: {value} is not one of {choices:and}.", path, Show(value), choices),
            // A word in place of a JSON number would need quotes, which a cell must not have.
            bag.Suggest(value.Text, choices)?.Within(value.IsNumber ? null : value.At),
            path
        );

    public static void OutOfRange(this DiagnosticBag bag, Written value, InputKey key) =>
        bag.Error(
            "TR4009",
            value.At,
            new Phrase(
                "{input}: {value} is impossible. It must be {range}.",
                key,
                Show(value),
                Bounds(key.Input.Syntax.Range!)
            ),
            input: key.ToString()
        );

    public static void Unusual(this DiagnosticBag bag, Written value, InputKey key) =>
        bag.Warning(
            "TR4010",
            value.At,
            new Phrase(
                "{input}: {value} is unusual. It is mostly {range}.",
                key,
                Show(value),
                Bounds(key.Input.Syntax.Usual!)
            ),
            "Check the number and its unit.",
            key.ToString()
        );

    public static void Implausible(this DiagnosticBag bag, Span at, InputKey? key, Step rule)
    {
        var input = key?.ToString();
        var title = rule.Rule.Title;
        var message = input is null ? new Phrase("{title}", title) : new Phrase("{input}: {title}", input, title);
        var comparison = Conclusion.Describe(rule, UnitSystem.Si);
        var numbers = comparison is null ? null : new Fix("Here {comparison}.", comparison);
        if (rule.Rule.Kind == RuleKind.Require)
        {
            bag.Error("TR4011", at, message, numbers, input);
        }
        else
        {
            bag.Warning("TR4012", at, message, numbers, input);
        }
    }

    public static Diagnostic UncheckedDamage(Definition input, Span? at) =>
        new(
            Severity.Warning,
            "TR4014",
            new Phrase("{input} records damage that none of the chosen checks takes into account.", input.Name),
            at,
            "No verdict here covers it. Add a standard or topic that does."
        )
        {
            Input = input.Name,
        };

    public static void NoEqualsSign(this DiagnosticBag bag, Span setting) =>
        bag.BadPath(setting, "Write PATH=VALUE, as in \"shell.diameter=22.8 m\".");

    public static void NoItemChosen(this DiagnosticBag bag, Span path, InputNode list) =>
        bag.BadPath(path, new Fix("Choose the item, as in {list}[0] for the first or {list}[*] for all.", list.Path));

    public static void BadIndex(this DiagnosticBag bag, Span path, InputNode node) =>
        bag.BadPath(
            path,
            node.IsList ? "Items are counted from [0]; [*] means all." : new Fix("{key} is not a list.", node.Path)
        );

    public static void NoSuchItem(this DiagnosticBag bag, Span path, Definition list, int count) =>
        bag.BadPath(path, new Fix("{list} has {count} {count:item|items}, counted from [0].", list.Name, count));

    public static void PointAmongCommas(
        this DiagnosticBag bag,
        Written value,
        InputKey key,
        string decimals,
        string thousands
    ) =>
        bag.Warning(
            "TR4015",
            value.At,
            new Phrase(
                "{input}: {value} is read as {decimals}, but could mean {thousands} in a file that has decimal commas.",
                key,
                Show(value),
                decimals,
                thousands
            ),
            "If it is thousands, leave out the point. "
                + "Or state the convention: \"decimal_mark\": \"comma\" or \"point\" in the file, or --decimal-mark.",
            key.ToString()
        );

    public static Diagnostic UnknownPart(HandOver handOver, Fix? suggestion) =>
        new(
            Severity.Warning,
            "TR4016",
            new Phrase(
                "Nothing in the chosen standards is named '{part:max60}', so this hands nothing over.",
                handOver.Part.Text
            ),
            handOver.Part.At,
            suggestion?.Within(handOver.Part.At)
                ?? "Name a topic, a check, or one of the matters that 'tankrules check' lists as not checked."
        );

    public static void NoReference(this DiagnosticBag bag, Mention part) =>
        bag.Error(
            "TR4017",
            part.At,
            new Phrase("'{part:max60}' is handed over without a reference.", part.Text),
            "Say in words where it is checked, as in \"calculation C-102 rev. B\"."
        );

    /// <summary>"above 0 m", "from 3 mm to 100 mm".</summary>
    public static Phrase Bounds(RangeSyntax range)
    {
        if (range is { Low: { } from, High: { } to, ExcludesLow: false, ExcludesHigh: false })
        {
            return new Phrase("from {low} to {high}", from, to);
        }

        var bounds = new List<Phrase>();
        if (range.Low is { } low)
        {
            bounds.Add(new Phrase(range.ExcludesLow ? "above {low}" : "at least {low}", low));
        }

        if (range.High is { } high)
        {
            bounds.Add(new Phrase(range.ExcludesHigh ? "below {high}" : "at most {high}", high));
        }

        return new Phrase("{bounds:and}", bounds);
    }

    public static string Describe(RangeSyntax range) => Bounds(range).ToString();

    private static BadInputException NotJson(Span at, Phrase why, Fix? fix = null) =>
        new("TR4001", at, new Phrase("This is not valid JSON. {why}", why), fix);

    private static void BadPath(this DiagnosticBag bag, Span path, Fix fix) =>
        bag.Error(
            "TR4013",
            path,
            new Phrase("'{path:max100}' does not name a place in the tank file.", path.Text.Trim()),
            fix
        );

    private static Fix? WhereKeyBelongs(string key, InputNode parent, InputTree tree)
    {
        var elsewhere = tree
            .Model.Inputs.Where(input => ("." + input.Name).EndsWith("." + key, StringComparison.OrdinalIgnoreCase))
            .Take(4)
            .Select(input => input.NameOf(1))
            .ToList();
        if (elsewhere.Count > 0)
        {
            return new Fix("That key belongs at {paths:or}, as objects within one another.", elsewhere);
        }

        return parent.Children.Count > 0 ? new Fix("The keys here are {keys:and}.", parent.Children.Keys) : null;
    }

    private static Phrase Show(Written value) => new(value.IsNumber ? "{text:max60}" : "\"{text:max60}\"", value.Text);
}
