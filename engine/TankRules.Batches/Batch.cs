using TankRules.Batches.Checking;
using TankRules.Batches.Inputs;
using TankRules.Batches.Outputs;
using TankRules.Batches.Records;
using TankRules.Batches.Registers;
using TankRules.Batches.Shards;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Batches;

/// <summary>One run over many tanks.</summary>
internal sealed class Batch
{
    private readonly BatchOptions _options;
    private readonly Destination _destination;
    private readonly Plans _plans;
    private readonly BatchInputs _inputs;
    private readonly Lazy<int> _count;
    private readonly DiagnosticBag _diagnostics = new();
    private OrderedWork<(int Index, Entry Entry), (Checked, object[])>? _work;

    /// <summary>Throws for whatever would spoil the whole run, before any tank is checked.</summary>
    public Batch(BatchOptions options, Destination destination)
    {
        var overview = destination.FirstOf(OutputKind.Html);
        var besideOverview = overview is null ? null : Path.ChangeExtension(overview, null) + "-reports";
        _options = options with { ReportFolder = options.ReportFolder ?? besideOverview };
        if (options.Shard is not null && destination.FirstOf(OutputKind.JsonLines) is null)
        {
            throw BatchFaults.ShardWithoutJsonLines();
        }

        if (options.Resumes && destination.Files.Count == 0)
        {
            throw BatchFaults.ResumeWithoutOutput();
        }

        _plans = new Plans(options);
        _inputs = new BatchInputs(options.Inputs, RegisterOptionsOf(options), destination.Files, _diagnostics);
        Settings.ReportBadPaths(options.Settings, options.Catalogue.Inputs, _diagnostics);
        _diagnostics.ThrowIfErrors();

        _count = new(_inputs.Entries.Count);
        destination.Admit(() => Share);
        _destination = destination with
        {
            Columns = _plans.Columns,
            Settings = [.. options.Settings.Select(setting => setting.Text.Trim())],
        };
    }

    /// <summary>How many tanks this run has to check. Counting them takes a pass over the inputs.</summary>
    public int Share => _options.Shard?.ShareOf(_count.Value) ?? _count.Value;

    /// <summary>Any thread may ask.</summary>
    public int Done => _work?.Done ?? 0;

    /// <summary>How many of them were taken from the journal.</summary>
    public int Resumed { get; private set; }

    public string? ReportFolder => _options.ReportFolder;

    /// <summary>About the run as a whole.</summary>
    public IReadOnlyList<Diagnostic> Warnings => _diagnostics.All;

    /// <summary>About the rule files that its tanks have used so far.</summary>
    public IReadOnlyList<Diagnostic> RuleWarnings => _plans.RuleWarnings;

    /// <param name="report">Takes the messages about each tank that has any, in the order of the tanks.</param>
    public Tally Run(Action<IReadOnlyList<Diagnostic>> report)
    {
        var keepsJournal = _options.Resumes || _options.Shard is not null;
        var setup = keepsJournal ? Digest.OfSetup(_options) : null;
        var destination = _destination with { Shard = _options.Shard is { } shard ? HeaderOf(shard, setup) : null };
        string?[] read = [.. _inputs.Files, _options.BaseTank, .. _options.Catalogue.InputFiles];
        return destination.Write([.. read.OfType<string>()], sink => Fill(sink, setup, report));
    }

    private static RegisterOptions RegisterOptionsOf(BatchOptions options)
    {
        var catalogue = options.Catalogue;
        return new RegisterOptions(catalogue.Inputs, catalogue.Reader, options.Mark)
        {
            Base = options.BaseTank is { } path
                ? new BaseTank(path, catalogue.Inputs, catalogue.Reader, options.Mark)
                : null,
            Sheet = options.Sheet,
            IgnoredColumns = options.IgnoredColumns,
        };
    }

    private ShardHeader HeaderOf(Shard shard, string? setup)
    {
        var run = Digest.Of([setup, .. _inputs.Files.Select(Digest.OfFile)]);
        return new ShardHeader(shard, run, _count.Value, _destination.Settings, _plans.Columns);
    }

    private void Fill(ResultSink sink, string? setup, Action<IReadOnlyList<Diagnostic>> report)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(_destination.Cancellation);
        var options = _options with { Context = _options.Context with { Cancellation = stop.Token } };
        var reports = ReportFolder is { } folder ? new TankReports(folder, _destination.Pages, stop.Token) : null;
        using var journal = setup is null ? null : OpenJournal(setup);

        // Which files the tanks name is known only as they are read.
        string? overwritten = null;
        void NoteNamedFile(string path)
        {
            var output = _destination.Files.FirstOrDefault(output => Confined.AreSame(output, path));
            Interlocked.CompareExchange(ref overwritten, output, null);
        }

        TankReader ReaderOf(Catalogue rules) =>
            new(rules.Inputs, rules.Reader, options.Mark) { OnNamedFile = NoteNamedFile };

        Check(sink, report, () => new TankChecker(options, ReaderOf, _plans, reports, journal), stop);
        if (overwritten is not null)
        {
            throw FileFaults.WouldOverwriteInput(overwritten);
        }

        if (options.Shard is null && reports?.Others is [_, ..] others)
        {
            report([BatchFaults.OtherReports(ReportFolder!, others)]);
        }
    }

    private Journal OpenJournal(string setup)
    {
        var appearance = ReportFolder is null
            ? []
            : _destination.Pages.Appearance.Concat(_options.Catalogue.Marks.Select(mark => mark.ToString()));
        return new Journal(
            _destination.Files[0] + Journal.Extension,
            Digest.Of([setup, _options.Context.ExportFolder, .. appearance])
        );
    }

    private void Check(
        ResultSink sink,
        Action<IReadOnlyList<Diagnostic>> report,
        Func<TankChecker> newChecker,
        CancellationTokenSource stop
    )
    {
        using var entries = _inputs
            .Entries.Index()
            .Where(each => _options.Shard?.Has(each.Index + 1) != false)
            .GetEnumerator();
        _work = new(entries, _options.Jobs, Accept, stop);
        _work.Run(() =>
        {
            var checker = newChecker();
            return each =>
            {
                var tank = checker.Check(each.Entry, each.Index + 1);
                return (tank, sink.Prepare(tank.Record));
            };
        });

        void Accept((Checked Tank, object[] Prepared) result)
        {
            sink.Append(result.Tank.Record, result.Prepared);
            Resumed += result.Tank.IsResumed ? 1 : 0;
            if (result.Tank.Diagnostics.Count > 0)
            {
                report(result.Tank.Diagnostics);
            }
        }
    }
}
