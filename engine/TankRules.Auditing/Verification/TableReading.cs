using Newtonsoft.Json.Linq;

namespace TankRules.Auditing.Verification;

/// <summary>Looks a value up in a recorded table.</summary>
internal sealed class TableReading(RecordedStandard standard, Calculator calculator, JObject table)
{
    /// <param name="column">
    /// A key where the table has an axis for its columns; else the number of a column, from 1.
    /// </param>
    public Amount Read(Amount row, Amount column)
    {
        if (Amount.Gravest(row, column) is { } undecided)
        {
            return undecided;
        }

        var hasColumnAxis = table.Optional("columns") is not null;
        var columnPlace = hasColumnAxis ? Locate(table.Fields("columns"), column.Number) : new((int)column.Number - 1);
        var rowPlace = Locate(table.Fields("rows"), row.Number);
        if (rowPlace is not { } down || columnPlace is not { } across)
        {
            return Amount.OutsideScope;
        }

        return Blend(across, j => Blend(down, i => Cell(i, j)));
    }

    private Amount Blend(Place place, Func<int, Amount> at) =>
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

    private Place? Locate(JObject axis, double key)
    {
        var keys = axis.List("keys").Select(standard.NumberOf).ToList();
        var exact = keys.FindIndex(each => calculator.Agree(each, key));
        if (exact >= 0)
        {
            return new Place(exact);
        }

        var before = keys.FindLastIndex(each => each < key);
        var after = keys.FindIndex(each => each > key);
        double Share() => calculator.Apply("Share", key, keys[before], keys[after]).Number;

        return axis.Text("mode") switch
        {
            "exact" => null,
            "up to" when after >= 0 => new Place(after),
            "from" when before >= 0 => new Place(before),
            "interpolated" when before >= 0 && after >= 0 => new Place(before, Share()),
            "up to" or "from" or "interpolated" => axis.Flag("ends_held") ? new Place(Math.Max(before, after)) : null,
            _ => throw VerifyFaults.Malformed(axis, "exact, interpolated, up to or from", "mode"),
        };
    }

    /// <param name="Share">How far it lies towards the next key.</param>
    private sealed record Place(int Index, double Share = 0);
}
