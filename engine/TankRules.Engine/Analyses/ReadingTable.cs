using TankRules.Engine.Quantities;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Engine.Analyses;

/// <summary>
/// Readings from a CSV file whose first row and first column give their positions.
/// Both are put in rising order; all is in SI units.
/// </summary>
internal sealed record ReadingTable(double[] Columns, double[] Rows, double[][] Values)
{
    /// <summary>Each unit is that of a cell which names none.</summary>
    public static ReadingTable Read(SourceFile file, Unit columnUnit, Unit rowUnit, Unit readingUnit)
    {
        var table = ReadingCells.Of(file).ConvertAll(row => row.Cells);

        // A file without a decimal point has decimal commas, so there 1,250 is not over a thousand.
        var hasPoints = table.SelectMany(row => row).Skip(1).Any(cell => cell.Text.Contains('.'));
        var mark = hasPoints ? DecimalMark.Unstated : DecimalMark.Comma;

        var columns = InOrder(table[0][1..], columnUnit, mark);
        var rows = InOrder([.. table.Skip(1).Select(row => row[0])], rowUnit, mark);
        double[] Readings(List<Span> cells) =>
            [.. columns.Select(column => Number(cells[column.Index + 1], readingUnit, mark))];

        return new ReadingTable(
            [.. columns.Select(column => column.Position)],
            [.. rows.Select(row => row.Position)],
            [.. rows.Select(row => Readings(table[row.Index + 1]))]
        );
    }

    // Lengths out of order betray a slip, or a thousands separator that was read as a decimal mark.
    // Angles may start anywhere on the circle.
    private static (double Position, int Index)[] InOrder(List<Span> cells, Unit unit, DecimalMark mark)
    {
        var positions = cells.ConvertAll(cell => Number(cell, unit, mark));
        for (var i = 1; i < positions.Count; i++)
        {
            if (positions.IndexOf(positions[i]) < i)
            {
                throw AnalysisFaults.RepeatedPosition(cells[i]);
            }

            var rises = positions[i] > positions[i - 1];
            var firstRises = positions[1] > positions[0];
            if (!unit.Dimension.IsNone && rises != firstRises)
            {
                throw AnalysisFaults.PositionOutOfOrder(cells[i]);
            }
        }

        return [.. positions.Select((position, index) => (position, index)).Order()];
    }

    private static double Number(Span cell, Unit unit, DecimalMark mark)
    {
        var text = ReadingCells.Text(cell);
        if (text.Length == 0)
        {
            throw AnalysisFaults.EmptyReading(cell);
        }

        var parsed = QuantityReader.Read(text, unit, mark, unit);
        return parsed.Fault is null ? parsed.Value : throw AnalysisFaults.UnreadableReading(cell, parsed.Fault);
    }
}
