using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;

namespace TankRules.Tests.Support;

/// <param name="Evaluations">The search ends after so many.</param>
/// <param name="Solves">Whether it takes the tanks that need a solver, or those that do not.</param>
/// <param name="Stride">The number of inputs that change in one step of the walk.</param>
/// <param name="Probes">The number of changes that are tried at each edge between passing and failing.</param>
internal sealed record Effort(int Evaluations, bool Solves, int Stride, int Bisections, int Probes);

/// <summary>A failure that one worsening turns into a pass, and that a failing check does not own up to.</summary>
/// <param name="Drop">By how much the greatest utilisation of those checks falls.</param>
internal sealed record Flip(
    string Input,
    string Checks,
    double Step,
    double Drop,
    string Tank,
    IReadOnlyList<string> Settings,
    IReadOnlyList<string> Change
)
{
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Checks} fails, and passes with {string.Join(", ", Change)} (a step of {Step:0.###}; the utilisation falls by {Drop:0.#####})."
        ) + $"\n  {Tank}\n  {string.Join(' ', Settings.Select(setting => $"--set \"{setting}\""))}";
}

/// <summary>
/// Improves a random tank until its topic passes, and walks about among the tanks that pass. Where a step fails,
/// bisection finds the edge. There the failing tank is made worse and the passing one better, one input at a time, and
/// neither may change sides.
/// </summary>
internal sealed class WorseningSearch(
    Catalogue catalogue,
    TopicJudge judge,
    IEnumerable<Worsening> worsenings,
    Effort effort,
    Dice dice
)
{
    private const int StepsPerWalk = 60;
    private const int DrawsPerWalk = 3;
    private const int EdgesPerWalk = 4;
    private const int Patience = 40;
    private const int CostOfReading = 20;
    private const int ConfirmationsOfAKind = 20;

    // No saving of weight lowers a utilisation faster than this, for each part of a plate that is lost.
    private const double SteepestSlope = 2;

    private static readonly double[] Steps = [0.001, 0.001, 0.02, 0.15, 0.7];

    private readonly List<(Worsening, Definition)> _worsenings =
    [
        .. from worsening in worsenings
        from input in judge.Used
        where input.Name == worsening.Input && input.Topic is null
        select (worsening, input),
    ];

    private readonly Dictionary<(Definition Input, Definition Check), int> _confirmations = [];
    private List<Lever> _levers = [];
    private string _json = "";
    private bool _keepsUsual;
    private int _spent;

    /// <summary>Looks only for flips in which the utilisation jumps, and takes no excuse for them.</summary>
    public bool SeeksJumps { get; init; }

    public List<Flip> Flips { get; } = [];

    /// <summary>For each check, the number of tanks that it only just failed.</summary>
    public Dictionary<Definition, int> Edges { get; } = [];

    /// <summary>The number of failing tanks that were made worse, and of passing ones that were made better.</summary>
    public int Probes { get; private set; }

    /// <summary>The number of random tanks that were of the kind that the effort asks for.</summary>
    public int Tanks { get; private set; }

    public WorseningSearch Run()
    {
        for (var draws = 1; _spent < effort.Evaluations; draws++)
        {
            if (Draw() is { } drawn && Improve(drawn) is { ChecksPass: true } passing)
            {
                // A tank that was hard to come by is put to more use.
                for (; draws > 0; draws -= DrawsPerWalk)
                {
                    Walk(passing);
                }

                draws = 0;
            }
        }

        return this;
    }

    private Judgement? Draw()
    {
        _spent += effort.Solves ? 0 : CostOfReading;
        _keepsUsual = true;
        _json = new WholeTank(catalogue.Model, judge.Used, dice, effort.Solves).Json;
        var tank = Sandbox.Read(catalogue, _json).Values;
        _levers = Lever.AllOf(catalogue.Model, tank, _worsenings);
        var drawn = Judge(tank) is { } judgement && judgement.UsedSolver == effort.Solves ? judgement : null;
        Tanks += drawn is null ? 0 : 1;
        return drawn;
    }

    private Judgement? Judge(InputValues? tank)
    {
        _spent += tank is null ? 0 : 1;
        return tank is null ? null : judge.Judge(tank, effort.Solves);
    }

    private Judgement Improve(Judgement now)
    {
        for (var idle = 0; now.Distance > 0 && idle < Patience && _spent < effort.Evaluations; idle++)
        {
            if (Judge(Take(now.Tank, Stride(now.Tank, -0.6, -0.1), 1)) is { } next && next.Distance <= now.Distance)
            {
                idle = next.Distance < 0.98 * now.Distance ? 0 : idle;
                now = next;
            }
        }

        return now;
    }

    private void Walk(Judgement now)
    {
        var edges = 0;
        int MostSteps() => (edges == 0 ? 2 : 1) * StepsPerWalk;

        for (var steps = 0; steps < MostSteps() && edges < EdgesPerWalk && _spent < effort.Evaluations; steps++)
        {
            // Some checks fail no tank of usual figures.
            _keepsUsual = steps < StepsPerWalk;
            var stride = Stride(now.Tank, -0.25, _keepsUsual ? 0.7 : 2);
            var next = Judge(Take(now.Tank, stride, 1));
            if (next is { ChecksPass: true } && next.OpenGaps <= now.OpenGaps)
            {
                now = next;
            }
            else if (next is { Fails: true } && IsWanted(next))
            {
                ProbeEdge(now, next, stride);
                edges++;
            }
        }
    }

    // The checks that fail most readily would otherwise take all the effort.
    private bool IsWanted(Judgement failing) =>
        dice.Chance(8.0 / (8 + failing.Failing.Min(check => Edges.GetValueOrDefault(check))));

    private List<(Lever Lever, double Step)> Stride(InputValues tank, double least, double most) =>
        [
            .. from _ in Enumerable.Range(0, effort.Stride)
            let lever = AnyLever()
            let step = dice.Between(least, most)
            select (lever, dice.Chance(0.6) ? lever.StepToThreshold(tank, step, dice) : step),
        ];

    // Half of the draws favour no input for having many items.
    private Lever AnyLever()
    {
        if (!dice.Chance(0.5))
        {
            return dice.OneOf(_levers);
        }

        var (_, input) = dice.OneOf(_worsenings);
        var own = _levers.FindAll(lever => lever.Input == input);
        return dice.OneOf(own.Count > 0 ? own : _levers);
    }

    private InputValues? Take(InputValues tank, List<(Lever Lever, double Step)> stride, double share)
    {
        var moved = tank;
        foreach (var (lever, step) in stride)
        {
            var pulled = lever.Pull(moved, share * step);
            if (pulled is not null && (!_keepsUsual || lever.IsUsualIn(pulled)) && judge.IsPossible(pulled))
            {
                moved = pulled;
            }
        }

        return moved == tank ? null : moved;
    }

    private void ProbeEdge(Judgement passing, Judgement failing, List<(Lever Lever, double Step)> stride)
    {
        if (stride is [var (only, taken)] && taken < 0)
        {
            Consider(failing, passing, only, -taken);
        }

        var start = passing.Tank;
        var low = 0.0;
        var high = 1.0;
        for (var i = 0; i < effort.Bisections; i++)
        {
            var share = (low + high) / 2;
            var middle = Judge(Take(start, stride, share));
            (low, high, failing) = middle is { Fails: true } ? (low, share, middle) : (share, high, failing);
            passing = middle is { ChecksPass: true } ? middle : passing;
        }

        if (Edges.Count == 0 && !judge.HasAnalyses)
        {
            Assert.That(Check(failing).Outcome, Is.EqualTo(Outcome.Fail), "The search and the program disagree.");
        }

        foreach (var check in failing.Failing)
        {
            Edges[check] = Edges.GetValueOrDefault(check) + 1;
        }

        for (var i = 0; i < effort.Probes; i++)
        {
            Probe(passing, failing, AnyLever(), dice.OneOf(Steps));
        }
    }

    private void Probe(Judgement passing, Judgement failing, Lever lever, double step)
    {
        var worsens = dice.Chance(0.7);
        if (Judge(worsens ? lever.Pull(failing.Tank, step) : lever.Pull(passing.Tank, -step)) is { } other)
        {
            Probes++;
            Consider(worsens ? failing : other, worsens ? other : passing, lever, step);
        }
    }

    private void Consider(Judgement before, Judgement after, Lever lever, double step)
    {
        var silent = before.Failing.FirstOrDefault(check => !check.RelievedBy.Contains(lever.Input));
        if (!before.Fails || !after.ChecksPass || (silent is null && !SeeksJumps))
        {
            return;
        }

        // An input that the tank leaves out is not always the same as its default: it may say that there is no such
        // thing.
        after = after with { Tank = lever.Stated(after.Tank) };
        var drop = judge.Utilisation(before.Failing, before.Tank) - judge.Utilisation(before.Failing, after.Tank);
        var kind = (lever.Input, silent ?? before.Failing[0]);
        if (
            (SeeksJumps && drop <= SteepestSlope * step)
            || _confirmations.GetValueOrDefault(kind) >= ConfirmationsOfAKind
            || Judge(after.Tank) is not { ChecksPass: true }
            || !judge.IsPossible(before.Tank)
            || !judge.IsPossible(after.Tank)
        )
        {
            return;
        }

        var isFlip = Check(after).Outcome == Outcome.Pass && Check(before).Outcome == Outcome.Fail;
        _confirmations[kind] = isFlip ? ConfirmationsOfAKind : _confirmations.GetValueOrDefault(kind) + 1;
        if (isFlip)
        {
            Flips.Add(
                new Flip(
                    lever.Input.Name,
                    string.Join(" and ", before.Failing),
                    step,
                    drop,
                    _json,
                    SettingsOf(before),
                    [.. lever.SettingsOf(after.Tank)]
                )
            );
        }
    }

    private CheckResult Check(Judgement judgement) => judge.Check(_json, SettingsOf(judgement));

    private List<string> SettingsOf(Judgement judgement)
    {
        var drawn = Sandbox.Read(catalogue, _json).Values;
        return
        [
            .. _levers.SelectMany(lever => lever.SettingsOf(judgement.Tank).Except(lever.SettingsOf(drawn))).Distinct(),
        ];
    }
}
