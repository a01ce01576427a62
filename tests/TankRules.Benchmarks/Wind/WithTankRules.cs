using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Kernels;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Benchmarks.Wind;

/// <summary>Every value, limit and check of the topic, without a trace.</summary>
internal sealed class WithTankRules
{
    private readonly Catalogue _catalogue = Catalogue.Open([]);
    private readonly Kernel _kernel;
    private readonly Frame _frame;
    private readonly Definition _check;
    private readonly Definition _elevation;

    /// <param name="screensGaps">
    /// Whether the conditions of the topic's gaps are evaluated too, which the other evaluators lack.
    /// </param>
    public WithTankRules(bool screensGaps)
    {
        var standard = _catalogue.Load("api650:2020");
        var topic = standard.Topics.Single(topic => topic.Name == "wind");
        var rules = topic.Rules.Where(rule => rule.Kind is RuleKind.Value or RuleKind.Limit or RuleKind.Check).ToList();
        _kernel = new Kernel(
            screensGaps ? rules : [.. rules.Except(RuleSurvey.ScreensAmong(rules))],
            runsBeforeCompiling: 0
        );
        _frame = new Frame(standard, new InputValues(_catalogue.Model));
        _check = standard.Find("wind.unstiffened_height")!;
        _elevation = standard.Find("wind.ring_elevation")!;
    }

    public InputValues Read(WindTank tank)
    {
        var diagnostics = new DiagnosticBag();
        var read = new TankReader(_catalogue.Inputs, TextFiles.Unicode).Read(
            new SourceFile("tank.json", tank.ToJson()),
            [],
            diagnostics
        );
        diagnostics.ThrowIfErrors();
        return read.Values;
    }

    public WindAnswer Check(InputValues tank)
    {
        _frame.Restart(tank, _kernel);
        var passes = true;
        var utilisation = 0.0;
        var elevations = 0.0;
        for (var bay = (int)_frame.Value(_check.Set!); bay > 0; bay--)
        {
            passes &= _frame.Value(_check, bay) == 1;
            utilisation = Math.Max(utilisation, _frame.Utilisation(_check, bay) ?? double.NaN);
        }

        for (var ring = (int)_frame.Value(_elevation.Set!); ring > 0; ring--)
        {
            elevations += _frame.Value(_elevation, ring);
        }

        return new(passes, utilisation, elevations);
    }
}
