using TankRules.Batches.Inputs;
using TankRules.Batches.Records;

namespace TankRules.Batches.Shards;

/// <summary>Streams the records of one shard's output.</summary>
internal sealed class ShardFile : IDisposable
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

    public TankRecord Read(int number)
    {
        var record = MoveNext() ? RecordJson.Read(_lines.Current.Bytes, _folder) : null;
        if (record is null || record.Number != number)
        {
            throw BatchFaults.DamagedShard(Path, _line, Header.Shard);
        }

        return record;
    }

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
