using TankRules.Language.Units;
using UnitsNet;
using UnitParser = TankRules.Language.Units.UnitParser;

namespace TankRules.Tests.Language;

internal sealed class UnitTests
{
    private static readonly (string Symbols, double Si)[] ByUnitsNet =
    [
        ("%", Ratio.FromPercent(1).DecimalFractions),
        ("rad", 1),
        ("deg °", Angle.FromDegrees(1).Radians),
        ("m", 1),
        ("mm", Length.FromMillimeters(1).Meters),
        ("cm", Length.FromCentimeters(1).Meters),
        ("dm", Length.FromDecimeters(1).Meters),
        ("km", Length.FromKilometers(1).Meters),
        ("um µm μm", Length.FromMicrometers(1).Meters),
        ("in inch inches", Length.FromInches(1).Meters),
        ("ft foot feet", Length.FromFeet(1).Meters),
        ("yd", Length.FromYards(1).Meters),
        ("mi", Length.FromMiles(1).Meters),
        ("mil mils", Length.FromMils(1).Meters),
        ("L l", Volume.FromLiters(1).CubicMeters),
        ("gal", Volume.FromUsGallons(1).CubicMeters),
        ("bbl", Volume.FromOilBarrels(1).CubicMeters),
        ("kg", 1),
        ("g", Mass.FromGrams(1).Kilograms),
        ("t tonne tonnes Mg", Mass.FromTonnes(1).Kilograms),
        ("lb lbs lbm", Mass.FromPounds(1).Kilograms),
        ("klb", Mass.FromKilopounds(1).Kilograms),
        ("s sec Hz", 1),
        ("ms", Duration.FromMilliseconds(1).Seconds),
        ("min", Duration.FromMinutes(1).Seconds),
        ("h hr", Duration.FromHours(1).Seconds),
        ("day days", Duration.FromDays(1).Seconds),
        ("year years yr", Duration.FromJulianYears(1).Seconds),
        ("mph", Speed.FromMilesPerHour(1).MetersPerSecond),
        ("kph km/h", Speed.FromKilometersPerHour(1).MetersPerSecond),
        ("knot knots", Speed.FromKnots(1).MetersPerSecond),
        ("mpy", (Length.FromMils(1) / Duration.FromJulianYears(1)).MetersPerSecond),
        ("N Nm", 1),
        ("daN", Force.FromDecanewtons(1).Newtons),
        ("kN", Force.FromKilonewtons(1).Newtons),
        ("MN", Force.FromMeganewtons(1).Newtons),
        ("kgf", Force.FromKilogramsForce(1).Newtons),
        ("tf", Force.FromTonnesForce(1).Newtons),
        ("lbf", Force.FromPoundsForce(1).Newtons),
        ("kip kips", Force.FromKilopoundsForce(1).Newtons),
        ("Nmm", Torque.FromNewtonMillimeters(1).NewtonMeters),
        ("kNm kN*m", Torque.FromKilonewtonMeters(1).NewtonMeters),
        ("MNm", Torque.FromMeganewtonMeters(1).NewtonMeters),
        ("plf lbf/ft", ForcePerLength.FromPoundsForcePerFoot(1).NewtonsPerMeter),
        ("pcf lb/ft3", Density.FromPoundsPerCubicFoot(1).KilogramsPerCubicMeter),
        ("t/m3", Density.FromTonnesPerCubicMeter(1).KilogramsPerCubicMeter),
        ("in4", AreaMomentOfInertia.FromInchesToTheFourth(1).MetersToTheFourth),
        ("Pa", 1),
        ("mPa", Pressure.FromMillipascals(1).Pascals),
        ("hPa", Pressure.FromHectopascals(1).Pascals),
        ("kPa kN/m2 kN/m^2 kN/m²", Pressure.FromKilopascals(1).Pascals),
        ("MPa N/mm2", Pressure.FromMegapascals(1).Pascals),
        ("GPa", Pressure.FromGigapascals(1).Pascals),
        ("bar barg", Pressure.FromBars(1).Pascals),
        ("mbar mbarg", Pressure.FromMillibars(1).Pascals),
        ("atm", Pressure.FromAtmospheres(1).Pascals),
        ("psi psig", Pressure.FromPoundsForcePerSquareInch(1).Pascals),
        ("ksi", Pressure.FromKilopoundsForcePerSquareInch(1).Pascals),
        ("osi", Force.FromOunceForce(1).Newtons / Area.FromSquareInches(1).SquareMeters),
        ("psf", Pressure.FromPoundsForcePerSquareFoot(1).Pascals),
        ("kN/cm2", Pressure.FromKilonewtonsPerSquareCentimeter(1).Pascals),
        ("mmH2O mmWC", Pressure.FromMillimetersOfWaterColumn(1).Pascals),
        ("cmH2O", Pressure.FromCentimetersOfWaterColumn(1).Pascals),
        ("mH2O", Pressure.FromMetersOfWaterColumn(1).Pascals),
        ("inH2O inWC", Pressure.FromInchesOfWaterColumn(1).Pascals),
        ("ftH2O", Pressure.FromInchesOfWaterColumn(12).Pascals),
        ("mmHg", Pressure.FromMillimetersOfMercury(1).Pascals),
        ("inHg", Pressure.FromInchesOfMercury(1).Pascals),
        ("delta_K ΔK delta_degC Δ°C K", 1),
        ("delta_degF Δ°F", TemperatureDelta.FromDegreesFahrenheit(1).Kelvins),
        ("degC °C ºC ℃", Temperature.FromDegreesCelsius(1).Kelvins),
        ("degF °F ºF ℉", Temperature.FromDegreesFahrenheit(1).Kelvins),
    ];

    private static IEnumerable<TestCaseData> Units =>
        ByUnitsNet.SelectMany(row => row.Symbols.Split(' '), (row, symbol) => new TestCaseData(symbol, row.Si));

    // UnitsNet rounds some of its factors to six digits.
    [TestCaseSource(nameof(Units))]
    public void A_unit_has_the_size_that_UnitsNet_gives_it(string symbol, double si) =>
        Assert.That(UnitParser.Parse(symbol).ToSi(1), Is.EqualTo(si).Within(3e-4).Percent);

    [Test]
    public void Every_unit_is_compared() =>
        Assert.That(UnitTable.Symbols, Is.SubsetOf(Units.Select(unit => unit.Arguments[0])));
}
