using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Mechanics.Analyses;
using TankRules.Mechanics.Model;
using static TankRules.Engine.Analyses.ShellSolver;
using static TankRules.Engine.Analyses.Wording;

namespace TankRules.Engine.Analyses;

/// <summary>The lines of an analysis that describe a dented wall.</summary>
internal static class DentArguments
{
    public static Parameter[] Grid =>
        [
            new("grid", DeclaredType.File, true),
            new("grid_position_unit", DeclaredType.Text, true),
            new("grid_reading_unit", DeclaredType.Text, true),
        ];

    public static Parameter[] DentedWall =>
        [
            .. WallArguments.Plates,
            .. WallArguments.Supports,
            .. WallArguments.Rings,
            WallArguments.Refinement,
            Many("yield_strengths", "MPa", true),
            Many("hardening_strains", "", true),
            Many("hardening_ratios", "", true),
            One("top_load", "kN/m", true),
            One("elevation", "m"),
            One("width", "m"),
            One("height", "m"),
            One("depth", "mm"),
            new("shape", DeclaredType.OneOf(["cosine"]), true),
            .. Grid,
            new("survey", DeclaredType.File, true),
            new("survey_elevation_unit", DeclaredType.Text, true),
            new("survey_reading_unit", DeclaredType.Text, true),
            One("angle", "deg", true),
        ];

    public static Parameter[] Filling =>
        [.. DentedWall, .. WallArguments.Liquid, Many("surface_limits", "MPa"), Many("membrane_limits", "MPa")];

    /// <returns>The model, and the notes that state it.</returns>
    public static (DentCase Case, string[] Notes) Dented(this ProcedureArguments arguments, ProcedureContext context)
    {
        var wall = arguments.Wall();
        var elevation = arguments.Number("elevation");
        var depth = arguments.Number("depth");
        _ = arguments.Has("shape") ? arguments.Choice("shape", "cosine") : null;
        var grid = Measurements.Dent(arguments, context, elevation);
        var survey = Measurements.Survey(arguments, context, wall);
        Dent dent = grid is null
            ? new CosineDent(elevation, arguments.Number("width"), arguments.Number("height"), depth)
            : grid.Value.Dent with
            {
                Depth = depth,
            };
        var dented = new DentCase(wall, dent, arguments.Loads())
        {
            Survey = survey?.Survey,
            SurfaceLimits = arguments.ForEachCourse("surface_limits"),
            MembraneLimits = arguments.ForEachCourse("membrane_limits"),
            Refinement = arguments.MeshRefinement(),
        };
        dented.Validate();
        string[] notes =
        [
            $"Model: large displacements of {(dented.IsSymmetric ? "half the" : "the whole")} wall, followed by the arc-length method. {Steel(wall.Courses[0].Steel)}",
            Of(wall),
            $"Dent: {Show(dent.Width, "m")} wide, {Show(dent.Height, "m")} high and {Show(depth, "mm")} deep, centred {Show(elevation, "m")} above the bottom, inward and free of stress. "
                + (
                    grid is null
                        ? "Its shape is a squared cosine both ways."
                        : $"Its shape is that of {grid.Value.Source}, scaled by {Percent(depth / Math.Abs(grid.Value.Dent.Depth))} to that depth."
                ),
            .. survey is null ? [] : new[] { $"The wall also deviates from the vertical by {survey.Value.Source}." },
        ];
        return (dented, notes);
    }

    public static string Subject(this DentCase dented) =>
        $"{Show(dented.Dent.Depth, "mm")} dent at {Show(dented.Dent.Elevation, "m")}";

    public static DentCase Coarser(this DentCase dented) =>
        dented with
        {
            Refinement = dented.Refinement / MeshSummary.Coarsening,
        };

    public static bool CanYield(this DentCase dented) => dented.Wall.Courses[0].Steel is not null;

    private static string Steel(HardeningCurve? steel) =>
        steel is null
            ? "The steel is elastic."
            : $"The steel yields by von Mises's criterion, and {(steel.Points.Count > 1 ? "hardens along the given curve" : "does not harden")}.";
}
