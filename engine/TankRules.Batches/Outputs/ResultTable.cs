using TankRules.Batches.Records;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;

namespace TankRules.Batches.Outputs;

/// <summary>Takes the cells of a row from left to right. Null is an empty cell.</summary>
internal interface IRow
{
    void Text(string? text);

    void Number(double? number);

    void Verdict(string? name);
}

/// <summary>The columns of CSV and XLSX, with a row for each tank.</summary>
/// <param name="folder">That of the file.</param>
internal sealed class ResultTable(StandardColumns[] standards, string folder)
{
    public IEnumerable<string> Titles =>
        [
            "number",
            "source",
            "line",
            "name",
            "verdict",
            "utilisation",
            "governing_standard",
            "governing_check",
            "governing_item",
            "checks_passed",
            "checks_failed",
            "checks_undecided",
            "reason",
            "warnings",
            "report",
            .. standards.SelectMany(TitlesOf),
        ];

    public void Write(TankRecord record, IRow row)
    {
        var governing = record.Governing;
        var counts = record.CountChecks();
        var isRead = record.Outcome is not null;
        row.Number(record.Number);
        row.Text(record.Source);
        row.Number(record.Line);
        row.Text(record.Name);
        row.Verdict(record.VerdictName);
        row.Number(record.Utilisation);
        row.Text(governing?.Id);
        row.Text(governing?.Governing!.Name);
        row.Text(governing?.Governing!.GoverningItem);
        row.Number(isRead ? counts.Passed : null);
        row.Number(isRead ? counts.Failed : null);
        row.Number(isRead ? counts.Undecided : null);
        row.Text(record.Reason);
        row.Text(record.Warnings.Length == 0 ? null : string.Join(' ', record.Warnings.AsEnumerable()));
        row.Text(record.ReportFrom(folder));
        for (var i = 0; i < standards.Length; i++)
        {
            var isFound = i < record.Standards.Length && record.Standards[i].Id == standards[i].Id;
            Write(standards[i], isFound ? record.Standards[i] : null, row);
        }
    }

    private static IEnumerable<string> TitlesOf(StandardColumns standard)
    {
        yield return $"{standard.Id} verdict";
        yield return $"{standard.Id} utilisation";
        foreach (var check in standard.Checks)
        {
            yield return $"{standard.Id} {check} verdict";
            yield return $"{standard.Id} {check} utilisation";
        }

        foreach (var (name, unit) in standard.Values)
        {
            yield return unit.Length == 0 ? $"{standard.Id} {name}" : $"{standard.Id} {name} [{unit}]";
        }
    }

    private static void Write(StandardColumns columns, StandardFindings? findings, IRow row)
    {
        row.Verdict(findings?.Outcome.Name());
        row.Number(findings?.Governing?.Utilisation);
        var checks = findings?.Checks ?? [];
        var values = findings?.Values ?? [];
        var nextCheck = 0;
        var nextValue = 0;
        foreach (var name in columns.Checks)
        {
            var check = nextCheck < checks.Length && checks[nextCheck].Name == name ? checks[nextCheck++] : null;
            row.Verdict(check?.Verdict.Name());
            row.Number(check?.Utilisation);
        }

        foreach (var (name, _) in columns.Values)
        {
            var value = nextValue < values.Length && values[nextValue].Name == name ? values[nextValue++].Value : null;
            if (value is double number)
            {
                row.Number(number);
            }
            else
            {
                row.Text(value is null ? null : TextOf(value));
            }
        }
    }

    private static string TextOf(object? value) =>
        value switch
        {
            object?[] items => $"[{string.Join("; ", items.Select(TextOf))}]",
            double number => NumberText.Of(number),
            bool holds => holds ? "true" : "false",
            _ => (string?)value ?? "?",
        };
}
