using System.Diagnostics;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Decks;
using static TankRules.Engine.Analyses.ShellSolver;

namespace TankRules.Engine.Analyses;

/// <summary>
/// The forces round each ring under wind and vacuum.
/// Every output takes a ring's number, and some an angle from the wind.
/// </summary>
internal sealed class RingForcesRun : ShellRun
{
    private readonly IReadOnlyList<RingForces> _rings;

    private RingForcesRun(ProcedureArguments arguments, ProcedureContext context)
        : base(context)
    {
        var wall = arguments.Wall();
        var loads = arguments.Loads();
        var refinement = arguments.MeshRefinement();
        Export("ring-forces", () => CalculixDeck.Linear(wall, loads).Text);
        var (rings, mesh) = LinearAnalysis.Rings(wall, loads, refinement);
        _rings = rings;

        var coarse = LinearAnalysis.Rings(wall, loads, refinement / MeshSummary.Coarsening).Rings;
        var change = rings.Zip(coarse, ChangeInMoment).DefaultIfEmpty().Max();
        Note(
            "Model: small displacements of the perfect, elastic wall with its rings.",
            Wording.Of(wall),
            Wording.Of(mesh),
            Wording.MeshError(("the greatest moments", change))
        );
    }

    public static IProcedure Solver() =>
        new ShellSolver(
            "ring_forces",
            [
                .. WallArguments.Plates,
                .. WallArguments.Supports,
                .. WallArguments.Rings,
                WallArguments.Refinement,
                .. WallArguments.Suction,
            ],
            [
                Gives("moment", "kNm", DeclaredType.Count, DeclaredType.Number),
                Gives("greatest_moment", "kNm", DeclaredType.Count),
                Gives("shear", "kN", DeclaredType.Count, DeclaredType.Number),
                Gives("greatest_shear", "kN", DeclaredType.Count),
                Gives("axial_force", "kN", DeclaredType.Count, DeclaredType.Number),
                Gives("greatest_axial_force", "kN", DeclaredType.Count),
            ],
            (arguments, context) => new RingForcesRun(arguments, context)
        );

    protected override double Answer(string output, IReadOnlyList<double> at)
    {
        var ring = _rings[Index(at[0], _rings.Count, "ring")];
        return output switch
        {
            "moment" => ring.Moment(at[1]),
            "shear" => ring.Shear(at[1]),
            "axial_force" => ring.Normal(at[1]),
            "greatest_moment" => RingForces.Peak(ring.Moment),
            "greatest_shear" => RingForces.Peak(ring.Shear),
            "greatest_axial_force" => RingForces.Peak(ring.Normal),
            _ => throw new UnreachableException(output),
        };
    }

    private static double ChangeInMoment(RingForces fine, RingForces coarse) =>
        MeshSummary.Change(RingForces.Peak(fine.Moment), RingForces.Peak(coarse.Moment));
}
