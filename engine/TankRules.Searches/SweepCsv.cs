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
        WriteRow(output, Headings(result));
        foreach (var point in result.Points)
        {
            WriteRow(output, Cells(result, point));
        }
    }

    private static void WriteRow(TextWriter output, List<string> cells) => output.Write(string.Join(',', cells) + "\n");

    private static List<string> Headings(SweepResult result)
    {
        var varied = Heading(result.Variable.Path, result.Variable.Unit);
        List<string> headings = [varied, "verdict", "utilisation", "governing_standard", "governing_check", "reason"];
        foreach (var column in result.Columns)
        {
            var name = $"{column.Standard} {column.Name}";
            if (column.IsCheck)
            {
                headings.Add(CsvText.Of($"{name} verdict"));
                headings.Add(CsvText.Of($"{name} utilisation"));
            }
            else
            {
                headings.Add(Heading(name, column.Unit));
            }
        }

        return headings;
    }

    private static List<string> Cells(SweepResult result, SweepPoint point)
    {
        var governing = point.Governing is { } index ? result.Columns[index] : null;
        var handOvers = result.Study.Tank.Heading.CheckedElsewhere.Select(each => $"Checked elsewhere: {each}.");
        var reason = string.Join(' ', handOvers.Prepend(point.Reason).OfType<string>());
        List<string> cells =
        [
            Number(point.Value),
            point.Verdict,
            Number(point.Utilisation),
            CsvText.Of(governing?.Standard),
            CsvText.Of(governing?.Name),
            CsvText.Of(reason),
        ];
        foreach (var (column, cell) in result.Columns.Zip(point.Cells))
        {
            if (column.IsCheck)
            {
                cells.Add(cell.Verdict?.Name() ?? "");
                cells.Add(Number(cell.Number));
            }
            else
            {
                cells.Add(cell.Text is null ? Number(cell.Number) : CsvText.Of(cell.Text));
            }
        }

        return cells;
    }

    private static string Heading(string name, Unit unit) =>
        CsvText.Of(unit.Symbol.Length == 0 ? name : $"{name} [{unit.Symbol}]");

    private static string Number(double? number) => number is { } known ? NumberText.Exact(known) : "";
}
