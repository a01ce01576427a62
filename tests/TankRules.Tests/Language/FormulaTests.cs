using TankRules.Language.Evaluation;

namespace TankRules.Tests.Language;

/// <summary>
/// What formulas mean, with x = 3, y = 4, length = 2 m, heat = 20 °C and plates of w = 12, 8 and 7 mm.
/// </summary>
internal sealed class FormulaTests(string culture) : InEachCulture(culture)
{
    [TestCase("1 + 2 * 3", 7)]
    [TestCase("1.5 * 2", 3)]
    [TestCase("7 / 2", 3.5)]
    [TestCase("12 / 3 / 2", 2)]
    [TestCase("10 - 3 - 2", 5)]
    [TestCase("-x^2", -9)]
    [TestCase("2^3^2", 512)]
    [TestCase("2^-1", 0.5)]
    [TestCase("x^3 + x^4 + x^5 + x^6", 27 + 81 + 243 + 729)]
    [TestCase("2147483647 + 1", 2147483648)]
    [TestCase("x · y − 2 × x", 6)]
    [TestCase("sqrt(x^2 + y^2)", 5)]
    [TestCase("cbrt(27) + abs(-2)", 5)]
    [TestCase("min(x, y, 1) + max(x, y, 1)", 5)]
    [TestCase("clamp(9, x, y)", 4)]
    [TestCase("sin(30 deg)", 0.5)]
    [TestCase("atan(1) * 4 / pi", 1)]
    [TestCase("ln(exp(2)) + log10(1000)", 5)]
    [TestCase("ceil(0.1 * 3 * 10)", 3)]
    [TestCase("floor(0.7 * 10 / 0.1 / 10)", 7)]
    [TestCase("round(2.5) + round(-0.4)", 3)]
    [TestCase("length / 500 mm", 4)]
    [TestCase("sqrt(length * 8 m) / 1 m", 4)]
    [TestCase("(heat - 32 degF) / 1 delta_K", 20)]
    [TestCase("1 t * g_n / 1 kN", 9.80665)]
    [TestCase("if x < y then 1 else 1 / 0", 1)]
    [TestCase("absent or else 7", 7)]
    [TestCase("x or else 7", 3)]
    [TestCase("sum(w for each plate) / 1 mm", 27)]
    [TestCase("mean(w for each plate) / 1 mm", 9)]
    [TestCase("max(w for each plate where w < 10 mm) / 1 mm", 8)]
    [TestCase("count(w < 10 mm for each plate)", 2)]
    [TestCase("w[count(plate)] / w[2]", 0.875)]
    [TestCase("sum(j * w[j] for j in plate) / 1 mm", 12 + 16 + 21)]
    [TestCase("sum(m^2 for m from 2 to 4)", 29)]
    [TestCase("sum(m for m from x to y)", 7)]
    [TestCase("sum(w for each plate where w > 1 m) / 1 m", 0)]
    [TestCase("iterate((z + 9 / z) / 2 for z from 1)", 3)]
    [TestCase("solve(z^3 = 8 for z from 0 to 5)", 2)]
    public void A_formula_gives(string formula, double expected) =>
        Assert.That(
            new Sandbox($"value v \"V\"\n  = {formula}").Values("v"),
            Is.EqualTo(new[] { expected }).Within(1e-10)
        );

    [TestCase("1 <= 5 <= 3", "fail")]
    [TestCase("1 <= x < y", "pass")]
    [TestCase("x ≤ 3 and y ≥ 4 and x ≠ y", "pass")]
    [TestCase("x < 3", "fail")]
    [TestCase("0.375 in >= 9.525 mm", "pass")]
    [TestCase("0.375 in > 9.525 mm", "fail")]
    [TestCase("1.002 <= 1", "fail")]
    [TestCase("1.00000001 <= 1", "fail")]
    [TestCase("heat = 68 degF", "pass")]
    [TestCase("not x > y or x > y and x > y", "pass")]
    [TestCase("kind = \"DOME\"", "pass")]
    [TestCase("provided(x) and not provided(kind)", "pass")]
    [TestCase("all(w >= 8 mm for each plate)", "fail")]
    [TestCase("any(w >= 12 mm for each plate)", "pass")]
    [TestCase("absent > 0", "missing-input")]
    [TestCase("not absent > 0", "missing-input")]
    [TestCase("absent != 0", "missing-input")]
    [TestCase("0 * absent < 1", "missing-input")]
    [TestCase("absent^0 = 1", "missing-input")]
    [TestCase("min(absent, 0) < 1", "missing-input")]
    [TestCase("count(absent > 0 for each plate) = 0", "missing-input")]
    [TestCase("sum(1 for each plate where absent > 0) = 0", "missing-input")]
    [TestCase("absent > 0 and x > y", "fail")]
    [TestCase("absent > 0 or x < y", "pass")]
    [TestCase("1 / (x - 3) > 0", "error")]
    [TestCase("1 / (0.1 * 3 - 0.3) > 0", "error")]
    [TestCase("sqrt(x - y) < 1", "error")]
    [TestCase("ln(0) < 1", "error")]
    [TestCase("10^400 > 1", "error")]
    [TestCase("w[4] < 1 m", "error")]
    [TestCase("max(w for each plate where w > 1 m) < 1 m", "error")]
    [TestCase("iterate(1 - z for z from 0) < 5", "error")]
    [TestCase("solve(z^2 = -1 for z from -1 to 2) < 5", "error")]
    [TestCase("solve(1 / z = 0 for z from -1 to 2) < 5", "error")]
    public void A_check_has_the_verdict(string condition, string expected)
    {
        var result = new Sandbox($"check c \"C\"\n  {condition}").Result("c");
        Assert.That(result.Verdict.Name(), Is.EqualTo(expected));
        Assert.That(result.Reason, expected is "pass" or "fail" ? Is.Null : Is.Not.Empty);
    }

    [TestCase("x <= y", 0.75)]
    [TestCase("x >= y", 4.0 / 3)]
    [TestCase("x <= y and x <= 6", 0.75)]
    [TestCase("x <= y or x <= 6", 0.5)]
    [TestCase("all(w <= 10 mm for each plate)", 1.2)]
    [TestCase("x <= y\n  utilisation (x / y)^2", 0.5625)]
    [TestCase("x <= -1", null)]
    [TestCase("x > y\n  utilisation 0.5", null)]
    public void A_utilisation_agrees_with_its_verdict(string condition, double? expected) =>
        Assert.That(
            new Sandbox($"check c \"C\"\n  {condition}").Result("c").Utilisation,
            expected is null ? Is.Null : Is.EqualTo(expected).Within(1e-12)
        );
}
