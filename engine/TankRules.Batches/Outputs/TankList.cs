using TankRules.Batches.Records;

namespace TankRules.Batches.Outputs;

/// <summary>One output of a run, in one form.</summary>
internal abstract class TankList : IDisposable
{
    /// <summary>Any thread may call it, so the work of formatting belongs here.</summary>
    public abstract object Prepare(TankRecord record);

    /// <summary>Called in the order of the tanks.</summary>
    public abstract void Append(object prepared);

    public virtual void Finish(Tally tally) { }

    public virtual void Dispose() { }
}

/// <summary>An output with a line for each tank.</summary>
/// <param name="head">What comes before the first.</param>
internal sealed class LineFile(Stream stream, byte[] head, Func<TankRecord, byte[]> format) : TankList
{
    private const int BufferSize = 1 << 16;

    private readonly BufferedStream _stream = new(stream, BufferSize);
    private bool _hasBegun;

    public override object Prepare(TankRecord record) => format(record);

    public override void Append(object prepared)
    {
        if (!_hasBegun)
        {
            _hasBegun = true;
            _stream.Write(head);
        }

        _stream.Write((byte[])prepared);
    }

    public override void Finish(Tally tally)
    {
        Append(Array.Empty<byte>());
        _stream.Flush();
    }
}
