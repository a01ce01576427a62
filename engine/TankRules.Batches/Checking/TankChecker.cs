using TankRules.Batches.Inputs;
using TankRules.Batches.Records;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Batches.Checking;

/// <param name="IsResumed">Its findings are those of an earlier run.</param>
internal readonly record struct Checked(
    TankRecord Record,
    IReadOnlyList<Diagnostic> Diagnostics,
    bool IsResumed = false
);

/// <summary>Reads and checks tanks on one thread, in frames that it reuses.</summary>
internal sealed class TankChecker
{
    private readonly BatchOptions _options;
    private readonly Plans _plans;
    private readonly EntryReader _reader;
    private readonly Func<Catalogue, TankReader> _readerOf;
    private readonly TankReports? _reports;
    private readonly Journal? _journal;
    private readonly QuickTankReader? _quickReader;
    private readonly Frame _model;
    private readonly ProcedureContext _context;
    private readonly Dictionary<StandardPlan, Frame> _frames = [];
    private readonly Dictionary<string, Plan> _plansByHeading = [];
    private readonly List<SourceFile> _filesRead = [];
    private readonly DiagnosticBag _unreported = new();
    private Func<string, SourceFile> _readFile = null!;
    private string? _lastPath;
    private (TankHeading Heading, Plan Plan)? _last;

    public TankChecker(
        BatchOptions options,
        Func<Catalogue, TankReader> readerOf,
        Plans plans,
        TankReports? reports,
        Journal? journal
    )
    {
        _options = options;
        _plans = plans;
        _reports = reports;
        _journal = journal;
        var catalogue = options.Catalogue;
        _readerOf = readerOf;
        _reader = new EntryReader(readerOf(catalogue), catalogue.Reader, options.Settings);
        _quickReader =
            options.Settings.Count == 0 && reports is null ? new QuickTankReader(catalogue.Inputs, options.Mark) : null;
        _model = new Frame(catalogue.Model, new InputValues(catalogue.Model));
        _context = options.Context with { Progress = null, ReadFile = ReadFile };
    }

    public Checked Check(Entry entry, int number) => CheckPlain(entry, number) ?? CheckAny(entry, number);

    private static bool AreAlike(IReadOnlyList<Mention> a, IReadOnlyList<Mention> b) =>
        (a.Count == 0 && b.Count == 0) || a.SequenceEqual(b);

    private static T? Attempt<T>(Func<T> work, DiagnosticBag faults)
        where T : class
    {
        try
        {
            return work();
        }
        catch (BadInputException fault)
        {
            faults.AddRange(fault.Diagnostics);
            return null;
        }
    }

    /// <summary>Null for a tank that is written unusually, or would draw any message.</summary>
    private Checked? CheckPlain(Entry entry, int number)
    {
        if (
            entry.Json is not { } json
            || _quickReader?.TryRead(json) is not { } heading
            || PlanOfPlain(heading) is not { } plan
        )
        {
            return null;
        }

        if (!IsPlausible(_quickReader.Values) || plan.Selection.UncheckedDamage.IsIn(_quickReader.Values))
        {
            return null;
        }

        if (_lastPath != entry.Path)
        {
            _lastPath = entry.Path;
            _readFile = _reader.Tanks.FilesBeside(entry.Path);
        }

        return Find(plan, _quickReader.Values, heading, null, _unreported, out var isResumed) is { } standards
            ? new(
                new TankRecord(
                    number,
                    entry.Source,
                    entry.Line,
                    heading.Name ?? entry.DefaultName,
                    standards,
                    plan.Selection.Gaps
                ),
                [],
                isResumed
            )
            : null;
    }

    private bool IsPlausible(InputValues values)
    {
        try
        {
            _model.Restart(values, _plans.PlausibilityKernel);
            return Plausibility.Holds(_plans.PlausibilityRules, _model);
        }
        catch (BadInputException)
        {
            return false;
        }
    }

    // A plain heading has no pins and hands nothing over, so its format and its two lists settle its plan.
    private Plan? PlanOfPlain(TankHeading heading)
    {
        if (
            _last is not var (last, plan)
            || last.Format != heading.Format
            || !AreAlike(last.Standards, heading.Standards)
            || !AreAlike(last.Topics, heading.Topics)
        )
        {
            var key =
                NumberText.Of(heading.Format)
                + "f"
                + string.Concat(
                    heading
                        .Standards.Select(name => $"{name.Text.Length}s{name.Text}")
                        .Concat(heading.Topics.Select(name => $"{name.Text.Length}t{name.Text}"))
                );
            if ((_plansByHeading.GetValueOrDefault(key) ?? _plans.For(heading, new DiagnosticBag())) is not { } found)
            {
                return null;
            }

            _last = (heading, plan = _plansByHeading[key] = found);
        }

        return plan;
    }

    private Checked CheckAny(Entry entry, int number)
    {
        var faults = new DiagnosticBag();
        var request = new JobRequest(
            (rules, own) => entry.Read(_reader with { Tanks = _readerOf(rules) }, own),
            _options.Standards,
            _options.Topics
        );
        var job = Attempt(
            () => Job.Open(_options.Catalogue, request, _options.Context with { Progress = null }, faults),
            faults
        );
        var tank = job?.Tank;
        var plan = job is null || faults.HasErrors ? null : _plans.For(job.Catalogue, job.Selection);
        var record = new TankRecord(number, entry.Source, entry.Line, tank?.Heading.Name ?? entry.DefaultName, [], []);
        var isResumed = false;
        if (plan is not null)
        {
            faults.AddRange(tank!.Warnings);
            var report = _reports?.For(tank with { Heading = tank.Heading with { Name = record.Name } }, number);
            _lastPath = null;
            _readFile = tank.ReadFile!;
            if (Find(plan, tank.Values, tank.Heading, report, faults, out isResumed) is { } standards)
            {
                record = new TankRecord(number, entry.Source, entry.Line, record.Name, standards, plan.Selection.Gaps)
                {
                    Report = report?.Path,
                    CheckedElsewhere = [.. tank.Heading.CheckedElsewhere.Select(handOver => handOver.ToString())],
                };
            }
        }

        List<Diagnostic> placed =
        [
            .. faults.All.Select(fault => fault.Location is null ? fault with { Location = entry.Place } : fault),
        ];
        Message[] MessagesOf(Severity severity) =>
            [.. placed.Where(fault => fault.Severity == severity).Select(Message.Of)];
        return new(
            record with
            {
                Errors = MessagesOf(Severity.Error),
                Warnings = MessagesOf(Severity.Warning),
            },
            placed,
            isResumed
        );
    }

    /// <summary>Null when the rules refuse this tank. A report or journal that cannot be written ends the run.</summary>
    private StandardFindings[]? Find(
        Plan plan,
        InputValues values,
        TankHeading heading,
        TankReport? report,
        DiagnosticBag faults,
        out bool isResumed
    )
    {
        var units = _options.Units ?? heading.Units ?? UnitSystem.Si;
        var key = _journal?.KeyOf(plan, values, heading, units, report);
        var standards = _journal?.Find(key!, _readFile, report);
        _filesRead.Clear();
        isResumed = standards is not null;
        if (isResumed || (standards = Attempt(() => Evaluate(plan, values, units), faults)) is null)
        {
            return standards;
        }

        if (report is not null)
        {
            if (Attempt(() => Trace(report.Tank, plan), faults) is not { } result)
            {
                return null;
            }

            _reports!.Write(report, result);
        }

        _journal?.Add(key!, standards, _filesRead, report);
        return standards;
    }

    private StandardFindings[] Evaluate(Plan plan, InputValues values, UnitSystem units)
    {
        var standards = new StandardFindings[plan.Standards.Length];
        for (var i = 0; i < standards.Length; i++)
        {
            standards[i] = plan.Standards[i].Evaluate(Restart(plan.Standards[i], values), units, plan.Selection.Remit);
        }

        return standards;
    }

    // In the same frames, so that no analysis is made twice.
    private CheckResult Trace(Tank tank, Plan plan) =>
        new Checker(plan.Catalogue, _options.Units).Check(tank, plan.Selection, standard =>
            _frames[plan.Standards.First(each => each.Standard.Id == standard.Id)]
        );

    private Frame Restart(StandardPlan plan, InputValues values)
    {
        if (!_frames.TryGetValue(plan, out var frame))
        {
            _frames[plan] = frame = new Frame(plan.Standard, values, _context);
        }

        frame.Restart(values, plan.Kernel);
        return frame;
    }

    private SourceFile ReadFile(string name)
    {
        var file = _readFile(name);
        _filesRead.Add(new SourceFile(name, file.Text));
        return file;
    }
}
