using System.Globalization;
using TankRules.Language.Text;

namespace TankRules.Language.Units;

/// <summary>Rational exponents of the base quantities, each held as a multiple of 1/<see cref="One"/>.</summary>
internal readonly record struct Dimension(long Length, long Mass, long Time, long Temperature)
{
    // 2⁴·3²·5²·7·11: every exponent with two decimals or a denominator up to 12 is exact.
    private const long One = 277_200;
    private const long LargestExponent = 100 * One;

    public static Dimension None => default;
    public static Dimension OfLength => Of(length: 1);
    public static Dimension OfMass => Of(mass: 1);
    public static Dimension OfTime => Of(time: 1);
    public static Dimension OfTemperature => Of(temperature: 1);
    public static Dimension OfForce => Of(length: 1, mass: 1, time: -2);
    public static Dimension OfPressure => Of(length: -1, mass: 1, time: -2);

    public bool IsNone => this == None;

    public static Dimension Of(int length = 0, int mass = 0, int time = 0, int temperature = 0) =>
        new(length * One, mass * One, time * One, temperature * One);

    public static Dimension operator *(Dimension a, Dimension b) =>
        new(a.Length + b.Length, a.Mass + b.Mass, a.Time + b.Time, a.Temperature + b.Temperature);

    public static Dimension operator /(Dimension a, Dimension b) =>
        new(a.Length - b.Length, a.Mass - b.Mass, a.Time - b.Time, a.Temperature - b.Temperature);

    /// <summary>Null when the power is not a modest fraction.</summary>
    public Dimension? Pow(double power) =>
        Scale(Length, power) is { } length
        && Scale(Mass, power) is { } mass
        && Scale(Time, power) is { } time
        && Scale(Temperature, power) is { } temperature
            ? new Dimension(length, mass, time, temperature)
            : null;

    /// <summary>The coherent SI unit, in newtons where a force is part of it.</summary>
    public string SiSymbol()
    {
        if (this == OfPressure)
        {
            return "Pa";
        }

        var inNewtons = Mass != 0 && Time == -2 * Mass;
        (string Symbol, long Exponent)[] factors = inNewtons
            ? [("N", Mass), ("m", Length - Mass), ("delta_K", Temperature)]
            : [("kg", Mass), ("m", Length), ("s", Time), ("delta_K", Temperature)];
        var above = string.Join('*', factors.Where(f => f.Exponent > 0).Select(f => Power(f.Symbol, f.Exponent)));
        var below = string.Concat(factors.Where(f => f.Exponent < 0).Select(f => "/" + Power(f.Symbol, -f.Exponent)));
        return above.Length == 0 && below.Length > 0 ? "1" + below : above + below;
    }

    /// <summary>The dimension in an engineer's words, with its article.</summary>
    public Phrase Noun() =>
        SiSymbol() switch
        {
            "" => "a plain number",
            "m" => "a length",
            "m2" => "an area",
            "m3" => "a volume or section modulus",
            "m4" => "a second moment of area",
            "kg" => "a mass",
            "s" => "a time",
            "delta_K" => "a temperature difference",
            "m/s" => "a speed",
            "m/s2" => "an acceleration",
            "kg/m3" => "a density",
            "N" => "a force",
            "N*m" => "a moment",
            "N/m" => "a line load",
            "N/m3" => "a unit weight",
            "Pa" => "a pressure",
            var symbol => new Phrase("a quantity in {unit}", symbol),
        };

    private static long? Scale(long exponent, double power)
    {
        var scaled = exponent * power;
        return Math.Abs(scaled) <= LargestExponent && Math.Abs(scaled - Math.Round(scaled)) < 1e-6
            ? (long)Math.Round(scaled)
            : null;
    }

    private static string Power(string symbol, long exponent)
    {
        if (exponent == One)
        {
            return symbol;
        }

        return exponent % One == 0
            ? symbol + (exponent / One).ToString(CultureInfo.InvariantCulture)
            : symbol + "^" + ((double)exponent / One).ToString("0.####", CultureInfo.InvariantCulture);
    }
}
