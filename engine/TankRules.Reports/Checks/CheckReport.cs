using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Reports.Documents;
using TankRules.Reports.Drawing;
using TankRules.Reports.Model;
using TankRules.Reports.Templating;

namespace TankRules.Reports.Checks;

/// <summary>Builds the report of one tank from its result.</summary>
internal sealed class CheckReport
{
    private readonly CheckResult _result;
    private readonly List<Assumption> _assumptions;
    private readonly Sheet _tank;
    private readonly List<Sheet> _sheets;
    private readonly InputsBuilder _inputs;
    private readonly Citations _citations = new();

    private CheckReport(CheckResult result)
    {
        _result = result with { Standards = [.. result.Standards.Select(WithoutQuietScreens)] };
        _assumptions = result.Assumptions();
        _tank = new Sheet(result.Units);
        _sheets = [.. _result.Standards.Select(standard => new Sheet(standard, _tank))];

        // Only now have the standards' sheets filled the tank's.
        _inputs = new InputsBuilder(result.Tank, _tank);
    }

    /// <summary>Its template, and those that it includes.</summary>
    public static string[] Templates =>
        [TemplateNames.Check, "check-summary", "check-inputs", "symbols", "calculation"];

    public static Document Of(CheckResult result) => new(new CheckReport(result).Build());

    // A gap that has no bearing on this tank is listed on the first page, and its working would only bury the checks.
    private static StandardResult WithoutQuietScreens(StandardResult standard)
    {
        var screens = RuleSurvey.ScreensAmong([.. standard.Topics.SelectMany(topic => topic.Topic.Rules)]);
        bool IsShown(RuleResult rule) =>
            rule.Rule.IsGap
                ? rule.Verdict.IsUndecided() && rule.Waiver?.Ground != Ground.CoveredByTopic
                : !screens.Contains(rule.Rule);

        var topics = standard.Topics.Select(topic => topic with { Rules = [.. topic.Rules.Where(IsShown)] }).ToList();
        return new StandardResult(
            standard.Standard,
            standard.RequestedAs,
            topics,
            standard.Files,
            standard.Replacements
        );
    }

    private static bool HasContents(TopicResult topic, Sheet sheet) =>
        !topic.Topic.Gaps.Any()
        || topic.Figures.Count > 0
        || sheet.Entries.Any(entry => entry.Rule.Topic == topic.Topic.Name);

    private CheckModel Build()
    {
        // The chapters come first, since the sources are those that they cite.
        var tank = TankChapter();
        var standards = _result.Standards.Select((standard, i) => Chapter(standard, _sheets[i])).ToList();
        var undecided = _result.Standards.SelectMany((standard, i) => Summaries.Undecided(standard, _sheets[i]));
        return new CheckModel
        {
            Title = _result.Tank.Name,
            Units = _result.Units,
            Outcome = _result.Outcome,
            Conclusion = Summaries.Sentence(_result),
            Account = Summaries.Account(_result),
            Tank = tank,
            Warnings = [.. _result.Warnings.Select(Warning)],
            NotChecked = _result.Gaps,
            Undecided = [.. undecided],
            Defaults = [.. _inputs.Defaults],
            Assumed = [.. Assumed()],
            Standings = Summaries.Standings([_tank, .. _sheets]),
            Standards = standards,
            Sources = [.. _citations.Sources],
            RuleFiles = [.. Summaries.RuleFiles(_result)],
        };
    }

    private LinkedText Warning(Diagnostic warning) =>
        new(Phrasebook.English.MessageAndHint(warning), TankListing.PlaceOf(_result.Tank, warning.Location).Target);

    private IEnumerable<AssumedInput> Assumed() =>
        _assumptions
            .Where(each => each.Input.Syntax.IfAbsent is not null || _tank.Find(each.Input) is null)
            .Select(each => new AssumedInput(each.Input.Name, each.Text));

    private TankChapter TankChapter()
    {
        var tank = _result.Tank;
        return new TankChapter
        {
            Identity = Summaries.Identity(tank),
            Sha256 = TextFiles.Hash(tank.File.Text),
            DataFiles = _inputs.UsesFiles ? [.. HashedFile.OfData(tank)] : [],
            Listing = TankListing.Of(tank),
            Figures = Illustrations(_result.Figures),
            Groups = [.. _inputs.Groups],
            Symbols = [.. GivenSymbols.Of(_tank, null)],
            Calculations = [.. Calculations(_tank, null)],
        };
    }

    private StandardChapter Chapter(StandardResult standard, Sheet sheet)
    {
        var topics = standard.Topics.Where(topic => HasContents(topic, sheet));
        return new StandardChapter
        {
            Id = standard.Id,
            Title = standard.Standard.Title,
            IsNewest = !standard.RequestedAs.Contains(':') && standard.Id.Contains(':'),
            Notes = standard.Standard.Notes,
            Lineage = standard.Standard.Lineage,
            Replacements = standard.Replacements,
            Outcome = standard.Outcome,
            Tally = Summaries.Tally(standard.Checks),
            Headlines = [.. Summaries.Headlines(standard, sheet)],
            NotCovered = [.. Summaries.NotCovered(_result, standard)],
            TopicsLeftOut = [.. standard.TopicsLeftOut.Select(topic => new TopicLeftOut(topic.Name, topic.Title))],
            Topics = [.. topics.Select(topic => Section(standard, topic, sheet))],
            Borrowed = [.. standard.TopicsLeftOut.SelectMany(topic => Calculations(sheet, topic.Name))],
        };
    }

    private TopicSection Section(StandardResult standard, TopicResult topic, Sheet sheet) =>
        new()
        {
            Anchor = $"{standard.Id}/{topic.Topic.Name}",
            Name = topic.Topic.Name,
            Title = topic.Topic.Title,
            IsOutsideScope = topic.IsOutsideScope,
            IsSilent = topic.IsSilent,
            Tally = Summaries.Tally(topic.Checks),
            Governing = [.. Summaries.Governing(topic).Select(check => Summaries.Check(check, sheet))],
            Checks = [.. topic.Checks.Select(check => Summaries.Check(check, sheet))],
            Figures = Illustrations(topic.Figures),
            Symbols = [.. GivenSymbols.Of(sheet, topic.Topic.Name)],
            Calculations = [.. Calculations(sheet, topic.Topic.Name)],
        };

    private List<Illustration> Illustrations(IEnumerable<Figure> figures) =>
        [.. figures.SelectMany(figure => Figures.Illustrations(figure, _result.Units))];

    private IEnumerable<Calculation> Calculations(Sheet sheet, string? topic) =>
        sheet
            .Entries.Where(entry => entry.Rule.Topic == topic && entry.Rule.Kind != RuleKind.Input)
            .Select(entry => new CalculationBuilder(entry, sheet, _citations).Build());
}
