using TankRules.Engine.Results;
using TankRules.Reports.Model;

namespace TankRules.Reports.Templating;

/// <summary>The fields of overview.html.sbn.</summary>
internal static class OverviewFields
{
    public static View Of(OverviewModel overview) =>
        new()
        {
            ["verdict"] = overview.Outcome.Name(),
            ["tally"] = overview.Tally,
            ["standards"] = overview.Standards.Select(Standard),
            ["settings"] = overview.Settings.Select(CommonFields.Code),
            ["tanks"] = overview.Tanks.Select(Tank),
        };

    private static View Standard(OverviewStandard standard) =>
        new() { ["id"] = standard.Id, ["topics"] = string.Join(", ", standard.Topics) };

    private static View Tank(OverviewTank tank) =>
        new()
        {
            ["number"] = tank.Number,
            ["name"] = tank.Name,
            ["place"] = tank.Place,
            ["link"] = tank.Report,
            ["verdict"] = Badges.Of(tank.Outcome, tank.OutcomeName),
            ["utilisation"] = Badges.Bar(tank.Utilisation),
            ["standard"] = tank.GoverningStandard,
            ["check"] = tank.GoverningCheck,
            ["item"] = tank.GoverningItem,
            ["passed"] = tank.Passed,
            ["failed"] = tank.Failed,
            ["undecided"] = tank.Undecided,
            ["reason"] = tank.Reason,
            ["warnings"] = tank.Warnings,
        };
}
