namespace TankRules.Batches.Registers.Workbooks;

/// <summary>Lays two versions of a sheet side by side, and refuses the cells in which they differ.</summary>
internal static class SheetVersions
{
    public static IEnumerable<SheetRow> Compare(IEnumerable<SheetRow> one, IEnumerable<SheetRow> other)
    {
        using var left = one.GetEnumerator();
        using var right = other.GetEnumerator();
        var hasLeft = left.MoveNext();
        var hasRight = right.MoveNext();
        while (hasLeft || hasRight)
        {
            var takesLeft = hasLeft && (!hasRight || left.Current.Number <= right.Current.Number);
            var takesRight = hasRight && (!hasLeft || right.Current.Number <= left.Current.Number);
            var absent = new SheetRow(takesLeft ? left.Current.Number : right.Current.Number);
            yield return Compare(takesLeft ? left.Current : absent, takesRight ? right.Current : absent);

            hasLeft = takesLeft ? left.MoveNext() : hasLeft;
            hasRight = takesRight ? right.MoveNext() : hasRight;
        }
    }

    private static SheetRow Compare(SheetRow one, SheetRow other)
    {
        var row = new SheetRow(one.Number, one.IsHidden || other.IsHidden);
        for (var column = 0; column < Math.Max(one.Width, other.Width); column++)
        {
            var first = one[column];
            var second = other[column];
            var (reading, rival) = first.IsEmpty ? (second, first) : (first, second);
            row[column] = RivalReadings.Reconcile(reading, rival, RegisterFaults.VersionsDiffer);
        }

        return row;
    }
}
