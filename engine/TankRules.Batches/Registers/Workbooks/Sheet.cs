using TankRules.Language.Text;

namespace TankRules.Batches.Registers.Workbooks;

/// <summary>Streams the rows of one sheet, each cell with the value that the user sees in it.</summary>
internal sealed class Sheet(Workbook workbook, string name, string part, bool isHidden)
{
    private const string Gap = " | ";

    private List<SheetLayout>? _layouts;
    private bool _hasMetChoices;

    public string Name => name;

    public bool IsHidden => isHidden;

    public string Source => $"{workbook.Path}[{name}]";

    /// <summary>One for each version of the sheet.</summary>
    private List<SheetLayout> Layouts => _layouts ??= ReadLayouts();

    public bool Hides(int column) => Layouts.Exists(layout => layout.Hides(column));

    /// <summary>The rows that may be the header. A sheet without one is spared the pass for its layout.</summary>
    public List<TableRow> Skim()
    {
        var top = TopOf(Read(PartReader.Fallback, new SheetLayout(), fillsMerged: false));
        return _hasMetChoices || workbook.Choices > 0 ? TopOf(ReadAllVersions(fillsMerged: false)) : top;
    }

    /// <summary>A merged title stands only over its first column.</summary>
    public TableRow Header(int number) =>
        TableRowOf(ReadAllVersions(fillsMerged: false).FirstOrDefault(row => row.Number == number) ?? new(number));

    /// <summary>A merged cell's value stands in every cell that it covers.</summary>
    public IEnumerable<TableRow> Rows() => ReadAllVersions(fillsMerged: true).Select(TableRowOf);

    private List<TableRow> TopOf(IEnumerable<SheetRow> rows) =>
        [.. rows.Select(TableRowOf).Where(row => !row.IsEmpty).Take(BatchLimits.RowsAboveHeader)];

    private IEnumerable<SheetRow> ReadAllVersions(bool fillsMerged) =>
        Layouts.Select((layout, version) => Read(version, layout, fillsMerged)).Aggregate(SheetVersions.Compare);

    private IEnumerable<SheetRow> Read(int version, SheetLayout layout, bool fillsMerged)
    {
        var merged = new MergedCells(fillsMerged ? layout.Merged : []);
        using var file = new WorkbookFile(workbook.Path);
        using var xml = file.Guarded(() => file.Open(part, version, BatchLimits.UnpackedWorkbookBytes));
        using var rows = new SheetReader(workbook, workbook.Shared(version), layout).Rows(xml).GetEnumerator();
        while (file.Guarded(rows.MoveNext))
        {
            _hasMetChoices |= xml.Choices > 0;
            merged.Fill(rows.Current);
            yield return rows.Current;
        }

        _hasMetChoices |= xml.Choices > 0;
    }

    private TableRow TableRowOf(SheetRow row)
    {
        var texts = new string[row.Width];
        for (var column = 0; column < row.Width; column++)
        {
            texts[column] = TableRow.Trim(row[column].Text ?? "").Replace("\r\n", "\n");
        }

        var source = new SourceFile(Source, string.Join(Gap, texts).Replace('\n', ' '), row.Number);
        var cells = new List<Cell>(row.Width);
        var start = 0;
        foreach (var (column, text) in texts.Index())
        {
            var place = new Span(source, start, start + text.Length);
            cells.Add(new Cell(text, place, row[column].IsNumber, row[column].Fault));
            start += text.Length + Gap.Length;
        }

        return new TableRow(source, cells, IsHidden: row.IsHidden);
    }

    private List<SheetLayout> ReadLayouts()
    {
        using var file = new WorkbookFile(workbook.Path);
        SheetLayout ReadLayout(int version) =>
            file.Guarded(() =>
            {
                using var xml = file.Open(part, version, BatchLimits.UnpackedWorkbookBytes);
                return SheetLayout.Read(xml, workbook.Shared(version).Styles, Source);
            });

        var fallback = ReadLayout(PartReader.Fallback);
        return [fallback, .. Enumerable.Range(1, Math.Max(fallback.Choices, workbook.Choices)).Select(ReadLayout)];
    }
}
