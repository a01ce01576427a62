using TankRules.Engine.Files;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Searches;

/// <summary>A row for each point, with a verdict and a utilisation for each check.</summary>
internal static class SweepCsv
{
    public static void Write(SweepResult result, TextWriter output)
    {
        void Row(IEnumerable<string> cells) => output.Write(string.Join(',', cells) + "\n");

        var handOvers = result
            .Study.Tank.Heading.CheckedElsewhere.Select(handOver => $"Checked elsewhere: {handOver}.")
            .ToList();
        Row([
            Heading(result.Variable.Path, result.Variable.Unit),
            "verdict",
            "utilisation",
            "governing_standard",
            "governing_check",
            "reason",
            .. result.Columns.SelectMany<SweepColumn, string>(column =>
                column.IsCheck
                    ?
                    [
                        CsvText.Of($"{column.Standard} {column.Name} verdict"),
                        CsvText.Of($"{column.Standard} {column.Name} utilisation"),
                    ]
                    : [Heading($"{column.Standard} {column.Name}", column.Unit)]
            ),
        ]);
        foreach (var point in result.Points)
        {
            var governing = point.Governing is { } index ? result.Columns[index] : null;
            var reason = string.Join(' ', handOvers.Prepend(point.Reason).OfType<string>());
            Row([
                Number(point.Value),
                point.Verdict,
                Number(point.Utilisation),
                CsvText.Of(governing?.Standard),
                CsvText.Of(governing?.Name),
                CsvText.Of(reason),
                .. point.Cells.SelectMany<SweepCell, string>(
                    (cell, i) =>
                        result.Columns[i].IsCheck
                            ? [cell.Verdict?.Name() ?? "", Number(cell.Number)]
                            : [cell.Text is null ? Number(cell.Number) : CsvText.Of(cell.Text)]
                ),
            ]);
        }
    }

    private static string Heading(string name, Unit unit) =>
        CsvText.Of(unit.Symbol.Length == 0 ? name : $"{name} [{unit.Symbol}]");

    private static string Number(double? number) => number is { } known ? NumberText.Exact(known) : "";
}
