using TankRules.Language.Procedures;
using TankRules.Language.Text;

namespace TankRules.Engine.Analyses;

/// <summary>
/// The messages about shell analyses and their measurements. A failure is the reason for a verdict, and so has no code.
/// </summary>
internal static class AnalysisFaults
{
    private const string Layout =
        "The first row and the first column give the positions as numbers, and the other cells the readings.";

    public static BadInputException NoDeckFolder(string folder) =>
        new("TR6001", new Phrase("Cannot make the folder '{folder}' for the CalculiX decks.", folder));

    public static BadInputException NoFolderForFile(string name) =>
        new("TR6002", new Phrase("'{name}' cannot be read, as this tank comes from no folder.", name));

    public static BadInputException TooFewReadings(Span at) =>
        new("TR6003", at, "This is not a table of readings.", Layout);

    public static BadInputException TooManyReadings(Span at, int most) =>
        new("TR6004", at, new Phrase("A table of readings may have at most {most} rows and {most} columns.", most));

    public static BadInputException RaggedRow(Span at, int found, int expected) =>
        new(
            "TR6005",
            at,
            new Phrase("This row has {found} readings, and the first row has {expected} positions.", found, expected),
            "The first row begins with a label or an empty cell."
        );

    public static BadInputException EmptyReading(Span at) =>
        new("TR6006", at, "This cell is empty.", "Write 0 where the wall is true.");

    public static BadInputException UnreadableReading(Span cell, Phrase fault) =>
        new("TR6007", cell, new Phrase("'{cell}' {fault}.", cell.Text.Trim(), fault));

    public static BadInputException RepeatedPosition(Span at) =>
        new("TR6008", at, "This position stands in the table twice.", Layout);

    /// <remarks>The readings do not describe a shape that can be analysed.</remarks>
    public static BadInputException UnfitReadings(SourceFile file, string why) =>
        new("TR6009", new Span(file, 0, 0), new Phrase("{why}", why));

    public static BadInputException PositionOutOfOrder(Span at) =>
        new(
            "TR6010",
            at,
            "This position is out of order.",
            "Positions must all rise or all fall. Write them without thousands separators."
        );

    public static ProcedureFailure NoSuchItem(string item, double number) =>
        new($"The analysis has no {item} {NumberText.Of(number)}.");

    public static ProcedureFailure UnequalLists(IEnumerable<string> names) =>
        new($"The lists {string.Join(", ", names)} differ in length.");

    public static ProcedureFailure NotAmong(string name, string given, IEnumerable<string> choices) =>
        new($"The analysis takes {string.Join(" or ", choices)} as its {name}, and not '{given}'.");

    public static ProcedureFailure NotConverged(double reached, double level) =>
        new(
            "The analysis did not converge. "
                + $"It reached a liquid level of {Wording.Show(reached, "m")}, of {Wording.Show(level, "m")}."
        );

    public static ProcedureFailure NotConvergedEmpty(double factor) =>
        new($"The analysis of the empty tank did not converge. It reached {NumberText.Of(factor, 3)} times the loads.");

    public static ProcedureFailure BucklesEmpty() =>
        new("The wall loses stability under the load on its top, before any liquid is in the tank.");

    public static ProcedureFailure NoMeshError() =>
        new("The mesh error cannot be estimated, as the coarser mesh gives no answer.");
}
