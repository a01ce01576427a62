namespace TankRules.Batches.Registers.Workbooks;

/// <summary>What the sheets of an XLSX file share. The sheets themselves are streamed.</summary>
internal sealed class Workbook
{
    private readonly List<Sheet> _sheets = [];
    private readonly List<SharedParts> _versions;

    public Workbook(string path)
    {
        Path = path;
        using var file = new WorkbookFile(path);
        _versions = file.Guarded(() => Read(file));
    }

    public string Path { get; }

    public IReadOnlyList<Sheet> Sheets => _sheets;

    /// <summary>How many versions its texts and styles have for different programs, besides the fallback.</summary>
    public int Choices => _versions.Count - 1;

    /// <summary>The values that are saved with its formulas may be stand-ins, or out of date.</summary>
    public bool NeedsCalculating { get; private set; }

    /// <summary>Its data tables are calculated only on demand, so they may be out of date.</summary>
    public bool SkipsTables { get; private set; }

    public SharedParts Shared(int version) => _versions[version <= Choices ? version : PartReader.Fallback];

    private List<SharedParts> Read(WorkbookFile file)
    {
        var main = file.RelationsOf("").Find(relation => relation.Kind == "officeDocument")
            ?? throw RegisterFaults.NotAWorkbook(Path);
        var relations = file.RelationsOf(main.Part);
        ReadSheets(file, main.Part, relations);

        var fallback = SharedParts.Read(file, relations, PartReader.Fallback);
        var choices = Enumerable.Range(1, fallback.Choices).Select(choice => SharedParts.Read(file, relations, choice));
        return [fallback, .. choices];
    }

    private void ReadSheets(WorkbookFile file, string main, List<Relation> relations)
    {
        using var xml = file.Open(main, PartReader.EveryVersion);
        var listed = new HashSet<string?>();
        foreach (var element in xml.Within())
        {
            if (element == "calcPr")
            {
                ReadCalculation(xml);
            }
            else if (element == "sheet")
            {
                var name = xml["name"] ?? "";
                var isHidden = xml["state"] is "hidden" or "veryHidden";
                var id = xml.AttributeInAnyNamespace("id");
                if (listed.Add(id) && relations.Find(each => each.Id == id && each.Kind == "worksheet") is { } sheet)
                {
                    _sheets.Add(new Sheet(this, name, sheet.Part, isHidden));
                }
            }
        }
    }

    private void ReadCalculation(PartReader xml)
    {
        var mode = xml["calcMode"];
        var isSavedAsItWas = xml.IsOff("calcOnSave");
        NeedsCalculating |= xml.IsOn("fullCalcOnLoad") || xml.IsOff("calcCompleted");
        NeedsCalculating |= mode == "manual" && isSavedAsItWas;
        SkipsTables |= mode == "autoNoTable";
    }
}
