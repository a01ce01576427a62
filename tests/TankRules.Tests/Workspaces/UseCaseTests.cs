using System.Collections.Concurrent;
using TankRules.Auditing.Comparing;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Workspaces;

namespace TankRules.Tests.Workspaces;

/// <summary>The use cases as a front end other than the command line calls them.</summary>
internal sealed class UseCaseTests
{
    private static readonly Workspace Shipped = new(RuleSource.Shipped);

    private static readonly CheckRequest Wind = new(TankSource.FromFile(Project.Example("fixed-roof")))
    {
        Standards = ["api650:2020"],
        Topics = ["wind"],
    };

    private static readonly Dictionary<string, Action<CancellationToken>> UseCases = new()
    {
        ["check"] = token => Shipped.Check(Wind, null, token),
        ["explain"] = token => Shipped.Explain(new(Wind, "H_1"), null, token),
        ["compare"] = token =>
            Shipped.Compare(
                new(Wind with { Standards = ["api650:2013", "api650:2020"] }, new RowChoice([], false, false)),
                null,
                token
            ),
        ["verify"] = token => Shipped.Verify(new(Project.PathOf("docs/sample-result.json")), null, token),
        ["size"] = token => Shipped.Size(new(Wind), null, token),
        ["limit"] = token => Shipped.Limit(new(Wind, "site.wind.gust_speed"), null, token),
        ["sweep"] = token => Shipped.Sweep(new(Wind, "shell.diameter", "20 m", "22 m", "1 m"), null, token),
        ["batch"] = token => Shipped.Batch(new([Wind.Tank.Path]), new([], TextWriter.Null), null, token),
        ["lint"] = token => Shipped.Lint(new(["bs2654"]), null, token),
    };

    private static IEnumerable<string> Names => UseCases.Keys;

    [TestCaseSource(nameof(Names))]
    public void A_use_case_needs_no_progress_sink_and_obeys_its_token(string name)
    {
        Assert.That(() => UseCases[name](CancellationToken.None), Throws.Nothing);
        Assert.That(
            () => UseCases[name](new CancellationToken(canceled: true)),
            Throws.InstanceOf<OperationCanceledException>()
        );
    }

    [Test]
    public void An_analysis_says_that_it_starts_and_can_be_stopped_there()
    {
        using var stop = new CancellationTokenSource();
        var notices = new Notices(notice => stop.Cancel());
        var dented = new CheckRequest(TankSource.FromFile(Project.Tank("dent-78"))) { Standards = ["vniist-dents"] };

        Assert.That(() => Shipped.Check(dented, notices, stop.Token), Throws.InstanceOf<OperationCanceledException>());
        Assert.That(notices.Seen.First(), Is.TypeOf<Notice.ProcedureStarting>());
    }

    [Test]
    public void A_search_warns_through_its_sink_before_it_begins()
    {
        var notices = new Notices();

        Shipped.Sweep(new(Wind, "contents.level", "10 m", "12 m", "1 m"), notices);

        var early = (Notice.EarlyWarnings)notices.Seen.First();
        Assert.That(early.Warnings.Single().ToString(), Does.Contain("contents.level"));
    }

    [Test]
    public void Size_returns_its_tank_and_writes_nothing_itself()
    {
        using var folder = new TempFolder();
        var path = folder.PathOf("sized.json");

        var sized = Shipped.Size(new(Wind) { Output = path }).SizedTank;

        Assert.That(path, Does.Not.Exist);
        sized.Save();
        Assert.That(
            Shipped.Check(Wind with { Tank = TankSource.FromFile(path) }).Result.Outcome,
            Is.EqualTo(Outcome.Pass)
        );
    }

    [Test]
    public void A_batch_tells_of_each_faulty_tank_and_of_how_far_it_has_come()
    {
        using var folder = new TempFolder();
        var notices = new Notices();
        string[] inputs = [Wind.Tank.Path, folder.Write("broken.json", "{")];

        Shipped.Batch(new(inputs), new([], TextWriter.Null), notices);

        Assert.That(notices.Seen.OfType<Notice.BatchBegun>().Single().Count(), Is.EqualTo((2, 2)));
        Assert.That(notices.Seen.OfType<Notice.TankMessages>().Single().Diagnostics[0].Code, Is.EqualTo("TR4001"));
    }

    private sealed class Notices(Action<Notice> onEach = null) : IProgress<Notice>
    {
        public ConcurrentQueue<Notice> Seen { get; } = new();

        public void Report(Notice value)
        {
            Seen.Enqueue(value);
            onEach?.Invoke(value);
        }
    }
}
