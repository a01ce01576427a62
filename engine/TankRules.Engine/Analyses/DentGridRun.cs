using System.Diagnostics;
using TankRules.Language.Procedures;
using TankRules.Mechanics.Model;
using static TankRules.Engine.Analyses.ShellSolver;

namespace TankRules.Engine.Analyses;

/// <summary>The size of a measured dent, which rules hold against the size that the tank file states.</summary>
internal sealed class DentGridRun : ShellRun
{
    private readonly MeasuredDent _dent;

    private DentGridRun(ProcedureArguments arguments, ProcedureContext context)
        : base(context)
    {
        var grid = Measurements.Dent(arguments, context, 0) ?? throw new AnalysisException("The dent has no grid.");
        _dent = grid.Shape;
        Note($"From {grid.Source}.");
    }

    public static IProcedure Solver() =>
        new ShellSolver(
            "dent_grid",
            DentArguments.Grid,
            [Gives("width", "m"), Gives("height", "m"), Gives("depth", "mm")],
            (arguments, context) => new DentGridRun(arguments, context)
        );

    protected override double Answer(string output, IReadOnlyList<double> at) =>
        output switch
        {
            "width" => _dent.Width,
            "height" => _dent.Height,
            "depth" => Math.Abs(_dent.Depth),
            _ => throw new UnreachableException(output),
        };
}
