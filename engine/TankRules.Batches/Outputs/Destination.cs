using System.Text;
using TankRules.Batches.Records;
using TankRules.Batches.Shards;
using TankRules.Engine.Files;

namespace TankRules.Batches.Outputs;

internal enum OutputKind
{
    Csv,
    Xlsx,
    JsonLines,
    Html,
}

/// <summary>Where the results of a batch or a merge go.</summary>
/// <param name="Files">With none, CSV goes to <paramref name="StandardOutput"/>.</param>
internal sealed record Destination(
    IReadOnlyList<string> Files,
    TextWriter StandardOutput,
    IBatchPages Pages,
    CancellationToken Cancellation
)
{
    public StandardColumns[] Columns { get; init; } = [];

    /// <summary>The changes that were made to every tank.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>The first line of JSON Lines, in a run that is a shard.</summary>
    public ShardHeader? Shard { get; init; }

    public string? FirstOf(OutputKind kind) => Files.FirstOrDefault(file => KindOf(file) == kind);

    /// <summary>Refuses before the work what would fail after it.</summary>
    public void Admit(Func<int> countTanks)
    {
        foreach (var file in Files)
        {
            int? most = KindOf(file) switch
            {
                OutputKind.Html => BatchLimits.OverviewTanks,
                OutputKind.Xlsx => BatchLimits.WorkbookTanks,
                _ => null,
            };
            if (most is not null && countTanks() > most)
            {
                throw BatchFaults.TooManyTanks(file, most.Value);
            }

            if (Directory.Exists(file))
            {
                throw FileFaults.Unwritable(file, new IOException());
            }
        }
    }

    /// <summary>
    /// No file takes its place until <paramref name="fill"/> has returned and all of them are complete.
    /// </summary>
    /// <param name="inputs">Files that the run reads, which it must never overwrite.</param>
    public Tally Write(IReadOnlyList<string> inputs, Action<ResultSink> fill)
    {
        var sink = new ResultSink();
        void OpenFrom(int index)
        {
            if (index == Files.Count)
            {
                fill(sink);
                sink.Finish();
                return;
            }

            OutputFile.Write(
                Files[index],
                stream =>
                {
                    using var file = Open(Files[index], stream);
                    sink.Add(Files[index], file);
                    OpenFrom(index + 1);
                },
                inputs
            );
        }

        using var printed = new PrintedCsv(StandardOutput, new ResultTable(Columns, Environment.CurrentDirectory));
        if (Files.Count == 0)
        {
            sink.Add("standard output", printed);
        }

        OpenFrom(0);
        return sink.Tally;
    }

    private static OutputKind KindOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" => OutputKind.Csv,
            ".xlsx" => OutputKind.Xlsx,
            ".jsonl" or ".ndjson" => OutputKind.JsonLines,
            ".html" or ".htm" => OutputKind.Html,
            _ => throw BatchFaults.UnknownOutputKind(path),
        };

    private TankList Open(string path, Stream stream)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var table = new ResultTable(Columns, folder);
        return KindOf(path) switch
        {
            // Without the byte-order mark, Excel takes UTF-8 for the local code page.
            OutputKind.Csv => new LineFile(stream, [.. Encoding.UTF8.Preamble, .. CsvRow.Header(table)], record =>
                CsvRow.Of(record, table)
            ),
            OutputKind.JsonLines => new LineFile(stream, Shard?.ToLine() ?? [], record =>
                RecordJson.Write(record, folder)
            ),
            OutputKind.Xlsx => new XlsxFile(stream, table),
            _ => Pages.OpenOverview(stream, folder, this),
        };
    }

    private sealed class PrintedCsv(TextWriter output, ResultTable table) : TankList
    {
        private string? _header = Encoding.UTF8.GetString(CsvRow.Header(table));

        public override object Prepare(TankRecord record) => Encoding.UTF8.GetString(CsvRow.Of(record, table));

        public override void Append(object prepared)
        {
            output.Write(_header + (string)prepared);
            _header = null;
        }

        public override void Finish(Tally tally) => output.Flush();
    }
}
