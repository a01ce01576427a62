using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>What a first page says of the run and of each standard.</summary>
internal static class Summaries
{
    public static TankIdentity Identity(Tank tank) =>
        new(
            tank.Name,
            tank.Heading.Project,
            tank.Heading.Notes,
            Path.GetFileName(tank.File.Path),
            [.. tank.Settings.Select(setting => new CodeRun(setting))]
        );

    public static string Sentence(CheckResult result) =>
        result.Outcome switch
        {
            Outcome.Pass => "The listed checks pass",
            Outcome.Fail => Failures(Tally(result.Checks).Failed),
            _ when result.Checks.All(check => check.Verdict == Verdict.NotApplicable) => "Nothing was checked",
            _ when result.Checks.Any(check => check.Rule.IsGap) =>
                "Incomplete: no check fails, but a pass would depend on what is not checked",
            _ => "Incomplete: no check fails, but not all could be decided",
        };

    public static CheckTally Tally(IEnumerable<RuleResult> checks)
    {
        var all = checks.ToList();
        return new CheckTally(
            Failed: all.Count(check => check.Verdict == Verdict.Fail),
            Undecided: all.Count(check => check.Verdict.IsUndecided()),
            Passed: all.Count(check => check.Verdict == Verdict.Pass),
            NotApplicable: all.Count(check => check.Verdict == Verdict.NotApplicable)
        );
    }

    /// <summary>
    /// The tally of the whole run, with what it is of and what it leaves to others. It is one text so that users'
    /// templates, which print the tally, print the rest too.
    /// </summary>
    public static string Account(CheckResult result)
    {
        List<string> sentences = [Tally(result.Checks).ToString()];
        var subject = result.Subject();
        if (subject.Length > 0)
        {
            var asIn = result.Release is { } release ? $", as in {release}" : "";
            sentences.Add($"The verdict is on {subject}{asIn}");
        }

        sentences.AddRange(HandOvers(result.Tank));
        return string.Join(". ", sentences);
    }

    public static IEnumerable<string> HandOvers(Tank tank) =>
        tank.Heading.CheckedElsewhere.Select(handOver => $"Checked elsewhere: {handOver}");

    public static CheckSummary Check(RuleResult check, Sheet sheet) =>
        new()
        {
            Target = sheet.LinkTo(check.Rule)!.Target,
            Name = check.Name,
            Topic = check.Rule.Topic,
            Title = (check.Rule.IsGap ? "Not covered: " : "") + check.Rule.Title,
            Item = check.Steps.Count > 1 && Sheet.StandsOut(check.Governing!) ? check.GoverningItem : null,
            Verdict = check.Verdict,
            Utilisation = Utilisation.Of(check.Utilisation, check.Verdict),
            Clause = Citations.Brief(check.Citation),
            Reason = check.Reason,
        };

    /// <summary>Every failure; where there is none, the gravest check and the most utilised one that passes.</summary>
    public static IEnumerable<RuleResult> Governing(TopicResult topic)
    {
        var ranked = topic.Checks.OrderDescending(Comparer<RuleResult>.Create(ByGravity)).ToList();
        if (ranked is [{ Verdict: Verdict.Fail }, ..])
        {
            return ranked.TakeWhile(check => check.Verdict == Verdict.Fail);
        }

        var mostUtilised = ranked.Where(check => check.Verdict == Verdict.Pass).Take(1);
        return ranked.Take(1).Concat(mostUtilised).DistinctBy(check => check.Rule);
    }

    /// <summary>
    /// By reason, so that one missing input is named once. A failing check may have undecided items too.
    /// </summary>
    public static IEnumerable<UndecidedChecks> Undecided(StandardResult standard, Sheet sheet)
    {
        foreach (var alike in standard.Checks.SelectMany(Obstacles).GroupBy(each => each.Reason.Text))
        {
            var reason = alike.First().Reason;
            var linked = new LinkedText(reason.Text, sheet.LinkTo(reason.Rule, reason.Item)?.Target);
            var checks = alike.Select(each => new LinkedText(each.Check.Name, sheet.LinkTo(each.Check.Rule)!.Target));
            yield return new UndecidedChecks(standard.Id, reason.Verdict, linked, [.. checks]);
        }
    }

    public static IEnumerable<MainResult> Headlines(StandardResult standard, Sheet sheet)
    {
        foreach (var value in standard.Topics.SelectMany(topic => topic.Headlines.Concat(topic.UndecidedHeadlines)))
        {
            var shown =
                value.Verdict == Verdict.Pass ? GivenSymbols.Values(sheet.Find(value.Rule)!, sheet) : "undecided";
            yield return new MainResult(sheet.LinkTo(value.Rule)!.Target, value.Rule.Title, shown);
        }
    }

    /// <summary>By topic, after what the whole standard leaves out.</summary>
    public static IEnumerable<UncoveredMatters> NotCovered(CheckResult result, StandardResult standard) =>
        result
            .UncheckedIn(standard)
            .GroupBy(matter => matter.Rule.Topic)
            .OrderBy(topic => topic.Key is not null)
            .Select(topic => new UncoveredMatters(topic.Key, [.. topic.Select(Describe)]));

    /// <summary>Every standing, also one that no rule has.</summary>
    public static List<StandingCount> Standings(IEnumerable<Sheet> sheets)
    {
        var counts = new int[Enum.GetNames<Standing>().Length];
        foreach (var entry in sheets.SelectMany(sheet => sheet.Entries))
        {
            if (entry.Rule.Kind is not (RuleKind.Input or RuleKind.Items))
            {
                counts[(int)entry.Standing]++;
            }
        }

        return [.. counts.Select((count, standing) => new StandingCount((Standing)standing, count))];
    }

    public static IEnumerable<HashedFile> RuleFiles(CheckResult result) =>
        result
            .Standards.SelectMany(standard => HashedFile.OfRules(standard.Standard, standard.Files))
            .Distinct()
            .OrderBy(file => file.Name, StringComparer.Ordinal);

    private static string Failures(int count) => count > 1 ? $"{NumberText.Of(count)} checks fail" : "One check fails";

    private static IEnumerable<Obstacle> Obstacles(RuleResult check) =>
        check
            .Roots.Where(step => step.Verdict.IsUndecided())
            .SelectMany(step => step.Reasons)
            .DistinctBy(reason => reason.Rule)
            .Select(reason => new Obstacle(check, reason));

    private static string Describe(Unchecked matter)
    {
        var citation = matter.Rule.Citation;
        var clause = citation.Clause is null ? "" : $" ({Citations.Brief(citation)})";
        var reason = matter.Reason is null ? "" : $": {matter.Reason.TrimEnd('.')}";
        return matter.Rule.Title.TrimEnd('.') + clause + reason;
    }

    private static int ByGravity(RuleResult a, RuleResult b) =>
        a.Verdict != b.Verdict ? a.Verdict - b.Verdict : (a.Utilisation ?? -1).CompareTo(b.Utilisation ?? -1);

    private sealed record Obstacle(RuleResult Check, Reason Reason);
}
