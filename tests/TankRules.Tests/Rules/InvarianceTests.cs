using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Tests.Rules;

/// <summary>What must hold for every standard, over seeded random tanks.</summary>
[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class InvarianceTests
{
    private static readonly Lazy<List<Tank>> Tanks = new(() => RandomTanks.Take(40, seed: 650));

    private static IEnumerable<string> Standards => Project.Catalogue.StandardIds;

    [TestCaseSource(nameof(Standards))]
    public void Traced_and_untraced_evaluation_give_identical_numbers(string id) =>
        Kernels.AssertSameAsTraced(Project.Catalogue.Load(id), Tanks.Value);

    [TestCaseSource(nameof(Standards))]
    public void The_same_tank_in_other_units_has_the_same_results(string id)
    {
        var standard = Project.Catalogue.Load(id);
        var checker = new Checker(Project.Catalogue);
        foreach (var (i, tank) in Tanks.Value.Take(20).Index())
        {
            var original = checker.TracerFor(tank, standard);
            var converted = checker.TracerFor(InOtherUnits(tank, i), standard);
            foreach (var rule in Kernels.ClosedForm(standard))
            {
                var expected = RuleResult.Of(rule, original);
                var actual = RuleResult.Of(rule, converted);
                Assert.That(actual.Verdict, Is.EqualTo(expected.Verdict), rule.Name);
                Assert.That(
                    actual.Utilisation ?? 0,
                    Is.EqualTo(expected.Utilisation ?? 0).Within(1e-7).Percent,
                    rule.Name
                );
            }
        }
    }

    [TestCaseSource(nameof(Standards))]
    public void Nothing_passes_for_a_tank_of_which_nothing_is_known(string id)
    {
        var standard = Project.Catalogue.Load(id);
        var tracer = new Checker(Project.Catalogue).TracerFor(Sandbox.Read(Project.Catalogue, "{}"), standard);
        var checks = standard
            .Topics.SelectMany(topic => topic.OfKind(TankRules.Language.Syntax.RuleKind.Check))
            .Select(check => RuleResult.Of(check, tracer));
        Assert.That(
            checks
                .Where(check => check.Verdict is Verdict.Pass or Verdict.Fail or Verdict.Error)
                .Select(check => check.Name),
            Is.Empty
        );
    }

    private static Tank InOtherUnits(Tank tank, int choice)
    {
        Unit[] units =
        [
            .. "in ft cm psi psf mbar kgf/cm2 mph m/s lb/ft3 t/m3 degF K lbf tf lb kg in2 in3 in4 day"
                .Split(' ')
                .Select(UnitParser.Parse),
        ];
        return Sandbox.Read(
            Project.Catalogue,
            tank.File.Text,
            [
                .. from key in tank.Written.Keys
                let others = units
                    .Where(unit => key.Input.Type.IsNumeric && unit.Measures(key.Input.Type.Unit))
                    .ToList()
                where others.Count > 0
                let unit = others[(choice + key.Item) % others.Count]
                select $"{key}={NumberText.Exact(unit.FromSi(tank.Values.Get(key.Input, key.Item)))} {unit.Symbol}",
            ]
        );
    }
}
