namespace TankRules.Batches.Registers.Workbooks;

/// <summary>One version of the texts and styles that the sheets of a workbook share.</summary>
/// <param name="Choices">How many versions they hold for different programs, besides the fallback.</param>
internal sealed record SharedParts(IReadOnlyList<CellValue> Texts, WorkbookStyles Styles, int Choices)
{
    public static SharedParts Read(WorkbookFile file, List<Relation> relations, int version)
    {
        PartReader? Open(string kind) =>
            relations.Find(relation => relation.Kind == kind) is { } found ? file.Open(found.Part, version) : null;

        using var textPart = Open("sharedStrings");
        var texts = textPart?.Within().Where(element => element == "si").Select(_ => RichText.Read(textPart)).ToList();

        using var stylePart = Open("styles");
        var styles = stylePart is null ? new WorkbookStyles() : WorkbookStyles.Read(stylePart);
        return new(texts ?? [], styles, Math.Max(textPart?.Choices ?? 0, stylePart?.Choices ?? 0));
    }
}
