using TankRules.Language.Syntax;

namespace TankRules.Language.Evaluation;

internal sealed record Column(string Name, DeclaredType Type);

/// <summary>A place on an axis: a key, or a share of the way from it to the next.</summary>
internal readonly record struct Position(int Index, double Share)
{
    public IEnumerable<int> Indices => Share == 0 ? [Index] : [Index, Index + 1];
}

internal sealed record Axis(AxisSyntax Syntax, double[] Keys)
{
    public Position? Locate(double key)
    {
        var above = 0;
        for (var i = 0; i < Keys.Length; i++)
        {
            if (Syntax.Type.IsNumeric ? Arithmetic.Close(key, Keys[i]) : TextCode.Match(key, Keys[i]))
            {
                return new Position(i, 0);
            }

            above += Keys[i] < key ? 1 : 0;
        }

        var isBefore = above == 0;
        var isPast = above == Keys.Length;
        return Syntax.Mode switch
        {
            _ when double.IsNaN(key) => null,
            AxisMode.Exact => null,
            AxisMode.UpTo when !isPast => new Position(above, 0),
            AxisMode.From when !isBefore => new Position(above - 1, 0),
            _ when isBefore || isPast => Syntax.HoldsEnds ? new Position(isBefore ? 0 : above - 1, 0) : null,
            _ => new Position(above - 1, (key - Keys[above - 1]) / (Keys[above] - Keys[above - 1])),
        };
    }
}

/// <param name="Cells">By row, then column, in SI units; NaN where empty.</param>
internal sealed record Table(Axis RowAxis, Axis? ColumnAxis, IReadOnlyList<Column> Columns, double[][] Cells)
{
    public double Read(double rowKey, int column) => RowAxis.Locate(rowKey) is { } row ? Down(row, column) : double.NaN;

    public double Read(double rowKey, double columnKey)
    {
        if (RowAxis.Locate(rowKey) is not { } row || ColumnAxis!.Locate(columnKey) is not { } column)
        {
            return double.NaN;
        }

        var left = Down(row, column.Index);
        return column.Share == 0 ? left : Between(left, Down(row, column.Index + 1), column.Share);
    }

    private static double Between(double a, double b, double share) => a + (b - a) * share;

    private double Down(Position row, int column) =>
        row.Share == 0
            ? Cells[row.Index][column]
            : Between(Cells[row.Index][column], Cells[row.Index + 1][column], row.Share);
}
