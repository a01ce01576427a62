using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Searches;
using TankRules.Searches.Intervals;

namespace TankRules.Tests.Searches;

/// <summary>
/// Every proof of <c>size</c> and <c>limit</c> rests on this: the bounds never leave out a value that the rules can
/// give.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class IntervalTests
{
    private const string Helpers = """
        function f(a, b) "F"
          = a / b when a > b
          = outside scope "No." when a < -2
          = b - a otherwise
        table grid : number "G"
          rows a interpolated
          columns b up to, ends held
          |    | -1 | 0 | 2 |
          | -2 | 5  | 1 | - |
          | 0  | -3 | 8 | 2 |
          | 3  | 4  | 0 | 9 |
        table keyed "K"
          rows a exact
          | a | v |
          | 0 | 7 |
          | 1 | 3 |
        items bit "B"
          = floor(abs(x))
        value part for each bit "P"
          applies when y < bit
          = bit * y
        limit small "L"
          governs held
          x * y < 2
        value held "H"
          = x + y

        """;

    private static readonly string[] Formulas =
    [
        "x + y",
        "x - y",
        "x * y",
        "x / y",
        "-x / (y - y)",
        "x^2 + y^3",
        "x^-2",
        "x^-1",
        "x^0.5",
        "x^-0.5",
        "x^0",
        "x^y",
        "abs(x)^y",
        "2^x",
        "exp(300 * x) * y",
        "1 / exp(300 * x)",
        "sqrt(x)",
        "cbrt(x)",
        "abs(x)",
        "ln(x)",
        "log10(x * y)",
        "sin(3 * x)",
        "cos(x * y)",
        "sin(1 / x)",
        "tan(x)",
        "asin(x)",
        "acos(x)",
        "atan(x / y)",
        "sinh(x)",
        "cosh(x)",
        "tanh(x)",
        "floor(x) + ceil(y)",
        "round(x * y)",
        "min(x, y, 1)",
        "max(x, ln(y))",
        "clamp(x, y, 1)",
        "f(x, y)",
        "f(sqrt(x), 1)",
        "grid(x, y)",
        "keyed.v(round(x))",
        "held",
        "absent or else x",
        "if x < y then x else sqrt(y)",
        "if x = y or not (x != 1) then 1 else 0",
        "if -1 <= x < y and sqrt(y) > 1 then 1 else 2",
        "if sqrt(x) >= 1 or y > 0 then 1 else 2",
        "w[round(x)] / 1 mm",
        "sum(i * x for i from 1 to 4 where i > y)",
        "mean(i * y for i from -2 to 2 where i < x)",
        "min(x - i for i from -2 to 2 where x > i)",
        "max(sqrt(x - i) for i from -2 to 2 where i <= x and y < i)",
        "sum(i for i from 1 to round(x))",
        "count(x > i for i from -3 to 3)",
        "sum(part for each bit)",
        "count(bit)",
        "if all(sqrt(x + i) > y for i from 0 to 2) then 1 else 0",
        "if any(sqrt(x + i) > y for i from 0 to 2 where i > y) then 1 else 0",
        "solve(z^3 = x for z from -2 to 2)",
        "iterate(cos(z) * x / 4 for z from y)",
    ];

    private static IEnumerable<string> Standards => Project.Catalogue.StandardIds;

    [Test]
    public void The_bounds_of_every_operation_hold_its_values()
    {
        var sandbox = new Sandbox(
            Helpers + string.Concat(Formulas.Select((formula, i) => $"value v{i} \"{formula}\"\n  = {formula}\n"))
        );
        var standard = sandbox.Standard;
        var tank = Sandbox.Read(sandbox.Catalogue, Sandbox.Tank);
        var random = new Random(1);
        Definition[] inputs = [standard.Find("x"), standard.Find("y")];
        var compiler = new IntervalCompiler(standard, inputs);

        // Halves are frequent, since zero, whole numbers and equal operands are where bounds go wrong.
        double Draw() => random.Next(2) == 0 ? random.Next(-6, 7) / 2.0 : 8 * random.NextDouble() - 4;
        for (var i = 0; i < 1000; i++)
        {
            var box = new Ranges();
            foreach (var input in inputs)
            {
                var low = Draw();
                box[(input, 0)] = new Interval(
                    low,
                    low
                        + random.Next(4) switch
                        {
                            0 => 0,
                            1 => 0.5,
                            _ => Math.Abs(Draw()),
                        },
                    true
                );
            }

            AssertHolds(standard, compiler, tank.Values, box, [.. standard.Topics[0].OfKind(RuleKind.Value)], random);
        }
    }

    [TestCaseSource(nameof(Standards))]
    public void The_bounds_of_every_shipped_rule_hold_its_values(string id)
    {
        var standard = Project.Catalogue.Load(id);
        var random = new Random(2);
        var rules = Kernels.ClosedForm(standard);
        foreach (var tank in RandomTanks.Take(12, 7))
        {
            var box = new Ranges();
            foreach (
                var key in tank.Written.Keys.Where(key =>
                    key.Input.Type is { IsNumeric: true, Kind: not TypeKind.Count } && random.Next(4) == 0
                )
            )
            {
                var value = tank.Values.Get(key.Input, key.Item);
                var width = Math.Pow(random.NextDouble(), 3) / 2;
                box[(key.Input, key.Item)] = Interval.Between(value * (1 - width), value * (1 + width), true);
            }

            AssertHolds(
                standard,
                new IntervalCompiler(standard, box.Keys.Select(key => key.Input)),
                tank.Values,
                box,
                rules,
                random
            );
        }
    }

    [Test]
    public void Bounds_are_close_where_a_formula_is_monotonic()
    {
        var sandbox = new Sandbox("value v \"V\"\n  = 12 / sqrt(x) + 1");
        var standard = sandbox.Standard;
        var x = sandbox.Standard.Find("x");
        var frame = new IntervalFrame(
            new IntervalCompiler(standard, [x]),
            new Frame(standard, Sandbox.Read(sandbox.Catalogue, Sandbox.Tank).Values),
            new Ranges { [(x, 0)] = new(4, 9, true) }
        );
        frame.IsMet(standard.Find("t.v"));
        Assert.That(frame.Value(standard.Find("t.v")), Is.EqualTo(new Interval(5, 7, true)));
    }

    private static void AssertHolds(
        Standard standard,
        IntervalCompiler compiler,
        InputValues values,
        Ranges box,
        List<Definition> rules,
        Random random
    )
    {
        var bounds = new IntervalFrame(compiler, new Frame(standard, values), box);
        for (var sample = 0; sample < 4; sample++)
        {
            var point = values.Copy();
            foreach (var ((input, item), (low, high, _)) in box)
            {
                point.Set(
                    input,
                    item,
                    Math.Clamp(
                        random.Next(4) switch
                        {
                            0 => low,
                            1 => high,
                            2 => Math.Round((low + high) / 2),
                            _ => low + random.NextDouble() * (high - low),
                        },
                        low,
                        high
                    )
                );
            }

            var exact = new Frame(standard, point);
            foreach (var rule in rules)
            {
                bounds.IsMet(rule);
                foreach (var item in Trial.ItemsOf(rule, exact))
                {
                    var value = exact.Value(rule, item);
                    var bound = bounds.Value(rule, item);
                    var slack = 1e-12 * Math.Abs(value);
                    if (
                        double.IsNaN(value)
                            ? bound.IsSure
                            : !(bound.Low <= value + slack && value - slack <= bound.High)
                    )
                    {
                        Assert.Fail(
                            $"{rule.NameOf(item)} ({rule.Title}) is {value}, outside {bound.Low} to {bound.High}, sure {bound.IsSure}, for "
                                + string.Join(
                                    "; ",
                                    box.Select(pair =>
                                        $"{pair.Key.Input.Name} = {point.Get(pair.Key.Input, pair.Key.Item)} in {pair.Value.Low} to {pair.Value.High}"
                                    )
                                )
                        );
                    }
                }
            }
        }
    }

    private sealed class Ranges : Dictionary<(Definition Input, int Item), Interval>, IVariedInputs
    {
        public Interval? Given(Definition input, int item, out ulong variables)
        {
            variables = 1;
            return TryGetValue((input, item), out var range) ? range : null;
        }
    }
}
