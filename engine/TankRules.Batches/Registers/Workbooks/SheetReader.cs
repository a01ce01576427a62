namespace TankRules.Batches.Registers.Workbooks;

/// <summary>One pass over the rows of one version of a sheet, which gives each cell the value that it shows.</summary>
internal sealed class SheetReader(Workbook workbook, SharedParts shared, SheetLayout layout)
{
    private readonly ConditionalRanges _conditional = new(layout.Conditional);
    private readonly FormulaRanges _formulas = new();
    private readonly HashSet<int> _emptyTexts = [];

    public IEnumerable<SheetRow> Rows(PartReader xml)
    {
        var last = 0;
        foreach (var element in xml.Within())
        {
            if (element != "row")
            {
                continue;
            }

            var number = xml.Integer("r") ?? last + 1;
            if (number > last + 1 && _formulas.LastRow > last)
            {
                yield return AbsentRow(last + 1);
            }

            yield return ReadRow(xml, number);
            last = number;
        }

        if (_formulas.LastRow > last)
        {
            yield return AbsentRow(last + 1);
        }
    }

    // A formula should have filled it. The first row of a gap stands for the rest, which may be a million.
    private SheetRow AbsentRow(int number)
    {
        var row = new SheetRow(number);
        _emptyTexts.Clear();
        _formulas.Mark(row, _emptyTexts);
        return row;
    }

    private SheetRow ReadRow(PartReader xml, int number)
    {
        var row = new SheetRow(number, xml.IsOn("hidden"));
        var column = -1;
        var rowStyle = xml.IsOn("customFormat") ? shared.Styles[xml.Integer("s") ?? 0] : null;
        _conditional.MoveTo(number);
        _emptyTexts.Clear();
        foreach (var element in xml.Within())
        {
            if (element != "c")
            {
                continue;
            }

            column = xml["r"] is { } reference ? CellRange.ColumnOf(reference) : column + 1;
            var value = ValueOf(StoredCell.Read(xml, shared.Texts), column, rowStyle);
            if (value.IsEmpty)
            {
                continue;
            }

            if (column >= BatchLimits.Columns)
            {
                throw new FormatException();
            }

            row[column] = value;
        }

        _formulas.Mark(row, _emptyTexts);
        return row;
    }

    private CellValue ValueOf(StoredCell cell, int column, CellStyle? rowStyle)
    {
        if (cell.Formula is { } formula)
        {
            var isCalculated = cell.HasValue && !IsStale(formula);
            _formulas.Add(formula, column, isCalculated);
            if (!isCalculated)
            {
                return new("=" + formula.Text, Fault: RegisterFaults.NotCalculated);
            }
        }

        if (cell.Value.Text is "")
        {
            _emptyTexts.Add(column);
            return default;
        }

        return cell.HasValue ? Show(cell, column, rowStyle) : default;
    }

    private bool IsStale(StoredFormula formula) =>
        workbook.NeedsCalculating || layout.NeedsCalculating || (formula.Kind == "dataTable" && workbook.SkipsTables);

    private CellValue Show(StoredCell cell, int column, CellStyle? rowStyle)
    {
        var style = shared.Styles[cell.Style ?? 0];
        var value = style.Show(cell);
        if (cell.Number == 0 && layout.HidesZeros)
        {
            return value.Refused(RegisterFaults.HiddenZero);
        }

        // Programs differ on whether a cell without a style of its own takes that of its row or column.
        var inherited = cell.Style is null ? rowStyle ?? layout.StyleOf(column) ?? style : style;
        if (inherited != style)
        {
            value = RivalReadings.Reconcile(value, inherited.Show(cell), RegisterFaults.InheritedStyle);
        }

        if (inherited.Named is { } named)
        {
            value = RivalReadings.Reconcile(value, named.Show(cell), RegisterFaults.InheritedStyle);
        }

        if (!_conditional.CoverRow)
        {
            return value;
        }

        foreach (var change in _conditional.PossibleChanges(column, cell))
        {
            value = RivalReadings.Reconcile(value, change.Over(style).Show(cell), RegisterFaults.ConditionalStyle);
        }

        return value;
    }
}
