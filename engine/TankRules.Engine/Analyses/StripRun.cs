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
        Spring[] springs =
        [
            .. arguments
                .List("spring_elevations")
                .Zip(arguments.Beside("spring_elevations", "springs"), (elevation, constant) =>
                    new Spring(elevation, constant)
                ),
        ];
        var strip = new Strip(arguments.Wall(), springs, arguments.Flag("on_foundation"));
        Export("strip", () => StripDeck.Text(strip));
        (_heights, var mesh) = StripModel.TributaryHeights(strip);
        var change = _heights
            .Zip(StripModel.TributaryHeights(strip, 1 / MeshSummary.Coarsening).Heights, MeshSummary.Change)
            .DefaultIfEmpty()
            .Max();
        Note(
            $"Model: a vertical strip of the wall as a beam under uniform pressure, on springs{(strip.IsOnFoundation ? " and on the elastic foundation E t / r²" : " alone")}.",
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
