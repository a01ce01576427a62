using System.Text;
using TankRules.Language.Text;

namespace TankRules.Language.Units;

/// <summary>A unit of measure. Values are held in coherent SI units and converted only at the edges.</summary>
/// <param name="IsTemperature">A point on a temperature scale, as against a difference.</param>
internal sealed record Unit(
    string Symbol,
    double Factor,
    Dimension Dimension,
    double Offset = 0,
    bool IsTemperature = false
)
{
    public static Unit None { get; } = new("", 1, Dimension.None);

    public static Unit Coherent(Dimension dimension) =>
        dimension.IsNone ? None : new(dimension.SiSymbol(), 1, dimension);

    public double ToSi(double value) => IsTemperature ? (value + Offset) * Factor : value * Factor;

    public double FromSi(double value) => IsTemperature ? value / Factor - Offset : value / Factor;

    public bool Measures(Unit other) => Dimension == other.Dimension && IsTemperature == other.IsTemperature;

    public Phrase Noun() => IsTemperature ? "a temperature" : Dimension.Noun();

    public string Describe() => Noun().ToString();

    /// <summary>The symbol as it is printed: kN/m², kN·m, °C.</summary>
    public string Typeset()
    {
        var text = new StringBuilder(Symbol)
            .Replace("delta_", "Δ")
            .Replace("degC", "°C")
            .Replace("degF", "°F")
            .Replace("H2O", "H₂O")
            .Replace('*', '·');
        for (var i = 1; i < text.Length; i++)
        {
            var isLastDigit = i + 1 == text.Length || !char.IsAsciiDigit(text[i + 1]);
            if (text[i] is >= '2' and <= '9' && char.IsLetter(text[i - 1]) && isLastDigit)
            {
                text[i] = UnitParser.Superscripts[text[i] - '0'];
            }
        }

        return text.ToString();
    }
}
