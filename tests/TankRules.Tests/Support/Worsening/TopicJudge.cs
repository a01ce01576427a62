using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Kernels;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Searches;

namespace TankRules.Tests.Support;

/// <summary>What a topic's checks say of a tank.</summary>
/// <param name="Distance">
/// A guide to how far the tank is from passing. It is zero when no check fails or is undecided, and no gap is open.
/// </param>
internal sealed record Judgement(
    InputValues Tank,
    IReadOnlyList<Definition> Failing,
    bool ChecksPass,
    int OpenGaps,
    double Distance,
    bool UsedSolver
)
{
    public bool Fails => Failing.Count > 0;
}

/// <summary>
/// Judges one topic: quickly by its checks alone, to steer a search, and as the program does, to confirm what was
/// found.
/// </summary>
internal sealed class TopicJudge
{
    private readonly Catalogue _catalogue;
    private readonly Topic _topic;
    private readonly List<Definition> _checks;
    private readonly Definition[] _requirements;
    private readonly Kernel _kernel;
    private readonly Frame _frame;

    public TopicJudge(Catalogue catalogue, string standard, string topic)
    {
        _catalogue = catalogue;
        Standard = catalogue.Load(standard);
        _topic = Standard.Topics.Single(each => each.Name == topic);
        _checks = [.. _topic.OfKind(RuleKind.Check)];
        _requirements = [.. catalogue.Model.Definitions.Where(rule => rule.Kind == RuleKind.Require)];
        _kernel = new Kernel(_checks, runsBeforeCompiling: 1000);
        _frame = new Frame(Standard, new InputValues(catalogue.Model));
        Used = UsedBy(_topic);
    }

    public Standard Standard { get; }

    public HashSet<Definition> Used { get; }

    /// <summary>Whether a full check may run a solver, if only for a value that no check uses.</summary>
    public bool HasAnalyses => _topic.OfKind(RuleKind.Analysis).Any();

    /// <summary>All that the topic's checks may depend on.</summary>
    public static HashSet<Definition> UsedBy(Topic topic) =>
        [
            .. Components
                .Of(topic.OfKind(RuleKind.Check).Where(check => !check.IsGap), _ => true)
                .SelectMany(component => component),
        ];

    public bool IsPossible(InputValues tank) => Plausibility.Holds(_requirements, new Frame(_catalogue.Model, tank));

    /// <summary>Null when it needs a solver and may not use one.</summary>
    public Judgement? Judge(InputValues tank, bool maySolve)
    {
        try
        {
            _frame.Context = maySolve
                ? ProcedureContext.Plain
                : new ProcedureContext { BeforeStart = () => throw new OperationCanceledException() };
            _frame.Restart(tank, _kernel);
            return Tally(tank);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>The greatest of these checks.</summary>
    public double Utilisation(IEnumerable<Definition> checks, InputValues tank)
    {
        var frame = new Frame(Standard, tank);
        return checks
            .SelectMany(check => Trial.ItemsOf(check, frame).Select(item => frame.Utilisation(check, item)))
            .Max()
            ?? 0;
    }

    /// <summary>As <c>check --only TOPIC</c> has it.</summary>
    public CheckResult Check(string json, IEnumerable<string> settings)
    {
        var tank = Sandbox.Read(_catalogue, json, [.. settings]);
        var diagnostics = new DiagnosticBag();
        var selection = Selection.Of(_catalogue, tank.Heading, [Standard.Id], [_topic.Name], diagnostics);
        diagnostics.ThrowIfErrors();
        return new Checker(_catalogue).Check(tank, selection);
    }

    private Judgement Tally(InputValues tank)
    {
        var failing = new List<Definition>();
        var passed = 0;
        var undecided = 0;
        var gaps = 0;
        var excess = 0.0;
        foreach (var check in _checks)
        {
            foreach (var item in Trial.ItemsOf(check, _frame))
            {
                var holds = _frame.Value(check, item);
                if (holds == 0)
                {
                    failing.Add(check);
                    excess += 1 + Math.Log(Math.Min(_frame.Utilisation(check, item) ?? 1, 100));
                }
                else if (holds == 1)
                {
                    passed++;
                }
                else if (_frame.Applies(check, item) != 0)
                {
                    (gaps, undecided) = check.IsGap ? (gaps + 1, undecided) : (gaps, undecided + 1);
                }
            }
        }

        var checksPass = passed > 0 && undecided == 0 && failing.Count == 0;
        return new Judgement(
            tank,
            [.. failing.Distinct()],
            checksPass,
            gaps,
            excess + 6 * undecided + gaps,
            _frame.Invocations.HasAnalysed
        );
    }
}
