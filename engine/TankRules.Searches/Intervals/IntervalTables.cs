using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;

namespace TankRules.Searches.Intervals;

internal static class IntervalTables
{
    /// <summary>The cells that the arguments can reach; an interpolated value lies between them.</summary>
    public static Interval Read(Table table, Interval row, int? column, Interval columnKey)
    {
        if (row.IsEmpty || columnKey.IsEmpty)
        {
            return Interval.Undecided;
        }

        var isSure = row.IsSure && columnKey.IsSure;
        if (row.IsPoint && columnKey.IsPoint)
        {
            var value = column is { } named ? table.Read(row.Low, named) : table.Read(row.Low, columnKey.Low);
            return Interval.Of(value, isSure);
        }

        var rows = PlacesOn(table.RowAxis, row);
        var columns = column is { } only
            ? new Places(only, only, IsSure: true)
            : PlacesOn(table.ColumnAxis!, columnKey);
        var result = Interval.Nothing;
        for (var i = rows.First; i <= rows.Last; i++)
        {
            for (var j = columns.First; j <= columns.Last; j++)
            {
                result = result.Join(Interval.Of(table.Cells[i][j]));
            }
        }

        return result.SureIf(isSure && rows.IsSure && columns.IsSure);
    }

    private static Places PlacesOn(Axis axis, Interval key)
    {
        Position? Locate(double end) =>
            double.IsFinite(end) && (key.IsPoint || axis.Syntax.Mode != AxisMode.Exact) ? axis.Locate(end) : null;

        var low = Locate(key.Low);
        var high = Locate(key.High);
        var last = high switch
        {
            null => axis.Keys.Length - 1,
            { Share: 0 } onKey => onKey.Index,
            { } between => between.Index + 1,
        };
        return new Places(low?.Index ?? 0, last, IsSure: low is not null && high is not null);
    }

    private readonly record struct Places(int First, int Last, bool IsSure);
}
