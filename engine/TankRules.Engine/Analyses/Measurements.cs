using TankRules.Engine.Files;
using TankRules.Language.Procedures;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Mechanics.Model;

namespace TankRules.Engine.Analyses;

/// <summary>A dent's grid and the wall's survey, from the files that the tank file names. An empty name means none.</summary>
internal static class Measurements
{
    private const int HashDigits = 16;

    public static (MeasuredDent Dent, string Source)? Dent(
        ProcedureArguments arguments,
        ProcedureContext context,
        double elevation
    )
    {
        if (Open(arguments, context, "grid") is not { } file)
        {
            return null;
        }

        var positions = LengthUnit(arguments, "grid_position_unit", "m");
        var table = ReadingTable.Read(file, positions, positions, LengthUnit(arguments, "grid_reading_unit", "mm"));
        return (
            Shaped(file, () => new MeasuredDent(elevation, new(table.Columns, table.Rows, table.Values))),
            Source(file, table)
        );
    }

    public static (Survey Survey, string Source)? Survey(
        ProcedureArguments arguments,
        ProcedureContext context,
        Wall wall
    )
    {
        if (Open(arguments, context, "survey") is not { } file)
        {
            return null;
        }

        var table = ReadingTable.Read(
            file,
            UnitParser.Parse("deg"),
            LengthUnit(arguments, "survey_elevation_unit", "m"),
            LengthUnit(arguments, "survey_reading_unit", "mm")
        );
        return (
            Shaped(file, () =>
                new Survey(wall, table.Columns, table.Rows, table.Values, arguments.NumberOr("angle", 0))
            ),
            Source(file, table)
        );
    }

    private static SourceFile? Open(ProcedureArguments arguments, ProcedureContext context, string line) =>
        arguments.Has(line) && arguments.Text(line) is { Length: > 0 } name
            ? (context.ReadFile ?? throw AnalysisFaults.NoFolderForFile(name))(name)
            : null;

    private static Unit LengthUnit(ProcedureArguments arguments, string line, string otherwise) =>
        UnitParser.Parse(arguments.Has(line) ? arguments.Choice(line, "m", "cm", "mm", "ft", "in") : otherwise);

    private static T Shaped<T>(SourceFile file, Func<T> shape)
    {
        try
        {
            return shape();
        }
        catch (AnalysisException failure)
        {
            throw AnalysisFaults.UnfitReadings(file, failure.Message);
        }
    }

    private static string Source(SourceFile file, ReadingTable table) =>
        $"the {table.Columns.Length} by {table.Rows.Length} readings in {file.Path} (SHA-256 {TextFiles.Hash(file.Text)[..HashDigits]}…; "
        + $"the greatest is {Wording.Show(table.Values.SelectMany(row => row).MaxBy(Math.Abs), "mm")})";
}
