using TankRules.Engine.Catalogues;
using TankRules.Reports.Documents;
using TankRules.Reports.Model;

namespace TankRules.Reports.Templating;

/// <summary>The fields of calculation.html.sbn and symbols.html.sbn, and of their twins for Markdown.</summary>
internal static class CalculationFields
{
    public static View Of(Calculation calculation) =>
        new()
        {
            ["id"] = calculation.Anchor,
            ["name"] = Breakable(calculation.Name),
            ["kind"] = calculation.IsSet ? "set" : calculation.Kind.ToString().ToLowerInvariant(),
            ["title"] = calculation.Title,
            ["item"] = calculation.Item,
            ["place"] = calculation.Place,
            ["tone"] = Badges.Tone(calculation.Verdict),
            ["badge"] = CommonFields.Of(calculation.Badge),
            ["workings"] = calculation.Workings.Select(Working),
            ["tables"] = calculation.Tables.Select(Table),
            ["lookup"] = calculation.Lookup is { } lookup ? Lookup(lookup) : null,
        };

    public static View Symbol(GivenSymbol given) =>
        new()
        {
            ["symbol"] = given.Symbol,
            ["id"] = given.Target,
            ["title"] = given.Title,
            ["value"] = given.Value,
        };

    // The margin is narrow, so a name may break after each of its words.
    private static Markup Breakable(string name) =>
        Markup.Raw(Markup.EscapeHtml(name).Replace(".", ".<wbr>").Replace("_", "_<wbr>"), Markup.EscapeMarkdown(name));

    private static View Working(WorkedItem working) =>
        new()
        {
            ["heading"] = working.Heading,
            ["citation"] = working.Citation is { } citation ? Citation(citation) : null,
            ["lines"] = working.Lines.Select(Line),
            ["reasons"] = working.Reasons.Select(Reason),
            ["arguments"] = working.Arguments.Select(Argument),
            ["remarks"] = working.Remarks.Select(Remark),
            ["figures"] = working.Figures.Select(CommonFields.Figure),
        };

    private static View Citation(MarginCitation citation) =>
        new()
        {
            ["clause"] = citation.Clause,
            ["source"] = citation.Source,
            ["place"] = citation.Place,
            ["standing"] = Notation.Name(citation.Standing),
            ["notes"] = citation.Notes,
            ["errata"] = citation.Errata,
        };

    private static View Line(WorkedLine line) =>
        new()
        {
            ["label"] = line.Label,
            ["formula"] = CommonFields.Of(line.Content),
            ["text"] = line.Text,
            ["is_minor"] = line.IsMinor,
        };

    private static View Reason(LinkedText reason) => new() { ["id"] = reason.Target, ["text"] = reason.Text };

    private static View Argument(AnalysisArgument argument) =>
        new()
        {
            ["name"] = argument.Name,
            ["formula"] = argument.Formula,
            ["value"] = argument.Value,
        };

    private static View Remark(ProcedureRemark remark) =>
        new() { ["text"] = remark.Text, ["listing"] = remark.Listing is { } listing ? Markup.Listing(listing) : null };

    private static View Table(ItemTable table) =>
        new()
        {
            ["set"] = table.Set,
            ["items"] = table.Items,
            ["governing_column"] = table.GoverningColumn,
            ["rows"] = table.Rows.Select(Row),
        };

    private static View Row(ItemTableRow row) =>
        new()
        {
            ["label"] = CommonFields.Of(row.Label),
            ["unit"] = row.Unit,
            ["cells"] = row.Cells.Select(CommonFields.Of),
        };

    private static View Lookup(LookupTable table) =>
        new()
        {
            ["down"] = table.Down,
            ["across"] = table.Across,
            ["columns"] = table.Columns.Select(Column),
            ["rows"] = table.Rows.Select(Row),
            ["unit"] = table.Unit,
            ["is_extract"] = table.IsExtract,
        };

    private static View Column(LookupColumn column) =>
        new() { ["name"] = CommonFields.Of(column.Name), ["unit"] = column.Unit };

    private static View Row(LookupRow row) => new() { ["key"] = row.Key, ["cells"] = row.Cells.Select(Cell) };

    private static View Cell(LookupCell cell) => new() { ["text"] = cell.Text, ["is_read"] = cell.IsRead };
}
