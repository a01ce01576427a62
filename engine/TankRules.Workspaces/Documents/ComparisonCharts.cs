using TankRules.Auditing.Comparing;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Reports.Drawing;

namespace TankRules.Workspaces.Documents;

/// <summary>Charts of the main results on which the standards differ: bars, or a line for each standard over the items.</summary>
internal static class ComparisonCharts
{
    /// <summary>The main results are those that the user named; else checks, what they compare, and headline values other than counts.</summary>
    public static IEnumerable<(string Title, Svg Drawing)> Of(SideBySide comparison, IEnumerable<ComparedRow> rows)
    {
        var compared = comparison
            .Result.Checks.SelectMany(check => check.Steps)
            .SelectMany(step => step.Uses)
            .ToHashSet();
        bool IsMain(ComparedRow row) =>
            comparison.Choice.Names.Count > 0
            || row.IsCheck
            || (
                row.Rule.Type.Kind != TypeKind.Count
                && (row.IsHeadline || row.Present.Any(cell => cell.Step is { } step && compared.Contains(step)))
            );
        return rows.GroupBy(row => row.Rule)
            .Where(items => items.Any(row => row.Spread > 0 && IsMain(row)))
            .Select(items => (items.Key.Title, items.Skip(1).Any() ? Lines([.. items]) : Bars(items.First())));
    }

    private static Svg Bars(ComparedRow row) =>
        Charts.Bars(
            row.Rule.Title,
            Label(row),
            [
                .. row.Present.Select(cell => new Bar(
                    cell.Standard,
                    Shown(row, cell),
                    Caption(row, cell),
                    row.Governing.Contains(cell.Standard)
                )),
            ],
            row.IsCheck ? new Mark("limit", 1) : null
        );

    private static Svg Lines(List<ComparedRow> items) =>
        Charts.Lines(
            items[0].Rule.Title,
            items[0].Rule.Set!.ItemName.Replace('_', ' '),
            Label(items[0]),
            [
                .. items
                    .SelectMany(row => row.Present)
                    .Select(cell => cell.Standard)
                    .Distinct()
                    .Select(standard => new Curve(
                        standard,
                        [.. items.Select(row => (double)row.Item)],
                        [
                            .. items.Select(row =>
                                Shown(row, row.Present.FirstOrDefault(cell => cell.Standard == standard))
                            ),
                        ]
                    )),
            ]
        );

    private static string Label(ComparedRow row) => row.IsCheck ? "Utilisation" : row.Unit.Typeset();

    private static double Shown(ComparedRow row, ComparedCell? cell)
    {
        if (cell?.Number is not { } number)
        {
            return double.NaN;
        }

        return row.IsCheck ? number : row.Unit.FromSi(number);
    }

    private static string Caption(ComparedRow row, ComparedCell cell) =>
        cell.Number is null
            ? cell.Verdict.Name().Replace('-', ' ')
            : row.TextOf(cell)
                + (
                    cell.Verdict == Verdict.Fail ? ", fails"
                    : row.Governing.Contains(cell.Standard) ? ", governs"
                    : ""
                );
}
