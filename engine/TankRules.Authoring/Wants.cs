using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;

namespace TankRules.Authoring;

/// <summary>What a tank file must still be given before its result can be complete.</summary>
/// <param name="Inputs">Each missing input once, with the reason that names it.</param>
/// <param name="HandOvers">The gaps that a pass would depend on.</param>
/// <param name="Others">Why anything else is undecided.</param>
internal sealed record Wants(
    IReadOnlyList<Definition> Inputs,
    IReadOnlyList<RuleResult> HandOvers,
    IReadOnlyList<string> Others
)
{
    public bool IsEmpty => Inputs.Count + HandOvers.Count + Others.Count == 0;

    public static Wants Of(CheckResult result)
    {
        var judged = result
            .Checks.Concat(result.Standards.SelectMany(standard => standard.UndecidedHeadlines))
            .ToList();
        var gaps = judged.FindAll(rule => rule is { Rule.IsGap: true, Verdict: Verdict.OutsideScope });
        var reasons = judged
            .Except(gaps)
            .SelectMany(rule => rule.Roots)
            .SelectMany(step => step.Reasons)
            .Where(reason => reason.Verdict.IsUndecided())
            .DistinctBy(reason => reason.Rule)
            .ToLookup(IsMissingInput);
        return new(
            [.. reasons[true].Select(reason => reason.Rule).OrderBy(input => input.Name, StringComparer.Ordinal)],
            [.. gaps.DistinctBy(gap => gap.Rule.Syntax.Name.Key)],
            [.. reasons[false].Select(reason => reason.Text).Distinct(), .. result.Selection.Gaps]
        );
    }

    private static bool IsMissingInput(Reason reason) =>
        reason is { Verdict: Verdict.MissingInput, Rule.Kind: RuleKind.Input };
}
