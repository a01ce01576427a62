using TankRules.Engine.Quantities;
using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

/// <summary>The messages about a register's columns and their titles.</summary>
internal static class ColumnFaults
{
    /// <param name="likelier">What to do if the title is meant for an input.</param>
    public static void UnknownColumn(this DiagnosticBag bag, Cell title, IEnumerable<Fix> likelier)
    {
        var fault = new Diagnostic(
            Severity.Error,
            "TR8126",
            new Phrase("The column {title} is not an input.", RegisterFaults.Show(title)),
            title.At,
            "To leave it out, begin its title with # or name it with --ignore-column."
        );

        // An edit of a path on its own does not fit the title that the path was read from.
        var placed = likelier.Select(fix => (fix with { Edits = [] }).Within(title.At));
        bag.Add(fault with { Fixes = [.. placed, .. fault.Fixes] });
    }

    public static void BadColumnUnit(this DiagnosticBag bag, Cell at, Cell title, Parsed parsed)
    {
        var fault = QuantityFaults.UnknownUnitOf(parsed) is { } unit
            ? new Phrase("is unknown: '{unit}'", unit)
            : parsed.Fault!;
        bag.Error(
            "TR8127",
            at.At,
            new Phrase("The unit of the column {title} {fault}.", RegisterFaults.Show(title), fault),
            parsed.Fix?.Within(at.At)
        );
    }

    public static Parsed TakesNoUnit() => Parsed.Refused("stands over a column that takes no unit");

    public static Parsed OtherUnitThan(string inTitle) =>
        Parsed.Refused(new Phrase("differs from the unit in the column's title, {unit}", inTitle));

    public static Parsed NotAUnit() => Parsed.Refused("is not a unit");

    public static void RepeatedColumn(this DiagnosticBag bag, Cell title, int first) =>
        bag.Error(
            "TR8128",
            title.At,
            new Phrase(
                "The column {title} gives the same as column {first}.",
                RegisterFaults.Show(title),
                TableRow.ColumnName(first)
            ),
            "Keep one of the two."
        );

    public static void HiddenColumn(this DiagnosticBag bag, Cell title) =>
        bag.Warning(
            "TR8129",
            title.At,
            new Phrase("The column {title} is hidden, and is read like any other.", RegisterFaults.Show(title)),
            "--ignore-column leaves it out."
        );

    public static void NoTitle(this DiagnosticBag bag, Cell cell) =>
        bag.Error(
            "TR8133",
            cell.At,
            new Phrase("{cell} stands in a column without a title.", RegisterFaults.Show(cell)),
            "Name the column's input, or give it a title that begins with # to leave it out."
        );
}
