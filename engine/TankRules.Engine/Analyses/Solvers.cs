using TankRules.Language.Procedures;

namespace TankRules.Engine.Analyses;

/// <summary>The built-in solvers, by the names that rule files call them.</summary>
internal static class Solvers
{
    public static IReadOnlyDictionary<string, Func<IProcedure>> ByName { get; } =
        new Dictionary<string, Func<IProcedure>>(StringComparer.Ordinal)
        {
            ["axisymmetric"] = AxisymmetricRun.Solver,
            ["strip"] = StripRun.Solver,
            ["ring_forces"] = RingForcesRun.Solver,
            ["buckling"] = BucklingRun.Solver,
            ["dent"] = DentRun.Solver,
            ["empty_dent"] = EmptyDentRun.Solver,
            ["dent_study"] = DentStudyRun.Solver,
            ["dent_grid"] = DentGridRun.Solver,
        };
}
