using TankRules.Engine.Results;
using TankRules.Reports.Model;

namespace TankRules.Reports.Templating;

/// <summary>The fields of sweep.html.sbn and sweep.md.sbn.</summary>
internal static class SweepFields
{
    public static View Of(SweepModel sweep) =>
        new()
        {
            ["tank"] = sweep.Tank,
            ["input"] = CommonFields.Code(sweep.Input),
            ["input_title"] = sweep.InputTitle,
            ["range"] = sweep.Range,
            ["verdict"] = sweep.Outcome.Name(),
            ["summary"] = sweep.Summary,
            ["standards"] = sweep.Standards,
            ["settings"] = sweep.Settings,
            ["not_checked"] = sweep.NotChecked,
            ["charts"] = sweep.Charts.Select(Chart),
            ["heading"] = sweep.Heading,
            ["columns"] = sweep.Columns,
            ["leaves_out_steady_checks"] = sweep.LeavesOutSteadyChecks,
            ["points"] = sweep.Points.Select(Point),
        };

    private static View Chart(Illustration chart) => new() { ["caption"] = chart.Caption, ["drawing"] = chart.Drawing };

    private static View Point(SweepRow point) =>
        new()
        {
            ["value"] = point.Value,
            ["verdict"] = Badges.Of(point.Outcome, point.OutcomeName),
            ["utilisation"] = Badges.Bar(point.Utilisation),
            ["cells"] = point.Cells,
            ["governing"] = point.GoverningCheck,
            ["reason"] = point.Reason,
        };
}
