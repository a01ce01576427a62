using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Reports.Documents;
using TankRules.Reports.Drawing;

namespace TankRules.Reports.Checks;

/// <summary>The report of one tank: every verdict, down to its clause, formula and inputs.</summary>
internal sealed class CheckReport
{
    private readonly CheckResult _result;
    private readonly List<Assumption> _assumptions;
    private readonly Sheet _tank;
    private readonly List<Sheet> _sheets;
    private readonly Citations _citations = new();

    private CheckReport(CheckResult result)
    {
        _result = result with { Standards = [.. result.Standards.Select(WithoutQuietScreens)] };
        _assumptions = result.Assumptions();
        _tank = new Sheet(result.Units);
        _sheets = [.. _result.Standards.Select(standard => new Sheet(standard, _tank))];
    }

    /// <summary>Its template, and those that it includes.</summary>
    public static string[] Templates => ["check", "check-summary", "check-inputs", "symbols", "calculation"];

    public static Document Of(CheckResult result) =>
        new("check", result.Tank.Name, new CheckReport(result).Build()) { Units = result.Units };

    // A gap that has no bearing on this tank is listed on the first page, and its working would only bury the checks.
    private static StandardResult WithoutQuietScreens(StandardResult standard)
    {
        var screens = RuleSurvey.ScreensAmong([.. standard.Topics.SelectMany(topic => topic.Topic.Rules)]);
        bool IsShown(RuleResult rule) =>
            rule.Rule.IsGap
                ? rule.Verdict.IsUndecided() && rule.Waiver?.Ground != Ground.CoveredByTopic
                : !screens.Contains(rule.Rule);
        List<TopicResult> topics =
        [
            .. standard.Topics.Select(topic => topic with { Rules = [.. topic.Rules.Where(IsShown)] }),
        ];
        return new StandardResult(
            standard.Standard,
            standard.RequestedAs,
            topics,
            standard.Files,
            standard.Replacements
        );
    }

    private View Build()
    {
        var tank = _result.Tank;
        var inputs = new InputsView(_result.Tank, _tank);
        return new View
        {
            ["verdict"] = _result.Outcome.Name(),
            ["conclusion"] = SummaryView.Sentence(_result),
            ["tally"] = SummaryView.Account(_result),
            ["units"] = _result.Units == UnitSystem.Si ? "SI" : "US customary",
            ["tank"] = new View
            {
                ["name"] = tank.Name,
                ["project"] = tank.Heading.Project,
                ["notes"] = tank.Heading.Notes,
                ["file"] = Path.GetFileName(tank.File.Path),
                ["sha256"] = TextFiles.Hash(tank.File.Text),
                ["data_files"] = (inputs.UsesFiles ? HashedFile.OfData(tank) : []).Select(file => new View
                {
                    ["name"] = file.Name,
                    ["sha256"] = file.Sha256,
                }),
                ["settings"] = tank.Settings.Select(Markup.Code),
                ["listing"] = inputs.Listing(),
                ["figures"] = _result.Figures.SelectMany(figure => Figures.Views(figure, _result.Units)),
                ["groups"] = inputs.Groups,
                ["symbols"] = SymbolsView.Of(_tank, null),
                ["calculations"] = Calculations(_tank, null),
            },
            ["warnings"] = _result.Warnings.Select(warning => new View
            {
                ["text"] = Phrasebook.English.MessageAndHint(warning),
                ["id"] = inputs.PlaceOf(warning.Location).Id,
            }),
            ["not_checked"] = _result.Gaps,
            ["undecided"] = _result.Standards.SelectMany((standard, i) => SummaryView.Undecided(standard, _sheets[i])),
            ["defaults"] = inputs.Defaults,
            ["assumed"] = _assumptions
                .Where(each => each.Input.Syntax.IfAbsent is not null || _tank.Find(each.Input) is null)
                .Select(each => new View { ["name"] = each.Input.Name, ["text"] = each.Text }),
            ["standings"] = SummaryView.Standings([_tank, .. _sheets]),
            ["standards"] = _result.Standards.Select((standard, i) => Standard(standard, _sheets[i])),
            ["sources"] = _citations.Sources,
            ["rule_files"] = _result
                .Standards.SelectMany(standard => HashedFile.OfRules(standard.Standard, standard.Files))
                .Distinct()
                .OrderBy(file => file.Name, StringComparer.Ordinal)
                .Select(file => new View
                {
                    ["name"] = file.Name,
                    ["is_shipped"] = file.IsShipped,
                    ["sha256"] = file.Sha256,
                }),
        };
    }

    private static bool HasContents(TopicResult topic, Sheet sheet) =>
        !topic.Topic.Gaps.Any()
        || topic.Figures.Count > 0
        || sheet.Entries.Any(entry => entry.Rule.Topic == topic.Topic.Name);

    private IEnumerable<View> Calculations(Sheet sheet, string? topic) =>
        sheet
            .Entries.Where(entry => entry.Rule.Topic == topic && entry.Rule.Kind != RuleKind.Input)
            .Select(entry => new CalculationView(entry, sheet, _citations).Build());

    private View Standard(StandardResult standard, Sheet sheet) =>
        new()
        {
            ["id"] = standard.Id,
            ["title"] = standard.Standard.Title,
            ["is_newest"] = !standard.RequestedAs.Contains(':') && standard.Id.Contains(':'),
            ["notes"] = standard.Standard.Notes,
            ["extends"] = standard.Standard.Lineage.Count == 0 ? null : PlainText.List(standard.Standard.Lineage),
            ["replaces_shipped"] = standard.Replacements.Count == 0 ? null : PlainText.List(standard.Replacements),
            ["verdict"] = standard.Outcome.Name(),
            ["tally"] = SummaryView.Tally(standard.Checks),
            ["headlines"] = SummaryView.Headlines(standard, sheet),
            ["not_covered"] = SummaryView.NotCovered(_result, standard),
            ["topics_left_out"] = standard.TopicsLeftOut.Select(topic => new View
            {
                ["name"] = topic.Name,
                ["title"] = topic.Title,
            }),
            ["topics"] = standard
                .Topics.Where(topic => HasContents(topic, sheet))
                .Select(topic => Topic(standard, topic, sheet)),
            ["borrowed"] = standard.TopicsLeftOut.SelectMany(topic => Calculations(sheet, topic.Name)),
        };

    private View Topic(StandardResult standard, TopicResult topic, Sheet sheet) =>
        new()
        {
            ["id"] = $"{standard.Id}/{topic.Topic.Name}",
            ["name"] = topic.Topic.Name,
            ["title"] = topic.Topic.Title,
            ["is_outside_scope"] = topic.IsOutsideScope,
            ["is_silent"] = topic.IsSilent,
            ["tally"] = SummaryView.Tally(topic.Checks),
            ["governing"] = SummaryView.Governing(topic).Select(check => SummaryView.Check(check, sheet)),
            ["checks"] = topic.Checks.Select(check => SummaryView.Check(check, sheet)),
            ["figures"] = topic.Figures.SelectMany(figure => Figures.Views(figure, _result.Units)),
            ["symbols"] = SymbolsView.Of(sheet, topic.Topic.Name),
            ["calculations"] = Calculations(sheet, topic.Topic.Name),
        };
}
