using TankRules.Engine.Files;
using TankRules.Language.Procedures;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Mechanics.Model;

namespace TankRules.Engine.Analyses;

/// <param name="Source">The readings and their file, as a note names them.</param>
internal sealed record Measured<T>(T Shape, string Source);

/// <summary>
/// A dent's grid and the wall's survey, from the files that the tank file names. An empty name means none.
/// </summary>
internal static class Measurements
{
    private const int HashDigits = 16;

    public static Measured<MeasuredDent>? Dent(ProcedureArguments arguments, ProcedureContext context, double elevation)
    {
        if (Open(arguments, context, "grid") is not { } file)
        {
            return null;
        }

        var positions = LengthUnit(arguments, "grid_position_unit", "m");
        var readings = LengthUnit(arguments, "grid_reading_unit", "mm");
        var table = ReadingTable.Read(file, positions, positions, readings);
        var dent = Shaped(file, () => new MeasuredDent(elevation, new(table.Columns, table.Rows, table.Values)));
        return new(dent, Source(file, table));
    }

    public static Measured<Survey>? Survey(ProcedureArguments arguments, ProcedureContext context, Wall wall)
    {
        if (Open(arguments, context, "survey") is not { } file)
        {
            return null;
        }

        var elevations = LengthUnit(arguments, "survey_elevation_unit", "m");
        var readings = LengthUnit(arguments, "survey_reading_unit", "mm");
        var table = ReadingTable.Read(file, UnitParser.Parse("deg"), elevations, readings);
        var angle = arguments.NumberOr("angle", 0);
        var survey = Shaped(file, () => new Survey(wall, table.Columns, table.Rows, table.Values, angle));
        return new(survey, Source(file, table));
    }

    private static SourceFile? Open(ProcedureArguments arguments, ProcedureContext context, string line)
    {
        if (!arguments.Has(line) || arguments.Text(line) is not { Length: > 0 } name)
        {
            return null;
        }

        var read = context.ReadFile ?? throw AnalysisFaults.NoFolderForFile(name);
        return read(name);
    }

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

    private static string Source(SourceFile file, ReadingTable table)
    {
        var size = $"{table.Columns.Length} by {table.Rows.Length}";
        var hash = TextFiles.Hash(file.Text)[..HashDigits];
        var greatest = Wording.Show(table.Values.SelectMany(row => row).MaxBy(Math.Abs), "mm");
        return $"the {size} readings in {file.Path} (SHA-256 {hash}…; the greatest is {greatest})";
    }
}
