using TankRules.Engine.Results;

namespace TankRules;

/// <summary>The public types stand apart from the engine's, which are free to change.</summary>
internal static class Conversions
{
    public static Verdict ToPublic(this Language.Evaluation.Verdict verdict) => Namesake<Verdict>(verdict);

    public static Outcome ToPublic(this Engine.Results.Outcome outcome) => Namesake<Outcome>(outcome);

    public static Standing ToPublic(this Language.Syntax.Standing standing) => Namesake<Standing>(standing);

    /// <summary>Each item as a result of its own, which has no further items.</summary>
    public static IEnumerable<RuleResult> Items(this RuleResult result) =>
        result.Size is null ? [] : result.Steps.Select(step => new RuleResult(result.Rule, [step], null));

    private static T Namesake<T>(Enum value)
        where T : struct, Enum => Enum.Parse<T>(value.ToString());
}
