using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Decks;
using static TankRules.Engine.Analyses.ShellSolver;

namespace TankRules.Engine.Analyses;

/// <summary>A strip of the wall on springs, for the height of wall whose pressure each spring carries.</summary>
internal sealed class StripRun : ShellRun
{
    private readonly double[] _heights;

    private StripRun(ProcedureArguments arguments, ProcedureContext context)
        : base(context)
    {
        var elevations = arguments.List("spring_elevations");
        var constants = arguments.Beside("spring_elevations", "springs");
        Spring[] springs = [.. elevations.Zip(constants, (elevation, constant) => new Spring(elevation, constant))];
        var strip = new Strip(arguments.Wall(), springs, arguments.Flag("on_foundation"));
        Export("strip", () => StripDeck.Text(strip));
        var (heights, mesh) = StripModel.TributaryHeights(strip);
        _heights = heights;

        var coarse = StripModel.TributaryHeights(strip, 1 / MeshSummary.Coarsening).Heights;
        var change = heights.Zip(coarse, MeshSummary.Change).DefaultIfEmpty().Max();
        var supports = strip.IsOnFoundation ? "springs and on the elastic foundation E t / r²" : "springs alone";
        Note(
            $"Model: a vertical strip of the wall as a beam under uniform pressure, on {supports}.",
            $"Mesh: {mesh.Rows} cubic spline elements.",
            Wording.MeshError(("the heights", change))
        );
    }

    public static IProcedure Solver() =>
        new ShellSolver(
            "strip",
            [
                .. WallArguments.Plates,
                .. WallArguments.Supports,
                Many("spring_elevations", "m"),
                Many("springs", "kN/m2"),
                new("on_foundation", DeclaredType.Boolean),
            ],
            [Gives("tributary_height", "m", DeclaredType.Count)],
            (arguments, context) => new StripRun(arguments, context)
        );

    protected override double Answer(string output, IReadOnlyList<double> at) =>
        _heights[Index(at[0], _heights.Length, "spring")];
}
