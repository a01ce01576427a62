using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using TankRules.Batches.Records;
using TankRules.Engine.Files;
using TankRules.Language.Text;

namespace TankRules.Batches.Outputs;

/// <summary>
/// A workbook of one sheet, streamed. Its text has the text format, so that it stays text even when it is edited.
/// </summary>
internal sealed class XlsxFile : TankList
{
    private const int LongestText = 32_000;
    private const int FrozenColumns = 5;

    private readonly Spreadsheet _book;
    private readonly ResultTable _table;
    private readonly StyleId _text;
    private readonly StyleId _pass;
    private readonly StyleId _fail;
    private readonly StyleId _undecided;

    public XlsxFile(Stream stream, ResultTable table)
    {
        _book = Spreadsheet.CreateNewAsync(stream).AsTask().GetAwaiter().GetResult();
        _table = table;
        _text = _book.AddStyle(new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) });
        _pass = Tone(0x17693F, 0xE7F4EC);
        _fail = Tone(0xB3261E, 0xFCEBE9);
        _undecided = Tone(0x855600, 0xFDF3DC);
        var titles = table.Titles.ToList();
        Wait(_book.StartWorksheetAsync("Tanks", LayoutOf(titles)));
        var heading = _book.AddStyle(
            new Style { Font = { Bold = true }, Alignment = { WrapText = true, Vertical = VerticalAlignment.Top } }
        );
        Append(titles.Select(title => new StyledCell(title, heading)).ToList());
    }

    public override object Prepare(TankRecord record)
    {
        var row = new Row(this);
        _table.Write(record, row);
        return row.Cells;
    }

    public override void Append(object prepared) => Wait(_book.AddRowAsync((List<StyledCell>)prepared));

    public override void Finish(Tally tally) => Wait(_book.FinishAsync());

    public override void Dispose()
    {
        _book.Dispose();
        base.Dispose();
    }

    private static WorksheetOptions LayoutOf(List<string> titles)
    {
        var sheet = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = FrozenColumns,
            AutoFilter = new($"A1:{SpreadsheetUtility.GetColumnName(titles.Count)}1"),
        };
        foreach (var (index, title) in titles.Index())
        {
            sheet.Column(index + 1).Width = WidthOf(title);
        }

        return sheet;
    }

    private static int WidthOf(string title) =>
        title switch
        {
            "number" or "line" => 10,
            "source" or "name" or "governing_check" or "report" => 26,
            "reason" or "warnings" => 50,
            _ => Math.Clamp(title.Split(' ').Max(word => word.Length) + 3, 14, 40),
        };

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private static Color Opaque(int colour) => Color.FromArgb(byte.MaxValue, Color.FromArgb(colour));

    private StyleId Tone(int ink, int wash) =>
        _book.AddStyle(new Style { Font = { Color = Opaque(ink) }, Fill = { Color = Opaque(wash) } });

    private sealed class Row(XlsxFile file) : IRow
    {
        public List<StyledCell> Cells { get; } = [];

        public void Text(string? text) =>
            Cells.Add(new(text is null ? null : XmlSafeText.Of(PlainText.Shorten(text, LongestText)), file._text));

        public void Number(double? number) => Cells.Add(new(number, null));

        public void Verdict(string? name) => Cells.Add(new(name, StyleOf(name)));

        private StyleId? StyleOf(string? verdict) =>
            verdict switch
            {
                null or "not-applicable" => null,
                "pass" => file._pass,
                "fail" => file._fail,
                _ => file._undecided,
            };
    }
}
