using TankRules.Engine.Quantities;
using TankRules.Language.Units;

namespace TankRules.Tests.Tanks;

internal sealed class QuantityTests(string culture) : InEachCulture(culture)
{
    [TestCase("22.8 m", 22.8, "m")]
    [TestCase("22,8 m", 22.8, "m")]
    [TestCase("22.8m", 22.8, "m")]
    [TestCase("  22.8   m ", 22.8, "m")]
    [TestCase("0,125 m", 0.125, "m")]
    [TestCase(".5 m", 0.5, "m")]
    [TestCase("8 580 mm", 8.58, "m")]
    [TestCase("8\u00A0580\u00A0mm", 8.58, "m")]
    [TestCase("8\u202F580,5 mm", 8.5805, "m")]
    [TestCase("1,234.5 kN", 1_234_500, "N")]
    [TestCase("1.234,5 kN", 1_234_500, "N")]
    [TestCase("1,234,567 N", 1_234_567, "N")]
    [TestCase("2.1e5 MPa", 2.1e11, "Pa")]
    [TestCase("2,1E+5 N/mm²", 2.1e11, "Pa")]
    [TestCase("0.22 kN/m²", 220, "Pa")]
    [TestCase("0.22 kN/m^2", 220, "Pa")]
    [TestCase("0.22 kN / m2", 220, "Pa")]
    [TestCase("23.5 kN/cm2", 235e6, "Pa")]
    [TestCase("235 mPa", 0.235, "Pa")]
    [TestCase("0.85 t/m3", 850, "kg/m3")]
    [TestCase("20 °C", 293.15, "K")]
    [TestCase("−40°F", 233.15, "K")]
    [TestCase("3/8 in", 0.009525, "m")]
    [TestCase("1 1/4 in", 0.03175, "m")]
    [TestCase("1-1/4\"", 0.03175, "m")]
    [TestCase("1¼ in", 0.03175, "m")]
    [TestCase("40 ft 6 in", 12.3444, "m")]
    [TestCase("40'-6\"", 12.3444, "m")]
    [TestCase("-1 ft 6 1/2 in", -0.4699, "m")]
    [TestCase("120 mph", 53.6448, "m/s")]
    [TestCase("1 psf", 47.880258980, "Pa")]
    [TestCase("1 inH2O", 249.08891, "Pa")]
    [TestCase("25 mm H2O", 245.16625, "Pa")]
    public void A_quantity_is_read_as_engineers_write_it(string text, double si, string unit) =>
        Assert.That(QuantityReader.Read(text, UnitParser.Parse(unit)).Value, Is.EqualTo(si).Within(1e-7).Percent);

    [TestCase("1,992 m", "m", "could mean 1.992 or 1992")]
    [TestCase("23,200 psi", "Pa", "could mean 23.200 or 23200")]
    [TestCase("22.8", "m", "needs a unit")]
    [TestCase("22.8 kN", "m", "is a force, where a length is needed")]
    [TestCase("235 Mpa", "Pa", "unknown unit 'Mpa'")]
    [TestCase("20 delta_degC", "degC", "where a temperature is needed")]
    [TestCase("75 kg/m2", "Pa", "where a pressure is needed")]
    [TestCase("11/4 in", "m", "not a proper fraction")]
    [TestCase("1/0 in", "m", "not a proper fraction")]
    [TestCase("8 58 mm", "m", "not a number")]
    [TestCase("8-10 mm", "m", "not a number")]
    [TestCase("1.2.3 m", "m", "not a number")]
    [TestCase("1e999 m", "m", "not a number")]
    [TestCase("NaN m", "m", "does not begin with a number")]
    [TestCase("2 m 30 cm", "m", "unknown unit")]
    public void What_could_be_misread_is_refused(string text, string unit, string fault) =>
        Assert.That(QuantityReader.Read(text, UnitParser.Parse(unit)).Fault?.ToString(), Does.Contain(fault));

    [TestCase("1,992 m", true, 1.992)]
    [TestCase("1,992 m", false, 1992)]
    [TestCase("1.992 m", true, 1992)]
    [TestCase("22.8 m", true, double.NaN)]
    [TestCase("22,8 m", false, double.NaN)]
    public void A_stated_decimal_mark_decides(string text, bool isComma, double metres) =>
        Assert.That(
            QuantityReader.Read(text, UnitParser.Parse("m"), isComma ? DecimalMark.Comma : DecimalMark.Point).Value,
            Is.EqualTo(metres)
        );
}
