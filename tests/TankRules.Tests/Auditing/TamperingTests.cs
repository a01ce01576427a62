using Newtonsoft.Json.Linq;
using TankRules.Auditing.Verification;
using TankRules.Language.Text;

namespace TankRules.Tests.Auditing;

/// <summary>Each altered file gets a fresh checksum, and no tank or rule file is at hand.</summary>
internal sealed class TamperingTests
{
    private static readonly string[] Verdicts =
    [
        "pass",
        "fail",
        "not-applicable",
        "outside-scope",
        "missing-input",
        "error",
    ];

    [Test]
    public void Every_number_of_the_steps_and_the_lists_is_held()
    {
        var numbers = Places(value => value.Type is JTokenType.Float or JTokenType.Integer or JTokenType.Boolean);
        Assert.That(numbers, Has.Count.GreaterThan(100));
        Assert.That(numbers.Where(place => !IsNoticed(place, value => value.Type switch
                    {
                        JTokenType.Boolean => !(bool)value,
                        JTokenType.Integer => (int)value + 1,
                        _ => (double)value * (1 + 1e-7) + 1e-12,
                    })), Is.Empty);
    }

    [Test]
    public void Every_verdict_is_held_against_every_other()
    {
        var places = Places(value => value.Parent is JProperty { Name: "verdict" })
            .Append("verdict")
            .Append("standards[0].verdict")
            .ToList();
        Assert.That(places, Has.Count.GreaterThan(20));
        Assert.That(
            places.SelectMany(place =>
                Verdicts
                    .Where(other =>
                        (string)Specimen.Result.SelectToken(place) != other && !IsNoticed(place, _ => other)
                    )
                    .Select(other => (place, other))
            ),
            Is.Empty
        );
    }

    [Test]
    public void No_step_check_or_value_can_be_taken_out()
    {
        var entries = Specimen
            .Result.SelectTokens("standards[0].['steps','checks','limits','values','inputs'][*]")
            .Select(entry => entry.Path)
            .ToList();
        Assert.That(entries, Has.Count.GreaterThan(40));
        Assert.That(entries.Where(path => Subjects(result => result.SelectToken(path).Remove()).Count == 0), Is.Empty);
    }

    [TestCase("t.hypotenuse", "si_value", 5.5)]
    [TestCase("t.grade", "si_value", "thin")]
    [TestCase("t.allowance", "case", 1)]
    [TestCase("t.allowance", "clause", "9.9")]
    [TestCase("t.holds", "utilisation", 0.5)]
    [TestCase("t.holds", "formula", "c <= 7")]
    [TestCase("t.thick[3]", "verdict", "pass")]
    [TestCase("$.kind", "si_value", "open")]
    [TestCase("$.absent", "origin", "default")]
    public void The_altered_step_is_named_first(string step, string field, object value) =>
        Assert.That(Subjects(result => result.Step(step)[field] = new JValue(value))[0], Is.EqualTo(step));

    [Test]
    public void An_operand_must_be_the_earlier_result()
    {
        var found = Subjects(result =>
        {
            var step = result.Step("t.holds");
            step["uses"]["t.hypotenuse"] = 3.0;
            step["utilisation"] = 0.5;
        });
        Assert.That(found, Does.Contain("t.holds"));
    }

    [Test]
    public void A_failure_turned_into_a_pass_throughout_is_found()
    {
        var found = Subjects(result =>
        {
            result.Step("t.thick[3]")["si_value"] = true;
            result
                .SelectTokens("$..verdict")
                .Where(verdict => (string)verdict == "fail")
                .ToList()
                .ForEach(verdict => verdict.Replace("pass"));
        });
        Assert.That(found, Does.Contain("t.thick[3]"));
    }

    [Test]
    public void An_altered_formula_or_table_no_longer_gives_its_steps()
    {
        Assert.That(
            Subjects(result => result.Rule("t.hypotenuse")["cases"][0]["expression"] = "[$.x] + [$.y]"),
            Does.Contain("t.hypotenuse")
        );
        Assert.That(Subjects(result => result.Rule("t.factor")["cells"][1][0] = 31.0), Does.Contain("t.looked_up"));
    }

    [Test]
    public void A_step_cannot_come_before_its_operands() =>
        Assert.That(
            Subjects(result =>
            {
                var step = result.Step("t.holds");
                step.Remove();
                ((JArray)result["standards"][0]["steps"]).AddFirst(step);
            }),
            Does.Contain("t.holds")
        );

    [Test]
    public void A_step_marked_as_abridged_is_still_recalculated()
    {
        var found = Subjects(result =>
        {
            var step = result.Step("t.looked_up");
            step["abridged"] = true;
            step["si_value"] = 1.0;
        });
        Assert.That(found, Does.Contain("t.looked_up"));
    }

    [TestCase(1e-10, false)]
    [TestCase(1e-8, true)]
    public void The_tolerance_is_one_part_in_a_billion(double change, bool differs) =>
        Assert.That(
            Subjects(result =>
                result.Step("t.settled")["si_value"] = result.SelectToken(
                    "standards[0].values[?(@.name == 't.settled')]"
                )["value"] =
                    Math.Sqrt(3) * (1 + change)
            ),
            Has.Count.EqualTo(differs ? 1 : 0)
        );

    [Test]
    public void The_checksum_holds_the_wording_but_not_the_layout()
    {
        var reordered = new JObject(Specimen.Result.Properties().Reverse());
        Assert.That(
            new Verifier()
                .Verify(
                    ResultFile.Parse(
                        "result",
                        reordered.ToString(Newtonsoft.Json.Formatting.None).Replace(":5.0,", ":5,")
                    )
                )
                .Discrepancies,
            Is.Empty
        );
        reordered["tank"]["name"] = "Another tank";
        Assert.That(
            new Verifier().Verify(reordered).Discrepancies.Select(finding => finding.Subject),
            Is.EqualTo(new[] { "checksum" })
        );
    }

    [Test]
    [Slow]
    public void A_field_of_the_wrong_kind_gives_a_finding_or_a_message()
    {
        JToken[] strays = [JValue.CreateNull(), "x", -1, 1e300, new JArray(), new JObject()];
        var places = Specimen
            .Result.Descendants()
            .Where(token => token is not JProperty)
            .GroupBy(token => System.Text.RegularExpressions.Regex.Replace(token.Path, @"\[\d+\]|uses.+", ""))
            .SelectMany(kind => new[] { kind.First().Path, kind.Last().Path })
            .Distinct();
        foreach (var (place, stray) in places.SelectMany(place => strays.Select(stray => (place, stray))))
        {
            Assert.That(() => IsNoticed(place, _ => stray), Throws.Nothing, $"{place} = {stray}");
        }
    }

    private static List<string> Places(Func<JValue, bool> isWanted) =>
        [
            .. Specimen
                .Result.SelectTokens("standards[0].['steps','checks','limits','values','inputs']")
                .Cast<JArray>()
                .SelectMany(list => list.Descendants())
                .OfType<JValue>()
                .Where(isWanted)
                .Select(value => value.Path),
        ];

    private static List<string> Subjects(Action<JObject> alter)
    {
        var result = Specimen.Result;
        alter(result);
        return new Verifier().Verify(result.Resealed()).Discrepancies.ConvertAll(finding => finding.Subject);
    }

    private static bool IsNoticed(string place, Func<JToken, JToken> change)
    {
        try
        {
            return Subjects(result => result.SelectToken(place).Replace(change(result.SelectToken(place)))).Count > 0;
        }
        catch (BadInputException)
        {
            return true;
        }
    }
}
