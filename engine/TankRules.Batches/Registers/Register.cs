using TankRules.Batches.Inputs;
using TankRules.Batches.Registers.Workbooks;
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

    private Register(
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
        foreach (
            var alike in columns
                .Where(column => !column.IsIgnored)
                .GroupBy(column => (column.Input, column.HeadingKey))
                .Where(alike => alike.Count() > 1)
        )
        {
            diagnostics.RepeatedColumn(alike.Last().Title, columns.IndexOf(alike.First()));
        }

        if (Body.FirstOrDefault() is { } next && HoldsUnits(next, columns))
        {
            columns =
            [
                .. columns.Select(
                    (column, i) =>
                        column.Input is not null && i < next.Cells.Count
                            ? column.WithUnit(UnitIn(next.Cells[i]), next.Cells[i], diagnostics)
                            : column
                ),
            ];
            _header.Add(next);
            RefuseUnfitUnits(next, columns, diagnostics);
        }

        Columns = columns;
        _hasDecimalComma = new(() =>
            Body.Any(row =>
                Columns
                    .Zip(row.Cells)
                    .Any(pair =>
                        pair.First.IsNumeric && QuantityReader.EvidenceOf(pair.Second.Text) == MarkEvidence.Comma
                    )
            )
        );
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

    /// <summary>The separator is the one under which the header names the most inputs.</summary>
    public static Register InCsv(string path, RegisterOptions options, DiagnosticBag diagnostics)
    {
        var tables = CsvTable
            .Separators.Select(separator =>
                (Separator: separator, Rows: new CsvTable(path, options.Files, separator).Rows())
            )
            .ToList();
        var (best, header) = tables
            .Select(table => (table, Header: FindHeader(table.Rows, options)))
            .MaxBy(each => (each.Header.Inputs, each.Header.Row?.Cells.Count));
        var above = best
            .Rows.Take(BatchLimits.RowsAboveHeader)
            .TakeWhile(row => header.Inputs == 0 || row.Number < header.Row!.Number);
        if (
            above.FirstOrDefault(row =>
                row.Fault is not null && (header.Inputs == 0 || row.Source.Text.Contains(best.Separator))
            ) is
            { } unread
        )
        {
            throw new BadInputException([unread.Fault!]);
        }

        return header.Inputs > 0
            ? new Register(
                path,
                best.Separator,
                header.Row!,
                new CsvTable(path, options.Files, best.Separator, header.Row!.Cells.Count).Rows(),
                options,
                diagnostics
            )
            : throw RegisterFaults.NoHeader(path, header.Row, ExampleTitle(options.Tree));
    }

    public static List<Register> InWorkbook(string path, RegisterOptions options, DiagnosticBag diagnostics)
    {
        var sheets = new Workbook(path).Sheets;
        var registers = new List<Register>();
        var chosen = sheets
            .Where(sheet =>
                options.Sheet is null
                || string.Equals(sheet.Name.Trim(), options.Sheet.Trim(), StringComparison.OrdinalIgnoreCase)
            )
            .Select(sheet => (Sheet: sheet, Header: FindHeader(sheet.Skim(), options)))
            .ToList();
        if (chosen.Count == 0)
        {
            throw options.Sheet is null
                ? RegisterFaults.NotAWorkbook(path)
                : RegisterFaults.UnknownSheet(path, options.Sheet, sheets);
        }

        if (!chosen.Exists(each => each.Header.Inputs > 0))
        {
            throw RegisterFaults.NoHeader(
                path,
                chosen.Select(each => each.Header.Row).MaxBy(row => row?.Cells.Count),
                ExampleTitle(options.Tree)
            );
        }

        foreach (var (sheet, (header, inputs)) in chosen.Where(each => each.Header.Row is not null))
        {
            if (inputs == 0 || (sheet.IsHidden && options.Sheet is null))
            {
                diagnostics.SheetLeftOut(sheet, hasHeader: inputs > 0);
                continue;
            }

            registers.Add(new Register(path, null, sheet.Header(header!.Number), sheet.Rows(), options, diagnostics));
            foreach (var column in registers[^1].Columns.Where((column, i) => !column.IsIgnored && sheet.Hides(i)))
            {
                diagnostics.HiddenColumn(column.Title);
            }
        }

        return registers;
    }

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

    /// <summary>The first row that names an input; failing that, the fullest.</summary>
    private static (TableRow? Row, int Inputs) FindHeader(IEnumerable<TableRow> rows, RegisterOptions options)
    {
        var top = rows.Where(row => !row.IsEmpty).Take(BatchLimits.RowsAboveHeader).ToList();
        return top.Select(row => (Row: (TableRow?)row, Inputs: row.Cells.Count(cell => NamesInput(cell, options))))
            .FirstOrDefault(
                each => each.Inputs > 0,
                (Row: top.MaxBy(row => row.Cells.Count(cell => !cell.IsEmpty)), Inputs: 0)
            );
    }

    private static string ExampleTitle(InputTree tree) =>
        tree.Model.Inputs.FirstOrDefault(input => input.Set is null && input.Type.Unit.Symbol.Length > 0) is { } input
            ? $"\"{input.Name} [{input.Type.Unit.Symbol}]\""
            : "\"group.key [m]\"";

    private static string UnitIn(Cell cell) =>
        cell.Text is ['[' or '(', .. var inner, ']' or ')'] ? inner.Trim() : cell.Text;

    private static bool NamesInput(Cell cell, RegisterOptions options) =>
        cell.Text.AsSpan().IndexOfAny('.', '[') is > 0 and var end
        && char.IsLetter(cell.Text[0])
        && options.Tree.Root.Children.ContainsKey(cell.Text[..end])
        && (cell.Fault is not null || Column.Parse(cell, options, new()).Input is not null);

    private static bool HoldsUnits(TableRow row, IReadOnlyList<Column> columns)
    {
        var units = columns
            .Zip(row.Cells)
            .Where(pair => !pair.First.IsIgnored)
            .Select(pair => (pair.First.Input, Text: UnitIn(pair.Second)))
            .Where(pair => pair.Text is not ("" or "-" or "–"));
        return units.All(pair =>
                pair.Input is not null
                && !char.IsAsciiDigit(pair.Text[0])
                && QuantityReader.FindUnit(pair.Text) is not null
            ) && units.Any(pair => pair.Input!.Node.Input!.Type.IsNumeric);
    }

    /// <summary>As in "ft", "Diameter [ft]" or "Diameter, ft". A lone quote is more often a ditto mark than inches.</summary>
    private static bool EndsInUnit(string text) =>
        text.TrimEnd(']', ')').Split('[', '(', ',')[^1].Trim() is var unit
        && unit.Any(char.IsLetter)
        && (QuantityReader.FindUnit(unit) ?? QuantityReader.FindUnit(unit.ToLowerInvariant())) is not null;

    // Titles in the user's own words, a labelled row of units, or a header in other columns: no number where numbers belong, but a unit or an input's name.
    private bool ResemblesHeader(TableRow row)
    {
        var cells = row.Fault is null
            ? row.Cells
            :
            [
                .. row
                    .Source.Text.Split(Separator ?? ',')
                    .Select(text => new Cell(text.Trim(' ', '"'), row.Source.Whole)),
            ];
        var texts = Columns.Zip(cells).Where(pair => pair.First.IsNumeric).Select(pair => pair.Second.Text).ToList();
        if (texts.Exists(text => text.TrimStart('-', '+', '−', '.') is [var first, ..] && char.IsNumber(first)))
        {
            return false;
        }

        var keys = Columns
            .Where(column => column.IsNumeric)
            .Select(column => column.Input!.Node.Input!.Name.Split('.')[^1].Replace('_', ' '));
        return texts.Exists(text =>
                EndsInUnit(text)
                || keys.Any(key => text.Replace('_', ' ').StartsWith(key, StringComparison.OrdinalIgnoreCase))
            ) || cells.Any(cell => NamesInput(cell, Options));
    }

    // Under another header, the rows that follow would be read in the wrong columns or units.
    private bool RepeatsHeader(TableRow row)
    {
        if (
            !Columns.Zip(row.Cells).Any(pair => pair.First.Input is not null && NamesInput(pair.Second, Options))
            && !HoldsUnits(row, Columns)
            && !ResemblesHeader(row)
        )
        {
            return false;
        }

        return _header.Exists(first =>
            first.Cells.Select(cell => cell.Text).SequenceEqual(row.Cells.Select(cell => cell.Text))
        )
            ? true
            : throw RegisterFaults.SecondHeader(row);
    }
}
