using System.Diagnostics;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Units;
using TankRules.Searches.Intervals;

namespace TankRules.Searches;

/// <summary>
/// A check of one of the chosen standards, or a gap or a headline value that can keep the tank from passing.
/// </summary>
/// <param name="Place">The standard's place in the selection.</param>
/// <param name="MayAnalyse">For this tank it calls on a solver, so it is tried last.</param>
internal sealed record Criterion(Standard Standard, int Place, Definition Check, bool MayAnalyse)
{
    /// <summary>It need not be decided, though it may not fail.</summary>
    public bool MayBeWaived { get; init; }

    public bool IsHeadline => Check.Kind == RuleKind.Value;

    /// <summary>A check proper, which can pass and fail.</summary>
    public bool IsCheck => !IsHeadline && !Check.IsGap;
}

/// <summary>A tank and its chosen checks, to be evaluated many times over with changed inputs.</summary>
internal sealed class Study
{
    private static readonly TimeSpan BetweenReports = TimeSpan.FromMilliseconds(250);

    private readonly ProcedureContext _context;
    private long _lastReport = Stopwatch.GetTimestamp();
    private Func<string>? _stage;

    /// <param name="units">Null for those that the tank file asks for.</param>
    public Study(Catalogue catalogue, Tank tank, Selection selection, UnitSystem? units, ProcedureContext context)
    {
        Catalogue = catalogue;
        Tank = tank;
        Selection = selection;
        StatedUnits = units ?? tank.Heading.Units;
        _context = context;
        Checker = new Checker(catalogue, units, context with { Progress = ShowWithinStage });
        Judged = [.. selection.Standards.SelectMany(CriteriaOf)];
        Criteria = [.. Judged.Where(criterion => criterion is not { IsHeadline: true, MayAnalyse: true })];
        Order = NewOrder();
        Requirements = [.. catalogue.Model.Definitions.Where(rule => rule.Kind == RuleKind.Require)];
    }

    public Catalogue Catalogue { get; }

    public Tank Tank { get; }

    public Selection Selection { get; }

    public Checker Checker { get; }

    /// <summary>Null when neither an option nor the tank file chooses.</summary>
    public UnitSystem? StatedUnits { get; }

    public UnitSystem Units => StatedUnits ?? UnitSystem.Si;

    /// <summary>All that bears on the verdict, in the order of the rule files.</summary>
    public IReadOnlyList<Criterion> Judged { get; }

    /// <summary>
    /// What a search holds each variant to.
    /// A headline value that takes a solver is left to the check that confirms the answer.
    /// </summary>
    public IReadOnlyList<Criterion> Criteria { get; }

    /// <summary>The order in which to try the criteria: what failed last comes first, and analyses come last.</summary>
    public List<Criterion> Order { get; }

    public IReadOnlyList<Definition> Requirements { get; }

    /// <summary>False where no variant can pass: something asked for is not covered, or there is no check.</summary>
    public bool CanPass => Selection.Gaps.Count == 0 && Criteria.Any(criterion => criterion.IsCheck);

    /// <summary>An <see cref="Order"/> of its own, for a search that runs beside others.</summary>
    public List<Criterion> NewOrder() =>
        [.. Criteria.Where(criterion => !criterion.MayAnalyse), .. Criteria.Where(criterion => criterion.MayAnalyse)];

    public Trial Try(InputValues values, List<Criterion>? order = null) =>
        new(this, Tank with { Values = values }, order ?? Order);

    /// <summary>Throws once the run is interrupted, and now and then says how far it has come.</summary>
    public void Report(Func<string> stage)
    {
        _stage = stage;
        _context.Cancellation.ThrowIfCancellationRequested();
        if (_context.Progress is { } show && Stopwatch.GetElapsedTime(_lastReport) > BetweenReports)
        {
            _lastReport = Stopwatch.GetTimestamp();
            show(stage());
        }
    }

    public bool ReplacesShippedRulesOf(Chosen chosen) => Checker.ReplacementsIn(chosen.Standard).Count > 0;

    public bool AnyCheckUses(params Definition[] inputs) =>
        Selection.Standards.Any(chosen =>
        {
            var reach = new Reach(chosen.Standard.Definitions, inputs);
            return chosen.Topics.SelectMany(topic => topic.OfKind(RuleKind.Check)).Any(reach.Has);
        });

    private static bool MayAnalyse(Definition rule, IntervalCompiler analyses, Frame plain)
    {
        if (!analyses.Varies(rule))
        {
            return false;
        }

        var frame = new IntervalFrame(analyses, plain);
        frame.IsMet(rule);
        return frame.HasMetAnalysis;
    }

    private void ShowWithinStage(string line) =>
        _context.Progress?.Invoke(_stage is null ? line : $"{_stage()}: {line}");

    private IEnumerable<Criterion> CriteriaOf(Chosen chosen, int place)
    {
        var standard = chosen.Standard;
        var remit = Selection.Remit;
        var analyses = new IntervalCompiler(
            standard,
            standard.Definitions.Where(rule => rule.Kind == RuleKind.Analysis)
        );
        var plain = Checker.FrameFor(Tank, standard);
        foreach (var rule in chosen.Topics.SelectMany(topic => topic.Rules).Where(Remit.IsJudged))
        {
            var hasWaiver = remit.WaiverOf(rule) is not null;
            var criterion = new Criterion(standard, place, rule, MayAnalyse(rule, analyses, plain))
            {
                MayBeWaived = hasWaiver || remit.MayLackInputs(standard, rule),
            };
            if (criterion.IsCheck || !hasWaiver)
            {
                yield return criterion;
            }
        }
    }
}
