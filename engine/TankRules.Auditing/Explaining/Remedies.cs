using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Auditing.Explaining;

/// <summary>Words what would decide a result that is undecided.</summary>
internal static class Remedies
{
    private const int MostInputs = 6;

    public static IReadOnlyList<string> For(Explanation explanation, UnitSystem units)
    {
        var steps = explanation.Steps;
        var reasons = explanation
            .Result.Roots.SelectMany(step => step.Reasons)
            .Where(reason => reason.Verdict.IsUndecided());
        return [.. ReasonWriter.Gather(reasons).Select(reason => For(reason, steps, units)).Distinct()];
    }

    private static string For(Reason reason, IReadOnlyList<Step> steps, UnitSystem units)
    {
        var cause = steps.FirstOrDefault(step => step.Rule == reason.Rule && step.Item == reason.Item)
            ?? steps.First(step => step.Reasons.Contains(reason));
        return reason.Rule.Kind == RuleKind.Input
            ? ForMissingInput(reason.Rule, cause, steps, units)
            : reason.Text + Advice(reason) + Grounds(cause, units);
    }

    private static string ForMissingInput(Definition input, Step cause, IReadOnlyList<Step> steps, UnitSystem units)
    {
        var items = steps.Count(step => step.Rule == input && step.Origin == InputOrigin.Missing);
        var more = items > 1 ? $", and the same for {items - 1} more" : "";
        var remedy = $"Give {cause.Name}{more} ({input.Title}), {Form(input, units)}.";

        var needed = Step.WithSources([cause])
            .Where(step => step != cause && step.Origin == InputOrigin.Missing && step.Uses.All(used => used.IsDecided))
            .Select(step => step.Name)
            .ToList();
        return needed.Count == 0
            ? remedy
            : $"{remedy} Or give what its default needs: {Phrases.Few(needed, MostInputs)}.";
    }

    private static string Advice(Reason reason) =>
        reason switch
        {
            { Rule.Procedure: not null } => "",
            { Verdict: Verdict.OutsideScope } =>
                " Only a tank within the method's scope, or another method, can decide it.",
            _ => " An input or the rule must be corrected.",
        };

    private static string Grounds(Step cause, UnitSystem units)
    {
        var inputs = Step.WithSources([cause])
            .Where(step => step is { Origin: InputOrigin.Given or InputOrigin.Default, Rule.IsSet: false })
            .GroupBy(step => step.Rule)
            .Select(items => items.ToList() is [var only] ? $"{only.Name} = {only.Show(units)}" : items.Key.Name)
            .ToList();
        return inputs.Count == 0 ? "" : $" It rests on {Phrases.Few(inputs, MostInputs)}.";
    }

    private static string Form(Definition input, UnitSystem units)
    {
        if (input.IsSet)
        {
            return "a list";
        }

        var unit = input.Type.Unit.In(units);
        if (unit.Symbol.Length > 0)
        {
            return $"{unit.Describe()} with its unit, as in \"… {unit.Symbol}\"";
        }

        return input.Type.Kind switch
        {
            TypeKind.Boolean => "true or false",
            TypeKind.Choice => input.Type.ToString(),
            TypeKind.Count => "a whole number",
            TypeKind.File => "the name of a file",
            _ => input.Type.IsTextual ? "text" : "a number",
        };
    }
}
