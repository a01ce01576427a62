using System.Text;
using TankRules.Language.Text;
using TankRules.Reports.Documents;
using TankRules.Reports.Model;

namespace TankRules.Reports.Templating;

/// <summary>The fields of a report's tank, most of which check-inputs.html.sbn shows.</summary>
internal static class TankFields
{
    public static View Of(TankChapter tank) =>
        new()
        {
            ["name"] = tank.Identity.Name,
            ["project"] = tank.Identity.Project,
            ["notes"] = tank.Identity.Notes,
            ["file"] = tank.Identity.File,
            ["sha256"] = tank.Sha256,
            ["data_files"] = tank.DataFiles.Select(CommonFields.File),
            ["settings"] = tank.Identity.Settings.Select(CommonFields.Code),
            ["listing"] = Listing(tank.Listing),
            ["figures"] = tank.Figures.Select(CommonFields.Figure),
            ["groups"] = tank.Groups.Select(Group),
            ["symbols"] = tank.Symbols.Select(CalculationFields.Symbol),
            ["calculations"] = tank.Calculations.Select(CalculationFields.Of),
        };

    private static Markup Listing(IReadOnlyList<ListedLine> lines)
    {
        var html = new StringBuilder();
        var markdown = new StringBuilder();
        foreach (var line in lines)
        {
            var number = NumberText.Of(line.Number);
            html.Append("<span id=\"").Append(line.Anchor).Append("\"><b>").Append(number).Append("</b>");
            html.Append(Markup.EscapeHtml(line.Text)).Append("</span>");
            markdown.Append("\n    ").Append(number.PadLeft(4)).Append("  ").Append(PlainText.Of(line.Text));
        }

        return Markup.Raw($"<pre class=\"listing\">{html}</pre>", markdown.ToString());
    }

    private static View Group(InputGroup group) =>
        new()
        {
            ["name"] = group.Name,
            ["inputs"] = group.Inputs.Select(Input),
            ["lists"] = group.Tables.Select(Table),
        };

    private static View Input(SingleInput input) =>
        new()
        {
            ["id"] = input.Anchor,
            ["name"] = input.Name,
            ["title"] = input.Title,
            ["value"] = input.Value,
            ["written"] = input.Written,
            ["origin"] = input.Origin.Text,
            ["place"] = input.Origin.Target,
            ["formulas"] = input.Formulas,
        };

    private static View Table(InputTable table) =>
        new()
        {
            ["set"] = table.Set,
            ["items"] = table.Items,
            ["rows"] = table.Rows.Select(Row),
        };

    private static View Row(InputTableRow row) =>
        new()
        {
            ["id"] = row.Anchor,
            ["name"] = row.Name,
            ["title"] = row.Title,
            ["unit"] = row.Unit,
            ["formulas"] = row.Formulas,
            ["cells"] = row.Cells.Select(Cell),
        };

    private static View Cell(InputTableCell cell) =>
        new()
        {
            ["id"] = cell.Anchor,
            ["value"] = cell.Value,
            ["origin"] = cell.Origin.Text,
            ["place"] = cell.Origin.Target,
        };
}
