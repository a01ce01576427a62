using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;
using TankRules.Auditing.Verification;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;

namespace TankRules.Tests.Auditing;

/// <summary>What the engine wrote, the second evaluator confirms.</summary>
internal sealed class RecalculationTests
{
    private static readonly string[] Formulas =
    [
        "x - y * 2 / (x - 1) - (y - x)",
        "-x^2 + (-x)^3 + 2^(-x) + x^0.5",
        "1e-30 * x + 2.5e40",
        "7 / 2",
        "100000 * 100000 * x",
        "sqrt(y) + cbrt(-x) + abs(-x)",
        "min(x, y, 2) + max(x, y) + clamp(x, 4, 5) + clamp(9, x, y)",
        "clamp(1, y, x)",
        "exp(x) + ln(y) + log10(y)",
        "sin(x) + cos(y) + tan(x)",
        "asin(x / y) + acos(x / y) + atan(y)",
        "sinh(x) + cosh(y) + tanh(x)",
        "floor(0.3 / 0.1) + 10 * ceil(0.1 * 3 / 0.3) + 100 * floor(-x / 2)",
        "round(2.5) + 10 * round(-2.5) + 100 * round(0.35 / 0.1) + round(2.4)",
        "(0.1 + 0.2 - 0.3) * 1e20",
        "1 / (0.1 + 0.2 - 0.3)",
        "(1.000000000001 - 1) * 1e12",
        "sqrt(-x)",
        "ln(x - 3)",
        "0^(-x)",
        "exp(1000 * x)",
        "asin(x)",
        "if 0.1 + 0.2 <= 0.3 and not 0.1 + 0.2 > 0.3 then 1 else 2",
        "if 1 <= 5 <= x then 1 else 2",
        "if absent > 1 and x > y then 1 else 2",
        "if absent > 1 or x < y then 1 else 2",
        "if absent > 1 or x > y then 1 else 2",
        "if kind != \"open\" then pi else g_n / (1 m/s2)",
        "absent + 1 / 0",
        "absent or else x",
        "if provided(kind) or provided(x) then 1 else 2",
        "mean(w for each plate) / min(w for each plate) + max(w for each plate) / length",
        "count(w > 7 mm for each plate) + count(plate)",
        "max(w for each plate where w > 1 m) / length",
        "if all(w > 7 mm for each plate) or any(w > 11 mm for each plate) then 1 else 2",
        "sum(sum(i * j for j from 1 to i) for i from 1 to y)",
        "sum(i for i from 1 to absent)",
        "w[4] / length",
        "w[1.5] / length",
        "w[count(plate)] / length",
        "iterate(cos(z) for z from 1)",
        "iterate(z + 1 for z from 1)",
        "solve(sin(z) = 0 for z from 1 to 11)",
        "solve(z^2 = -1 for z from 0 to 1)",
        "solve(z = 0 for z from -1 to 2)",
        "solve(floor(z) = 0.5 for z from 0 to 2)",
        "iterate(solve(u^2 = z + 2 for u from 0 to 9) for z from 1)",
    ];

    [Test]
    public void The_specimen_verifies_in_full()
    {
        var result = Specimen.Result;
        var audit = new Verifier().Verify(Specimen.Result);
        Assert.That(audit.Discrepancies.Concat(audit.NotRecomputed), Is.Empty);
        Assert.That(audit.Recomputed + audit.GivenInputs, Is.EqualTo(result["standards"][0]["steps"].Count()));
        Assert.That(
            result.SelectTokens("standards[0].checks[*].verdict").Values<string>(),
            Is.EqualTo(new[] { "pass", "fail", "outside-scope", "missing-input", "error", "not-applicable" })
        );
    }

    [Test]
    public void Both_evaluators_agree_on_each_operation_and_its_faults() =>
        AssertVerifies(
            Specimen.ResultOf(string.Concat(Formulas.Select((formula, i) => $"value v_{i} \"V\"\n  = {formula}\n")))
        );

    [Test]
    public void Both_evaluators_agree_on_tables(
        [Values(
            "exact",
            "interpolated",
            "up to",
            "from",
            "interpolated, ends held",
            "from, ends held",
            "up to, ends held"
        )]
            string mode
    ) =>
        AssertVerifies(
            Specimen.ResultOf(
                $$"""
                table grid : mm "Grid"
                  rows a : m {{mode}}
                  columns b interpolated
                  |   | 1 | 5 |
                  | 1 | 1 | 7 |
                  | 2 | 3 | 4 |
                  | 4 | 9 | - |
                items probe "Probes"
                  = 10
                value low for each probe : mm "At a column"
                  = grid(probe * 0.5 m, 1)
                value between for each probe : mm "Between columns"
                  = grid(probe * 0.5 m, x)
                """
            )
        );

    [Test]
    public void Texts_may_hold_any_sign() =>
        AssertVerifies(
            Specimen.ResultOf(
                "value word : text \"W\"\n  = \"it's [x] (σ) \\ 1\"\ncheck same \"S\"\n  word = \"IT'S [X] (σ) \\ 1\""
            )
        );

    [TestCase("plates=null")]
    [TestCase("plates[1].w=null")]
    [TestCase("length=null")]
    [TestCase("length=0.5 m")]
    [TestCase("length=4 m")]
    [TestCase("kind=open")]
    [TestCase("x=9")]
    [TestCase("absent=0")]
    public void The_specimen_verifies_on_its_other_paths(string setting) =>
        AssertVerifies(Specimen.ResultOf(Specimen.Rules, setting));

    [Test]
    [Slow]
    public void Varied_tanks_verify_under_every_shipped_standard()
    {
        var catalogue = Project.Catalogue;
        var recomputed = 0;
        var standards = catalogue
            .StandardIds.Select(catalogue.Load)
            .Select(standard => new Chosen(
                standard,
                standard.Id,
                [
                    .. standard.Topics.Where(topic =>
                        !RuleSurvey.WithAllUses(topic.Rules).Any(rule => rule.Procedure is not null)
                        || topic.Name == "shell"
                    ),
                ]
            ))
            .ToList();
        var count = int.TryParse(Environment.GetEnvironmentVariable("TANKRULES_VERIFY_TANKS"), out var asked)
            ? asked
            : 3;
        foreach (var tank in RandomTanks.Take(count, seed: 4))
        {
            var audit = new Verifier().Verify(
                ResultJson.Build(
                    new Checker(catalogue).Check(
                        tank,
                        new Selection(standards, [], new Remit(catalogue, tank.Heading, standards, isWhole: true))
                    )
                )
            );
            Assert.That(audit.Discrepancies, Is.Empty, tank.File.Text);
            Assert.That(
                audit.NotRecomputed.Select(finding => finding.Text),
                Has.All.Contains("on trust"),
                tank.File.Text
            );
            recomputed += audit.Recomputed;
        }

        Assert.That(recomputed, Is.GreaterThan(500 * count));
        TestContext.Out.WriteLine($"{recomputed} steps of {count} tanks were recomputed.");
    }

    [Test]
    public void The_second_evaluator_uses_nothing_of_the_compiler()
    {
        var sources = Directory
            .GetFiles(Project.PathOf("engine/TankRules.Auditing/Verification"))
            .Where(file => Path.GetFileName(file) is not ("FileAudit.cs" or "RecordedRuleFiles.cs"))
            .ToList();
        Assert.That(sources, Is.Not.Empty);
        Assert.That(
            sources.Where(file =>
                Regex.IsMatch(
                    File.ReadAllText(file),
                    @"Language\.(Evaluation|Functions|Kernels|Binding|Tracing|Units|Parsing|Syntax)"
                )
            ),
            Is.Empty
        );
    }

    private static void AssertVerifies(JObject result)
    {
        var audit = new Verifier().Verify(result);
        Assert.That(audit.Discrepancies.Concat(audit.NotRecomputed), Is.Empty);
        Assert.That(audit.Recomputed, Is.Positive);
    }
}
