using Newtonsoft.Json;
using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Units;

namespace TankRules.Engine.Results;

/// <summary>
/// Writes the rules into the result file, whole, so that it can be recalculated without the rule files.
/// </summary>
internal sealed class RulesJson(JsonWriter json, Standard standard, UnitSystem units)
{
    /// <summary>
    /// The values, limits and checks of the topics, and all that they may use. It does not depend on the tank.
    /// </summary>
    public static IReadOnlyList<Definition> Behind(IEnumerable<Topic> topics) =>
        Behind(
            topics
                .SelectMany(topic => topic.Rules)
                .Where(rule => rule.Kind is RuleKind.Value or RuleKind.Limit or RuleKind.Check)
        );

    public static IReadOnlyList<Definition> Behind(IEnumerable<Definition> rules) =>
        RuleSurvey.WithAllUses(rules, rule =>
            rule.Dependencies.Select(dependency => dependency.Rule).Append(rule.Set).OfType<Definition>()
        );

    public static void WriteCitation(JsonWriter json, Citation citation)
    {
        json.FieldOrNull("clause", citation.Clause?.Number);
        json.Field("clause_confirmed", citation.Clause?.IsConfirmed)
            .Field("source", citation.SourceAndPlace)
            .Field("standing", Notation.Name(citation.Standing));
    }

    /// <summary>"t in mm, D in m giving m".</summary>
    public static string? EmpiricalUnitsOf(Definition rule, Case taken)
    {
        if (taken.Syntax.With is not { } with)
        {
            return null;
        }

        var conversions = string.Join(
            ", ",
            with.Conversions.Select(each => $"{rule.Print(each.Name)} in {each.Unit.Symbol}")
        );
        return taken.ResultUnit is { Symbol: not "" } result ? $"{conversions} giving {result.Symbol}" : conversions;
    }

    public void Write(IReadOnlyList<Definition> rules)
    {
        json.Objects("rules", rules, WriteRule);

        var sources = rules
            .SelectMany(rule => rule.Cases.Select(each => each.Citation).Prepend(rule.Citation))
            .Select(citation => citation.Source)
            .OfType<ReferenceSyntax>()
            .DistinctBy(source => source.Id.Text);
        json.Objects("references", sources, source => json.Field("id", source.Id.Text).Field("text", source.Text));
    }

    private void WriteRule(Definition rule)
    {
        json.Field("id", NCalcWriter.IdOf(rule))
            .Field("kind", rule.Kind.ToString().ToLowerInvariant())
            .Field("topic", rule.Topic)
            .Field("symbol", rule.Kind == RuleKind.Input ? null : rule.Symbol)
            .Field("title", rule.Title)
            .Field("set", rule.Set is { } set ? NCalcWriter.IdOf(set) : null)
            .Field("item_name", rule.IsSet ? rule.ItemName : null);
        WriteType(rule.Type);
        if (rule.Kind != RuleKind.Input)
        {
            WriteWithNotes(rule.Citation);
        }

        json.Flag("defaults_to_empty", rule.Syntax.DefaultsToEmpty)
            .Field("procedure", rule.Procedure?.Name)
            .Flag("governs_topic", standard.Topics.Any(topic => topic.Scope.GeneralLimits.Contains(rule)))
            .Field("applies_when", rule.AppliesWhen is { } condition ? NCalcWriter.Write(condition) : null);
        ListIfAny("limits", rule.Limits, limit => json.WriteValue(NCalcWriter.IdOf(limit)));
        ListIfAny("cases", rule.Cases, each => json.Object(() => WriteCase(rule, each)));
        ListIfAny("arguments", rule.Arguments, argument =>
            json.Object(() => json.Field("name", argument.Name).Field("expression", NCalcWriter.Write(argument)))
        );
        if (rule.Table is { } table)
        {
            WriteTable(table);
        }
    }

    private void WriteType(DeclaredType type)
    {
        json.Field("type", type.IsTextual ? "text" : type.Kind.ToString().ToLowerInvariant());
        var unit = type.Unit.In(units);
        if (unit.Symbol.Length > 0)
        {
            json.Field("unit", unit.Symbol)
                .Field("unit_factor", unit.Factor)
                .Field("unit_offset", unit.IsTemperature ? unit.Offset : null);
        }
    }

    private void WriteCase(Definition rule, Case each)
    {
        json.Field("when", each.Condition is { } condition ? NCalcWriter.Write(condition) : null)
            .Field("formula", each.Syntax.Formula is { } formula ? rule.Print(formula) : null)
            .Field("with", EmpiricalUnitsOf(rule, each))
            .Field("expression", each.Formula is null ? null : NCalcWriter.WriteResult(rule, each))
            .Field("outside_scope", each.Syntax.WhyOutsideScope)
            .Field("utilisation", each.Utilisation is { } ratio ? NCalcWriter.Write(ratio) : null);
        if (!ReferenceEquals(each.Citation, rule.Citation))
        {
            WriteWithNotes(each.Citation);
        }
    }

    private void WriteTable(Table table)
    {
        json.Object("rows", () => WriteAxis(table.RowAxis));
        if (table.ColumnAxis is { } across)
        {
            json.Object("columns", () => WriteAxis(across));
        }
        else
        {
            json.List("column_names", table.Columns, column => json.WriteValue(column.Name));
        }

        json.List("cells", table.Cells, row =>
        {
            json.WriteStartArray();
            for (var i = 0; i < row.Length; i++)
            {
                WriteCell(row[i], table.Columns[Math.Min(i, table.Columns.Count - 1)].Type);
            }

            json.WriteEndArray();
        });
    }

    private void WriteAxis(Axis axis)
    {
        var mode = axis.Syntax.Mode == AxisMode.UpTo ? "up to" : axis.Syntax.Mode.ToString().ToLowerInvariant();
        json.Field("mode", mode).Field("ends_held", axis.Syntax.HoldsEnds);
        json.List("keys", axis.Keys, key => WriteCell(key, axis.Syntax.Type));
    }

    private void WriteCell(double value, DeclaredType type)
    {
        var text = type.IsTextual ? TextOf(value) : null;
        json.WriteValue(StepsJson.SiValue(value, text, type));
    }

    private string? TextOf(double code) =>
        standard.Texts.GetValueOrDefault(code) ?? standard.Model.Texts.GetValueOrDefault(code);

    private void WriteWithNotes(Citation citation)
    {
        WriteCitation(json, citation);
        ListIfAny("notes", citation.Notes, json.WriteValue);
        ListIfAny("errata", citation.Errata, json.WriteValue);
    }

    private void ListIfAny<T>(string name, IReadOnlyList<T> items, Action<T> write)
    {
        if (items.Count > 0)
        {
            json.List(name, items, write);
        }
    }
}
