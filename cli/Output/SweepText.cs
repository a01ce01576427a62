using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Searches;

namespace TankRules.Cli.Output;

/// <summary>A line for each point: the verdict, the results that were asked for or that change, and the governing check.</summary>
internal sealed class SweepText(Terminal terminal, SweepResult result)
{
    public void Write()
    {
        var shown = result.Shown();
        var columns = shown.Select(i => result.Columns[i]).ToList();
        List<IReadOnlyList<Styled>> rows =
        [
            Header(result.Variable.Path, "verdict", "utilisation", columns.Select(Symbol), "governing check"),
        ];
        if (result.Study.Selection.Standards.Count > 1 && columns.Count > 0)
        {
            rows.Add(
                Header("", "", "", columns.Select(column => column.Rule.Topic is null ? "" : column.Standard), "")
            );
        }

        if (columns.Select(column => column.Unit).Append(result.Variable.Unit).Any(unit => unit.Symbol.Length > 0))
        {
            rows.Add(
                Header(result.Variable.Unit.Typeset(), "", "", columns.Select(column => column.Unit.Typeset()), "")
            );
        }

        var decimals = result.Points.Max(point =>
            Variable.Digits(point.Value).Split('.') is [_, var fraction] ? fraction.Length : 0
        );
        var points = result.GovernedByChange();
        rows.AddRange(
            points.Select(point =>
                (IReadOnlyList<Styled>)
                    [
                        Aligned(point.Value, decimals),
                        point.Outcome?.Styled() ?? new Styled("IMPOSSIBLE", Style.Doubtful),
                        SearchText.Utilisation(point.Utilisation),
                        .. shown.Select(i => new Styled(point.Cells[i].Show(result.Columns[i]))),
                        Governing(point),
                    ]
            )
        );

        terminal.Heading(result.Study);
        terminal.Table(rows, i => i != 1 && i < rows[0].Count - 1);
        terminal.Line();
        foreach (var column in columns.DistinctBy(column => (column.Rule.Name, column.Rule.Symbol)))
        {
            terminal.Line(($"{column.Rule.Symbol}: {column.Rule.Title} ({column.Rule.Name})", Style.Faint));
        }

        if (!points.SequenceEqual(result.Points))
        {
            terminal.Line(
                ("Where a point passes, its utilisation leaves out the checks that do not change.", Style.Faint)
            );
        }

        foreach (
            var point in result
                .Points.Where(point => point is { Outcome: not null, Reason: not null })
                .DistinctBy(point => (point.Governing, point.Cells[point.Governing!.Value].Verdict))
        )
        {
            terminal.Line($"At {result.Variable.Show(point.Value)}: {point.Reason}");
        }

        if (!result.Variable.IsUsed)
        {
            terminal.SayUnused(result.Variable);
        }

        terminal.Line(
            result.Outcome.Styled(),
            $": {result.Points.Count(point => point.Outcome == Outcome.Pass)} of {result.Points.Count} points pass."
        );
    }

    private static string Aligned(double value, int decimals) =>
        Variable.Digits(value) is var digits && digits.Contains('e')
            ? digits
            : value.ToString($"F{decimals}", System.Globalization.CultureInfo.InvariantCulture);

    private static string Symbol(SweepColumn column) =>
        column.Rule.Symbol + (column.Item > 0 ? $"[{column.Item}]" : "");

    private static IReadOnlyList<Styled> Header(
        string value,
        string verdict,
        string utilisation,
        IEnumerable<string> results,
        string governing
    ) =>
        [
            .. new[] { value, verdict, utilisation }
                .Concat(results)
                .Append(governing)
                .Select(text => new Styled(text, Style.Faint)),
        ];

    private string Governing(SweepPoint point) =>
        point.Governing is not { } index
            ? point.Reason ?? ""
            : result.Label(result.Columns[index])
                + (point.Cells[index].Verdict is { } verdict && verdict.IsUndecided() ? $" ({verdict.Name()})" : "");
}
