using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Reports.Checks;
using TankRules.Reports.Documents;
using TankRules.Reports.Drawing;
using TankRules.Searches;

namespace TankRules.Workspaces.Documents;

/// <summary>A sweep as charts and a table.</summary>
internal sealed class SweepReport(SweepResult result)
{
    public const string Template = "sweep";

    private const int MostCurves = 7;
    private const int MostCharts = 8;
    private const int MostMarks = 6;

    private readonly Variable _variable = result.Variable;
    private readonly double[] _values = [.. result.Points.Select(point => point.Value)];

    private IEnumerable<int> Columns => Enumerable.Range(0, result.Columns.Count);

    /// <summary>The first value that was asked for; with none, the utilisations.</summary>
    public Svg Chart() =>
        result.Columns.Any(column => column is { IsAskedFor: true, IsCheck: false }) && ValueCharts() is [var first, ..]
            ? first.Chart
            : Utilisations();

    public Document ToDocument()
    {
        var shown = result.Shown();
        var points = result.GovernedByChange();
        var title = $"{result.Study.Tank.Name}: sweep of {_variable.Path}";
        var model = new View
        {
            ["tank"] = result.Study.Tank.Name,
            ["input"] = Markup.Code(_variable.Path),
            ["input_title"] = _variable.Input.Title,
            ["range"] = $"{_variable.Show(_values[0])} to {_variable.Show(_values[^1])}",
            ["verdict"] = result.Outcome.Name(),
            ["summary"] =
                $"{result.Points.Count(point => point.Outcome == Outcome.Pass)} of {result.Points.Count} points pass."
                + string.Concat(SummaryView.HandOvers(result.Study.Tank).Select(handOver => $" {handOver}.")),
            ["standards"] = result.Study.Selection.Standards.Select(chosen =>
                $"{chosen.Standard.Id}, {chosen.Standard.Title}: {string.Join(", ", chosen.Topics.Select(topic => topic.Name))}"
                + (
                    result.Study.Checker.ReplacementsIn(chosen.Standard).Count > 0
                        ? ". The user's rule files take the place of shipped ones."
                        : ""
                )
            ),
            ["settings"] = result.Study.Tank.Settings,
            ["not_checked"] = result.Study.Selection.Gaps,
            ["charts"] = ValueCharts()
                .Prepend((Caption: UtilisationCaption(), Chart: Utilisations()))
                .Select(each => new View { ["caption"] = each.Caption, ["drawing"] = each.Chart }),
            ["heading"] = Label(_variable.Path, _variable.Unit),
            ["columns"] = shown.Select(i =>
                Label(result.Label(result.Columns[i]).Replace('_', ' ').Replace(".", ": "), result.Columns[i].Unit)
            ),
            ["leaves_out_steady_checks"] = !points.SequenceEqual(result.Points),
            ["points"] = points.Select(point => Row(point, shown)),
        };
        return new Document(Template, title, model) { Units = result.Study.Units };
    }

    private static string Label(string name, Unit unit) =>
        unit.Symbol.Length == 0 ? name : $"{name} [{unit.Typeset()}]";

    private View Row(SweepPoint point, IReadOnlyList<int> shown) =>
        new()
        {
            ["value"] = Variable.Digits(point.Value),
            ["verdict"] = point.Outcome is { } outcome
                ? Badges.Of(outcome)
                : Badges.Of(Verdict.OutsideScope, point.Verdict),
            ["utilisation"] = point.Governing is { } index
                ? Badges.Bar(point.Utilisation, point.Cells[index].Verdict!.Value)
                : null,
            ["cells"] = shown.Select(i => point.Cells[i].Show(result.Columns[i])),
            ["governing"] = point.Governing is { } governing ? result.Label(result.Columns[governing]) : null,
            ["reason"] = point.Reason,
        };

    private Curve CurveOf(int column, string label) =>
        new(label, _values, [.. result.Points.Select(point => point.Cells[column].Number ?? double.NaN)]);

    private double Greatest(int column) => result.Points.Max(point => point.Cells[column].Number) ?? double.NaN;

    private List<int> Checks()
    {
        var checks = Columns.Where(i => result.Columns[i].IsCheck && !double.IsNaN(Greatest(i))).ToList();
        var telling = checks.Exists(i => result.Columns[i].IsAskedFor)
            ? checks.FindAll(i => result.Columns[i].IsAskedFor)
            : checks.FindAll(i =>
                result.Points.Select(point => point.Cells[i].Number).OfType<double>().Distinct().Skip(1).Any()
                || Arithmetic.Greater(Greatest(i), 1) == 1
            );
        return [.. (telling.Count > 0 ? telling : checks).OrderByDescending(Greatest)];
    }

    private string UtilisationCaption() =>
        $"Utilisation of the checks{(Checks().Count > MostCurves ? $": the {MostCurves} highest of {Checks().Count}" : "")}. A gap is a point at which the check is undecided or does not apply.";

    private Svg Utilisations() =>
        Draw(
            "Utilisation",
            "Utilisation",
            [.. Checks().Take(MostCurves).Select(i => CurveOf(i, result.Label(result.Columns[i])))],
            [new Mark("limit", 1)]
        );

    // One chart for each value, with a curve for each standard and item.
    private List<(string Caption, Svg Chart)> ValueCharts() =>
        [
            .. Columns
                .Where(i =>
                    !result.Columns[i].IsCheck
                    && !double.IsNaN(Greatest(i))
                    && (result.Columns[i].IsAskedFor || result.Changes(i))
                )
                .GroupBy(i => (result.Columns[i].Rule.Name, result.Columns[i].Unit))
                .Take(MostCharts)
                .Select(same =>
                {
                    var rule = result.Columns[same.First()].Rule;
                    return (
                        rule.Title + ".",
                        Draw(
                            rule.Title,
                            Label(rule.Syntax.Name.Name.Replace('_', ' '), same.Key.Unit),
                            [.. same.Select(i => CurveOf(i, result.Label(result.Columns[i])))],
                            []
                        )
                    );
                }),
        ];

    private Svg Draw(string title, string yLabel, List<Curve> curves, IReadOnlyList<Mark> levels)
    {
        // Where the verdict changes, the first point with the new one is marked.
        var changes = result
            .Points.Skip(1)
            .Where((point, before) => point.Outcome != result.Points[before].Outcome)
            .Take(MostMarks);
        var xLabel = Label(_variable.Path, _variable.Unit);
        return Charts.Lines(
            title,
            xLabel,
            curves is [var only] && levels.Count > 0 ? PlainText.Shorten(only.Label, 40) : yLabel,
            curves.Count > 0 ? curves : [new Curve("", _values, [.. _values.Select(_ => double.NaN)])],
            [.. changes.Select(point => new Mark($"{point.Verdict} at {_variable.Show(point.Value)}", point.Value))],
            levels
        );
    }
}
