using System.Text;
using TankRules.Language.Units;

namespace TankRules.Engine.Quantities;

/// <summary>
/// Reads the commonest spelling, as in <c>22.8 m</c>, from UTF-8 without allocating, to the same bits as
/// <see cref="QuantityReader"/>. It remembers the last unit, so it serves one input on one thread.
/// </summary>
internal sealed class PlainQuantity(Unit expected)
{
    // Up to here the digits and their power of ten are exact doubles, so their quotient is correctly rounded.
    private const int ExactDigits = 15;
    private const int LongestUnit = 20;

    private byte[]? _symbol;
    private Unit? _unit;

    /// <summary>In SI units; NaN for any other spelling.</summary>
    public double Read(ReadOnlySpan<byte> text)
    {
        var digits = 0L;
        var scale = 1L;
        var length = 0;
        var hasPoint = false;
        for (; length < text.Length && length <= ExactDigits; length++)
        {
            var digit = (uint)(text[length] - '0');
            if (digit <= 9)
            {
                digits = 10 * digits + digit;
                scale = hasPoint ? 10 * scale : 1;
            }
            else if (text[length] == '.' && !hasPoint && length > 0)
            {
                hasPoint = true;
            }
            else
            {
                break;
            }
        }

        var symbol = text[length..];
        if (_symbol is null || !symbol.SequenceEqual(_symbol))
        {
            _symbol = symbol.ToArray();
            _unit = FindUnit(symbol);
        }

        if (length is 0 or > ExactDigits || _unit is null)
        {
            return double.NaN;
        }

        var value = _unit.ToSi((double)digits / scale);
        return double.IsFinite(value) ? value : double.NaN;
    }

    private static Unit? UnitOf(ReadOnlySpan<byte> symbol)
    {
        if (symbol.IsEmpty)
        {
            return Unit.None;
        }

        var isPlain =
            symbol is [(byte)' ', var first, ..]
            && char.IsAsciiLetter((char)first)
            && symbol.Length <= LongestUnit
            && !symbol[1..].ContainsAnyExceptInRange((byte)'!', (byte)'~');
        return isPlain ? UnitParser.TryParse(Encoding.ASCII.GetString(symbol[1..]), out _) : null;
    }

    private Unit? FindUnit(ReadOnlySpan<byte> symbol) =>
        UnitOf(symbol) is { } unit && unit.Measures(expected) ? unit : null;
}
