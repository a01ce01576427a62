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

namespace TankRules.Workspaces.Documents;

/// <summary>Standards side by side on one tank: a table and charts for each topic.</summary>
internal static class ComparisonDocument
{
    public const string Template = "compare";

    public static Document Of(SideBySide comparison)
    {
        var result = comparison.Result;
        var tank = comparison.Result.Tank;
        return new Document(
            Template,
            $"Comparison of standards: {tank.Name}",
            new View
            {
                ["tank"] = new View
                {
                    ["name"] = tank.Name,
                    ["project"] = tank.Heading.Project,
                    ["notes"] = tank.Heading.Notes,
                    ["file"] = Path.GetFileName(tank.File.Path),
                    ["settings"] = tank.Settings.Select(Markup.Code),
                },
                ["verdict"] = result.Outcome.Name(),
                ["conclusion"] = Conclusion(result),
                ["governing"] = string.Join(
                    ' ',
                    SummaryView.HandOvers(tank).Select(handOver => handOver + ".").Prepend(comparison.Conclusion)
                ),
                ["warnings"] = result.Warnings.Select(Phrasebook.English.Message),
                ["standards"] = result.Standards.Select(standard => Standard(standard, result.Units)),
                ["not_checked"] = result.Gaps,
                ["undecided"] = comparison.Doubts.Select(doubt => new View
                {
                    ["standards"] = string.Join(", ", doubt.Standards),
                    ["reason"] = doubt.Reason,
                }),
                ["rows_left_out"] = comparison.Hidden,
                ["topics"] = comparison.Rows.GroupBy(row => row.Rule.Topic!).Select(rows => Topic(comparison, rows)),
                ["files"] = HashedFile
                    .OfData(tank)
                    .Prepend(new HashedFile(Path.GetFileName(tank.File.Path), TextFiles.Hash(tank.File.Text)))
                    .Concat(
                        result
                            .Standards.SelectMany(standard => HashedFile.OfRules(standard.Standard, standard.Files))
                            .Distinct()
                            .OrderBy(file => file.Name, StringComparer.Ordinal)
                    )
                    .Select(file => new View { ["name"] = file.Name, ["sha256"] = file.Sha256 }),
            }
        )
        {
            Units = result.Units,
        };
    }

    private static string Conclusion(CheckResult result) =>
        result.Outcome switch
        {
            Outcome.Pass => "The listed checks pass",
            Outcome.Fail =>
                $"Checks fail under {NumberText.Of(result.Standards.Count(standard => standard.Outcome == Outcome.Fail))} of {NumberText.Of(result.Standards.Count)} standards",
            _ => SummaryView.Sentence(result),
        };

    private static View Standard(StandardResult standard, UnitSystem units)
    {
        var check = SideBySide.GoverningCheck(standard);
        return new View
        {
            ["id"] = standard.Id,
            ["name"] = standard.Id.Split(':')[0],
            ["edition"] = standard.Id.Split(':').ElementAtOrDefault(1),
            ["title"] = standard.Standard.Title,
            ["badge"] = Badges.Of(standard.Outcome),
            ["tally"] = SummaryView.Tally(standard.Checks),
            ["check"] = check is null
                ? null
                : check.Rule.Title + (check.Steps.Count > 1 ? $" ({check.GoverningItem})" : ""),
            ["bar"] = check is null ? null : Badges.Bar(check.Utilisation, check.Verdict),
            ["replaces_shipped"] = standard.Replacements.Count == 0 ? null : PlainText.List(standard.Replacements),
            ["topics_left_out"] = string.Join(
                ", ",
                standard.TopicsLeftOut.Select(topic => topic.Name).DefaultIfEmpty("none")
            ),
            ["standings"] = RuleSurvey.DescribeStandings(standard.Topics.SelectMany(topic => topic.Topic.Rules)),
            ["not_covered"] = string.Join(
                "; ",
                standard.NotCovered.Select(gap => gap.Title.TrimEnd('.')).Distinct().DefaultIfEmpty("none stated")
            ),
            ["defaults"] = string.Join(
                "; ",
                standard
                    .Steps.Where(step => step is { Origin: InputOrigin.Default, Rule.IsSet: false })
                    .GroupBy(step => step.Rule)
                    .Select(steps =>
                        $"{steps.Key.Name} = {string.Join(", ", steps.Select(step => step.Show(units)).Distinct())}"
                    )
                    .DefaultIfEmpty("none")
            ),
        };
    }

    private static View Topic(SideBySide comparison, IGrouping<string, ComparedRow> rows) =>
        new()
        {
            ["name"] = rows.Key,
            ["title"] = comparison
                .Result.Standards.SelectMany(standard => standard.Topics)
                .Where(topic => topic.Topic.Name == rows.Key)
                .MaxBy(topic => topic.Checks.Count())!
                .Topic.Title,
            ["rows"] = rows.Select(Row),
            ["charts"] = ComparisonCharts
                .Of(comparison, rows)
                .Select(chart => new View { ["title"] = chart.Title, ["drawing"] = chart.Drawing }),
        };

    private static View Row(ComparedRow row) =>
        new()
        {
            ["name"] = Markup.Code(row.Rule.Syntax.Name.Name),
            ["title"] = row.Rule.Title,
            ["item"] = row.ItemLabel,
            ["is_later_item"] = row.Item > 1,
            ["is_check"] = row.IsCheck,
            ["unit"] = row.IsCheck ? "" : row.Unit.Typeset(),
            ["spread"] = row.SpreadText,
            ["cells"] = row.Cells.Select(cell =>
                cell is null
                    ? null
                    : new View
                    {
                        ["text"] =
                            row.TextOf(cell) is { } text && !row.IsCheck && cell.Verdict != Verdict.Pass
                                ? $"({text})"
                                : row.TextOf(cell),
                        ["badge"] = row.IsCheck || cell.Verdict != Verdict.Pass ? Badges.Of(cell.Verdict) : null,
                        ["governs"] = row.Governing.Contains(cell.Standard),
                        ["clause"] = cell.Citation.Clause is not null
                            ? Citations.Brief(cell.Citation)
                            : cell.Citation.Place,
                        ["citation"] = $"{cell.Result.Rule.Title}: {CitationLine.Describe(cell.Citation)}",
                    }
            ),
        };
}
