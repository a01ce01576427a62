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
        var found = paths.SelectMany(path => FilesAt(path, destination.Files));
        var files = new List<ShardFile>();
        try
        {
            foreach (var path in found.DistinctBy(path => Confined.RealPath(path)))
            {
                files.Add(new ShardFile(path));
                RefuseMisfit(files[^1], files);
            }

            RefuseMissing(files);
            return Write(files, destination);
        }
        finally
        {
            foreach (var file in files)
            {
                file.Dispose();
            }
        }
    }

    private static List<string> FilesAt(string path, IReadOnlyList<string> outputs)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        var found = InputFile
            .Guarded(path, () => Directory.GetFiles(path, "*.jsonl"))
            .Where(file => !outputs.Any(output => Confined.AreSame(file, output)))
            .Order(StringComparer.Ordinal)
            .ToList();
        return found.Count > 0 ? found : throw BatchFaults.NoShards(path);
    }

    private static void RefuseMisfit(ShardFile file, List<ShardFile> files)
    {
        var header = file.Header;
        var first = files[0].Header;
        if (header.Run != first.Run || header.Shard.Count != first.Shard.Count || header.Tanks != first.Tanks)
        {
            throw BatchFaults.OtherRun(file.Path, files[0].Path);
        }

        if (files.Find(other => other != file && other.Header.Shard == header.Shard) is { } twin)
        {
            throw BatchFaults.RepeatedShard(file.Path, twin.Path, header.Shard);
        }
    }

    private static void RefuseMissing(List<ShardFile> files)
    {
        var count = files[0].Header.Shard.Count;
        var missing = Enumerable.Range(1, count).Except(files.Select(file => file.Header.Shard.Number)).ToList();
        if (missing.Count > 0)
        {
            throw BatchFaults.MissingShards(missing, count);
        }
    }

    private static Tally Write(List<ShardFile> files, Destination destination)
    {
        var header = files[0].Header;
        var inTurn = files.OrderBy(file => file.Header.Shard.Number).ToList();
        destination.Admit(() => header.Tanks);

        var merged = destination with { Columns = header.Columns, Settings = header.Settings };
        return merged.Write([.. inTurn.Select(file => file.Path)], sink =>
            Interleave(inTurn, header.Tanks, sink, destination.Cancellation)
        );
    }

    private static void Interleave(List<ShardFile> files, int tanks, ResultSink sink, CancellationToken cancellation)
    {
        for (var number = 1; number <= tanks; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            var record = files[(number - 1) % files.Count].Read(number);
            sink.Append(record, sink.Prepare(record));
        }

        foreach (var file in files)
        {
            file.ExpectEnd();
        }
    }
}
