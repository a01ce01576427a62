using TankRules.Engine.Results;
using TankRules.Reports.Model;

namespace TankRules.Reports.Templating;

/// <summary>The fields of compare.html.sbn and compare.md.sbn.</summary>
internal static class ComparisonFields
{
    public static View Of(ComparisonModel comparison) =>
        new()
        {
            ["tank"] = Tank(comparison.Tank),
            ["verdict"] = comparison.Outcome.Name(),
            ["conclusion"] = comparison.Conclusion,
            ["governing"] = comparison.Governing,
            ["warnings"] = comparison.Warnings,
            ["standards"] = comparison.Standards.Select(Standard),
            ["not_checked"] = comparison.NotChecked,
            ["undecided"] = comparison.Undecided.Select(Doubt),
            ["rows_left_out"] = comparison.RowsLeftOut,
            ["topics"] = comparison.Topics.Select(Topic),
            ["files"] = comparison.Files.Select(CommonFields.File),
        };

    private static View Tank(TankIdentity tank) =>
        new()
        {
            ["name"] = tank.Name,
            ["project"] = tank.Project,
            ["notes"] = tank.Notes,
            ["file"] = tank.File,
            ["settings"] = tank.Settings.Select(CommonFields.Code),
        };

    private static View Standard(ComparisonStandard standard) =>
        new()
        {
            ["id"] = standard.Id,
            ["name"] = standard.Name,
            ["edition"] = standard.Edition,
            ["title"] = standard.Title,
            ["badge"] = Badges.Of(standard.Outcome),
            ["tally"] = standard.Tally.ToString(),
            ["check"] = standard.GoverningCheck,
            ["bar"] = Badges.Bar(standard.Utilisation),
            ["replaces_shipped"] = CommonFields.ListOrNull(standard.Replacements),
            ["topics_left_out"] = string.Join(", ", standard.TopicsLeftOut.DefaultIfEmpty("none")),
            ["standings"] = standard.Standings,
            ["not_covered"] = string.Join("; ", standard.NotCovered.DefaultIfEmpty("none stated")),
            ["defaults"] = string.Join("; ", standard.Defaults.DefaultIfEmpty("none")),
        };

    private static View Doubt(ComparisonDoubt doubt) =>
        new() { ["standards"] = string.Join(", ", doubt.Standards), ["reason"] = doubt.Reason };

    private static View Topic(ComparisonTopic topic) =>
        new()
        {
            ["name"] = topic.Name,
            ["title"] = topic.Title,
            ["rows"] = topic.Rows.Select(Row),
            ["charts"] = topic.Charts.Select(Chart),
        };

    private static View Chart(Illustration chart) => new() { ["title"] = chart.Caption, ["drawing"] = chart.Drawing };

    private static View Row(ComparisonRow row) =>
        new()
        {
            ["name"] = CommonFields.Code(row.Name),
            ["title"] = row.Title,
            ["item"] = row.Item,
            ["is_later_item"] = row.IsLaterItem,
            ["is_check"] = row.IsCheck,
            ["unit"] = row.Unit,
            ["spread"] = row.Spread,
            ["cells"] = row.Cells.Select(cell => cell is null ? null : Cell(cell)),
        };

    private static View Cell(ComparisonCell cell) =>
        new()
        {
            ["text"] = cell.Text,
            ["badge"] = cell.Verdict is { } verdict ? Badges.Of(verdict) : null,
            ["governs"] = cell.Governs,
            ["clause"] = cell.Clause,
            ["citation"] = cell.Citation,
        };
}
