using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;

namespace TankRules.Engine.Releases;

/// <summary>
/// Finds which corrections since an earlier release touch one tank under one standard.
/// Only the corrected and the new rules are evaluated, so that no analysis is made twice without need.
/// </summary>
internal sealed class LaterCorrections
{
    private readonly Release _release;
    private readonly Chosen _then;
    private readonly Chosen _now;
    private readonly Remit _remit;
    private readonly Tracer _before;
    private readonly Tracer _after;

    private LaterCorrections(Job then, Job now, Chosen chosenThen, Chosen chosenNow, ProcedureContext context)
    {
        _release = then.Catalogue.Release!;
        _then = chosenThen;
        _now = chosenNow;
        _remit = now.Selection.Remit;
        _before = new Checker(then.Catalogue, context: context).TracerFor(then.Tank, chosenThen.Standard);
        _after = new Checker(now.Catalogue, context: context).TracerFor(now.Tank, chosenNow.Standard);
    }

    /// <summary>A sentence or two for each.</summary>
    /// <param name="then">The run on the earlier release's rules.</param>
    /// <param name="now">The same run on today's.</param>
    public static List<string> Between(Job then, Job now, ProcedureContext context)
    {
        var found = new List<string>();
        foreach (var chosen in then.Selection.Standards)
        {
            if (now.Selection.Standards.FirstOrDefault(each => each.Standard.Id == chosen.Standard.Id) is { } today)
            {
                var corrections = new LaterCorrections(then, now, chosen, today, context).Find();
                found.AddRange(corrections.Select(text => $"{chosen.Standard.Id} {text}"));
            }
        }

        return [.. found, .. now.Selection.Gaps.Except(then.Selection.Gaps)];
    }

    private IEnumerable<string> Find()
    {
        var corrections = _release
            .Corrections.Where(correction => correction.Concerns(_then.Standard, _release))
            .ToList();
        var inUse = RuleSurvey
            .WithAllUses(_now.Topics.SelectMany(topic => topic.Rules))
            .Where(rule => rule.Kind != RuleKind.Input)
            .ToLookup(rule => rule.Name);
        var explained = corrections.SelectMany(correction => correction.Results).ToHashSet();
        foreach (var correction in corrections)
        {
            var ofOthers = explained.Except(correction.Results).ToHashSet();
            var named = correction.Results.SelectMany(name => inUse[name]).Where(rule => !IsStoppedBy(ofOthers, rule));
            if (named.Select(ChangeIn).FirstOrDefault(change => change is not null) is { } change)
            {
                yield return $"{change} {correction.Text}";
            }
        }

        foreach (var check in _now.Topics.SelectMany(topic => topic.OfKind(RuleKind.Check)))
        {
            if (!explained.Contains(check.Name) && Earlier(check) is null && ChangeIn(check) is { } change)
            {
                yield return $"{change} {check.Title.TrimEnd('.')}. {RuleResult.Of(check, _after).Reason}".TrimEnd();
            }
        }
    }

    // A new limit stops every check of its topic, which says nothing of their own corrections.
    private bool IsStoppedBy(HashSet<string> limits, Definition rule)
    {
        var result = RuleResult.Of(rule, _after);
        if (result.Verdict != Verdict.OutsideScope)
        {
            return false;
        }

        var causes = result.Roots.SelectMany(step => step.Reasons).Select(reason => reason.Rule);
        return causes.Any(cause =>
            cause.Kind == RuleKind.Limit && limits.Contains(cause.Name) && ChangeIn(cause) is not null
        );
    }

    private Definition? Earlier(Definition rule) =>
        _then.Standard.Definitions.FirstOrDefault(old => old.Name == rule.Name && old.Kind == rule.Kind);

    /// <summary>
    /// Null when the tank's result is as it was. A new rule counts only where it stands in the tank's way.
    /// </summary>
    private string? ChangeIn(Definition rule)
    {
        var after = RuleResult.Of(rule, _after);
        if (Earlier(rule) is not { } old)
        {
            var isInTheWay =
                rule.Kind != RuleKind.Value
                && after.Verdict > Verdict.Pass
                && _remit.WaiverOf(_now.Standard, after) is null;
            return isInTheWay ? $"{rule.Name} is new, and gives {after.Verdict.Name()}." : null;
        }

        var difference = new ResultDifference(rule.Name, RuleResult.Of(old, _before), after);
        var was = difference.Show(difference.Before, _after.Units);
        var becomes = difference.Show(after, _after.Units);
        return difference.IsNone ? null : $"{rule.Name} goes from {was} to {becomes}.";
    }
}
