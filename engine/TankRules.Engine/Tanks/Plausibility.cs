using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;

namespace TankRules.Engine.Tanks;

/// <summary>Holds a tank to the model's <c>require</c> and <c>expect</c> rules.</summary>
internal static class Plausibility
{
    public static Definition[] RulesOf(Model model) =>
        [.. model.Definitions.Where(rule => rule.Kind is RuleKind.Require or RuleKind.Expect)];

    /// <summary>Whether <see cref="Report"/> would have nothing to say.</summary>
    public static bool Holds(Definition[] rules, Frame frame)
    {
        foreach (var rule in rules)
        {
            var last = rule.Set is null ? 0 : frame.Value(rule.Set);
            for (var item = rule.Set is null ? 0 : 1; item <= last; item++)
            {
                if (frame.Value(rule, item) == 0)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <param name="placeOf">Where an input was written.</param>
    public static void Report(Model model, InputValues values, Func<InputKey?, Span> placeOf, DiagnosticBag diagnostics)
    {
        var frame = new Frame(model, values);
        foreach (var rule in RulesOf(model))
        {
            var last = rule.Set is null ? 0 : frame.Value(rule.Set);
            for (var item = rule.Set is null ? 0 : 1; item <= last; item++)
            {
                if (frame.Value(rule, item) == 0)
                {
                    var key = TargetOf(rule, item);
                    diagnostics.Implausible(placeOf(key), key, new Tracer(frame).Trace(rule, item));
                }
            }
        }
    }

    private static InputKey? TargetOf(Definition rule, int item)
    {
        if (rule.Target is not { } target)
        {
            return null;
        }

        var isOfSameItem = target.Set is not null && target.Set == rule.Set;
        return new InputKey(target, isOfSameItem ? item : 0);
    }
}
