using TankRules.Auditing.Comparing;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;

namespace TankRules.Cli.Output;

/// <summary>A comparison as one table: a row for each result, and a column for each standard.</summary>
internal sealed class ComparisonText(Terminal terminal, SideBySide comparison)
{
    public void Write()
    {
        var result = comparison.Result;
        terminal.Line((result.Tank.Name, Style.Strong));
        terminal.Line();
        List<Styled[]> table =
        [
            [
                "",
                .. result.Standards.Select(standard => new Styled(standard.Id, Style.Strong)),
                ("spread", Style.Strong),
                ("governs", Style.Strong),
            ],
        ];
        foreach (var topic in comparison.Rows.GroupBy(row => row.Rule.Topic!))
        {
            table.Add([(topic.Key, Style.Strong)]);
            table.AddRange(topic.Select(Row));
        }

        table.Add([("verdict", Style.Strong), .. result.Standards.Select(standard => standard.Outcome.Styled())]);
        Write(table);
        List<Styled[]> remarks =
        [
            [comparison.Conclusion],
            .. result.Tank.Settings.Select(setting => new Styled[] { "Changed from the tank file: " + setting }),
            .. comparison.Hidden == 0
                ? []
                : new Styled[][]
                {
                    [
                        (
                            $"Rows left out, as alike or of one standard only: {comparison.Hidden}.{(comparison.Choice.DifferencesOnly ? "" : " --all shows them.")}",
                            Style.Faint
                        ),
                    ],
                },
            .. comparison.Doubts.Select(doubt =>
                new Styled[] { (string.Join(", ", doubt.Standards) + ": ", Style.Doubtful), doubt.Reason }
            ),
            .. result
                .Standards.Where(standard => standard.Replacements.Count > 0)
                .Select(standard =>
                    new Styled[]
                    {
                        (standard.Id + ": ", Style.Doubtful),
                        "Your rule files take the place of shipped ones.",
                    }
                ),
            .. result.Gaps.Select(gap => new Styled[] { ("Not checked: ", Style.Doubtful), gap }),
            [("Each verdict is of that standard's checks in the chosen topics, shown or not.", Style.Faint)],
        ];
        terminal.Line();
        remarks.ForEach(remark => terminal.Line(remark));
        terminal.HandOvers(result.Tank);
    }

    private static Styled[] Row(ComparedRow row) =>
        [
            $"  {row.Rule.Syntax.Name.Name}{(row.Item == 0 ? "" : $"[{NumberText.Of(row.Item)}]")}{(row.Unit.Symbol.Length == 0 ? "" : ", " + row.Unit.Typeset())}",
            .. row.Cells.Select(cell => Cell(row, cell)),
            row.SpreadText,
            row.Greatest.Count > 0
                ? new Styled($"(greatest: {string.Join(", ", row.Greatest)})", Style.Faint)
                : string.Join(", ", row.Governing),
        ];

    private static Styled Cell(ComparedRow row, ComparedCell? cell) =>
        (cell, cell is null ? null : row.TextOf(cell)) switch
        {
            (null, _) => ("-", Style.Faint),
            (_, null) => cell.Verdict.Styled(),
            (_, var ratio) when row.IsCheck => cell.Verdict.Styled() with
            {
                Text = $"{cell.Verdict.Styled().Text} {ratio}",
            },
            (_, var value) => cell.Verdict == Verdict.Pass ? new Styled(value) : ($"({value})", Style.Doubtful),
        };

    private void Write(List<Styled[]> table)
    {
        var widths = table[0]
            .Select((_, column) => table.Max(row => column < row.Length ? row[column].Text.Length : 0))
            .ToList();
        foreach (var row in table)
        {
            terminal.Line(
                row.Select(
                    (cell, column) =>
                        cell with
                        {
                            Text =
                                column == 0 ? cell.Text.PadRight(widths[0])
                                : column == widths.Count - 1 ? (cell.Text.Length == 0 ? "" : "  " + cell.Text)
                                : cell.Text.PadLeft(widths[column] + 2),
                        }
                )
            );
        }
    }
}
