using System.Diagnostics;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Decks;
using static TankRules.Engine.Analyses.ShellSolver;

namespace TankRules.Engine.Analyses;

/// <summary>
/// The filling of a tank with one dent at each of several depths. Every output takes the number of a depth.
/// </summary>
internal sealed class DentStudyRun : ShellRun
{
    private readonly DentCase _dented;
    private readonly IReadOnlyList<double> _depths;
    private readonly Lazy<DepthTrial[]> _trials;

    private DentStudyRun(ProcedureArguments arguments, ProcedureContext context)
        : base(context)
    {
        var (dented, notes) = arguments.Dented(context);
        _dented = dented;
        Note(notes);
        _depths = arguments.List("depths");
        _trials = new(() => Study(arguments.NumberOr("drawn_depth", _dented.Dent.Depth)));
    }

    public static IProcedure Solver() =>
        new ShellSolver(
            "dent_study",
            [.. DentArguments.Filling, Many("depths", "mm"), One("drawn_depth", "mm", isOptional: true)],
            [
                Gives("rebound", "mm", DeclaredType.Count),
                Gives("surface_stress", "MPa", DeclaredType.Count),
                Gives("membrane_stress", "MPa", DeclaredType.Count),
                Gives("surface_use", "", DeclaredType.Count),
                Gives("membrane_use", "", DeclaredType.Count),
                Gives("stress_level", "m", DeclaredType.Count),
                Gives("stable_level", "m", DeclaredType.Count),
            ],
            (arguments, context) => new DentStudyRun(arguments, context)
        );

    protected override double Answer(string output, IReadOnlyList<double> at)
    {
        var trial = _trials.Value[Index(at[0], _depths.Count, "depth")];
        var result = trial.Result ?? throw new ProcedureFailure(trial.Failure!);
        DentPoint Last() => result.IsComplete ? result.Last : throw DentRun.BrokeOff(result, _dented);

        return output switch
        {
            "rebound" => Last().Rebound,
            "surface_stress" => Last().SurfaceStress,
            "membrane_stress" => Last().MembraneStress,
            "surface_use" => Last().Surface.Use,
            "membrane_use" => Last().Membrane.Use,
            "stress_level" => result.StressLevel ?? Last().Level,
            "stable_level" => result.SnapLevel ?? Last().Level,
            _ => throw new UnreachableException(output),
        };
    }

    private DepthTrial[] Study(double drawnDepth)
    {
        foreach (var depth in _depths)
        {
            Export($"dent-study-{InName(1000 * depth)}mm", () =>
                CalculixDeck.Filling(_dented.WithDepth(depth), _dented.CanYield()).Text
            );
        }

        var trials = DepthStudy.Run(_dented, _depths, Control(_dented.Subject()));
        var nearest = trials
            .Where(trial => trial.Result is not null)
            .MinBy(trial => Math.Abs(trial.Depth - drawnDepth));
        if (nearest is { Result: { } drawn })
        {
            Note(
                Wording.Of(drawn.Mesh),
                $"The same shape on the same mesh is scaled to each of {_depths.Count} depths."
            );
            Draw(DentRun.ReboundCurve("study_rebound_curve", drawn, _dented.WithDepth(nearest.Depth)));
        }

        return trials;
    }
}
