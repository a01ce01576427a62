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
    public static BadInputException Malformed(Span at, string why) =>
        new(
            "TR4001",
            at,
            $"This is not valid JSON. {why}",
            why.StartsWith("After parsing a value", StringComparison.Ordinal)
                ? "Is a comma missing before this, or does a quantity lack its quotes?"
                : null
        );

    public static BadInputException OtherFormat(Mention format) =>
        new(
            "TR4002",
            format.At,
            $"This tank file is in format {format.Text}; this version reads formats 1 to {Formats.Tank}."
        );

    public static BadInputException TooManyItems(Span at, string path) =>
        new("TR4003", at, $"{path} has more than {Limits.Items} items.");

    public static void UnknownKey(
        this DiagnosticBag bag,
        Span at,
        string path,
        string key,
        InputNode parent,
        InputTree tree
    ) =>
        bag.Error(
            "TR4004",
            at,
            $"{PlainText.Shorten(path, 100)} is not an input.",
            bag.Suggest(key, parent == tree.Root ? parent.Children.Keys.Concat(TankHeading.Keys) : parent.Children.Keys)
                ?? (
                    tree
                        .Model.Inputs.Where(input =>
                            $".{input.Name}".EndsWith("." + key, StringComparison.OrdinalIgnoreCase)
                        )
                        .ToList()
                        is [_, ..] elsewhere
                        ? $"That key belongs at {PlainText.List(elsewhere.Take(4).Select(input => input.NameOf(1)), "or")}, as objects within one another."
                    : parent.Children.Count > 0 ? $"The keys here are {PlainText.List(parent.Children.Keys)}."
                    : null
                )
        );

    public static void DuplicateKey(this DiagnosticBag bag, Span at, string path, Span first) =>
        bag.Error(
            "TR4005",
            at,
            $"{PlainText.Shorten(path, 100)} is given twice, first in line {first.Line}.",
            "Keep one of the two."
        );

    /// <summary>Also moves past the value.</summary>
    public static void WrongShape(this DiagnosticBag bag, JsonTokens tokens, string path, string shape)
    {
        bag.Error("TR4006", tokens.Place, $"{(path.Length == 0 ? "A tank file" : path)} must be {shape}.");
        tokens.Skip();
    }

    public static void BadQuantity(this DiagnosticBag bag, Written value, InputKey key, Parsed fault) =>
        bag.Error("TR4007", value.At, $"{key}: {Show(value)} {fault.Fault}.", fault.Hint);

    public static void UnknownChoice(
        this DiagnosticBag bag,
        Written value,
        string path,
        IReadOnlyList<string> choices
    ) =>
        bag.Error(
            "TR4008",
            value.At,
            $"{path}: {Show(value)} is not one of {PlainText.List(choices, "and")}.",
            bag.Suggest(value.Text, choices)
        );

    public static void OutOfRange(this DiagnosticBag bag, Written value, InputKey key) =>
        bag.Error(
            "TR4009",
            value.At,
            $"{key}: {Show(value)} is impossible. It must be {Describe(key.Input.Syntax.Range!)}."
        );

    public static void Unusual(this DiagnosticBag bag, Written value, InputKey key) =>
        bag.Warning(
            "TR4010",
            value.At,
            $"{key}: {Show(value)} is unusual. It is mostly {Describe(key.Input.Syntax.Usual!)}.",
            "Check the number and its unit."
        );

    public static void Implausible(this DiagnosticBag bag, Span at, InputKey? key, Step rule)
    {
        var message = (key is null ? "" : $"{key}: ") + rule.Rule.Title;
        var numbers = Conclusion.Describe(rule, UnitSystem.Si) is { } comparison ? $"Here {comparison}." : null;
        bag.Add(
            rule.Rule.Kind == RuleKind.Require
                ? new(Severity.Error, "TR4011", message, at, numbers)
                : new(Severity.Warning, "TR4012", message, at, numbers)
        );
    }

    public static Diagnostic UncheckedDamage(Definition input, Span? at) =>
        new(
            Severity.Warning,
            "TR4014",
            $"{input.Name} records damage that none of the chosen checks takes into account.",
            at,
            "No verdict here covers it. Add a standard or topic that does."
        );

    public static void BadPath(this DiagnosticBag bag, Span path, string hint) =>
        bag.Error(
            "TR4013",
            path,
            $"'{PlainText.Shorten(path.Text.Trim(), 100)}' does not name a place in the tank file.",
            hint
        );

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
            $"{key}: {Show(value)} is read as {decimals}, but could mean {thousands} in a file that has decimal commas.",
            "If it is thousands, leave out the point. Or state the convention: \"decimal_mark\": \"comma\" or \"point\" in the file, or --decimal-mark."
        );

    public static Diagnostic UnknownPart(HandOver handOver, string? suggestion) =>
        new(
            Severity.Warning,
            "TR4016",
            $"Nothing in the chosen standards is named '{PlainText.Shorten(handOver.Part.Text)}', so this hands nothing over.",
            handOver.Part.At,
            suggestion ?? "Name a topic, a check, or one of the matters that 'tankrules check' lists as not checked."
        );

    public static void NoReference(this DiagnosticBag bag, Mention part) =>
        bag.Error(
            "TR4017",
            part.At,
            $"'{PlainText.Shorten(part.Text)}' is handed over without a reference.",
            "Say in words where it is checked, as in \"calculation C-102 rev. B\"."
        );

    /// <summary>"above 0 m", "from 3 mm to 100 mm".</summary>
    public static string Describe(RangeSyntax range) =>
        range switch
        {
            { Low: { } low, High: { } high, ExcludesLow: false, ExcludesHigh: false } => $"from {low} to {high}",
            _ => string.Join(
                " and ",
                new[]
                {
                    range.Low is null ? null : $"{(range.ExcludesLow ? "above" : "at least")} {range.Low}",
                    range.High is null ? null : $"{(range.ExcludesHigh ? "below" : "at most")} {range.High}",
                }.OfType<string>()
            ),
        };

    private static string Show(Written value) =>
        value.IsNumber ? PlainText.Shorten(value.Text) : $"\"{PlainText.Shorten(value.Text)}\"";
}
