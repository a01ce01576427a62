using TankRules.Batches.Checking;

namespace TankRules.Tests.Batches;

internal sealed class OrderedWorkTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    [Test]
    public void A_few_slow_items_are_worked_on_at_once()
    {
        using var together = new Barrier(3);
        Assert.That(
            Run(Enumerable.Range(0, 3), 3, item => together.SignalAndWait(Patience) ? item : -1),
            Is.EqualTo(new[] { 0, 1, 2 })
        );
    }

    [Test]
    public void Reading_keeps_only_so_far_ahead_of_writing()
    {
        var read = 0;
        var lead = 0;
        using var stop = new CancellationTokenSource();
        using var items = Enumerable.Range(0, 200_000).Select(item => read = item).GetEnumerator();
        new OrderedWork<int, int>(items, 2, item => lead = Math.Max(lead, Volatile.Read(ref read) - item), stop).Run(
            () =>
                item =>
                {
                    SpinWait.SpinUntil(() => item > 0 || Volatile.Read(ref read) > 5000, 200);
                    return item;
                }
        );
        Assert.That(lead, Is.InRange(1, 5000));
    }

    [Test]
    public void The_first_exception_stops_an_endless_stream_and_is_thrown() =>
        Assert.Throws<FormatException>(() =>
            Run(Enumerable.Range(0, int.MaxValue), 4, item => item == 10_000 ? throw new FormatException() : item)
        );

    private static List<int> Run(IEnumerable<int> source, int threads, Func<int, int> work)
    {
        using var stop = new CancellationTokenSource();
        using var items = source.GetEnumerator();
        var results = new List<int>();
        new OrderedWork<int, int>(items, threads, results.Add, stop).Run(() => work);
        return results;
    }
}
