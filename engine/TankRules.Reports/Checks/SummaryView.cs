using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Reports.Documents;

namespace TankRules.Reports.Checks;

/// <summary>What the first page says of the run and of each standard.</summary>
internal static class SummaryView
{
    public static string Sentence(CheckResult result) =>
        result.Outcome switch
        {
            Outcome.Pass => "The listed checks pass",
            Outcome.Fail => result.Checks.Count(check => check.Verdict == Verdict.Fail) is > 1 and var count
                ? $"{NumberText.Of(count)} checks fail"
                : "One check fails",
            _ when result.Checks.All(check => check.Verdict == Verdict.NotApplicable) => "Nothing was checked",
            _ when result.Checks.Any(check => check.Rule.IsGap) =>
                "Incomplete: no check fails, but a pass would depend on what is not checked",
            _ => "Incomplete: no check fails, but not all could be decided",
        };

    public static string Tally(IEnumerable<RuleResult> checks)
    {
        var all = checks.ToList();
        string?[] counts =
        [
            Count(all.Count(check => check.Verdict == Verdict.Fail), "failed"),
            Count(all.Count(check => check.Verdict.IsUndecided()), "undecided"),
            Count(all.Count(check => check.Verdict == Verdict.Pass), "passed"),
            Count(all.Count(check => check.Verdict == Verdict.NotApplicable), "not applicable"),
        ];
        return all.Count == 0 ? "No checks" : string.Join(", ", counts.OfType<string>());
    }

    public static View Check(RuleResult check, Sheet sheet) =>
        new()
        {
            ["id"] = sheet.LinkTo(check.Rule)!.Target,
            ["name"] = check.Name,
            ["topic"] = check.Rule.Topic,
            ["title"] = (check.Rule.IsGap ? "Not covered: " : "") + check.Rule.Title,
            ["item"] = check.Steps.Count > 1 && Sheet.StandsOut(check.Governing!) ? check.GoverningItem : null,
            ["verdict"] = check.Verdict.Name(),
            ["badge"] = Badges.Of(check.Verdict),
            ["bar"] = Badges.Bar(check.Utilisation, check.Verdict),
            ["clause"] = Citations.Brief(check.Citation),
            ["reason"] = check.Reason,
        };

    /// <summary>Every failure; where there is none, the gravest check and the most utilised one that passes.</summary>
    public static IEnumerable<RuleResult> Governing(TopicResult topic)
    {
        var ranked = topic.Checks.OrderDescending(Comparer<RuleResult>.Create(ByGravity)).ToList();
        return ranked is [{ Verdict: Verdict.Fail }, ..]
            ? ranked.TakeWhile(check => check.Verdict == Verdict.Fail)
            : ranked
                .Take(1)
                .Concat(ranked.Where(check => check.Verdict == Verdict.Pass).Take(1))
                .DistinctBy(check => check.Rule);
    }

    /// <summary>By reason, so that one missing input is named once. A failing check may have undecided items too.</summary>
    public static IEnumerable<View> Undecided(StandardResult standard, Sheet sheet) =>
        standard
            .Checks.SelectMany(check =>
                check
                    .Roots.Where(step => step.Verdict.IsUndecided())
                    .SelectMany(step => step.Reasons)
                    .DistinctBy(reason => reason.Rule)
                    .Select(reason => new Obstacle(check, reason))
            )
            .GroupBy(each => each.Reason.Text)
            .Select(group => new View
            {
                ["standard"] = standard.Id,
                ["badge"] = Badges.Of(group.First().Reason.Verdict),
                ["reason"] = group.Key,
                ["id"] = sheet.LinkTo(group.First().Reason.Rule, group.First().Reason.Item)?.Target,
                ["checks"] = group.Select(each => new View
                {
                    ["id"] = sheet.LinkTo(each.Check.Rule)!.Target,
                    ["name"] = each.Check.Name,
                }),
            });

    public static IEnumerable<View> Headlines(StandardResult standard, Sheet sheet) =>
        standard
            .Topics.SelectMany(topic => topic.Headlines.Concat(topic.UndecidedHeadlines))
            .Select(value => new View
            {
                ["id"] = sheet.LinkTo(value.Rule)!.Target,
                ["title"] = value.Rule.Title,
                ["value"] =
                    value.Verdict == Verdict.Pass ? SymbolsView.Values(sheet.Find(value.Rule)!, sheet) : "undecided",
            });

    /// <summary>By topic, after what the whole standard leaves out.</summary>
    public static IEnumerable<View> NotCovered(CheckResult result, StandardResult standard)
    {
        static string Describe(Unchecked matter) =>
            matter.Rule.Title.TrimEnd('.')
            + (matter.Rule.Citation.Clause is null ? "" : $" ({Citations.Brief(matter.Rule.Citation)})")
            + (matter.Reason is null ? "" : $": {matter.Reason.TrimEnd('.')}");

        return result
            .UncheckedIn(standard)
            .GroupBy(matter => matter.Rule.Topic)
            .OrderBy(topic => topic.Key is not null)
            .Select(topic => new View { ["topic"] = topic.Key, ["matters"] = topic.Select(Describe) });
    }

    /// <summary>The tally of the whole run, with what it is of and what it leaves to others. Users' templates print it too.</summary>
    public static string Account(CheckResult result)
    {
        string?[] parts =
        [
            Tally(result.Checks),
            result.Subject() is [_, ..] subject
                ? $"The verdict is on {subject}{(result.Release is { } release ? $", as in {release}" : "")}"
                : null,
            .. HandOvers(result.Tank),
        ];
        return string.Join(". ", parts.OfType<string>());
    }

    public static IEnumerable<string> HandOvers(Tank tank) =>
        tank.Heading.CheckedElsewhere.Select(handOver => $"Checked elsewhere: {handOver}");

    public static IEnumerable<View> Standings(IEnumerable<Sheet> sheets)
    {
        var used = sheets
            .SelectMany(sheet => sheet.Entries)
            .Where(entry => entry.Rule.Kind is not (RuleKind.Input or RuleKind.Items))
            .ToLookup(entry => Citations.Name(entry.Standing));
        return Enum.GetNames<Standing>()
            .Select(name => name.ToLowerInvariant())
            .Select(name => new View { ["name"] = name, ["count"] = used[name].Count() });
    }

    private static string? Count(int count, string what) => count == 0 ? null : $"{NumberText.Of(count)} {what}";

    private static int ByGravity(RuleResult a, RuleResult b) =>
        a.Verdict != b.Verdict ? a.Verdict - b.Verdict : (a.Utilisation ?? -1).CompareTo(b.Utilisation ?? -1);

    private sealed record Obstacle(RuleResult Check, Reason Reason);
}
