using System.Runtime.ExceptionServices;

namespace TankRules.Batches.Checking;

/// <summary>
/// Works through a stream on several threads, and hands the results on in its order. Each thread reads, works and
/// writes in turn, so that one thread means one core. Items go out in chunks, since most take microseconds; an idle
/// thread helps with another's chunk, since some take minutes. Only so many chunks are open at once, which bounds the
/// memory.
/// </summary>
/// <param name="accept">Called by one thread at a time.</param>
/// <param name="stop">Cancelled at the first exception, which <see cref="Run"/> then throws.</param>
internal sealed class OrderedWork<TItem, TResult>(
    IEnumerator<TItem> items,
    int threads,
    Action<TResult> accept,
    CancellationTokenSource stop
)
{
    private const int ChunkSize = 64;
    private const int OpenChunksPerThread = 16;

    private readonly object _gate = new();
    private readonly Lock _accepting = new();
    private readonly Queue<Chunk> _open = new();
    private ExceptionDispatchInfo? _failure;
    private bool _isRead;
    private int _inFinishedChunks;

    /// <summary>How many items are done, whether or not their turn has come.</summary>
    public int Done
    {
        get
        {
            lock (_gate)
            {
                return _inFinishedChunks + _open.Sum(chunk => chunk.Done);
            }
        }
    }

    /// <param name="newWorker">Makes what one thread does to each of its items.</param>
    public void Run(Func<Func<TItem, TResult>> newWorker)
    {
        var others = new Thread[threads - 1];
        for (var i = 0; i < others.Length; i++)
        {
            others[i] = new Thread(() => Work(newWorker)) { IsBackground = true };
            others[i].Start();
        }

        Work(newWorker);
        foreach (var thread in others)
        {
            thread.Join();
        }

        _failure?.Throw();
    }

    private void Work(Func<Func<TItem, TResult>> newWorker)
    {
        try
        {
            Func<TItem, TResult>? work = null;
            while (Take() is { } chunk)
            {
                while (chunk.Claim() is { } index)
                {
                    stop.Token.ThrowIfCancellationRequested();
                    work ??= newWorker();
                    if (chunk.Finish(index, work))
                    {
                        AcceptFinished();
                    }
                }
            }
        }
        catch (Exception exception)
        {
            Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(exception), null);
            stop.Cancel();
            lock (_gate)
            {
                Monitor.PulseAll(_gate);
            }
        }
    }

    private Chunk? Take()
    {
        lock (_gate)
        {
            while (true)
            {
                stop.Token.ThrowIfCancellationRequested();
                if (!_isRead && _open.Count < OpenChunksPerThread * threads && Read() is { } chunk)
                {
                    _open.Enqueue(chunk);
                    return chunk;
                }

                var unfinished = _open.FirstOrDefault(other => other.HasUnclaimed);
                if (unfinished is not null || _isRead)
                {
                    return unfinished;
                }

                Monitor.Wait(_gate);
            }
        }
    }

    private Chunk? Read()
    {
        var read = new List<TItem?>(ChunkSize);
        while (read.Count < ChunkSize && items.MoveNext())
        {
            read.Add(items.Current);
        }

        _isRead = read.Count < ChunkSize;
        return read.Count == 0 ? null : new Chunk(read);
    }

    private void AcceptFinished()
    {
        lock (_accepting)
        {
            while (NextFinished() is { } chunk)
            {
                foreach (var result in chunk.Results)
                {
                    accept(result);
                }
            }
        }
    }

    private Chunk? NextFinished()
    {
        lock (_gate)
        {
            if (!_open.TryPeek(out var oldest) || oldest.Done < oldest.Results.Length)
            {
                return null;
            }

            _inFinishedChunks += oldest.Done;
            Monitor.PulseAll(_gate);
            return _open.Dequeue();
        }
    }

    private sealed class Chunk(List<TItem?> items)
    {
        private int _claimed;
        private int _done;

        public TResult[] Results { get; } = new TResult[items.Count];

        public int Done => Volatile.Read(ref _done);

        public bool HasUnclaimed => Volatile.Read(ref _claimed) < Results.Length;

        public int? Claim()
        {
            var index = Interlocked.Increment(ref _claimed) - 1;
            return index < Results.Length ? index : null;
        }

        /// <summary>True for the last item to finish.</summary>
        public bool Finish(int index, Func<TItem, TResult> work)
        {
            Results[index] = work(items[index]!);
            items[index] = default;
            return Interlocked.Increment(ref _done) == Results.Length;
        }
    }
}
