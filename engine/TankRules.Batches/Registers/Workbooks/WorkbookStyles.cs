namespace TankRules.Batches.Registers.Workbooks;

/// <summary>The styles of a workbook, by the numbers under which its sheets name them.</summary>
internal sealed class WorkbookStyles
{
    private readonly Dictionary<int, CellFormat> _formats = [];
    private readonly List<CellFont> _fonts = [];
    private readonly List<StyleChange> _changes = [];
    private List<CellStyle> _styles = [];

    public CellStyle this[int number] => number >= 0 && number < _styles.Count ? _styles[number] : CellStyle.Plain;

    public static WorkbookStyles Read(PartReader xml)
    {
        var styles = new WorkbookStyles();
        styles.ReadLists(xml);
        return styles;
    }

    public StyleChange Change(int number) => _changes.ElementAtOrDefault(number);

    public CellFormat FormatById(int id) => _formats.GetValueOrDefault(id) ?? CellFormat.Of(id, null);

    private static IEnumerable<T> Each<T>(PartReader xml, string name, Func<PartReader, T> read) =>
        xml.Within().Where(element => element == name).Select(_ => read(xml));

    private static Entry ReadEntry(PartReader xml) =>
        new(
            xml.Integer("numFmtId"),
            xml.Integer("fontId"),
            xml.Integer("xfId"),
            xml.IsOff("applyNumberFormat"),
            xml.IsOff("applyFont")
        );

    private void ReadLists(PartReader xml)
    {
        var named = new List<Entry>();
        var entries = new List<Entry>();
        foreach (var element in xml.Within())
        {
            switch (element)
            {
                case "numFmts":
                    ReadFormats(xml);
                    break;
                case "fonts":
                    _fonts.AddRange(Each(xml, "font", CellFont.Read));
                    break;
                case "cellStyleXfs":
                    named.AddRange(Each(xml, "xf", ReadEntry));
                    break;
                case "cellXfs":
                    entries.AddRange(Each(xml, "xf", ReadEntry));
                    break;
                case "dxfs":
                    _changes.AddRange(Each(xml, "dxf", dxf => StyleChange.Read(dxf, FormatById)));
                    break;
                case "extLst":
                    xml.Skip();
                    break;
            }
        }

        _styles = entries.ConvertAll(entry => StyleOf(entry, named.ElementAtOrDefault(entry.Named ?? -1)));
    }

    private void ReadFormats(PartReader xml)
    {
        foreach (var _ in xml.Within().Where(element => element == "numFmt"))
        {
            var id = xml.Integer("numFmtId") ?? 0;
            _formats[id] = CellFormat.Of(id, xml["formatCode"]);
        }
    }

    private CellStyle StyleOf(Entry entry, Entry? named)
    {
        var own = StyleOf(entry.Format, entry.Font);
        if (named is null)
        {
            return own;
        }

        var inherited = StyleOf(
            entry.DisownsFormat ? named.Format : entry.Format ?? named.Format,
            entry.DisownsFont ? named.Font : entry.Font ?? named.Font
        );
        return inherited == own ? own : own with { Named = inherited };
    }

    private CellStyle StyleOf(int? format, int? font) =>
        new(FormatById(format ?? 0), _fonts.ElementAtOrDefault(font ?? 0));

    private sealed record Entry(int? Format, int? Font, int? Named, bool DisownsFormat, bool DisownsFont);
}
