using TankRules.Batches.Inputs;
using TankRules.Batches.Outputs;
using TankRules.Batches.Records;
using TankRules.Engine.Files;

namespace TankRules.Batches.Shards;

/// <summary>Joins the outputs of all the shards of a run into what one run would have written.</summary>
internal static class Merge
{
    /// <param name="paths">Files, or folders of them.</param>
    public static Tally Run(IReadOnlyList<string> paths, Destination destination)
    {
        var files = new List<ShardFile>();
        try
        {
            foreach (
                var path in paths
                    .SelectMany(path => FilesAt(path, destination.Files))
                    .DistinctBy(path => Confined.RealPath(path))
            )
            {
                files.Add(new ShardFile(path));
                RefuseMisfit(files[^1], files);
            }

            var header = files[0].Header;
            if (
                Enumerable.Range(1, header.Shard.Count).Except(files.Select(file => file.Header.Shard.Number)).ToList()
                is [_, ..] missing
            )
            {
                throw BatchFaults.MissingShards(missing, header.Shard.Count);
            }

            files.Sort((a, b) => a.Header.Shard.Number.CompareTo(b.Header.Shard.Number));
            destination.Admit(() => header.Tanks);
            return (destination with { Columns = header.Columns, Settings = header.Settings }).Write(
                [.. files.Select(file => file.Path)],
                sink =>
                {
                    for (var number = 1; number <= header.Tanks; number++)
                    {
                        destination.Cancellation.ThrowIfCancellationRequested();
                        var record = files[(number - 1) % files.Count].Read(number);
                        sink.Append(record, sink.Prepare(record));
                    }

                    files.ForEach(file => file.ExpectEnd());
                }
            );
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    private static List<string> FilesAt(string path, IReadOnlyList<string> outputs)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        return
            InputFile
                .Guarded(path, () => Directory.GetFiles(path, "*.jsonl"))
                .Where(file => !outputs.Any(output => Confined.AreSame(file, output)))
                .Order(StringComparer.Ordinal)
                .ToList()
                is [_, ..] found
            ? found
            : throw BatchFaults.NoShards(path);
    }

    private static void RefuseMisfit(ShardFile file, List<ShardFile> files)
    {
        var header = file.Header;
        var first = files[0].Header;
        if ((header.Run, header.Shard.Count, header.Tanks) != (first.Run, first.Shard.Count, first.Tanks))
        {
            throw BatchFaults.OtherRun(file.Path, files[0].Path);
        }

        if (files.Find(other => other != file && other.Header.Shard == header.Shard) is { } twin)
        {
            throw BatchFaults.RepeatedShard(file.Path, twin.Path, header.Shard);
        }
    }

    private sealed class ShardFile : IDisposable
    {
        private readonly IEnumerator<Line> _lines;
        private readonly string _folder;
        private int _line = 1;

        public ShardFile(string path)
        {
            Path = path;
            Header = ShardHeader.Read(path, LineReader.Read(path).FirstOrDefault().Bytes);
            _lines = LineReader.Read(path).Skip(1).GetEnumerator();
            _folder = System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path))!;
        }

        public string Path { get; }

        public ShardHeader Header { get; }

        public TankRecord Read(int number) =>
            MoveNext() && RecordJson.Read(_lines.Current.Bytes, _folder) is { } record && record.Number == number
                ? record
                : throw BatchFaults.DamagedShard(Path, _line, Header.Shard);

        public void ExpectEnd()
        {
            if (MoveNext())
            {
                throw BatchFaults.DamagedShard(Path, _line, Header.Shard);
            }
        }

        public void Dispose() => _lines.Dispose();

        private bool MoveNext()
        {
            _line++;
            return _lines.MoveNext();
        }
    }
}
