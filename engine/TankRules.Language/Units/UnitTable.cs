namespace TankRules.Language.Units;

/// <summary>The named units. Letter case matters: mPa is not MPa.</summary>
internal static class UnitTable
{
    public const double StandardGravity = 9.80665;

    private const double Inch = 0.0254;
    private const double Foot = 0.3048;
    private const double Pound = 0.45359237;
    private const double PoundForce = Pound * StandardGravity;
    private const double Psi = PoundForce / (Inch * Inch);
    private const double Gallon = 231 * Inch * Inch * Inch;
    private const double Year = 365.25 * 86_400;
    private const double MetreOfWater = 1000 * StandardGravity;

    private static readonly Dictionary<string, Unit> Units = Build();

    public static IEnumerable<string> Symbols => Units.Keys;

    public static Unit? Find(string symbol) => Units.GetValueOrDefault(symbol);

    private static Dictionary<string, Unit> Build()
    {
        var units = new Dictionary<string, Unit>(StringComparer.Ordinal);
        void Add(Dimension dimension, params ReadOnlySpan<(string Symbols, double Factor)> entries)
        {
            foreach (var (symbols, factor) in entries)
            {
                foreach (var symbol in symbols.Split(' '))
                {
                    units.Add(symbol, new Unit(symbol, factor, dimension));
                }
            }
        }

        void AddScale(string symbols, double factor, double offset)
        {
            foreach (var symbol in symbols.Split(' '))
            {
                units.Add(symbol, new Unit(symbol, factor, Dimension.OfTemperature, offset, IsTemperature: true));
            }
        }

        Add(Dimension.None, ("%", 0.01), ("rad", 1), ("deg °", Math.PI / 180));
        Add(
            Dimension.OfLength,
            ("m", 1),
            ("mm", 1e-3),
            ("cm", 1e-2),
            ("dm", 0.1),
            ("km", 1e3),
            ("um µm μm", 1e-6),
            ("in inch inches", Inch),
            ("ft foot feet", Foot),
            ("yd", 3 * Foot),
            ("mi", 5280 * Foot),
            ("mil mils", Inch / 1000)
        );
        Add(Dimension.Of(length: 3), ("L l", 1e-3), ("gal", Gallon), ("bbl", 42 * Gallon));
        Add(
            Dimension.OfMass,
            ("kg", 1),
            ("g", 1e-3),
            ("t tonne tonnes Mg", 1e3),
            ("lb lbs lbm", Pound),
            ("klb", 1000 * Pound)
        );
        Add(
            Dimension.OfTime,
            ("s sec", 1),
            ("ms", 1e-3),
            ("min", 60),
            ("h hr", 3600),
            ("day days", 86_400),
            ("year years yr", Year)
        );
        Add(Dimension.Of(time: -1), ("Hz", 1));
        Add(
            Dimension.Of(length: 1, time: -1),
            ("mph", 5280 * Foot / 3600),
            ("kph", 1 / 3.6),
            ("knot knots", 1852.0 / 3600),
            ("mpy", Inch / 1000 / Year)
        );
        Add(
            Dimension.OfForce,
            ("N", 1),
            ("daN", 10),
            ("kN", 1e3),
            ("MN", 1e6),
            ("kgf", StandardGravity),
            ("tf", 1000 * StandardGravity),
            ("lbf", PoundForce),
            ("kip kips", 1000 * PoundForce)
        );
        Add(Dimension.OfForce * Dimension.OfLength, ("Nm", 1), ("Nmm", 1e-3), ("kNm", 1e3), ("MNm", 1e6));
        Add(Dimension.OfForce / Dimension.OfLength, ("plf", PoundForce / Foot));
        Add(Dimension.Of(length: -3, mass: 1), ("pcf", Pound / (Foot * Foot * Foot)));
        Add(
            Dimension.OfPressure,
            ("Pa", 1),
            ("mPa", 1e-3),
            ("hPa", 100),
            ("kPa", 1e3),
            ("MPa", 1e6),
            ("GPa", 1e9),
            ("bar barg", 1e5),
            ("mbar mbarg", 100),
            ("atm", 101_325),
            ("psi psig", Psi),
            ("ksi", 1000 * Psi),
            ("osi", Psi / 16),
            ("psf", PoundForce / (Foot * Foot)),
            ("mmH2O mmWC", MetreOfWater / 1000),
            ("cmH2O", MetreOfWater / 100),
            ("mH2O", MetreOfWater),
            ("inH2O inWC", MetreOfWater * Inch),
            ("ftH2O", MetreOfWater * Foot),
            ("mmHg", 133.322387415),
            ("inHg", 133.322387415 * 25.4)
        );
        Add(Dimension.OfTemperature, ("delta_K ΔK delta_degC Δ°C", 1), ("delta_degF Δ°F", 5.0 / 9));
        AddScale("K", 1, 0);
        AddScale("degC °C ºC ℃", 1, 273.15);
        AddScale("degF °F ºF ℉", 5.0 / 9, 459.67);
        return units;
    }
}
