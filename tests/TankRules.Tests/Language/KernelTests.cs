namespace TankRules.Tests.Language;

/// <summary>Where machine code takes short cuts that the closures do not.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class KernelTests
{
    [Test]
    public void Rules_that_share_a_loop_see_the_right_items([Range(1, 12)] int seed)
    {
        var random = new Random(seed);
        var rules = "items pair \"Pairs\"\n  = count(plate) + 1\nvalue v0 for each plate \"V\"\n  = w / 1 mm\n";
        for (var i = 1; i < 80; i++)
        {
            var a = $"v{random.Next(Math.Max(0, i - 9), i)}";
            var b = $"v{random.Next(i)}";
            var formula = random.Next(16) switch
            {
                0 => $"if plate = 1 then {a} else v{i}[plate - 1] + {b}",
                1 => $"if plate = 1 then {b} else {a}[plate - 1] - {b}",
                2 => $"if plate = count(plate) then x else {a}[plate + 1] + {b}",
                3 => $"{b} + max({a} for each plate)",
                4 => $"{a}[1] - {b}[count(plate)]",
                5 => $"sum(p{i} for each pair) - {a}",
                6 => $"s{i} + {b}",
                7 when i % 3 == 0 => $"sum({a} for j from 1 to plate)",
                _ => $"({a} + {b}) / 3 + plate",
            };
            rules += $"""
                value s{i} "S"
                  = sum({a} for each plate where {b} > x)
                value p{i} for each pair "P"
                  = if pair = 1 then s{i} else {b}[pair - 1]
                value v{i} for each plate "V"
                  = {formula}
                check c{i} for each plate "C"
                  {a} <= v{i}

                """;
        }

        var sandbox = new Sandbox(rules);
        string Plates(int count) =>
            string.Join(", ", Enumerable.Range(0, count).Select(_ => $$"""{ "w": "{{random.Next(5, 30)}} mm" }"""));
        int[] counts = [5, 2, 0, 9, 1, 5];
        Kernels.AssertSameAsTraced(
            sandbox.Standard,
            [
                .. counts.Select(count =>
                    Sandbox.Read(sandbox.Catalogue, $$"""{ "x": 9, "plates": [{{Plates(count)}}] }""")
                ),
            ]
        );
    }

    [TestCase("= 1 / (x - -x)")]
    [TestCase("= 1 / (1 - x * x)")]
    [TestCase("= x * x - x * x")]
    [TestCase("= min(1, x * x - 1)")]
    [TestCase("= 1 / sum(x for each plate)")]
    [TestCase("= min(x for each plate where w > 1 m)")]
    [TestCase("= 1 / max(x for each plate where w > 1 m)")]
    [TestCase("with length in mm\n  = 1 / length")]
    [TestCase("with length in mm\n  = min(length, 1)")]
    [TestCase("with length in mm\n  = length - length")]
    public void An_infinity_never_comes_back_as_a_number(string formula)
    {
        var sandbox = new Sandbox($"value v \"V\"\n  {formula}");
        Assert.That(sandbox.Values("v", "x=1e308", "length=1e306 m"), Is.EqualTo(new[] { double.NaN }));
    }

    [TestCase("x <= 0", "1e-300", 0)]
    [TestCase("x > 0", "1e-300", 1)]
    [TestCase("0 = x", "-1e-300", 0)]
    [TestCase("x >= 0", "0", 1)]
    [TestCase("x != 0", "0", 0)]
    [TestCase("0 < x <= 1", "1.0000000001", 1)]
    [TestCase("absent >= 0", "0", double.NaN)]
    [TestCase("min(absent, 0) <= 0", "0", double.NaN)]
    [TestCase("max(1, absent) > 0", "0", double.NaN)]
    public void Only_zero_is_close_to_zero(string condition, string x, double holds) =>
        Assert.That(
            new Sandbox($"value v \"V\"\n  = if {condition} then 1 else 0").Values("v", $"x={x}"),
            Is.EqualTo(new[] { holds })
        );
}
