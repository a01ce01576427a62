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
        if (reason.Rule.Kind == RuleKind.Input)
        {
            var others = Step.WithSources([cause])
                .Where(step =>
                    step != cause && step.Origin == InputOrigin.Missing && step.Uses.All(used => used.IsDecided)
                )
                .Select(step => step.Name)
                .ToList();
            var items = steps.Count(step => step.Rule == reason.Rule && step.Origin == InputOrigin.Missing);
            return $"Give {cause.Name}{(items > 1 ? $", and the same for {items - 1} more" : "")} ({reason.Rule.Title}), {Form(reason.Rule, units)}."
                + (others.Count == 0 ? "" : $" Or give what its default needs: {Phrases.Few(others, MostInputs)}.");
        }

        var inputs = Step.WithSources([cause])
            .Where(step => step is { Origin: InputOrigin.Given or InputOrigin.Default, Rule.IsSet: false })
            .GroupBy(step => step.Rule)
            .Select(items => items.Count() > 1 ? items.Key.Name : $"{items.First().Name} = {items.First().Show(units)}")
            .ToList();
        var advice =
            reason.Rule.Procedure is not null ? ""
            : reason.Verdict == Verdict.OutsideScope
                ? " Only a tank within the method's scope, or another method, can decide it."
            : " An input or the rule must be corrected.";
        return reason.Text + advice + (inputs.Count == 0 ? "" : $" It rests on {Phrases.Few(inputs, MostInputs)}.");
    }

    private static string Form(Definition input, UnitSystem units)
    {
        if (input.IsSet)
        {
            return "a list";
        }

        return input.Type.Unit.In(units) is { Symbol.Length: > 0 } unit
            ? $"{unit.Describe()} with its unit, as in \"… {unit.Symbol}\""
            : input.Type.Kind switch
            {
                TypeKind.Boolean => "true or false",
                TypeKind.Choice => input.Type.ToString(),
                TypeKind.Count => "a whole number",
                TypeKind.File => "the name of a file",
                _ => input.Type.IsTextual ? "text" : "a number",
            };
    }
}
