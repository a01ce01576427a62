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

    private static string KeyOf(TankHeading heading)
    {
        var standards = heading.Standards.Select(name => $"{name.Text.Length}s{name.Text}");
        var topics = heading.Topics.Select(name => $"{name.Text.Length}t{name.Text}");
        return NumberText.Of(heading.Format) + "f" + string.Concat(standards.Concat(topics));
    }

    private static bool AreAlike(TankHeading a, TankHeading b) =>
        a.Format == b.Format && AreAlike(a.Standards, b.Standards) && AreAlike(a.Topics, b.Topics);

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

        var standards = Find(plan, _quickReader.Values, heading, null, _unreported, out var isResumed);
        if (standards is null)
        {
            return null;
        }

        var name = heading.Name ?? entry.DefaultName;
        var record = new TankRecord(number, entry.Source, entry.Line, name, standards, plan.Selection.Gaps);
        return new Checked(record, [], isResumed);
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
        if (_last is { } last && AreAlike(last.Heading, heading))
        {
            return last.Plan;
        }

        var key = KeyOf(heading);
        var plan = _plansByHeading.GetValueOrDefault(key) ?? _plans.For(heading, new DiagnosticBag());
        if (plan is not null)
        {
            _plansByHeading[key] = plan;
            _last = (heading, plan);
        }

        return plan;
    }

    private Checked CheckAny(Entry entry, int number)
    {
        var faults = new DiagnosticBag();
        var job = Open(entry, faults);
        var name = job?.Tank.Heading.Name ?? entry.DefaultName;
        var uncheckedRecord = new TankRecord(number, entry.Source, entry.Line, name, [], []);
        if (job is null || faults.HasErrors)
        {
            return Checked.WithFaults(uncheckedRecord, entry, faults);
        }

        var tank = job.Tank;
        var plan = _plans.For(job.Catalogue, job.Selection);
        faults.AddRange(tank.Warnings);
        var report = _reports?.For(tank with { Heading = tank.Heading with { Name = name } }, number);
        _lastPath = null;
        _readFile = tank.ReadFile!;
        if (Find(plan, tank.Values, tank.Heading, report, faults, out var isResumed) is not { } standards)
        {
            return Checked.WithFaults(uncheckedRecord, entry, faults);
        }

        var record = new TankRecord(number, entry.Source, entry.Line, name, standards, plan.Selection.Gaps)
        {
            Report = report?.Path,
            CheckedElsewhere = [.. tank.Heading.CheckedElsewhere.Select(handOver => handOver.ToString())],
        };
        return Checked.WithFaults(record, entry, faults, isResumed);
    }

    private Job? Open(Entry entry, DiagnosticBag faults)
    {
        Tank Read(Catalogue rules, DiagnosticBag own) => entry.Read(_reader with { Tanks = _readerOf(rules) }, own);

        var request = new JobRequest(Read, _options.Standards, _options.Topics);
        var context = _options.Context with { Progress = null };
        return Attempt(() => Job.Open(_options.Catalogue, request, context, faults), faults);
    }

    /// <summary>
    /// Null when the rules refuse this tank. A report or journal that cannot be written ends the run.
    /// </summary>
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
        if (isResumed)
        {
            return standards;
        }

        standards = Attempt(() => Evaluate(plan, values, units), faults);
        if (standards is null)
        {
            return null;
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
            frame = new Frame(plan.Standard, values, _context);
            _frames[plan] = frame;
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
