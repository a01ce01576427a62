namespace TankRules.Batches.Registers.Workbooks;

/// <summary>The values of a sheet's row by their columns, up to the last that is filled.</summary>
internal sealed class SheetRow(int number, bool isHidden = false)
{
    private readonly List<CellValue> _values = [];

    public int Number => number;

    public bool IsHidden => isHidden;

    public int Width => _values.Count;

    public CellValue this[int column]
    {
        get => column < _values.Count ? _values[column] : default;
        set
        {
            if (column >= _values.Count && value == default)
            {
                return;
            }

            while (_values.Count <= column)
            {
                _values.Add(default);
            }

            _values[column] = value;
        }
    }
}
