using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Engine.Quantities;

/// <summary>Why a text is no quantity. Each continues the sentence "'text' …" of a message with a code.</summary>
internal static class QuantityFaults
{
    private const string HasUnknownUnit = "has the unknown unit '{unit}'";

    public static Parsed TooLong() => Parsed.Refused("is too long for a quantity");

    public static Parsed TooLarge() => Parsed.Refused("is too large");

    public static Parsed NotWhole() => Parsed.Refused("is not a whole number");

    public static Parsed NoNumber(Unit expected) =>
        Parsed.Refused(
            "does not begin with a number",
            expected.Symbol.Length == 0 ? null : new Fix("Write it like \"12.5 {unit}\".", expected.Symbol)
        );

    public static Parsed NotANumber(ReadOnlySpan<char> text) =>
        Parsed.Refused(new Phrase("cannot be read: '{text}' is not a number", text.ToString()));

    public static Parsed ImproperFraction(ReadOnlySpan<char> text) =>
        Parsed.Refused(
            new Phrase("cannot be read: '{text}' is not a proper fraction", text.ToString()),
            "Write it like 3/8 or 1 1/4."
        );

    public static Parsed Ambiguous(string decimals, string thousands) =>
        Parsed.Refused(
            new Phrase("could mean {decimals} or {thousands}", decimals, thousands),
            "Write the one that you mean, or state the convention: "
                + "\"decimal_mark\": \"comma\" or \"point\" in the file, or --decimal-mark."
        );

    public static Parsed OtherMark(DecimalMark stated) =>
        Parsed.Refused(
            stated == DecimalMark.Comma
                ? "does not keep to the stated decimal mark, the comma"
                : "does not keep to the stated decimal mark, the point"
        );

    public static Parsed LeadingZero(Span number)
    {
        var digits = number.Text.TrimStart('-');
        var start = number.End - digits.Length;
        var zeros = 0;
        while (digits.AsSpan(zeros) is ['0', >= '0' and <= '9', ..])
        {
            zeros++;
        }

        var needless = zeros == 0 ? null : new Span(number.File, start, start + zeros);
        return Parsed.Refused("is not a JSON number", new Fix("Leave out the leading zero.").Replacing(needless, ""));
    }

    public static Parsed UnknownUnit(string unit) =>
        Parsed.Refused(new Phrase(HasUnknownUnit, unit), Spelling.Suggest(unit, UnitTable.Symbols));

    /// <summary>Null if the fault is another.</summary>
    public static string? UnknownUnitOf(Parsed parsed) =>
        parsed.Fault is { Template: HasUnknownUnit } fault ? (string)fault.Arguments["unit"] : null;

    public static Parsed NoUnit(string number, Unit expected) =>
        Parsed.Refused(
            "needs a unit",
            new Fix("Write it as text with its unit, like \"{number} {unit}\".", number, expected.Symbol)
        );

    public static Parsed WrongDimension(Unit unit, Unit expected) =>
        Parsed.Refused(
            new Phrase("is {found}, where {expected} is needed", unit.Noun(), expected.Noun()),
            DimensionFix(unit, expected)
        );

    private static Fix DimensionFix(Unit unit, Unit expected)
    {
        if (expected.Dimension.IsNone)
        {
            return "Give it without a unit.";
        }

        var isMassForForce = expected.Dimension / unit.Dimension == Dimension.Of(length: 1, time: -2);
        return isMassForForce
            ? "kg, t and lb are masses; the forces are kgf, tf and lbf."
            : new Fix("Give it in a unit like {unit}.", expected.Symbol);
    }
}
