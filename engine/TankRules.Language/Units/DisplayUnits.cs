namespace TankRules.Language.Units;

internal enum UnitSystem
{
    Si,
    Us,
}

/// <summary>Picks the unit of like size in the reader's system.</summary>
internal static class DisplayUnits
{
    // Each SI unit with its US counterpart. Read backwards, the first pair that holds a US unit gives its SI
    // counterpart.
    private const string Pairs =
        "m=ft mm=in cm=in km=mi m2=ft2 cm2=in2 mm2=in2 m3=ft3 m3=bbl L=gal cm3=in3 mm3=in3 cm4=in4 mm4=in4 m4=in4 "
        + "kg=lb t=klb N=lbf kN=kip MN=kip kN*m=kip*ft kNm=kip*ft MN*m=kip*ft MNm=kip*ft N*m=lbf*ft Nm=lbf*ft "
        + "N/m=lbf/ft kN/m=lbf/ft N/mm=lbf/in kPa=psf Pa=psf kN/m2=psf mbar=inH2O MPa=psi N/mm2=psi kN/cm2=psi "
        + "bar=psi GPa=ksi kg/m3=lb/ft3 t/m3=lb/ft3 kN/m3=lbf/ft3 km/h=mph m/s=mph m/s2=ft/s2 mm/year=in/year "
        + "degC=degF °C=°F delta_degC=delta_degF kg/m=lb/ft kg/m2=lb/ft2";

    private static readonly Dictionary<string, string> ToUs = Index(from: 0, to: 1);
    private static readonly Dictionary<string, string> ToSi = Index(from: 1, to: 0);

    public static Unit In(this Unit unit, UnitSystem system) =>
        (system == UnitSystem.Us ? ToUs : ToSi).TryGetValue(unit.Symbol, out var counterpart)
            ? UnitParser.Parse(counterpart)
            : unit;

    private static Dictionary<string, string> Index(int from, int to)
    {
        var index = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var pair in Pairs.Split(' '))
        {
            var sides = pair.Split('=');
            index.TryAdd(sides[from], sides[to]);
        }

        return index;
    }
}
