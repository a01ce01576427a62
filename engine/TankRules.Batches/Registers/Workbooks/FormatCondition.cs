using System.Globalization;

namespace TankRules.Batches.Registers.Workbooks;

/// <summary>The condition of a format's section, such as <c>[&gt;=1]</c>.</summary>
internal sealed record FormatCondition(string Operator, double Bound)
{
    public static FormatCondition? Parse(string text)
    {
        var number = text.TrimStart('<', '>', '=');
        var symbol = text[..^number.Length];
        var isNumber = double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var bound);
        return isNumber && symbol is "<" or "<=" or ">" or ">=" or "=" or "<>" ? new(symbol, bound) : null;
    }

    public bool Holds(double value) =>
        Operator switch
        {
            "<" => value < Bound,
            "<=" => value <= Bound,
            ">" => value > Bound,
            ">=" => value >= Bound,
            "=" => value == Bound,
            _ => value != Bound,
        };
}
