using TankRules.Auditing.Comparing;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Checks;
using TankRules.Reports.Documents;
using TankRules.Reports.Model;
using TankRules.Reports.Templating;

namespace TankRules.Workspaces.Documents;

/// <summary>Builds the document of standards side by side on one tank: a table and charts for each topic.</summary>
internal static class ComparisonDocument
{
    public const string Template = TemplateNames.Comparison;

    public static Document Of(SideBySide comparison)
    {
        var result = comparison.Result;
        var tank = result.Tank;
        var handOvers = Summaries.HandOvers(tank).Select(handOver => handOver + ".");
        var topics = comparison.Rows.GroupBy(row => row.Rule.Topic!);
        var tankFile = new HashedFile(Path.GetFileName(tank.File.Path), TextFiles.Hash(tank.File.Text));
        var model = new ComparisonModel
        {
            Title = $"Comparison of standards: {tank.Name}",
            Units = result.Units,
            Tank = Summaries.Identity(tank),
            Outcome = result.Outcome,
            Conclusion = Conclusion(result),
            Governing = string.Join(' ', handOvers.Prepend(comparison.Conclusion)),
            Warnings = [.. result.Warnings.Select(Phrasebook.English.Message)],
            Standards = [.. result.Standards.Select(standard => Standard(standard, result.Units))],
            NotChecked = result.Gaps,
            Undecided = [.. comparison.Doubts.Select(doubt => new ComparisonDoubt(doubt.Standards, doubt.Reason))],
            RowsLeftOut = comparison.Hidden,
            Topics = [.. topics.Select(rows => Topic(comparison, rows))],
            Files = [tankFile, .. HashedFile.OfData(tank), .. Summaries.RuleFiles(result)],
        };
        return new Document(model);
    }

    private static string Conclusion(CheckResult result)
    {
        if (result.Outcome != Outcome.Fail)
        {
            return Summaries.Sentence(result);
        }

        var failing = result.Standards.Count(standard => standard.Outcome == Outcome.Fail);
        return $"Checks fail under {NumberText.Of(failing)} of {NumberText.Of(result.Standards.Count)} standards";
    }

    private static ComparisonStandard Standard(StandardResult standard, UnitSystem units)
    {
        var check = SideBySide.GoverningCheck(standard);
        return new ComparisonStandard
        {
            Id = standard.Id,
            Title = standard.Standard.Title,
            Outcome = standard.Outcome,
            Tally = Summaries.Tally(standard.Checks),
            GoverningCheck = check is null ? null : TitleWithItem(check),
            Utilisation = check is null ? null : Utilisation.Of(check.Utilisation, check.Verdict),
            Replacements = standard.Replacements,
            TopicsLeftOut = [.. standard.TopicsLeftOut.Select(topic => topic.Name)],
            Standings = RuleSurvey.DescribeStandings(standard.Topics.SelectMany(topic => topic.Topic.Rules)),
            NotCovered = [.. standard.NotCovered.Select(gap => gap.Title.TrimEnd('.')).Distinct()],
            Defaults = [.. Defaults(standard, units)],
        };
    }

    private static string TitleWithItem(RuleResult check) =>
        check.Steps.Count > 1 ? $"{check.Rule.Title} ({check.GoverningItem})" : check.Rule.Title;

    private static IEnumerable<string> Defaults(StandardResult standard, UnitSystem units)
    {
        var taken = standard.Steps.Where(step => step is { Origin: InputOrigin.Default, Rule.IsSet: false });
        foreach (var input in taken.GroupBy(step => step.Rule))
        {
            var values = input.Select(step => step.Show(units)).Distinct();
            yield return $"{input.Key.Name} = {string.Join(", ", values)}";
        }
    }

    private static ComparisonTopic Topic(SideBySide comparison, IGrouping<string, ComparedRow> rows)
    {
        var fullest = comparison
            .Result.Standards.SelectMany(standard => standard.Topics)
            .Where(topic => topic.Topic.Name == rows.Key)
            .MaxBy(topic => topic.Checks.Count())!;
        var charts = ComparisonCharts.Of(comparison, rows);
        return new ComparisonTopic(rows.Key, fullest.Topic.Title, [.. rows.Select(Row)], [.. charts]);
    }

    private static ComparisonRow Row(ComparedRow row) =>
        new()
        {
            Name = new CodeRun(row.Rule.Syntax.Name.Name),
            Title = row.Rule.Title,
            Item = row.ItemLabel,
            IsLaterItem = row.Item > 1,
            IsCheck = row.IsCheck,
            Unit = row.IsCheck ? "" : row.Unit.Typeset(),
            Spread = row.SpreadText,
            Cells = [.. row.Cells.Select(cell => cell is null ? null : Cell(row, cell))],
        };

    private static ComparisonCell Cell(ComparedRow row, ComparedCell cell)
    {
        var text = row.TextOf(cell);
        var isDoubtfulValue = !row.IsCheck && cell.Verdict != Verdict.Pass;
        var citation = cell.Citation;
        return new ComparisonCell(
            Text: isDoubtfulValue && text is not null ? $"({text})" : text,
            Verdict: row.IsCheck || isDoubtfulValue ? cell.Verdict : null,
            Governs: row.Governing.Contains(cell.Standard),
            Clause: citation.Clause is null ? citation.Place : Citations.Brief(citation),
            Citation: $"{cell.Result.Rule.Title}: {CitationLine.Describe(citation)}"
        );
    }
}
