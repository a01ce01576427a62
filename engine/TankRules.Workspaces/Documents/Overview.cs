using System.Text;
using TankRules.Batches.Outputs;
using TankRules.Batches.Records;
using TankRules.Engine.Results;
using TankRules.Language.Text;
using TankRules.Reports.Documents;
using TankRules.Reports.Model;

namespace TankRules.Workspaces.Documents;

/// <summary>One page of all tanks, the gravest first. To sort them it holds a row for each.</summary>
/// <param name="folder">That of the file.</param>
internal sealed class Overview(Stream stream, string folder, Destination destination, Templates templates) : TankList
{
    private const int LongestRemark = 600;

    private readonly List<OverviewTank> _tanks = [];
    private readonly SortedDictionary<string, SortedSet<string>> _topics = new(StringComparer.Ordinal);

    public override object Prepare(TankRecord record) => record;

    public override void Append(object prepared)
    {
        var record = (TankRecord)prepared;
        foreach (var standard in record.Standards)
        {
            _topics.TryAdd(standard.Id, new(StringComparer.Ordinal));
            _topics[standard.Id].UnionWith(standard.Checks.Select(check => check.Name.Split('.')[0]));
        }

        _tanks.Add(Row(record));
    }

    public override void Finish(Tally tally)
    {
        var html = ToDocument(tally).ToHtml(templates, cancellation: destination.Cancellation);
        stream.Write(Encoding.UTF8.GetBytes(html));
    }

    private Document ToDocument(Tally tally)
    {
        var model = new OverviewModel
        {
            Title = "Overview of the tanks",
            Outcome = OutcomeOf(tally),
            Tally = tally.ToString(),
            Standards = [.. _topics.Select(standard => new OverviewStandard(standard.Key, [.. standard.Value]))],
            Settings = [.. destination.Settings.Select(setting => new CodeRun(setting))],
            Tanks = [.. _tanks.OrderBy(Rank).ThenByDescending(Severity)],
        };
        return new Document(model);
    }

    private static Outcome OutcomeOf(Tally tally) =>
        tally switch
        {
            { Failed: > 0 } => Outcome.Fail,
            { Outcome: Outcome.Pass } => Outcome.Pass,
            _ => Outcome.Incomplete,
        };

    private static int Rank(OverviewTank tank) =>
        tank.Outcome switch
        {
            Outcome.Fail => 0,
            null => 1,
            Outcome.Incomplete => 2,
            _ => 3,
        };

    private static double Severity(OverviewTank tank) =>
        tank.Utilisation?.Ratio ?? (tank.Outcome == Outcome.Fail ? double.MaxValue : -1);

    private static string UrlOf(string path) =>
        Path.IsPathRooted(path)
            ? new Uri(path).AbsoluteUri
            : string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    private OverviewTank Row(TankRecord record)
    {
        var check = record.Governing?.Governing;
        var counts = record.CountChecks();
        var line = record.Line is { } number ? $", line {NumberText.Of(number)}" : "";
        var warnings = string.Join(' ', record.Warnings.Select(warning => warning.Text));
        return new OverviewTank
        {
            Number = record.Number,
            Name = record.Name,
            Place = Path.GetFileName(record.Source) + line,
            Report = record.ReportFrom(folder) is { } path ? UrlOf(path) : null,
            Outcome = record.Outcome,
            OutcomeName = record.VerdictName,
            Utilisation = Utilisation.Of(record.Utilisation, check?.Verdict ?? default),
            GoverningStandard = record.Governing?.Id,
            GoverningCheck = check?.Name,
            GoverningItem = check?.GoverningItem,
            Passed = counts.Passed,
            Failed = counts.Failed,
            Undecided = counts.Undecided,
            Reason = record.Reason is { } reason ? PlainText.Shorten(reason, LongestRemark) : null,
            Warnings = record.Warnings.Length == 0 ? null : PlainText.Shorten(warnings, LongestRemark),
        };
    }
}
