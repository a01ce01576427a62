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
            new("grid", DeclaredType.File, IsOptional: true),
            new("grid_position_unit", DeclaredType.Text, IsOptional: true),
            new("grid_reading_unit", DeclaredType.Text, IsOptional: true),
        ];

    public static Parameter[] DentedWall =>
        [
            .. WallArguments.Plates,
            .. WallArguments.Supports,
            .. WallArguments.Rings,
            WallArguments.Refinement,
            Many("yield_strengths", "MPa", isOptional: true),
            Many("hardening_strains", "", isOptional: true),
            Many("hardening_ratios", "", isOptional: true),
            One("top_load", "kN/m", isOptional: true),
            One("elevation", "m"),
            One("width", "m"),
            One("height", "m"),
            One("depth", "mm"),
            new("shape", DeclaredType.OneOf(["cosine"]), IsOptional: true),
            .. Grid,
            new("survey", DeclaredType.File, IsOptional: true),
            new("survey_elevation_unit", DeclaredType.Text, IsOptional: true),
            new("survey_reading_unit", DeclaredType.Text, IsOptional: true),
            One("angle", "deg", isOptional: true),
        ];

    public static Parameter[] Filling =>
        [.. DentedWall, .. WallArguments.Liquid, Many("surface_limits", "MPa"), Many("membrane_limits", "MPa")];

    /// <returns>The model, and the notes that state it.</returns>
    public static (DentCase Case, List<string> Notes) Dented(
        this ProcedureArguments arguments,
        ProcedureContext context
    )
    {
        var wall = arguments.Wall();
        var elevation = arguments.Number("elevation");
        var depth = arguments.Number("depth");
        if (arguments.Has("shape"))
        {
            // There is one shape, so this only refuses any other.
            arguments.Choice("shape", "cosine");
        }

        var grid = Measurements.Dent(arguments, context, elevation);
        var survey = Measurements.Survey(arguments, context, wall);
        Dent dent = grid is null
            ? new CosineDent(elevation, arguments.Number("width"), arguments.Number("height"), depth)
            : grid.Shape with
            {
                Depth = depth,
            };
        var dented = new DentCase(wall, dent, arguments.Loads())
        {
            Survey = survey?.Shape,
            SurfaceLimits = arguments.ForEachCourse("surface_limits"),
            MembraneLimits = arguments.ForEachCourse("membrane_limits"),
            Refinement = arguments.MeshRefinement(),
        };
        dented.Validate();
        return (dented, NotesOn(dented, grid, survey));
    }

    public static string Subject(this DentCase dented) =>
        $"{Show(dented.Dent.Depth, "mm")} dent at {Show(dented.Dent.Elevation, "m")}";

    public static DentCase Coarser(this DentCase dented) =>
        dented with
        {
            Refinement = dented.Refinement / MeshSummary.Coarsening,
        };

    public static bool CanYield(this DentCase dented) => dented.Wall.Courses[0].Steel is not null;

    private static List<string> NotesOn(DentCase dented, Measured<MeasuredDent>? grid, Measured<Survey>? survey)
    {
        var dent = dented.Dent;
        var extent = dented.IsSymmetric ? "half the" : "the whole";
        var steel = Steel(dented.Wall.Courses[0].Steel);
        var size = $"{Show(dent.Width, "m")} wide, {Show(dent.Height, "m")} high and {Show(dent.Depth, "mm")} deep";
        var place = $"centred {Show(dent.Elevation, "m")} above the bottom";
        List<string> notes =
        [
            $"Model: large displacements of {extent} wall, followed by the arc-length method. {steel}",
            Of(dented.Wall),
            $"Dent: {size}, {place}, inward and free of stress. {Shape(grid, dent.Depth)}",
        ];
        if (survey is not null)
        {
            notes.Add($"The wall also deviates from the vertical by {survey.Source}.");
        }

        return notes;
    }

    private static string Shape(Measured<MeasuredDent>? grid, double depth)
    {
        if (grid is null)
        {
            return "Its shape is a squared cosine both ways.";
        }

        var scale = Percent(depth / Math.Abs(grid.Shape.Depth));
        return $"Its shape is that of {grid.Source}, scaled by {scale} to that depth.";
    }

    private static string Steel(HardeningCurve? steel) =>
        steel switch
        {
            null => "The steel is elastic.",
            { Points.Count: > 1 } => "The steel yields by von Mises's criterion, and hardens along the given curve.",
            _ => "The steel yields by von Mises's criterion, and does not harden.",
        };
}
