using TankRules.Auditing.Comparing;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;
using TankRules.Reports.Drawing;
using TankRules.Reports.Model;

namespace TankRules.Workspaces.Documents;

/// <summary>
/// Charts of the main results on which the standards differ: bars, or a line for each standard over the items.
/// </summary>
internal static class ComparisonCharts
{
    public static IEnumerable<Illustration> Of(SideBySide comparison, IEnumerable<ComparedRow> rows)
    {
        var checks = comparison.Result.Checks.SelectMany(check => check.Steps);
        var compared = checks.SelectMany(step => step.Uses).ToHashSet();
        var areNamed = comparison.Choice.Names.Count > 0;
        foreach (var rule in rows.GroupBy(row => row.Rule))
        {
            var items = rule.ToList();
            if (items.Exists(row => row.Spread > 0 && (areNamed || IsMain(row, compared))))
            {
                yield return new Illustration(rule.Key.Title, items is [var only] ? Bars(only) : Lines(items));
            }
        }
    }

    // Unless the user names the main results, they are checks, what checks compare, and headlines other than counts.
    private static bool IsMain(ComparedRow row, HashSet<Step> compared)
    {
        if (row.IsCheck)
        {
            return true;
        }

        var isCompared = row.Present.Any(cell => cell.Step is { } step && compared.Contains(step));
        return row.Rule.Type.Kind != TypeKind.Count && (row.IsHeadline || isCompared);
    }

    private static Svg Bars(ComparedRow row)
    {
        var bars = row.Present.Select(cell => new Bar(
            cell.Standard,
            Shown(row, cell),
            Caption(row, cell),
            IsMarked: row.Governing.Contains(cell.Standard)
        ));
        return Charts.Bars(row.Rule.Title, Label(row), [.. bars], row.IsCheck ? new Mark("limit", 1) : null);
    }

    private static Svg Lines(List<ComparedRow> items)
    {
        var rule = items[0].Rule;
        var standards = items.SelectMany(row => row.Present).Select(cell => cell.Standard).Distinct();
        var curves = standards.Select(standard => CurveOf(standard, items));
        return Charts.Lines(rule.Title, rule.Set!.ItemName.Replace('_', ' '), Label(items[0]), [.. curves]);
    }

    private static Curve CurveOf(string standard, List<ComparedRow> items)
    {
        var numbers = items.Select(row => (double)row.Item);
        var values = items.Select(row => Shown(row, row.Present.FirstOrDefault(cell => cell.Standard == standard)));
        return new Curve(standard, [.. numbers], [.. values]);
    }

    private static string Label(ComparedRow row) => row.IsCheck ? "Utilisation" : row.Unit.Typeset();

    private static double Shown(ComparedRow row, ComparedCell? cell)
    {
        if (cell?.Number is not { } number)
        {
            return double.NaN;
        }

        return row.IsCheck ? number : row.Unit.FromSi(number);
    }

    private static string Caption(ComparedRow row, ComparedCell cell)
    {
        if (cell.Number is null)
        {
            return VerdictRun.Of(cell.Verdict).Word;
        }

        var remark = cell switch
        {
            { Verdict: Verdict.Fail } => ", fails",
            _ when row.Governing.Contains(cell.Standard) => ", governs",
            _ => "",
        };
        return row.TextOf(cell) + remark;
    }
}
