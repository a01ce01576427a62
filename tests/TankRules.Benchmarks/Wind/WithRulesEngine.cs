using RulesEngine.Models;

namespace TankRules.Benchmarks.Wind;

/// <summary>
/// One workflow, compiled once and run once for a tank. It is spared the elevations of the rings required.
/// </summary>
internal sealed class WithRulesEngine
{
    private readonly RulesEngine.RulesEngine _engine = new([
        new Workflow
        {
            WorkflowName = "wind",
            GlobalParams =
            [
                new() { Name = "least", Expression = "tank.Courses.Min(c => c.Thickness) - tank.Corrosion" },
                new() { Name = "pressure", Expression = "1.48 * Math.Pow(tank.Speed * 3.6 / 190, 2) + 0.24" },
                new()
                {
                    Name = "allowed",
                    Expression =
                        "9.47 * least * 1000 * Math.Sqrt(Math.Pow(least * 1000 / tank.Diameter, 3)) * (1.72 / pressure)",
                },
                new()
                {
                    Name = "utilisation",
                    Expression =
                        "bays.Max(b => tank.Courses.Sum(c => Math.Sqrt(Math.Pow(least / (c.Thickness - tank.Corrosion), 5))"
                        + " * Math.Max(0.0, Math.Min(b.Item2, c.Bottom + c.Height) - Math.Max(b.Item1, c.Bottom)))) / allowed",
                },
            ],
            Rules =
            [
                new() { RuleName = "unstiffened_height", Expression = "utilisation <= 1" },
                new() { RuleName = "small_vacuum", Expression = "tank.Vacuum <= 250" },
                new() { RuleName = "temperature", Expression = "tank.Temperature <= 366.15" },
            ],
        },
    ]);

    public WindAnswer Check(WindTank tank)
    {
        var bays = tank.Rings.Prepend(0).Zip(tank.Rings.Append(1e3), Tuple.Create).ToArray();
        var results = _engine
            .ExecuteAllRulesAsync("wind", new RuleParameter("tank", tank), new RuleParameter("bays", bays))
            .AsTask()
            .Result;
        return new(
            results.TrueForAll(result => result.IsSuccess),
            results[0].Inputs.TryGetValue("utilisation", out var found)
                ? (double)found
                : throw new InvalidOperationException(results[0].ExceptionMessage),
            double.NaN
        );
    }
}
