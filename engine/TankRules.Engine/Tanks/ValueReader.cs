using TankRules.Engine.Quantities;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

/// <summary>Converts one written value, and holds it to its input's type and range.</summary>
internal sealed class ValueReader(InputValues values, DecimalMark mark, DiagnosticBag diagnostics)
{
    public static bool IsWithin(RangeSyntax? range, double value) =>
        range is null || (ClearsLow(range, value) && ClearsHigh(range, value));

    public void Read(InputKey key, Written written)
    {
        var type = key.Input.Type;
        var text = written.Text.Trim();
        if (type.IsNumeric)
        {
            ReadNumber(key, written);
        }
        else if (type.Kind == TypeKind.Boolean && text.ToLowerInvariant() is "true" or "false" or "yes" or "no")
        {
            values.Set(key.Input, key.Item, text[0] is 't' or 'T' or 'y' or 'Y' ? 1 : 0);
        }
        else if (type.Kind is TypeKind.Text or TypeKind.File)
        {
            values.Set(key.Input, key.Item, values.CodeOf(text));
        }
        else if (TextCode.ChoiceAmong(type.Choices, TextCode.Of(text)) is { } choice)
        {
            values.Set(key.Input, key.Item, values.CodeOf(choice));
        }
        else
        {
            diagnostics.UnknownChoice(
                written,
                key.ToString(),
                type.Kind == TypeKind.Boolean ? ["true", "false"] : type.Choices
            );
        }
    }

    private static bool ClearsLow(RangeSyntax range, double value) =>
        range.Low is not { } low
        || (range.ExcludesLow ? Arithmetic.Greater(value, low.SiValue) : Arithmetic.AtLeast(value, low.SiValue)) == 1;

    private static bool ClearsHigh(RangeSyntax range, double value) =>
        range.High is not { } high
        || (range.ExcludesHigh ? Arithmetic.Less(value, high.SiValue) : Arithmetic.AtMost(value, high.SiValue)) == 1;

    private Parsed Parse(Written written, DeclaredType type)
    {
        if (written.IsNumber && written.Text.AsSpan().TrimStart('-') is ['0', >= '0' and <= '9' or 'x' or 'X', ..])
        {
            return QuantityFaults.LeadingZero(written.At);
        }

        var ownMark = written.IsNumber ? DecimalMark.Point : written.Mark ?? mark;
        var parsed = QuantityReader.Read(written.Text, type.Unit, ownMark);
        var isBrokenCount = parsed.Fault is null && type.Kind == TypeKind.Count && !double.IsInteger(parsed.Value);
        return isBrokenCount ? QuantityFaults.NotWhole() : parsed;
    }

    private void ReadNumber(InputKey key, Written written)
    {
        var input = key.Input;
        var parsed = Parse(written, input.Type);
        if (written.MayBeThousands && (written.Mark ?? mark) == DecimalMark.Unstated)
        {
            var number = QuantityReader.NumberIn(written.Text);
            diagnostics.PointAmongCommas(written, key, number.TrimEnd('0').TrimEnd('.'), number.Replace(".", ""));
        }

        if (parsed.Fault is not null)
        {
            diagnostics.BadQuantity(written, key, parsed);
        }
        else if (!IsWithin(input.Syntax.Range, parsed.Value))
        {
            diagnostics.OutOfRange(written, key);
        }
        else
        {
            values.Set(input, key.Item, parsed.Value);
            if (!IsWithin(input.Syntax.Usual, parsed.Value))
            {
                diagnostics.Unusual(written, key);
            }
        }
    }
}
