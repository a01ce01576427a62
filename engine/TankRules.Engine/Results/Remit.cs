using TankRules.Engine.Catalogues;
using TankRules.Engine.Releases;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Results;

/// <summary>
/// What a run answers for. Every command that gives a verdict asks here which results count towards it.
/// </summary>
/// <param name="isWhole">Neither the tank file nor an option names topics.</param>
internal sealed class Remit(Catalogue catalogue, TankHeading tank, IReadOnlyList<Chosen> standards, bool isWhole)
{
    public bool IsWhole => isWhole;

    /// <summary>What bears on a verdict: the checks, the gaps that have a condition, and the headline values.</summary>
    public static bool IsJudged(Definition rule) =>
        rule.Kind == RuleKind.Check || (rule.Kind == RuleKind.Value && rule.Syntax.IsHeadline);

    /// <summary>Null when it counts.</summary>
    public Waiver? WaiverOf(Standard standard, RuleResult result)
    {
        var rule = result.Rule;
        if (rule.IsGap && result.Verdict == Verdict.NotApplicable)
        {
            return WaiverOf(rule) ?? new(Ground.DoesNotMatter);
        }

        if (!IsJudged(rule) || !result.Verdict.IsUndecided())
        {
            return null;
        }

        if (WaiverOf(rule) is { } waiver)
        {
            return waiver;
        }

        return LacksInputs(result) && MayLackInputs(standard, rule) ? new(Ground.NotAskedFor) : null;
    }

    /// <summary>The one that holds whenever the rule is undecided, whatever the tank's values.</summary>
    public Waiver? WaiverOf(Definition rule)
    {
        if (tank.CheckedElsewhere.FirstOrDefault(handOver => NamesOf(rule).Any(handOver.Names)) is { } handOver)
        {
            return new(Ground.CheckedElsewhere, handOver.Reference);
        }

        if (CoveringTopic(rule) is { } topic)
        {
            return new(Ground.CoveredByTopic, topic);
        }

        return rule.Kind == RuleKind.Value && catalogue.Release is not null ? new(Ground.EarlierRelease) : null;
    }

    /// <summary>
    /// Whether it was shipped after the tank file's release, and so needs its inputs only if its topic is named.
    /// </summary>
    public bool MayLackInputs(Standard standard, Definition rule) =>
        isWhole
        && !rule.IsGap
        && catalogue.Release is null
        && catalogue.IsShipped(rule)
        && Release.OfTankFormat(tank.Format)?.Predates(standard, rule) == true;

    /// <summary>Whether damage that no check reads keeps the tank from passing.</summary>
    public bool AnswersFor(Definition damage) =>
        isWhole && catalogue.Release is null && !tank.CheckedElsewhere.Any(handOver => handOver.Names(damage.Name));

    /// <summary>
    /// A warning for each hand-over that names nothing in the chosen standards, whichever topics are checked.
    /// </summary>
    public IEnumerable<Diagnostic> UnknownParts()
    {
        if (tank.CheckedElsewhere.Count == 0)
        {
            return [];
        }

        var rules = standards.SelectMany(chosen =>
            chosen.Standard.Topics.SelectMany(topic => topic.Rules).Concat(chosen.Standard.NotCovered)
        );
        var damage = catalogue.Model.Inputs.Where(input => input.Syntax.IsDamage);
        var known = rules
            .Where(rule => rule.IsGap || IsJudged(rule))
            .SelectMany(NamesOf)
            .Concat(damage.Select(input => input.Name))
            .ToList();
        return tank
            .CheckedElsewhere.Where(handOver => !known.Exists(handOver.Names))
            .Select(handOver => TankFaults.UnknownPart(handOver, Spelling.Suggest(handOver.Part.Text, known)));
    }

    // A topic of gaps alone is no part of a tank, and its name would waive them all at once.
    private IEnumerable<string> NamesOf(Definition rule)
    {
        yield return rule.Name;
        if (rule.IsGap)
        {
            yield return rule.Syntax.Name.Name;
        }

        var topic = standards
            .SelectMany(chosen => chosen.Standard.Topics)
            .FirstOrDefault(topic => topic.Name == rule.Topic && topic.Rules.Contains(rule));
        if (topic is not null && topic.Rules.Any(other => IsJudged(other) && !other.IsGap))
        {
            yield return topic.Name;
        }
    }

    private static bool LacksInputs(RuleResult result) =>
        result
            .Roots.Where(step => step.Verdict.IsUndecided())
            .All(step => step.Reasons.Any(reason => reason.Verdict == Verdict.MissingInput));

    // A topic that has the same gap does not fill it.
    private string? CoveringTopic(Definition gap)
    {
        foreach (var name in gap.Syntax.CoveredBy)
        {
            foreach (var chosen in standards)
            {
                var topic = chosen.Topics.FirstOrDefault(topic => topic.Name == name.Name);
                if (topic is not null && topic.Gaps.All(other => other.Syntax.Name.Key != gap.Syntax.Name.Key))
                {
                    return $"{chosen.Standard.Id} {topic.Name}";
                }
            }
        }

        return null;
    }
}
