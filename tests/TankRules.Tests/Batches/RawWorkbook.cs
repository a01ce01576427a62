using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text.RegularExpressions;

namespace TankRules.Tests.Batches;

/// <summary>
/// A register written as XML, for what no library would write. Its columns are a name, a diameter in m and a
/// thickness in mm. Every tank is 20 m wide, so a utilisation tells the thickness that was read.
/// </summary>
internal sealed record RawWorkbook
{
    public const string Raised = "<vertAlign val='superscript'/>";
    public const string Lowered = "<vertAlign val='subscript'/>";
    public const string Struck = "<strike/>";

    /// <summary>What a tank whose cell is empty gets from the base file, in mm.</summary>
    public const string BaseThickness = "99";

    private const string Namespaces =
        "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main' "
        + "xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006' xmlns:x14='urn:x14' xmlns:r='urn:r'";

    public string Title { get; init; } = Text("shell.courses[0].thickness [mm]");

    public string Rows { get; init; } = "";

    public string BeforeRows { get; init; } = "";

    public string AfterRows { get; init; } = "";

    public string Texts { get; init; } = "";

    public string Styles { get; init; } = "";

    public string Calculation { get; init; } = "";

    public static string Text(string text, int style = 0) => $"<c t='inlineStr' s='{style}'><is><t>{text}</t></is></c>";

    public static string Rich(string runs) => $"<c t='inlineStr'><is>{runs}</is></c>";

    public static string Run(string text, string font = "") => $"<r><rPr>{font}</rPr><t>{text}</t></r>";

    public static string Number(string value, int style = 0) => $"<c s='{style}'><v>{value}</v></c>";

    public static string Row(int number, string thickness, string attributes = "", string? name = null) =>
        $"<row r='{number}' {attributes}>{name ?? Text("T")}{Number("20")}{thickness}</row>";

    public static string Format(string code) => $"<numFmt numFmtId='164' formatCode='{SecurityElement.Escape(code)}'/>";

    /// <summary>Style 0 is plain, and style 1 has this format and font.</summary>
    public static string Style(string code = "General", string font = "") =>
        $"<numFmts>{Format(code)}</numFmts><fonts><font/><font>{font}</font></fonts>"
        + "<cellXfs><xf/><xf numFmtId='164' fontId='1'/></cellXfs>";

    public static string Versions(string choice, string fallback) =>
        $"<mc:AlternateContent><mc:Choice Requires='x14'>{choice}</mc:Choice>"
        + $"<mc:Fallback>{fallback}</mc:Fallback></mc:AlternateContent>";

    public Ran Batch()
    {
        using var farm = new Farm();
        Save(farm["r.xlsx"]);
        var tank = $$"""{"shell":{"courses":[{"thickness":"{{BaseThickness}} mm"}]} }""";
        return farm.Batch(farm["r.xlsx"], "--base", farm.Write("base.json", tank));
    }

    /// <summary>Each tank's thickness in mm, or the code and cell of its refusal, as in "TR8143 C2".</summary>
    public string[] Readings() => [.. Farm.Rows(Batch()).Select(Reading)];

    private static string Reading(Dictionary<string, string> row)
    {
        if (row["verdict"] != "unreadable")
        {
            var culture = CultureInfo.InvariantCulture;
            return (10 / double.Parse(row["utilisation"], culture)).ToString("G9", culture);
        }

        var refusal = Regex.Match(row["reason"], @"(TR\d+): Cell (\w+):");
        return refusal.Success ? refusal.Result("$1 $2") : row["reason"];
    }

    private void Save(string path)
    {
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        void Add(string part, string root, string content)
        {
            using var writer = new StreamWriter(zip.CreateEntry(part).Open());
            writer.Write($"<{root} {Namespaces}>{content}</{root}>");
        }

        static string Link(string kind) => $"<Relationship Id='{kind}' Type='urn:x/{kind}' Target='/xl/{kind}.xml'/>";
        var header = $"<row r='1'>{Text("name")}{Text("shell.diameter [m]")}{Title}</row>";
        var links = Link("worksheet") + Link("sharedStrings") + Link("styles");
        var sheets = "<sheets><sheet name='Tanks' r:id='worksheet'/></sheets>";
        Add("_rels/.rels", "Relationships", Link("officeDocument"));
        Add("xl/_rels/officeDocument.xml.rels", "Relationships", links);
        Add("xl/officeDocument.xml", "workbook", sheets + Calculation);
        Add("xl/worksheet.xml", "worksheet", $"{BeforeRows}<sheetData>{header}{Rows}</sheetData>{AfterRows}");
        Add("xl/sharedStrings.xml", "sst", Texts);
        Add("xl/styles.xml", "styleSheet", Styles);
    }
}
