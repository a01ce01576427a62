using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Engine.Results;

/// <summary>Writes the result file.</summary>
internal sealed class ResultJson(JsonWriter json, UnitSystem units)
{
    public static void Write(CheckResult result, TextWriter output) => JsonWriting.Write(output, Build(result));

    public static JObject Build(CheckResult result)
    {
        var document = JsonWriting.Build(json => new ResultJson(json, result.Units).WriteFields(result));
        document[Checksum.Key] = Checksum.Of(document);
        return document;
    }

    public static void WriteTank(JsonWriter json, Tank tank) => json.Object("tank", () =>
        {
            json.Field("name", tank.Name)
                .Field("project", tank.Heading.Project)
                .Field("file", Path.GetFileName(tank.File.Path))
                .Field("sha256", TextFiles.Hash(tank.File.Text))
                .List("settings", tank.Settings, json.WriteValue);
            json.Field("format", tank.Heading.Format);
            WriteReading(json, tank);
            if (tank.Heading.CheckedElsewhere is [_, ..] handOvers)
            {
                json.Object(TankHeading.HandOverKey, () =>
                    handOvers.ToList().ForEach(each => json.Field(each.Part.Text, each.Reference))
                );
            }

            json.List("data_files", HashedFile.OfData(tank), file =>
                json.Object(() => json.Field("name", file.Name).Field("sha256", file.Sha256))
            );
        });

    public static void WriteFiles(JsonWriter json, Standard standard, IReadOnlyList<RuleFile> files) =>
        json.List("rule_files", HashedFile.OfRules(standard, files), file =>
            json.Object(() =>
                json.Field("name", file.Name).Field("shipped", file.IsShipped).Field("sha256", file.Sha256)
            )
        );

    /// <summary>In the unit that the reader sees; null when undecided.</summary>
    public static object? ValueOf(Step step, UnitSystem units) =>
        !step.IsDecided
            ? null
            : step.Rule.Type.Kind switch
            {
                TypeKind.Boolean => step.Value == 1,
                TypeKind.Count when Math.Abs(step.Value) < int.MaxValue => (int)step.Value,
                _ => step.Text ?? (object)step.Rule.Type.Unit.In(units).FromSi(step.Value),
            };

    /// <summary>The options that decide what the text of the files means.</summary>
    private static void WriteReading(JsonWriter json, Tank tank) =>
        json.Field(
                "decimal_mark",
                tank.AssumedMark switch
                {
                    DecimalMark.Point => "point",
                    DecimalMark.Comma => "comma",
                    _ => null,
                }
            )
            .Field("encoding", tank.CodePage);

    private void WriteFields(CheckResult result)
    {
        json.Field("format", Formats.Result)
            .Field("tool_version", CheckResult.ToolVersion)
            .Field("verdict", result.Outcome.Name())
            .Field("units", units.ToString().ToLowerInvariant());
        WriteTank(json, result.Tank);
        json.List("warnings", result.Warnings, warning =>
            json.Object(() => json.Field("code", warning.Code).Field("message", Phrasebook.English.Message(warning)))
        );
        json.List("not_checked", result.Gaps, json.WriteValue);
        json.Field("verdict_on", result.Subject())
            .Field("all_topics", result.Selection.Remit.IsWhole)
            .Field("rules_release", result.Release?.Number);
        json.List("assumed", result.Assumptions(), each =>
            json.Object(() => json.Field("name", each.Input.Name).Field("text", each.Text))
        );
        json.List("standards", result.Standards, Write);
    }

    private void Write(StandardResult result) =>
        json.Object(() =>
        {
            json.Field("id", result.Id)
                .Field("title", result.Standard.Title)
                .Field("requested_as", result.RequestedAs)
                .Field("verdict", result.Outcome.Name());
            json.List("replaces_shipped", result.Replacements, json.WriteValue);
            json.List("topics", result.Topics, topic => json.WriteValue(topic.Topic.Name));
            json.List("topics_left_out", result.TopicsLeftOut, topic => json.WriteValue(topic.Name));
            json.List("checks", result.Checks, WriteCheck);
            json.List("set_aside", result.SetAside.Where(rule => rule.Rule.Kind == RuleKind.Check), WriteCheck);
            json.List("limits", result.Limits, WriteCheck);
            json.List("values", result.Topics.SelectMany(topic => topic.Values.Select(value => (value, topic))), each =>
                WriteValue(each.value, each.topic)
            );
            json.List("inputs", result.Steps.Where(step => step.Origin is not null), WriteInput);
            json.List("not_covered", result.NotCovered, gap =>
                json.Object(() =>
                    json.Field("title", gap.Title).Field("clause", gap.Citation.Clause?.Number).Field("rule", gap.Name)
                )
            );
            WriteFiles(json, result.Standard, result.Files);
            new StepsJson(json, units).Write(result.Steps);
            new RulesJson(json, result.Standard, units).Write(
                RulesJson.Behind(result.Topics.Select(topic => topic.Topic))
            );
        });

    private void WriteCheck(RuleResult check) =>
        json.Object(() =>
        {
            json.Field("name", check.Name).Field("title", check.Rule.Title).Field("verdict", check.Verdict.Name());
            json.FieldOrNull("utilisation", check.Utilisation);
            json.Field("reason", check.Reason).Field("not_covered", check.Rule.IsGap ? true : null);
            WriteWaiver(check);
            RulesJson.WriteCitation(json, check.Citation);
            if (check.StatedInputs.ToList() is [_, ..] stated)
            {
                json.Object("stated", () => stated.ForEach(input => json.Field(input.Name, input.Show(units))));
            }

            if (check.Rule.Set is { } set)
            {
                json.Field("for_each", set.ItemName).Field("governing_item", check.Governing?.Item);
                json.List("items", check.Steps, step =>
                    json.Object(() =>
                        json.Field("item", step.Item)
                            .Field("verdict", step.Verdict.Name())
                            .Field("utilisation", step.Utilisation)
                            .Field("reason", StepsJson.ReasonOf(step))
                    )
                );
            }
        });

    private void WriteValue(RuleResult value, TopicResult topic) =>
        json.Object(() =>
        {
            json.Field("name", value.Name)
                .Field("symbol", value.Rule.Symbol)
                .Field("title", value.Rule.Title)
                .Field("for_each", value.Rule.Set?.ItemName);
            if (value.Size is { IsDecided: true })
            {
                json.List("value", value.Steps, step => json.WriteValue(ValueOf(step, units)));
            }
            else
            {
                json.FieldOrNull("value", value.Governing is { } step ? ValueOf(step, units) : null);
            }

            json.Field("unit", value.Rule.Type.Unit.In(units).Symbol)
                .Field("topic_outside_scope", topic.IsOutsideScope ? true : null);
            if (value.Verdict.IsUndecided())
            {
                json.Field("verdict", value.Verdict.Name())
                    .Field("reason", value.Reason)
                    .Field("headline", value.Rule.Syntax.IsHeadline ? true : null);
                WriteWaiver(value);
            }

            RulesJson.WriteCitation(json, value.Citation);
        });

    private void WriteWaiver(RuleResult rule) =>
        json.Field("set_aside", rule.Waiver?.Name).Field("by", rule.Waiver?.By);

    private void WriteInput(Step input) =>
        json.Object(() =>
            json.Field("name", input.Name)
                .Field("value", ValueOf(input, units))
                .Field("unit", input.Rule.Type.Unit.In(units).Symbol)
                .Field("origin", input.Origin.ToString()!.ToLowerInvariant())
        );
}
