using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;

namespace TankRules.Engine.Results;

/// <summary>A matter that the verdict says nothing of.</summary>
/// <param name="Name">By which the tank file can hand it over.</param>
/// <param name="Reason">Of a check or value that could not be worked out.</param>
internal sealed record Unchecked(Definition Rule, string Name, string? Reason = null);

/// <summary>What the rules took for an input that the tank file leaves out.</summary>
internal sealed record Assumption(Definition Input, string Text);

/// <summary>
/// What a reader must know beside a verdict: what it is on, what it leaves out, and what it takes for granted.
/// </summary>
internal static class Reservations
{
    private const int MostValues = 4;

    /// <summary>
    /// "shell and wind by api650:2020; wind by en14015:2004". A topic in which nothing applied is not claimed.
    /// </summary>
    public static string Subject(this CheckResult result)
    {
        var parts = new List<string>();
        foreach (var standard in result.Standards)
        {
            var topics = standard.Topics.Where(IsJudged).Select(topic => topic.Topic.Name).ToList();
            if (topics.Count > 0)
            {
                parts.Add($"{PlainText.List(topics)} by {standard.Id}");
            }
        }

        return string.Join("; ", parts);
    }

    /// <summary>What does not count towards the verdict, and is not known to be checked by anyone.</summary>
    public static List<Unchecked> UncheckedIn(this CheckResult result, StandardResult standard)
    {
        var counted = standard
            .Checks.Where(check => check.Rule.IsGap)
            .Select(check => check.Rule.Syntax.Name.Key)
            .ToHashSet();
        var gaps = standard
            .NotCovered.GroupBy(gap => gap.Syntax.Name.Key)
            .Where(namesakes =>
                !counted.Contains(namesakes.Key) && namesakes.All(gap => result.Selection.Remit.WaiverOf(gap) is null)
            )
            .Select(namesakes => new Unchecked(namesakes.First(), namesakes.First().Syntax.Name.Name));
        var lacking = standard.SetAside.Where(rule => !rule.Rule.IsGap && rule.Waiver!.LeavesUnchecked);
        return [.. lacking.Select(rule => new Unchecked(rule.Rule, rule.Name, rule.Reason)), .. gaps];
    }

    /// <summary>The defaults behind the checks that are met, but for those that the rules declare safe.</summary>
    public static List<Assumption> Assumptions(this CheckResult result)
    {
        var met = result
            .Standards.SelectMany(standard => standard.Topics)
            .SelectMany(topic => topic.Rules)
            .Where(rule => rule.Rule.Kind == RuleKind.Check)
            .SelectMany(rule => rule.Roots)
            .Where(step => step.Verdict <= Verdict.Pass);
        var steps = Step.WithSources(met);
        var assumptions = AbsentInputs(steps, result).Concat(Defaults(steps, result)).DistinctBy(each => each.Input);
        return [.. assumptions.OrderBy(each => each.Input.Name, StringComparer.Ordinal)];
    }

    /// <summary>What the tank file gives, and no check of the run can come to read.</summary>
    public static List<Definition> UnreadInputs(this CheckResult result)
    {
        var checks = result
            .Selection.Standards.SelectMany(chosen => chosen.Topics)
            .SelectMany(topic => topic.OfKind(RuleKind.Check));
        var read = RuleSurvey.WithAllUses(checks).ToHashSet();
        return [.. result.Tank.Written.Keys.Select(key => key.Input).Distinct().Where(input => !read.Contains(input))];
    }

    /// <summary>A default that merely repeats another input is that input's.</summary>
    public static bool IsOwnDefault(Step step) =>
        step.Origin == InputOrigin.Default && step.Working?.Formula is not { Node: Load { Rule.Kind: RuleKind.Input } };

    private static IEnumerable<Assumption> AbsentInputs(IEnumerable<Step> steps, CheckResult result)
    {
        bool IsAbsent(Definition input) => Array.TrueForAll(result.Tank.Values.Of(input.Index), double.IsNaN);

        var workedOut = steps.Where(step => step.Origin != InputOrigin.Given).Select(step => step.Rule).Distinct();
        return workedOut
            .SelectMany(rule => rule.Dependencies)
            .Select(use => use.Rule)
            .Where(input => input.Syntax.IfAbsent is not null && IsAbsent(input))
            .Select(input => new Assumption(input, input.Syntax.IfAbsent!));
    }

    private static IEnumerable<Assumption> Defaults(IEnumerable<Step> steps, CheckResult result)
    {
        var defaults = steps.Where(step => IsOwnDefault(step) && !step.Rule.Syntax.HasSafeDefault);
        foreach (var items in defaults.GroupBy(step => step.Rule))
        {
            var values = items.Select(step => Show(step, result)).Distinct().ToList();
            yield return new Assumption(items.Key, Phrases.Few(values, MostValues));
        }
    }

    private static bool IsJudged(TopicResult topic) =>
        topic.Checks.Any(check => check.Verdict != Verdict.NotApplicable) || topic.UndecidedHeadlines.Any();

    private static string Show(Step input, CheckResult result) => input.Rule.IsSet ? "none" : input.Show(result.Units);
}
