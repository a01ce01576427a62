using TankRules.Language.Evaluation;

namespace TankRules.Tests.Language;

internal sealed class RuleTests
{
    private const string Limited = """
        limit small "x is at most 5"
          x <= 5
        limit thick for each plate "Thick enough"
          governs each_plate
          w >= 8 mm
        check whole "Whole"
          x <= 100
        check each_plate for each plate "Each"
          w <= length / 100
        check open_only "Open"
          applies when kind = "open" "The tank has a roof."
          x < 0
        """;

    [TestCase(1, 10)]
    [TestCase(2, 20)]
    [TestCase(3, double.NaN)]
    public void The_first_case_that_holds_is_taken(int x, double expected)
    {
        var result = new Sandbox("value v \"V\"\n  = 10 when x < 2\n  = 20 when x < 3").Result("v", $"x={x}");
        Assert.That(
            (result.Steps[0].Value, result.Verdict),
            Is.EqualTo((expected, x == 3 ? Verdict.OutsideScope : Verdict.Pass))
        );
    }

    [Test]
    public void An_undecided_condition_does_not_fall_through_to_the_next_case() =>
        Assert.That(
            new Sandbox("value v \"V\"\n  = 10 when absent < 2\n  = 20 otherwise").Result("v").Verdict,
            Is.EqualTo(Verdict.MissingInput)
        );

    [Test]
    public void An_empirical_formula_works_in_its_printed_units() =>
        Assert.That(
            new Sandbox("value v : m \"V\"\n  with length in mm, heat in degF giving in\n  = length + heat").Values(
                "v"
            ),
            Is.EqualTo(new[] { 2068 * 0.0254 }).Within(1e-10)
        );

    [Test]
    public void Rules_may_use_one_anothers_earlier_item() =>
        Assert.That(
            new Sandbox(
                "value top for each plate : mm \"Top\"\n  = foot + w\nvalue foot for each plate : mm \"Foot\"\n  = if plate = 1 then 0 m else top[plate - 1]"
            ).Values("top"),
            Is.EqualTo(new[] { 0.012, 0.020, 0.027 }).Within(1e-15)
        );

    [Test]
    public void A_function_keeps_its_arguments_apart_from_its_callers_counter() =>
        Assert.That(
            new Sandbox(
                "function f(a, b) \"F\"\n  = sum(a * j for j from 1 to 2) - b\nvalue v for each plate \"V\"\n  = sum(f(f(k, 1), plate) for k in plate)"
            ).Values("v"),
            Is.EqualTo(new double[] { 42, 39, 36 })
        );

    [Test]
    public void Greek_letters_have_an_ascii_spelling() =>
        Assert.That(
            new Sandbox("value stress σ_1 \"S\"\n  = 2\nvalue v \"V\"\n  = sigma_1 * σ_1").Values("v"),
            Is.EqualTo(new double[] { 4 })
        );

    [TestCase("interpolated", 1.25, 15)]
    [TestCase("interpolated", 2.5, double.NaN)]
    [TestCase("interpolated", 0.5, double.NaN)]
    [TestCase("interpolated, ends held", 2.5, 30)]
    [TestCase("up to", 1.25, 30)]
    [TestCase("up to", 1, 10)]
    [TestCase("from", 1.75, 10)]
    [TestCase("from", 9, 30)]
    [TestCase("exact", 1.25, double.NaN)]
    public void A_table_is_read_as_it_says_and_never_extrapolated(string mode, double x, double expected)
    {
        var rules = new Sandbox(
            $"table k \"K\"\n  rows a {mode}\n  | a | b |\n  | 1 | 10 |\n  | 2 | 30 |\nvalue v \"V\"\n  = k.b(x)"
        );
        var result = rules.Result("v", FormattableString.Invariant($"x={x}"));
        Assert.That(
            (result.Steps[0].Value, result.Verdict),
            Is.EqualTo((expected, double.IsNaN(expected) ? Verdict.OutsideScope : Verdict.Pass))
        );
    }

    [Test]
    public void A_table_with_two_axes_is_interpolated_both_ways() =>
        Assert.That(
            new Sandbox(
                "table k : number \"K\"\n  rows a interpolated\n  columns b interpolated\n  | | 0 | 8 |\n  | 2 | 0 | 8 |\n  | 6 | 4 | 20 |\nvalue v \"V\"\n  = k(x, y)"
            ).Values("v"),
            Is.EqualTo(new double[] { 6 })
        );

    [TestCase("whole", "x=5", "pass")]
    [TestCase("whole", "x=6", "outside-scope")]
    [TestCase("whole", "x=null", "missing-input")]
    [TestCase("open_only", "x=6", "not-applicable")]
    [TestCase("open_only", "kind=open", "fail")]
    [TestCase("each_plate", "x=1", "outside-scope")]
    [TestCase("each_plate", "length=1 m", "fail")]
    [TestCase("each_plate", "plates[2].w=9 mm", "pass")]
    [TestCase("each_plate", "plates=[]", "not-applicable")]
    public void A_check_stands_only_within_its_limits(string check, string setting, string verdict) =>
        Assert.That(new Sandbox(Limited).Result(check, setting).Verdict.Name(), Is.EqualTo(verdict));

    [Test]
    public void The_governing_item_is_the_one_most_used()
    {
        var result = new Sandbox("check c for each plate \"C\"\n  w >= 6 mm").Result("c");
        Assert.That(result.GoverningItem, Is.EqualTo("plate 3"));
        Assert.That(result.Utilisation, Is.EqualTo(6.0 / 7).Within(1e-12));
    }

    [Test]
    public void Every_missing_input_is_named_at_once() =>
        Assert.That(
            new Sandbox("check c \"C\"\n  x + absent < y").Result("c", "y=null").Reason,
            Does.Contain("absent").And.Contain("y")
        );
}
