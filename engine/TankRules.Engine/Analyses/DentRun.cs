using System.Diagnostics;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Decks;
using static TankRules.Engine.Analyses.Drawings;
using static TankRules.Engine.Analyses.ShellSolver;

namespace TankRules.Engine.Analyses;

/// <summary>
/// A dented tank as it is filled. A path that breaks off may still show a failure, and never shows a pass.
/// </summary>
internal sealed class DentRun : ShellRun
{
    private readonly DentCase _dented;
    private readonly Lazy<DentResult> _result;
    private readonly Lazy<double[]> _meshErrors;

    private DentRun(ProcedureArguments arguments, ProcedureContext context)
        : base(context)
    {
        var (dented, notes) = arguments.Dented(context);
        _dented = dented;
        Note(notes);
        _result = new(Fill);
        _meshErrors = new(MeshErrors);
    }

    private DentResult Result => _result.Value;

    private DentResult Complete => Result.IsComplete ? Result : throw BrokeOff(Result, _dented);

    public static IProcedure Solver() =>
        new ShellSolver(
            "dent",
            DentArguments.Filling,
            [
                Gives("rebound", "mm"),
                Gives("surface_stress", "MPa"),
                Gives("membrane_stress", "MPa"),
                Gives("plastic_strain", "%"),
                Gives("peak_surface_stress", "MPa"),
                new("surface_course", DeclaredType.Count),
                Gives("peak_membrane_stress", "MPa"),
                new("membrane_course", DeclaredType.Count),
                new("ends_stable", DeclaredType.Boolean),
                new("snaps", DeclaredType.Boolean),
                Gives("stable_level", "m"),
                Gives("allowed_level", "m"),
                Gives("greatest_depth", "mm"),
                Gives("mesh_error", "%"),
                Gives("level_mesh_error", "%"),
            ],
            (arguments, context) => new DentRun(arguments, context)
        );

    public static ProcedureFailure BrokeOff(DentResult result, DentCase dented) =>
        result.BucklesEmpty
            ? AnalysisFaults.BucklesEmpty()
            : AnalysisFaults.NotConverged(result.Path.Max(point => point.Level), dented.Loads.LiquidLevel);

    public static Figure ReboundCurve(string name, DentResult result, DentCase dented) =>
        Plot(
            name,
            $"Liquid level against the rebound of the {dented.Subject()}",
            Line("x", "Rebound", "mm", result.Path.Select(point => point.Rebound)),
            Line("y", "Liquid level", "m", result.Path.Select(point => point.Level))
        );

    protected override double Answer(string output, IReadOnlyList<double> at) =>
        output switch
        {
            "rebound" => Complete.Last.Rebound,
            "surface_stress" => Complete.Last.SurfaceStress,
            "membrane_stress" => Complete.Last.MembraneStress,
            "plastic_strain" => Complete.Last.PlasticStrain,
            "peak_surface_stress" => Peak(point => point.Surface).Stress,
            "surface_course" => Peak(point => point.Surface).Course + 1,
            "peak_membrane_stress" => Peak(point => point.Membrane).Stress,
            "membrane_course" => Peak(point => point.Membrane).Course + 1,
            "ends_stable" => Flag(!Result.BucklesEmpty && Complete.Last.IsStable),
            "snaps" => Flag(Result.SnapLevel is not null || Complete.SnapLevel is not null),
            "stable_level" => Result.SnapLevel ?? Complete.Last.Level,
            "allowed_level" => Result.AllowedLevel ?? throw BrokeOff(Result, _dented),
            "greatest_depth" => GreatestDepth(),
            "mesh_error" => _meshErrors.Value.Max(),
            "level_mesh_error" => _meshErrors.Value[0],
            _ => throw new UnreachableException(output),
        };

    private StressUse Peak(Func<DentPoint, StressUse> stress)
    {
        var peak = Result.Path.Select(stress).MaxBy(each => each.Use);
        return Result.IsComplete || peak.Use > 1 ? peak : throw BrokeOff(Result, _dented);
    }

    private DentResult Fill()
    {
        Export("dent-filling", () => CalculixDeck.Filling(_dented, _dented.CanYield()).Text);
        var subject = _dented.Subject();
        var result = DentAnalysis.Fill(_dented, DentGoal.WholePath, Control(subject));
        var level = Wording.Show(result.Last.Level, "m");
        Note(
            Wording.Of(result.Mesh),
            "The top load and the gas pressure act first. "
                + $"The liquid then rises to {level}, through {result.Path.Count} states of equilibrium."
        );

        var where = $"round the {subject}, with the liquid at {level}";
        var stressTitle = $"Greater principal stress of the two faces {where}";
        Draw(Map("stress_map", stressTitle, "Stress", "MPa", result.SurfaceStress));
        Draw(Map("displacement_map", $"Outward displacement {where}", "Displacement", "mm", result.Displacement));
        if (result.Path.Count > 1)
        {
            Draw(ReboundCurve("rebound_curve", result, _dented));
            Draw(StressCurve(result));
        }

        return result;
    }

    private Figure StressCurve(DentResult result)
    {
        List<Series> lines =
        [
            Line("x", "Liquid level", "m", result.Path.Select(point => point.Level)),
            Line("y", "Surface", "MPa", result.Path.Select(point => point.SurfaceStress)),
            Line("y", "Mid-surface", "MPa", result.Path.Select(point => point.MembraneStress)),
        ];
        if (result is { IsAcceptable: false, AllowedLevel: { } allowed })
        {
            lines.Add(Line("mark", "Highest level within the limits", "m", [allowed]));
        }

        return Plot("stress_curve", $"Stresses in the {_dented.Subject()} as the tank is filled", [.. lines]);
    }

    private double GreatestDepth()
    {
        var depth = DepthStudy.GreatestDepth(_dented, Result, Control(_dented.Subject()));
        var ceiling = DepthStudy.Ceiling(_dented.Dent);
        Export("dent-greatest-depth", () => CalculixDeck.Filling(_dented.WithDepth(depth), _dented.CanYield()).Text);
        if (depth >= ceiling)
        {
            Note(
                $"The search for the greatest depth stopped at {Wording.Show(ceiling, "mm")}, "
                    + "beyond which this shape is too sharp for the shell theory."
            );
        }

        return depth;
    }

    /// <summary>That of the allowed level comes first.</summary>
    private double[] MeshErrors()
    {
        var allowed = Result.AllowedLevel ?? throw BrokeOff(Result, _dented);
        var control = Control($"{_dented.Subject()}, coarser mesh");
        var coarse = DentAnalysis.Fill(_dented.Coarser(), DentGoal.WholePath, control);
        var coarseAllowed = coarse.AllowedLevel ?? throw AnalysisFaults.NoMeshError();

        var changes = new List<(string Result, double Change)>();
        void Compare(string name, double fine, double rough) => changes.Add((name, MeshSummary.Change(fine, rough)));

        Compare("the allowed level", allowed, coarseAllowed);
        if (Result.IsComplete && coarse.IsComplete)
        {
            Compare("the rebound", Result.Last.Rebound, coarse.Last.Rebound);
            Compare("the surface stress", Result.Last.SurfaceStress, coarse.Last.SurfaceStress);
            Compare("the mid-surface stress", Result.Last.MembraneStress, coarse.Last.MembraneStress);
        }

        Note(Wording.MeshError(changes));
        return [.. changes.Select(each => each.Change)];
    }
}
