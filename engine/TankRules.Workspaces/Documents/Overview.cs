using System.Text;
using TankRules.Batches.Outputs;
using TankRules.Batches.Records;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Reports.Documents;

namespace TankRules.Workspaces.Documents;

/// <summary>One page of all tanks, the gravest first. To sort them it holds a row for each.</summary>
/// <param name="folder">That of the file.</param>
internal sealed class Overview(Stream stream, string folder, Destination destination, Templates templates) : TankList
{
    private const int LongestRemark = 600;

    private readonly List<Row> _rows = [];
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

        var rank = record.Outcome switch
        {
            Outcome.Fail => 0,
            null => 1,
            Outcome.Incomplete => 2,
            _ => 3,
        };
        _rows.Add(
            new(rank, record.Utilisation ?? (record.Outcome == Outcome.Fail ? double.MaxValue : -1), ViewOf(record))
        );
    }

    public override void Finish(Tally tally)
    {
        var page = new Document(
            "overview",
            "Overview of the tanks",
            new View
            {
                ["verdict"] =
                    tally.Failed > 0 ? "fail"
                    : tally.Outcome == Outcome.Pass ? "pass"
                    : "incomplete",
                ["tally"] = tally.ToString(),
                ["standards"] = _topics.Select(standard => new View
                {
                    ["id"] = standard.Key,
                    ["topics"] = string.Join(", ", standard.Value),
                }),
                ["settings"] = destination.Settings.Select(Markup.Code),
                ["tanks"] = _rows
                    .OrderBy(row => row.Rank)
                    .ThenByDescending(row => row.Utilisation)
                    .Select(row => row.View),
            }
        );
        stream.Write(Encoding.UTF8.GetBytes(page.ToHtml(templates, cancellation: destination.Cancellation)));
    }

    private View ViewOf(TankRecord record)
    {
        var check = record.Governing?.Governing;
        var counts = record.CountChecks();
        return new View
        {
            ["number"] = record.Number,
            ["name"] = record.Name,
            ["place"] =
                Path.GetFileName(record.Source) + (record.Line is { } line ? $", line {NumberText.Of(line)}" : ""),
            ["link"] =
                record.ReportFrom(folder) is not { } path ? null
                : Path.IsPathRooted(path) ? new Uri(path).AbsoluteUri
                : string.Join('/', path.Split('/').Select(Uri.EscapeDataString)),
            ["verdict"] = record.Outcome is { } outcome
                ? Badges.Of(outcome)
                : Badges.Of(Verdict.Error, TankRecord.Unreadable),
            ["utilisation"] = Badges.Bar(record.Utilisation, check?.Verdict ?? default),
            ["standard"] = record.Governing?.Id,
            ["check"] = check?.Name,
            ["item"] = check?.GoverningItem,
            ["passed"] = counts.Passed,
            ["failed"] = counts.Failed,
            ["undecided"] = counts.Undecided,
            ["reason"] = record.Reason is { } reason ? PlainText.Shorten(reason, LongestRemark) : null,
            ["warnings"] =
                record.Warnings.Length == 0
                    ? null
                    : PlainText.Shorten(
                        string.Join(' ', record.Warnings.Select(warning => warning.Text)),
                        LongestRemark
                    ),
        };
    }

    private sealed record Row(int Rank, double Utilisation, View View);
}
