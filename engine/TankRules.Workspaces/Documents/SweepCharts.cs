using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Reports.Drawing;
using TankRules.Reports.Model;
using TankRules.Searches;

namespace TankRules.Workspaces.Documents;

/// <summary>The utilisations and the values of a sweep, drawn over the input that it varies.</summary>
internal sealed class SweepCharts(SweepResult result)
{
    private const int MostCurves = 7;
    private const int MostCharts = 8;
    private const int MostMarks = 6;

    private readonly double[] _values = [.. result.Points.Select(point => point.Value)];

    /// <summary>The columns that have a number at any point.</summary>
    private IEnumerable<int> Drawable =>
        Enumerable.Range(0, result.Columns.Count).Where(i => !double.IsNaN(Greatest(i)));

    public static string Label(string name, Unit unit) => unit.Symbol.Length == 0 ? name : $"{name} [{unit.Typeset()}]";

    public Illustration Utilisations()
    {
        var checks = TellingChecks();
        var extract = checks.Count > MostCurves ? $": the {MostCurves} highest of {checks.Count}" : "";
        var caption =
            $"Utilisation of the checks{extract}. A gap is a point at which the check is undecided or does not apply.";

        var curves = checks.Take(MostCurves).Select(CurveOf).ToList();
        var label = curves is [var only] ? PlainText.Shorten(only.Label, 40) : "Utilisation";
        return new Illustration(caption, Draw("Utilisation", label, curves, [new Mark("limit", 1)]));
    }

    /// <summary>One chart for each value, with a curve for each standard and item.</summary>
    public IEnumerable<Illustration> Values() =>
        Drawable
            .Where(i => !result.Columns[i].IsCheck && (result.Columns[i].IsAskedFor || result.Changes(i)))
            .GroupBy(i => (result.Columns[i].Rule.Name, result.Columns[i].Unit))
            .Take(MostCharts)
            .Select(ValueChart);

    private Illustration ValueChart(IEnumerable<int> columns)
    {
        var first = result.Columns[columns.First()];
        var title = first.Rule.Title;
        var label = Label(first.Rule.Syntax.Name.Name.Replace('_', ' '), first.Unit);
        return new Illustration(title + ".", Draw(title, label, [.. columns.Select(CurveOf)], []));
    }

    // Those that were asked for; else those that change or fail; else all. The highest comes first.
    private List<int> TellingChecks()
    {
        var checks = Drawable.Where(i => result.Columns[i].IsCheck).ToList();
        var telling = checks.FindAll(i => result.Columns[i].IsAskedFor);
        if (telling.Count == 0)
        {
            telling = checks.FindAll(i => Varies(i) || Arithmetic.Greater(Greatest(i), 1) == 1);
        }

        return [.. (telling.Count > 0 ? telling : checks).OrderByDescending(Greatest)];
    }

    private bool Varies(int column) =>
        result.Points.Select(point => point.Cells[column].Number).OfType<double>().Distinct().Skip(1).Any();

    private double Greatest(int column) => result.Points.Max(point => point.Cells[column].Number) ?? double.NaN;

    private Curve CurveOf(int column)
    {
        var numbers = result.Points.Select(point => point.Cells[column].Number ?? double.NaN);
        return new Curve(result.Label(result.Columns[column]), _values, [.. numbers]);
    }

    private Svg Draw(string title, string yLabel, List<Curve> curves, IReadOnlyList<Mark> levels)
    {
        var variable = result.Variable;

        // Where the verdict changes, the first point with the new one is marked.
        var marks = result
            .Points.Skip(1)
            .Where((point, before) => point.Outcome != result.Points[before].Outcome)
            .Take(MostMarks)
            .Select(point => new Mark($"{point.Verdict} at {variable.Show(point.Value)}", point.Value));

        // A curve of gaps gives an empty chart the range of the sweep.
        var drawn = curves.Count > 0 ? curves : [new Curve("", _values, [.. _values.Select(_ => double.NaN)])];
        return Charts.Lines(title, Label(variable.Path, variable.Unit), yLabel, drawn, [.. marks], levels);
    }
}
