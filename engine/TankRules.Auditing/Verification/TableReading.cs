using Newtonsoft.Json.Linq;

namespace TankRules.Auditing.Verification;

/// <summary>Looks a value up in a recorded table.</summary>
internal sealed class TableReading(RecordedStandard standard, Calculator calculator, JObject table)
{
    /// <param name="column">A key where the table has an axis for its columns; else the number of a column, from 1.</param>
    public Amount Read(Amount row, Amount column)
    {
        if (Amount.Gravest(row, column) is { } undecided)
        {
            return undecided;
        }

        var across = table.Optional("columns") is null
            ? ((int)column.Number - 1, 0)
            : Locate(table.Fields("columns"), column.Number);
        return Locate(table.Fields("rows"), row.Number) is { } down && across is { } place
            ? Blend(place, j => Blend(down, i => Cell(i, j)))
            : Amount.OutsideScope;
    }

    private Amount Blend((int Index, double Share) place, Func<int, Amount> at) =>
        place.Share == 0
            ? at(place.Index)
            : calculator.Apply("Between", at(place.Index), at(place.Index + 1), place.Share);

    private Amount Cell(int row, int column) =>
        (table.List("cells").ElementAtOrDefault(row) as JArray)?.ElementAtOrDefault(column) switch
        {
            null => throw VerifyFaults.Malformed(table, "a list with a cell for each row and column", "cells"),
            { Type: JTokenType.Null } => Amount.OutsideScope,
            var cell => standard.NumberOf(cell),
        };

    private (int Index, double Share)? Locate(JObject axis, double key)
    {
        var keys = axis.List("keys").Select(standard.NumberOf).ToList();
        if (keys.FindIndex(each => calculator.Agree(each, key)) is >= 0 and var exact)
        {
            return (exact, 0);
        }

        var before = keys.FindLastIndex(each => each < key);
        var after = keys.FindIndex(each => each > key);
        var mode = axis.Text("mode");
        return mode switch
        {
            "exact" => null,
            "up to" when after >= 0 => (after, 0),
            "from" when before >= 0 => (before, 0),
            "interpolated" when before >= 0 && after >= 0 => (
                before,
                calculator.Apply("Share", key, keys[before], keys[after]).Number
            ),
            "up to" or "from" or "interpolated" => axis.Flag("ends_held") ? (Math.Max(before, after), 0) : null,
            _ => throw VerifyFaults.Malformed(axis, "exact, interpolated, up to or from", "mode"),
        };
    }
}
