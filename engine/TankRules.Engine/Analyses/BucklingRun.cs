using System.Diagnostics;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Decks;
using TankRules.Mechanics.Model;
using static TankRules.Engine.Analyses.ShellSolver;

namespace TankRules.Engine.Analyses;

/// <summary>Linear buckling of the perfect wall under vacuum, wind or a load on its top.</summary>
internal sealed class BucklingRun : ShellRun
{
    // CalculiX can miss a buckling factor below 1, so its deck is loaded to this share of the critical load.
    private const double DeckShare = 0.8;

    private readonly Wall _wall;
    private readonly Loads _loads;
    private readonly double _refinement;
    private readonly Lazy<BucklingResult> _result;

    private BucklingRun(ProcedureArguments arguments, ProcedureContext context)
        : base(context)
    {
        _wall = arguments.Wall();
        _loads = arguments.Loads();
        _refinement = arguments.MeshRefinement();
        Note(
            "Model: linear bifurcation of the perfect, elastic wall. "
                + "Any pressure acts on the wall alone, and stays normal to it.",
            Wording.Of(_wall)
        );
        _result = new(Solve);
    }

    private string Load =>
        _loads switch
        {
            { Wind.Count: > 1 } => "wind",
            { TopLoad: > 0 } => "weight",
            _ => "vacuum",
        };

    public static IProcedure Solver() =>
        new ShellSolver(
            "buckling",
            [
                .. WallArguments.Plates,
                .. WallArguments.Supports,
                .. WallArguments.Rings,
                WallArguments.Refinement,
                .. WallArguments.Suction,
                One("top_load", "kN/m", isOptional: true),
            ],
            [Gives("factor", ""), Gives("none_below", ""), new("waves", DeclaredType.Count), Gives("mesh_error", "%")],
            (arguments, context) => new BucklingRun(arguments, context)
        );

    protected override double Answer(string output, IReadOnlyList<double> at) =>
        output switch
        {
            "factor" => _result.Value.Factor,
            "none_below" => _result.Value.NoneBelow,
            "waves" => _result.Value.Waves,
            "mesh_error" => MeshError(),
            _ => throw new UnreachableException(output),
        };

    private BucklingResult Solve()
    {
        var result = Buckling.Lowest(_wall, _loads, _refinement, Control("buckling"));
        var modes = result.Mesh.Columns == 0 ? "any number of waves" : "a symmetric or an antisymmetric mode";
        Note(
            Wording.Of(result.Mesh),
            $"The lowest factor is {NumberText.Of(result.Factor)}. "
                + "By the signs of the pivots (Sylvester's law of inertia), "
                + $"this mesh has none below {NumberText.Of(result.NoneBelow)}, in {modes}."
        );

        var title = $"Buckling mode under {Load}";
        Draw(Drawings.Map($"{Load}_buckling_mode", title, "Outward displacement, scaled to 1", "", result.Mode));
        Export($"buckling-{Load}", () =>
            CalculixDeck.Buckling(_wall, _loads, _refinement, loadFactor: DeckShare * result.Factor).Text
        );
        return result;
    }

    private double MeshError()
    {
        var factor = _result.Value.Factor;
        var refinement = _refinement / MeshSummary.Coarsening;
        var coarse = Buckling.Lowest(_wall, _loads, refinement, Control("buckling, coarser mesh"));
        var change = MeshSummary.Change(factor, coarse.Factor);
        Note(Wording.MeshError(("the factor", change)));
        return change;
    }
}
