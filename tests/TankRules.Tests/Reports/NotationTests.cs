using System.Text.RegularExpressions;
using System.Xml.Linq;
using TankRules.Engine.Results;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;

namespace TankRules.Tests.Reports;

/// <summary>
/// A reader who works out a typeset formula by the rules of school arithmetic gets the value that the report states.
/// </summary>
internal sealed class NotationTests
{
    private const int Seed = 650;

    [Test]
    public void Random_formulas_read_back_to_their_values()
    {
        var random = new Random(Seed);
        var steps = Work([.. Enumerable.Range(0, 150).Select(i => RandomFormula(random, 2 + i % 5))])
            .Where(step => step.IsDecided)
            .ToList();
        var pieces = steps
            .SelectMany(step =>
                new[] { new Typesetter(step.Rule), new Substitution(step.Rule, UnitSystem.Si) }.Select(setter =>
                    setter.Of(step.Working.Formula)
                )
            )
            .ToList();
        var readings = pieces
            .SelectMany(piece => (string[])[ReadMathMl(piece.ToHtml()), piece.ToString().Replace("√", "sqrt")])
            .ToList();

        Assert.That(steps, Has.Count.GreaterThan(75));
        Assert.That(
            pieces.Count(piece => piece.ToHtml().Contains("<wbr>") && piece is Fraction or Power or Radical),
            Is.GreaterThan(5),
            "Some must be too wide for a line."
        );
        foreach (var (i, read) in Work(readings).Index())
        {
            Assert.That(
                read.Value,
                Is.EqualTo(steps[i / 4].Value).Within(1e-9 * Math.Max(1, Math.Abs(read.Value))),
                readings[i]
            );
        }
    }

    [TestCase("length^2 / 1 m2", "(2 m)^2 / 1 m²")]
    [TestCase("sum(w for each plate) * 2 / length", "(12 mm + 8 mm + 7 mm) · 2 / 2 m")]
    [TestCase("y - sum(w / length for each plate where plate > 1)", "2.5 − (8 mm / 2 m + 7 mm / 2 m)")]
    [TestCase("2 * (if x < 0 then x + y else 7)", "2 · (-1.25 + 2.5)")]
    public void Units_sums_and_branches_keep_their_brackets(string formula, string expected)
    {
        var step = Work([formula])[0];

        Assert.That(
            new Substitution(step.Rule, UnitSystem.Si).Of(step.Working.Formula).ToString(),
            Is.EqualTo(expected)
        );
    }

    private static List<Step> Work(List<string> formulas)
    {
        var sandbox = new Sandbox(string.Concat(formulas.Select((formula, i) => $"value v{i} \"V\"\n  = {formula}\n")));
        var tracer = new Checker(sandbox.Catalogue).TracerFor(
            Sandbox.Read(sandbox.Catalogue, Sandbox.Tank, "x=-1.25", "y=2.5"),
            sandbox.Standard
        );
        return [.. formulas.Select((_, i) => tracer.Trace(sandbox.Standard.Find($"t.v{i}")))];
    }

    private static string RandomFormula(Random random, int depth)
    {
        string Part() => $"({RandomFormula(random, depth - 1)})";
        return depth == 0
            ? ((string[])["x", "y", "1.75", "3"])[random.Next(4)]
            : random.Next(13) switch
            {
                0 => "-" + Part(),
                1 => $"sqrt({Part()}^2 + y)",
                2 => $"max({Part()}, {Part()})",
                3 => $"{Part()}^2",
                4 => $"y^atan{Part()}",
                var choice => $"{Part()} {"+-*/"[choice % 4]} {Part()}",
            };
    }

    private static string ReadMathMl(string html) =>
        Regex.Replace(Read(XElement.Parse(html.Replace("<wbr>", ""))), @"\s", " ");

    // Only what a reader can see groups terms: brackets, a fraction's bar, a root's bar and a raised exponent.
    private static string Read(XElement element) =>
        (element.Name.LocalName, element.Elements().Select(Read).ToList()) switch
        {
            ("mfrac", [var top, var bottom]) => element.Parent.Name == "msup"
                ? $"({top})/({bottom})"
                : $"(({top})/({bottom}))",
            ("msup", [var bottom, var exponent]) => $"{bottom}^({exponent})",
            ("msqrt", [var inner]) => $"sqrt({inner})",
            (_, []) => element.Value,
            (_, var parts) => string.Concat(parts),
        };
}
