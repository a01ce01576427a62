namespace TankRules.Batches.Registers.Workbooks;

/// <summary>Puts a merged cell's value into every cell that it covers, as the rows go by.</summary>
internal sealed class MergedCells(IEnumerable<CellRange> ranges)
{
    private readonly Queue<CellRange> _waiting = new(ranges.OrderBy(range => range.Top));
    private readonly List<(CellRange Range, CellValue Value)> _open = [];

    public void Fill(SheetRow row)
    {
        while (_waiting.TryPeek(out var next) && next.Top <= row.Number)
        {
            _open.Add((_waiting.Dequeue(), next.Top == row.Number ? row[next.Left] : default));
        }

        _open.RemoveAll(each => each.Range.Bottom < row.Number);
        foreach (var (range, value) in _open)
        {
            var right = value == default ? Math.Min(range.Right, row.Width - 1) : range.Right;
            for (var column = range.Left; column <= right; column++)
            {
                row[column] = value;
            }
        }
    }
}
