namespace TankRules.Batches.Registers.Workbooks;

/// <summary>
/// Finds the cells that a formula in another cell should have filled, as the rows go by. Only the first cell of an
/// array or a data table holds the formula; without it, the others would look empty or typed in.
/// </summary>
internal sealed class FormulaRanges
{
    private static readonly CellValue Missing = new("", Fault: RegisterFaults.NotCalculated);

    // By column, the last row that must have a value, and the last whose value is only a stand-in.
    private readonly List<(int Filled, int StandIn)> _lastRows = [];
    private int _spillColumn = int.MaxValue;
    private int _widestRow;

    /// <summary>The last row that a formula so far should have filled.</summary>
    public int LastRow { get; private set; }

    public void Add(StoredFormula formula, int column, bool isCalculated)
    {
        if (formula.Spills && !isCalculated)
        {
            _spillColumn = Math.Min(_spillColumn, column);
        }

        // The range of a shared formula may have gaps, where cells were cleared or typed over.
        var fillsRange = formula.Kind is "array" or "dataTable";
        if (formula.Reference is null || (isCalculated && !fillsRange))
        {
            return;
        }

        var range = CellRange.Parse(formula.Reference);
        LastRow = Math.Max(LastRow, range.Bottom);
        while (_lastRows.Count <= range.Right)
        {
            _lastRows.Add(default);
        }

        var standIn = fillsRange && !isCalculated ? range.Bottom : 0;
        for (var each = range.Left; each <= range.Right; each++)
        {
            var known = _lastRows[each];
            _lastRows[each] = (Math.Max(known.Filled, range.Bottom), Math.Max(known.StandIn, standIn));
        }
    }

    /// <param name="emptyTexts">The columns in which an empty text is stored, which is a value.</param>
    public void Mark(SheetRow row, IReadOnlySet<int> emptyTexts)
    {
        _widestRow = Math.Max(_widestRow, row.Width);
        for (var column = 0; row.Number <= LastRow && column < _lastRows.Count; column++)
        {
            var (filled, standIn) = _lastRows[column];
            var isMissing = row[column].IsEmpty && !emptyTexts.Contains(column);
            if (row.Number <= standIn || (row.Number <= filled && isMissing))
            {
                row[column] = Missing with { Text = row[column].Text ?? "" };
            }
        }

        for (var column = _spillColumn; row.Width > 0 && column < _widestRow; column++)
        {
            if (row[column].IsEmpty)
            {
                row[column] = Missing;
            }
        }
    }
}
