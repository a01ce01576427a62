using Newtonsoft.Json;
using TankRules.Engine.Results;
using TankRules.Language;
using TankRules.Language.Evaluation;
using TankRules.Language.Units;

namespace TankRules.Auditing.Comparing;

internal static class SideBySideJson
{
    public static void Write(SideBySide comparison, TextWriter output) => JsonWriting.Write(output, json =>
        {
            var result = comparison.Result;
            json.Field("format", Formats.Comparison)
                .Field("command", "compare")
                .Field("tool_version", CheckResult.ToolVersion)
                .Field("verdict", result.Outcome.Name());
            json.List("governing", comparison.Governing, json.WriteValue);
            ResultJson.WriteTank(json, result.Tank);
            json.List("not_checked", result.Gaps, json.WriteValue);
            json.List("results", comparison.Rows, row => json.Object(() => Write(json, row)));
            json.List("standards", result.Standards, standard => json.Object(() =>
                {
                    json.Field("id", standard.Id)
                        .Field("title", standard.Standard.Title)
                        .Field("verdict", standard.Outcome.Name());
                    json.List("replaces_shipped", standard.Replacements, json.WriteValue);
                    json.List("topics", standard.Topics, topic => json.WriteValue(topic.Topic.Name));
                    ResultJson.WriteFiles(json, standard.Standard, standard.Files);
                }));
        });

    private static void Write(JsonWriter json, ComparedRow row)
    {
        json.Field("name", row.Rule.Name)
            .Field("kind", row.IsCheck ? "check" : "value")
            .Field("title", row.Rule.Title)
            .Field("for_each", row.Item == 0 ? null : row.Rule.Set!.ItemName)
            .Field("item", row.Item == 0 ? null : row.Item)
            .Field("unit", row.IsCheck ? null : row.Unit.Symbol)
            .Field("spread", row.Spread)
            .Field(
                "governed_by",
                row.Sense switch
                {
                    Sense.Raises => "greatest",
                    Sense.Lowers => "least",
                    _ => null,
                }
            );
        json.List("governing", row.Governing, json.WriteValue);
        json.Object("by_standard", () =>
        {
            foreach (var cell in row.Present)
            {
                json.Object(cell.Standard, () =>
                {
                    json.Field(
                            "value",
                            row.IsCheck || cell.Step is not { IsDecided: true } step ? null
                                : row.Rule.Type.IsNumeric ? row.Unit.FromSi(step.Value)
                                : ResultJson.ValueOf(step, UnitSystem.Si)
                        )
                        .Field("verdict", row.IsCheck || cell.Verdict != Verdict.Pass ? cell.Verdict.Name() : null)
                        .Field("utilisation", row.IsCheck ? cell.Number : null)
                        .Field("reason", cell.Reason);
                    RulesJson.WriteCitation(json, cell.Citation);
                });
            }
        });
    }
}
