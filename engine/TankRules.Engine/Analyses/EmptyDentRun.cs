using System.Diagnostics;
using TankRules.Language.Procedures;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Decks;
using static TankRules.Engine.Analyses.ShellSolver;

namespace TankRules.Engine.Analyses;

/// <summary>An empty dented tank under rising wind and vacuum.</summary>
internal sealed class EmptyDentRun : ShellRun
{
    private readonly DentCase _dented;
    private readonly double _upTo;
    private readonly Lazy<double> _factor;

    private EmptyDentRun(ProcedureArguments arguments, ProcedureContext context)
        : base(context)
    {
        var (dented, notes) = arguments.Dented(context);
        _dented = dented;
        Note(notes);
        _upTo = arguments.Number("greatest_factor");
        _factor = new(Raise);
    }

    public static IProcedure Solver() =>
        new ShellSolver(
            "empty_dent",
            [.. DentArguments.DentedWall, .. WallArguments.Suction, One("greatest_factor", "")],
            [Gives("factor", ""), Gives("mesh_error", "%")],
            (arguments, context) => new EmptyDentRun(arguments, context)
        );

    protected override double Answer(string output, IReadOnlyList<double> at) =>
        output switch
        {
            "factor" => _factor.Value,
            "mesh_error" => MeshError(),
            _ => throw new UnreachableException(output),
        };

    private double Raise()
    {
        Export("dent-empty", () => CalculixDeck.Empty(_dented, _dented.CanYield()).Text);
        var result = DentAnalysis.Empty(_dented, _upTo, Control(_dented.Subject()));
        Note(
            Wording.Of(result.Mesh),
            "The top load acts first. Wind, blowing straight at the dent, and vacuum then rise together."
        );

        var load = $"{Wording.Show(result.Factor, "")} times the wind and vacuum";
        var title = $"Outward displacement of the empty wall with the {_dented.Subject()}, at {load}";
        Draw(Drawings.Map("empty_displacement_map", title, "Displacement", "mm", result.Displacement));
        return IsDecided(result) ? result.Factor : throw AnalysisFaults.NotConvergedEmpty(result.Factor);
    }

    private bool IsDecided(StabilityResult result) => result.LostStability || result.Factor >= _upTo;

    private double MeshError()
    {
        var factor = _factor.Value;
        var coarse = DentAnalysis.Empty(_dented.Coarser(), _upTo, Control($"{_dented.Subject()}, coarser mesh"));
        var change = IsDecided(coarse) ? MeshSummary.Change(factor, coarse.Factor) : throw AnalysisFaults.NoMeshError();
        Note(Wording.MeshError(("the factor", change)));
        return change;
    }
}
