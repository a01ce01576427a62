using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Kernels;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;

namespace TankRules.Tests.Support;

internal static class Kernels
{
    /// <summary>The results that need no solver.</summary>
    public static List<Definition> ClosedForm(Standard standard)
    {
        var analysed = new HashSet<Definition>();
        foreach (var component in Components.Of(standard.Definitions, _ => true))
        {
            if (
                component.Exists(rule =>
                    rule.Procedure is not null || rule.Dependencies.Exists(use => analysed.Contains(use.Rule))
                )
            )
            {
                analysed.UnionWith(component);
            }
        }

        return
        [
            .. standard.Definitions.Where(rule =>
                rule.Kind is RuleKind.Value or RuleKind.Limit or RuleKind.Check or RuleKind.Require
                && !analysed.Contains(rule)
            ),
        ];
    }

    /// <summary>
    /// One frame, restarted for each tank and filled by machine code, against a fresh traced run: bit for bit.
    /// </summary>
    public static void AssertSameAsTraced(Standard standard, IReadOnlyList<Tank> tanks)
    {
        var rules = ClosedForm(standard);
        var kernel = new Kernel(rules, runsBeforeCompiling: 0);
        var reused = new Frame(standard, tanks[0].Values);
        foreach (var tank in tanks)
        {
            reused.Restart(tank.Values, kernel);
            var tracer = new Tracer(new Frame(standard, tank.Values));
            foreach (var step in rules.SelectMany(rule => tracer.TraceItems(rule) ?? []))
            {
                var untraced = (
                    reused.Value(step.Rule, step.Item),
                    step.Rule.Kind == RuleKind.Check ? reused.Utilisation(step.Rule, step.Item) : null
                );
                if (!untraced.Equals((step.Value, step.Utilisation)))
                {
                    Assert.Fail(
                        $"{standard.Id} {step.Rule.NameOf(step.Item)}: {untraced} untraced, {(step.Value, step.Utilisation)} traced, for {tank.File.Text}"
                    );
                }
            }
        }
    }
}
