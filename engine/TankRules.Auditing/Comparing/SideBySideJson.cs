using Newtonsoft.Json;
using TankRules.Engine.Results;
using TankRules.Language;
using TankRules.Language.Evaluation;
using TankRules.Language.Units;

namespace TankRules.Auditing.Comparing;

internal static class SideBySideJson
{
    public static void Write(SideBySide comparison, TextWriter output) =>
        JsonWriting.Write(output, json => WriteFields(json, comparison));

    private static void WriteFields(JsonWriter json, SideBySide comparison)
    {
        var result = comparison.Result;
        json.Field("format", Formats.Comparison)
            .Field("command", "compare")
            .Field("tool_version", CheckResult.ToolVersion)
            .Field("verdict", result.Outcome.Name());
        json.List("governing", comparison.Governing, json.WriteValue);
        ResultJson.WriteTank(json, result.Tank);
        json.List("not_checked", result.Gaps, json.WriteValue);
        json.Objects("results", comparison.Rows, row => WriteRow(json, row));
        json.Objects("standards", result.Standards, standard => WriteStandard(json, standard));
    }

    private static void WriteStandard(JsonWriter json, StandardResult standard)
    {
        json.Field("id", standard.Id).Field("title", standard.Standard.Title).Field("verdict", standard.Outcome.Name());
        json.List("replaces_shipped", standard.Replacements, json.WriteValue);
        json.List("topics", standard.Topics, topic => json.WriteValue(topic.Topic.Name));
        ResultJson.WriteFiles(json, standard.Standard, standard.Files);
    }

    private static void WriteRow(JsonWriter json, ComparedRow row)
    {
        var governedBy = row.Sense switch
        {
            Sense.Raises => "greatest",
            Sense.Lowers => "least",
            _ => null,
        };
        json.Field("name", row.Rule.Name)
            .Field("kind", row.IsCheck ? "check" : "value")
            .Field("title", row.Rule.Title)
            .Field("for_each", row.Item == 0 ? null : row.Rule.Set!.ItemName)
            .Field("item", row.Item == 0 ? null : row.Item)
            .Field("unit", row.IsCheck ? null : row.Unit.Symbol)
            .Field("spread", row.Spread)
            .Field("governed_by", governedBy);
        json.List("governing", row.Governing, json.WriteValue);
        json.Object("by_standard", () =>
        {
            foreach (var cell in row.Present)
            {
                json.Object(cell.Standard, () => WriteCell(json, row, cell));
            }
        });
    }

    private static void WriteCell(JsonWriter json, ComparedRow row, ComparedCell cell)
    {
        json.Field("value", ValueOf(row, cell))
            .Field("verdict", row.IsCheck || cell.Verdict != Verdict.Pass ? cell.Verdict.Name() : null)
            .Field("utilisation", row.IsCheck ? cell.Number : null)
            .Field("reason", cell.Reason);
        RulesJson.WriteCitation(json, cell.Citation);
    }

    private static object? ValueOf(ComparedRow row, ComparedCell cell)
    {
        if (row.IsCheck || cell.Step is not { IsDecided: true } step)
        {
            return null;
        }

        return row.Rule.Type.IsNumeric ? row.Unit.FromSi(step.Value) : ResultJson.ValueOf(step, UnitSystem.Si);
    }
}
