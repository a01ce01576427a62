using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Units;
using TankRules.Reports.Model;

namespace TankRules.Reports.Templating;

/// <summary>The fields of check.html.sbn and check-summary.html.sbn, and of their twins for Markdown.</summary>
internal static class CheckFields
{
    public static View Of(CheckModel report) =>
        new()
        {
            ["verdict"] = report.Outcome.Name(),
            ["conclusion"] = report.Conclusion,
            ["tally"] = report.Account,
            ["units"] = report.Units == UnitSystem.Si ? "SI" : "US customary",
            ["tank"] = TankFields.Of(report.Tank),
            ["warnings"] = report.Warnings.Select(Warning),
            ["not_checked"] = report.NotChecked,
            ["undecided"] = report.Undecided.Select(Undecided),
            ["defaults"] = report.Defaults.Select(Default),
            ["assumed"] = report.Assumed.Select(Assumed),
            ["standings"] = report.Standings.Select(Standing),
            ["standards"] = report.Standards.Select(Standard),
            ["sources"] = report.Sources.Select(CommonFields.Source),
            ["rule_files"] = report.RuleFiles.Select(RuleFile),
        };

    private static View Warning(LinkedText warning) => new() { ["text"] = warning.Text, ["id"] = warning.Target };

    private static View Undecided(UndecidedChecks undecided) =>
        new()
        {
            ["standard"] = undecided.Standard,
            ["badge"] = Badges.Of(undecided.Verdict),
            ["reason"] = undecided.Reason.Text,
            ["id"] = undecided.Reason.Target,
            ["checks"] = undecided.Checks.Select(check => new View { ["id"] = check.Target, ["name"] = check.Text }),
        };

    private static View Default(DefaultTaken taken) =>
        new()
        {
            ["id"] = taken.Target,
            ["name"] = taken.Name,
            ["title"] = taken.Title,
            ["value"] = taken.Value,
        };

    private static View Assumed(AssumedInput input) => new() { ["name"] = input.Name, ["text"] = input.TakenAs };

    private static View Standing(StandingCount rules) =>
        new() { ["name"] = Notation.Name(rules.Standing), ["count"] = rules.Count };

    private static View RuleFile(HashedFile file) =>
        new()
        {
            ["name"] = file.Name,
            ["is_shipped"] = file.IsShipped,
            ["sha256"] = file.Sha256,
        };

    private static View Standard(StandardChapter standard) =>
        new()
        {
            ["id"] = standard.Id,
            ["title"] = standard.Title,
            ["is_newest"] = standard.IsNewest,
            ["notes"] = standard.Notes,
            ["extends"] = CommonFields.ListOrNull(standard.Lineage),
            ["replaces_shipped"] = CommonFields.ListOrNull(standard.Replacements),
            ["verdict"] = standard.Outcome.Name(),
            ["tally"] = standard.Tally.ToString(),
            ["headlines"] = standard.Headlines.Select(Headline),
            ["not_covered"] = standard.NotCovered.Select(NotCovered),
            ["topics_left_out"] = standard.TopicsLeftOut.Select(LeftOut),
            ["topics"] = standard.Topics.Select(Topic),
            ["borrowed"] = standard.Borrowed.Select(CalculationFields.Of),
        };

    private static View Headline(MainResult result) =>
        new()
        {
            ["id"] = result.Target,
            ["title"] = result.Title,
            ["value"] = result.Value,
        };

    private static View NotCovered(UncoveredMatters gap) => new() { ["topic"] = gap.Topic, ["matters"] = gap.Matters };

    private static View LeftOut(TopicLeftOut topic) => new() { ["name"] = topic.Name, ["title"] = topic.Title };

    private static View Topic(TopicSection topic) =>
        new()
        {
            ["id"] = topic.Anchor,
            ["name"] = topic.Name,
            ["title"] = topic.Title,
            ["is_outside_scope"] = topic.IsOutsideScope,
            ["is_silent"] = topic.IsSilent,
            ["tally"] = topic.Tally.ToString(),
            ["governing"] = topic.Governing.Select(Check),
            ["checks"] = topic.Checks.Select(Check),
            ["figures"] = topic.Figures.Select(CommonFields.Figure),
            ["symbols"] = topic.Symbols.Select(CalculationFields.Symbol),
            ["calculations"] = topic.Calculations.Select(CalculationFields.Of),
        };

    private static View Check(CheckSummary check) =>
        new()
        {
            ["id"] = check.Target,
            ["name"] = check.Name,
            ["topic"] = check.Topic,
            ["title"] = check.Title,
            ["item"] = check.Item,
            ["verdict"] = check.Verdict.Name(),
            ["badge"] = Badges.Of(check.Verdict),
            ["bar"] = Badges.Bar(check.Utilisation),
            ["clause"] = check.Clause,
            ["reason"] = check.Reason,
        };
}
