namespace TankRules.Batches.Registers.Workbooks;

/// <summary>What a sheet says outside its rows. Most is listed after them, so it takes a pass of its own.</summary>
internal sealed class SheetLayout
{
    private readonly List<(int First, int Last)> _hiddenColumns = [];
    private CellStyle?[] _columnStyles = [];

    public List<CellRange> Merged { get; } = [];

    public List<(CellRange Range, ConditionalRule Rule)> Conditional { get; } = [];

    public bool HidesZeros { get; private set; }

    public bool NeedsCalculating { get; private set; }

    /// <summary>How many versions it holds for different programs, besides the fallback.</summary>
    public int Choices { get; private set; }

    /// <param name="sheet">Its name in messages.</param>
    public static SheetLayout Read(PartReader xml, WorkbookStyles styles, string sheet)
    {
        var layout = new SheetLayout();
        foreach (var element in xml.Within())
        {
            switch (element)
            {
                case "sheetView":
                    layout.HidesZeros |= xml.IsOff("showZeros");
                    break;
                case "sheetCalcPr":
                    layout.NeedsCalculating |= xml.IsOn("fullCalcOnLoad");
                    break;
                case "col":
                    layout.AddColumns(xml, styles);
                    break;
                case "mergeCell" when xml["ref"] is { } reference && reference.Contains(':'):
                    layout.AddMerged(reference, sheet);
                    break;
                case "conditionalFormatting":
                    layout.AddConditional(xml, styles, sheet);
                    break;
            }
        }

        layout.Choices = xml.Choices;
        return layout;
    }

    public bool Hides(int column) => _hiddenColumns.Exists(range => range.First <= column && column <= range.Last);

    public CellStyle? StyleOf(int column) => column < _columnStyles.Length ? _columnStyles[column] : null;

    private void AddColumns(PartReader xml, WorkbookStyles styles)
    {
        if (xml.Integer("min") is not { } min)
        {
            return;
        }

        var first = Math.Max(min, 1) - 1;
        var last = Math.Clamp(xml.Integer("max") ?? min, 0, BatchLimits.Columns) - 1;
        if (xml.IsOn("hidden"))
        {
            _hiddenColumns.Add((first, last));
        }

        if (xml.Integer("style") is { } number && styles[number] != styles[0] && first <= last)
        {
            Array.Resize(ref _columnStyles, BatchLimits.Columns);
            Array.Fill(_columnStyles, styles[number], first, last - first + 1);
        }
    }

    private void AddMerged(string reference, string sheet)
    {
        if (Merged.Count == BatchLimits.MergedRanges)
        {
            throw RegisterFaults.TooManyMerged(sheet);
        }

        Merged.Add(CellRange.Parse(reference));
    }

    private void AddConditional(PartReader xml, WorkbookStyles styles, string sheet)
    {
        var references = xml["sqref"] ?? "";
        var rules = new List<ConditionalRule>();
        foreach (var element in xml.Within())
        {
            if (element == "sqref")
            {
                references = xml.Text();
            }
            else if (element == "cfRule" && ConditionalRule.Read(xml, styles) is { } rule)
            {
                rules.Add(rule);
            }
        }

        if (rules.Count == 0)
        {
            return;
        }

        foreach (var reference in references.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            if (Conditional.Count + rules.Count > ConditionalRanges.Most)
            {
                throw RegisterFaults.TooManyConditional(sheet);
            }

            var range = CellRange.Parse(reference);
            Conditional.AddRange(rules.Select(rule => (range, rule)));
        }
    }
}
