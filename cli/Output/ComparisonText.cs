using TankRules.Auditing.Comparing;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;

namespace TankRules.Cli.Output;

/// <summary>A comparison as one table: a row for each result, and a column for each standard.</summary>
internal sealed class ComparisonText(Terminal terminal, SideBySide comparison)
{
    private readonly CheckResult _result = comparison.Result;

    public void Write()
    {
        terminal.Line((_result.Tank.Name, Style.Strong));
        terminal.Line();
        Write(Table());
        terminal.Line();
        WriteRemarks();
        terminal.HandOvers(_result.Tank);
    }

    private static Styled[] Row(ComparedRow row)
    {
        var item = row.Item == 0 ? "" : $"[{NumberText.Of(row.Item)}]";
        var unit = row.Unit.Symbol.Length == 0 ? "" : ", " + row.Unit.Typeset();
        var governs =
            row.Greatest.Count > 0
                ? new Styled($"(greatest: {string.Join(", ", row.Greatest)})", Style.Faint)
                : string.Join(", ", row.Governing);
        return
        [
            $"  {row.Rule.Syntax.Name.Name}{item}{unit}",
            .. row.Cells.Select(cell => Cell(row, cell)),
            row.SpreadText,
            governs,
        ];
    }

    private static Styled Cell(ComparedRow row, ComparedCell? cell)
    {
        if (cell is null)
        {
            return ("-", Style.Faint);
        }

        var verdict = cell.Verdict.Styled();
        return row.TextOf(cell) switch
        {
            null => verdict,
            var ratio when row.IsCheck => verdict with { Text = $"{verdict.Text} {ratio}" },
            var value when cell.Verdict == Verdict.Pass => new Styled(value),
            var value => new Styled($"({value})", Style.Doubtful),
        };
    }

    private List<Styled[]> Table()
    {
        var standards = _result.Standards.Select(standard => new Styled(standard.Id, Style.Strong));
        List<Styled[]> table =
        [
            ["", .. standards, ("spread", Style.Strong), ("governs", Style.Strong)],
        ];
        foreach (var topic in comparison.Rows.GroupBy(row => row.Rule.Topic!))
        {
            table.Add([(topic.Key, Style.Strong)]);
            table.AddRange(topic.Select(Row));
        }

        table.Add([("verdict", Style.Strong), .. _result.Standards.Select(standard => standard.Outcome.Styled())]);
        return table;
    }

    private void Write(List<Styled[]> table)
    {
        int WidthOf(int column) => table.Max(row => column < row.Length ? row[column].Text.Length : 0);
        var widths = Enumerable.Range(0, table[0].Length).Select(WidthOf).ToList();

        string Aligned(string text, int column) =>
            column switch
            {
                0 => text.PadRight(widths[0]),
                _ when column < widths.Count - 1 => text.PadLeft(widths[column] + 2),
                _ => text.Length == 0 ? "" : "  " + text,
            };

        foreach (var row in table)
        {
            terminal.Line(row.Select((cell, column) => cell with { Text = Aligned(cell.Text, column) }));
        }
    }

    private void WriteRemarks()
    {
        terminal.Line(comparison.Conclusion);
        foreach (var setting in _result.Tank.Settings)
        {
            terminal.Line("Changed from the tank file: " + setting);
        }

        if (comparison.Hidden > 0)
        {
            var advice = comparison.Choice.DifferencesOnly ? "" : " --all shows them.";
            terminal.Line(
                ($"Rows left out, as alike or of one standard only: {comparison.Hidden}.{advice}", Style.Faint)
            );
        }

        foreach (var doubt in comparison.Doubts)
        {
            terminal.Line((string.Join(", ", doubt.Standards) + ": ", Style.Doubtful), doubt.Reason);
        }

        foreach (var standard in _result.Standards.Where(standard => standard.Replacements.Count > 0))
        {
            terminal.Line((standard.Id + ": ", Style.Doubtful), "Your rule files take the place of shipped ones.");
        }

        terminal.Gaps(_result.Gaps);
        terminal.Line(("Each verdict is of that standard's checks in the chosen topics, shown or not.", Style.Faint));
    }
}
