using TankRules.Batches.Inputs;
using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Batches.Registers;

internal sealed record RegisterOptions(InputTree Tree, TextFiles Files, DecimalMark Mark)
{
    public BaseTank? Base { get; init; }

    /// <summary>Null for every visible sheet that has a register's header.</summary>
    public string? Sheet { get; init; }

    public IReadOnlyList<string> IgnoredColumns { get; init; } = [];
}

/// <summary>A table with a row for each tank, under a header that names inputs.</summary>
internal sealed class Register
{
    private readonly IEnumerable<TableRow> _rows;
    private readonly List<TableRow> _header;
    private readonly Lazy<bool> _hasDecimalComma;

    public Register(
        string path,
        char? separator,
        TableRow header,
        IEnumerable<TableRow> rows,
        RegisterOptions options,
        DiagnosticBag diagnostics
    )
    {
        Path = path;
        Separator = separator;
        Options = options;
        _rows = rows;
        _header = [header];

        var columns = header.Cells.Select((_, i) => ColumnUnder(header, i, options, diagnostics)).ToList();
        RefuseRepeated(columns, diagnostics);
        if (Body.FirstOrDefault() is { } next && Headers.HoldsUnits(next, columns))
        {
            _header.Add(next);
            TakeUnits(next, columns, diagnostics);
            RefuseUnfitUnits(next, columns, diagnostics);
        }

        Columns = columns;
        _hasDecimalComma = new(() => Body.Any(HasDecimalComma));
    }

    public string Path { get; }

    /// <summary>Null for a sheet.</summary>
    public char? Separator { get; }

    public RegisterOptions Options { get; }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>Any thread may ask. The first time, it may take a pass over the rows.</summary>
    public bool MayHaveDecimalCommas => Separator == ';' || _hasDecimalComma.Value;

    public IEnumerable<Entry> Entries => Body.Where(row => !RepeatsHeader(row)).Select(row => new RowEntry(this, row));

    private IEnumerable<TableRow> Body => _rows.Where(row => row.Number > _header[^1].Number && !row.IsEmpty);

    private static Column ColumnUnder(TableRow header, int index, RegisterOptions options, DiagnosticBag diagnostics)
    {
        var title = header.Cells[index];
        if (title.Fault is null || Column.IsLeftOut(title, options))
        {
            return Column.Parse(title, options, diagnostics);
        }

        diagnostics.UnfitTitle(header, index, title.Fault);
        return new Column(title);
    }

    private static void RefuseRepeated(List<Column> columns, DiagnosticBag diagnostics)
    {
        var groups = columns.Where(column => !column.IsIgnored).GroupBy(column => (column.Input, column.HeadingKey));
        foreach (var alike in groups.Where(alike => alike.Count() > 1))
        {
            diagnostics.RepeatedColumn(alike.Last().Title, columns.IndexOf(alike.First()));
        }
    }

    private static void TakeUnits(TableRow units, List<Column> columns, DiagnosticBag diagnostics)
    {
        for (var i = 0; i < columns.Count && i < units.Cells.Count; i++)
        {
            if (columns[i].Input is not null)
            {
                columns[i] = columns[i].WithUnit(Headers.UnitIn(units.Cells[i]), units.Cells[i], diagnostics);
            }
        }
    }

    private static void RefuseUnfitUnits(TableRow units, List<Column> columns, DiagnosticBag diagnostics)
    {
        foreach (var (index, (column, cell)) in columns.Zip(units.Cells).Index())
        {
            if (cell.Fault is not null && !column.IsIgnored)
            {
                diagnostics.UnfitTitle(units, index, cell.Fault);
            }
        }
    }

    private static bool HaveSameTexts(TableRow one, TableRow other) =>
        one.Cells.Select(cell => cell.Text).SequenceEqual(other.Cells.Select(cell => cell.Text));

    private bool HasDecimalComma(TableRow row) =>
        Columns
            .Zip(row.Cells)
            .Any(pair => pair.First.IsNumeric && QuantityReader.EvidenceOf(pair.Second.Text) == MarkEvidence.Comma);

    // Under another header, the rows that follow would be read in the wrong columns or units.
    private bool RepeatsHeader(TableRow row)
    {
        if (!Headers.IsAnyHeader(row, this))
        {
            return false;
        }

        if (!_header.Exists(first => HaveSameTexts(first, row)))
        {
            throw RegisterFaults.SecondHeader(row);
        }

        return true;
    }
}
