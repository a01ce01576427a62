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

    public static void WriteTank(JsonWriter json, Tank tank) => json.Object("tank", () => WriteTankFields(json, tank));

    public static void WriteFiles(JsonWriter json, Standard standard, IReadOnlyList<RuleFile> files) =>
        json.Objects("rule_files", HashedFile.OfRules(standard, files), file =>
            json.Field("name", file.Name).Field("shipped", file.IsShipped).Field("sha256", file.Sha256)
        );

    /// <summary>In the unit that the reader sees; null when undecided.</summary>
    public static object? ValueOf(Step step, UnitSystem units)
    {
        if (!step.IsDecided)
        {
            return null;
        }

        return step.Rule.Type.Kind switch
        {
            TypeKind.Boolean => step.Value == 1,
            TypeKind.Count when Math.Abs(step.Value) < int.MaxValue => (int)step.Value,
            _ => step.Text ?? (object)step.Rule.Type.Unit.In(units).FromSi(step.Value),
        };
    }

    private static void WriteTankFields(JsonWriter json, Tank tank)
    {
        json.Field("name", tank.Name)
            .Field("project", tank.Heading.Project)
            .Field("file", Path.GetFileName(tank.File.Path))
            .Field("sha256", TextFiles.Hash(tank.File.Text));
        json.List("settings", tank.Settings, json.WriteValue);
        json.Field("format", tank.Heading.Format);
        WriteReading(json, tank);
        if (tank.Heading.CheckedElsewhere is [_, ..] handOvers)
        {
            json.Object(TankHeading.HandOverKey, () =>
            {
                foreach (var handOver in handOvers)
                {
                    json.Field(handOver.Part.Text, handOver.Reference);
                }
            });
        }

        json.Objects("data_files", HashedFile.OfData(tank), file =>
            json.Field("name", file.Name).Field("sha256", file.Sha256)
        );
    }

    /// <summary>The options that decide what the text of the files means.</summary>
    private static void WriteReading(JsonWriter json, Tank tank)
    {
        var mark = tank.AssumedMark switch
        {
            DecimalMark.Point => "point",
            DecimalMark.Comma => "comma",
            _ => null,
        };
        json.Field("decimal_mark", mark).Field("encoding", tank.CodePage);
    }

    private void WriteFields(CheckResult result)
    {
        json.Field("format", Formats.Result)
            .Field("tool_version", CheckResult.ToolVersion)
            .Field("verdict", result.Outcome.Name())
            .Field("units", units.ToString().ToLowerInvariant());
        WriteTank(json, result.Tank);
        json.Objects("warnings", result.Warnings, each =>
            json.Field("code", each.Code).Field("message", Phrasebook.English.Message(each))
        );
        json.List("not_checked", result.Gaps, json.WriteValue);
        json.Field("verdict_on", result.Subject())
            .Field("all_topics", result.Selection.Remit.IsWhole)
            .Field("rules_release", result.Release?.Number);
        json.Objects("assumed", result.Assumptions(), each =>
            json.Field("name", each.Input.Name).Field("text", each.Text)
        );
        json.Objects("standards", result.Standards, WriteStandard);
    }

    private void WriteStandard(StandardResult result)
    {
        json.Field("id", result.Id)
            .Field("title", result.Standard.Title)
            .Field("requested_as", result.RequestedAs)
            .Field("verdict", result.Outcome.Name());
        json.List("replaces_shipped", result.Replacements, json.WriteValue);
        json.List("topics", result.Topics, topic => json.WriteValue(topic.Topic.Name));
        json.List("topics_left_out", result.TopicsLeftOut, topic => json.WriteValue(topic.Name));

        json.Objects("checks", result.Checks, WriteCheck);
        json.Objects("set_aside", result.SetAside.Where(rule => rule.Rule.Kind == RuleKind.Check), WriteCheck);
        json.Objects("limits", result.Limits, WriteCheck);
        json.List("values", result.Topics, WriteValuesOf);
        json.Objects("inputs", result.Steps.Where(step => step.Origin is not null), WriteInput);
        json.Objects("not_covered", result.NotCovered, WriteGap);

        WriteFiles(json, result.Standard, result.Files);
        new StepsJson(json, units).Write(result.Steps);
        var rules = RulesJson.Behind(result.Topics.Select(topic => topic.Topic));
        new RulesJson(json, result.Standard, units).Write(rules);
    }

    private void WriteCheck(RuleResult check)
    {
        json.Field("name", check.Name)
            .Field("title", check.Rule.Title)
            .Field("verdict", check.Verdict.Name())
            .FieldOrNull("utilisation", check.Utilisation)
            .Field("reason", check.Reason)
            .Flag("not_covered", check.Rule.IsGap);
        WriteWaiver(check);
        RulesJson.WriteCitation(json, check.Citation);
        if (check.StatedInputs.ToList() is [_, ..] stated)
        {
            json.Object("stated", () => WriteStated(stated));
        }

        if (check.Rule.Set is { } set)
        {
            json.Field("for_each", set.ItemName).Field("governing_item", check.Governing?.Item);
            json.Objects("items", check.Steps, WriteItem);
        }
    }

    private void WriteStated(List<Step> inputs)
    {
        foreach (var input in inputs)
        {
            json.Field(input.Name, input.Show(units));
        }
    }

    private void WriteItem(Step step) =>
        json.Field("item", step.Item)
            .Field("verdict", step.Verdict.Name())
            .Field("utilisation", step.Utilisation)
            .Field("reason", StepsJson.ReasonOf(step));

    private void WriteValuesOf(TopicResult topic)
    {
        foreach (var value in topic.Values)
        {
            json.Object(() => WriteValue(value, topic));
        }
    }

    private void WriteValue(RuleResult value, TopicResult topic)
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

        json.Field("unit", value.Rule.Type.Unit.In(units).Symbol).Flag("topic_outside_scope", topic.IsOutsideScope);
        if (value.Verdict.IsUndecided())
        {
            json.Field("verdict", value.Verdict.Name())
                .Field("reason", value.Reason)
                .Flag("headline", value.Rule.Syntax.IsHeadline);
            WriteWaiver(value);
        }

        RulesJson.WriteCitation(json, value.Citation);
    }

    private void WriteWaiver(RuleResult rule) =>
        json.Field("set_aside", rule.Waiver?.Name).Field("by", rule.Waiver?.By);

    private void WriteInput(Step input) =>
        json.Field("name", input.Name)
            .Field("value", ValueOf(input, units))
            .Field("unit", input.Rule.Type.Unit.In(units).Symbol)
            .Field("origin", input.Origin.ToString()!.ToLowerInvariant());

    private void WriteGap(Definition gap) =>
        json.Field("title", gap.Title).Field("clause", gap.Citation.Clause?.Number).Field("rule", gap.Name);
}
