using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Mechanics.Model;
using static TankRules.Engine.Analyses.ShellSolver;

namespace TankRules.Engine.Analyses;

/// <summary>The lines of an analysis that describe the wall and its loads.</summary>
internal static class WallArguments
{
    public static Parameter[] Plates =>
        [
            One("radius", "m"),
            Many("course_heights", "m"),
            Many("thicknesses", "mm"),
            One("elastic_modulus", "GPa"),
            One("poisson_ratio", ""),
        ];

    public static Parameter[] Supports =>
        [new("base", DeclaredType.OneOf(["fixed", "pinned"])), new("top_held_round", DeclaredType.Boolean)];

    public static Parameter[] Rings =>
        [
            Many("ring_elevations", "m", isOptional: true),
            Many("ring_areas", "cm2", isOptional: true),
            Many("ring_inertias", "cm4", isOptional: true),
            Many("ring_eccentricities", "mm", isOptional: true),
        ];

    public static Parameter Refinement => One("refinement", "", isOptional: true);

    public static Parameter[] Suction =>
        [One("vacuum", "kPa", isOptional: true), Many("wind", "kPa", isOptional: true)];

    public static Parameter[] Liquid =>
        [One("pressure", "kPa", isOptional: true), One("liquid_weight", "kN/m3"), One("liquid_level", "m")];

    public static Wall Wall(this ProcedureArguments arguments)
    {
        var heights = arguments.List("course_heights");
        var thicknesses = arguments.ForEachCourse("thicknesses");
        var yields = arguments.ForEachCourse("yield_strengths");
        var strains = arguments.List("hardening_strains");
        var ratios = arguments.Beside("hardening_strains", "hardening_ratios");
        HardeningCurve? Steel(int course) =>
            yields.Count == 0
                ? null
                : new(yields[course], strains.Zip(ratios, (strain, ratio) => (strain, ratio * yields[course])));

        var wall = new Wall(
            arguments.Number("radius"),
            [.. heights.Select((height, i) => new Course(height, thicknesses[i], Steel(i)))],
            arguments.Number("elastic_modulus"),
            arguments.Number("poisson_ratio")
        )
        {
            Rings = RingsOf(arguments),
            Base = BaseOf(arguments),
            Top = arguments.NumberOr("top_held_round", 0) != 0 ? TopSupport.HeldRound : TopSupport.Free,
        };
        wall.Validate();
        return wall;
    }

    public static Loads Loads(this ProcedureArguments arguments) =>
        new()
        {
            TopLoad = arguments.NumberOr("top_load", 0),
            Pressure = arguments.NumberOr("pressure", 0) - arguments.NumberOr("vacuum", 0),
            LiquidUnitWeight = arguments.NumberOr("liquid_weight", 0),
            LiquidLevel = arguments.NumberOr("liquid_level", 0),
            Wind = arguments.List("wind"),
        };

    public static double MeshRefinement(this ProcedureArguments arguments)
    {
        var refinement = arguments.NumberOr("refinement", 1);
        AnalysisException.Require(
            refinement is >= 0.1 and <= 10,
            "The refinement of a mesh must lie between 0.1 and 10."
        );
        return refinement;
    }

    public static double NumberOr(this ProcedureArguments arguments, string name, double otherwise) =>
        arguments.Has(name) ? arguments.Number(name) : otherwise;

    public static string Choice(this ProcedureArguments arguments, string name, params string[] choices) =>
        Array.Find(choices, choice => string.Equals(choice, arguments.Text(name), StringComparison.OrdinalIgnoreCase))
        ?? throw AnalysisFaults.NotAmong(name, arguments.Text(name), choices);

    /// <summary>Empty if the line is left out.</summary>
    public static IReadOnlyList<double> ForEachCourse(this ProcedureArguments arguments, string name) =>
        arguments.Has(name) ? arguments.Beside("course_heights", name) : [];

    /// <summary>A list that must be as long as another.</summary>
    public static IReadOnlyList<double> Beside(this ProcedureArguments arguments, string other, string name) =>
        arguments.List(name).Count == arguments.List(other).Count
            ? arguments.List(name)
            : throw AnalysisFaults.UnequalLists([other, name]);

    private static BaseSupport BaseOf(ProcedureArguments arguments)
    {
        var isPinned = arguments.Has("base") && arguments.Choice("base", "fixed", "pinned") == "pinned";
        return isPinned ? BaseSupport.Pinned : BaseSupport.Fixed;
    }

    private static Ring[] RingsOf(ProcedureArguments arguments)
    {
        var areas = arguments.Beside("ring_elevations", "ring_areas");
        var inertias = arguments.Beside("ring_elevations", "ring_inertias");
        var eccentricities = arguments.Has("ring_eccentricities")
            ? arguments.Beside("ring_elevations", "ring_eccentricities")
            : new double[areas.Count];
        var elevations = arguments.List("ring_elevations");
        return [.. elevations.Select((elevation, i) => new Ring(elevation, areas[i], inertias[i], eccentricities[i]))];
    }
}
