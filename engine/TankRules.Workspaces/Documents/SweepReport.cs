using TankRules.Engine.Results;
using TankRules.Reports.Checks;
using TankRules.Reports.Documents;
using TankRules.Reports.Drawing;
using TankRules.Reports.Model;
using TankRules.Reports.Templating;
using TankRules.Searches;

namespace TankRules.Workspaces.Documents;

/// <summary>Builds the document of a sweep: charts and a table.</summary>
internal sealed class SweepReport(SweepResult result)
{
    public const string Template = TemplateNames.Sweep;

    private readonly SweepCharts _charts = new(result);

    /// <summary>The first value that was asked for; with none, the utilisations.</summary>
    public Svg Chart()
    {
        var isValueAskedFor = result.Columns.Any(column => column is { IsAskedFor: true, IsCheck: false });
        var chart = isValueAskedFor ? _charts.Values().FirstOrDefault() : null;
        return (chart ?? _charts.Utilisations()).Drawing;
    }

    public Document ToDocument()
    {
        var study = result.Study;
        var variable = result.Variable;
        var shown = result.Shown();
        var points = result.GovernedByChange();
        var model = new SweepModel
        {
            Title = $"{study.Tank.Name}: sweep of {variable.Path}",
            Units = study.Units,
            Tank = study.Tank.Name,
            Input = new CodeRun(variable.Path),
            InputTitle = variable.Input.Title,
            Range = $"{variable.Show(result.Points[0].Value)} to {variable.Show(result.Points[^1].Value)}",
            Outcome = result.Outcome,
            Summary = Summary(),
            Standards = [.. Standards()],
            Settings = study.Tank.Settings,
            NotChecked = [.. study.Selection.Gaps],
            Charts = [_charts.Utilisations(), .. _charts.Values()],
            Heading = SweepCharts.Label(variable.Path, variable.Unit),
            Columns = [.. shown.Select(i => Heading(result.Columns[i]))],
            LeavesOutSteadyChecks = !points.SequenceEqual(result.Points),
            Points = [.. points.Select(point => Row(point, shown))],
        };
        return new Document(model);
    }

    private string Summary()
    {
        var passing = result.Points.Count(point => point.Outcome == Outcome.Pass);
        var handOvers = Summaries.HandOvers(result.Study.Tank).Select(handOver => $" {handOver}.");
        return $"{passing} of {result.Points.Count} points pass.{string.Concat(handOvers)}";
    }

    private IEnumerable<string> Standards()
    {
        foreach (var chosen in result.Study.Selection.Standards)
        {
            var standard = chosen.Standard;
            var topics = string.Join(", ", chosen.Topics.Select(topic => topic.Name));
            var isReplaced = result.Study.Checker.ReplacementsIn(standard).Count > 0;
            var caution = isReplaced ? ". The user's rule files take the place of shipped ones." : "";
            yield return $"{standard.Id}, {standard.Title}: {topics}{caution}";
        }
    }

    private string Heading(SweepColumn column) =>
        SweepCharts.Label(result.Label(column).Replace('_', ' ').Replace(".", ": "), column.Unit);

    private SweepRow Row(SweepPoint point, IReadOnlyList<int> shown) =>
        new()
        {
            Value = Variable.Digits(point.Value),
            Outcome = point.Outcome,
            OutcomeName = point.Verdict,
            Utilisation = point.Governing is { } index
                ? Utilisation.Of(point.Utilisation, point.Cells[index].Verdict!.Value)
                : null,
            Cells = [.. shown.Select(i => point.Cells[i].Show(result.Columns[i]))],
            GoverningCheck = point.Governing is { } governing ? result.Label(result.Columns[governing]) : null,
            Reason = point.Reason,
        };
}
