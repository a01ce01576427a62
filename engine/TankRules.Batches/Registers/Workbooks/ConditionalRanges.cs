namespace TankRules.Batches.Registers.Workbooks;

/// <summary>The rules of conditional formatting that cover a row, as the rows go by.</summary>
internal sealed class ConditionalRanges(IEnumerable<(CellRange Range, ConditionalRule Rule)> all)
{
    public const int Most = 100_000;

    private readonly Queue<(CellRange Range, ConditionalRule Rule)> _waiting = new(all.OrderBy(each => each.Range.Top));
    private readonly List<(CellRange Range, ConditionalRule Rule)> _open = [];

    public bool CoverRow => _open.Count > 0;

    public void MoveTo(int row)
    {
        while (_waiting.TryPeek(out var next) && next.Range.Top <= row)
        {
            _open.Add(_waiting.Dequeue());
        }

        _open.RemoveAll(each => each.Range.Bottom < row);
    }

    public IEnumerable<StyleChange> PossibleChanges(int column, StoredCell cell) =>
        _open.Where(each => each.Range.HasColumn(column) && each.Rule.MayHold(cell)).Select(each => each.Rule.Change);
}
