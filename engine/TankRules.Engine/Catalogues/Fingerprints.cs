using TankRules.Engine.Files;
using TankRules.Engine.Scripts;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Engine.Catalogues;

/// <summary>Hashes of what rules say, whatever their files, layout, comments and symbols. Users keep them, so the recipe must never change.</summary>
internal static class Fingerprints
{
    /// <summary>Covers the rule's units, formulas, conditions, table or script, and its clause numbers.</summary>
    public static string Of(Definition rule) =>
        TextFiles.Hash(
            string.Join(
                '\n',
                Notation
                    .Of(rule)
                    .Where(line => line.Part != RulePart.Remark)
                    .Select(line => line.Essence)
                    .Concat(ScriptHash(rule) is { } script ? [script] : [])
                    .Concat(rule.ComparesTextExactly ? ["exact text"] : [])
            )
        );

    /// <summary>Covers each rule with its title, and the inputs, defaults and quantities of the model that any of them uses.</summary>
    public static string Of(Standard standard) =>
        TextFiles.Hash(
            string.Join(
                '\n',
                RuleSurvey
                    .WithAllUses(
                        standard
                            .Topics.SelectMany(topic => topic.Rules)
                            .Where(rule => rule.Kind is not (RuleKind.Figure or RuleKind.NotCovered))
                    )
                    .Select(rule => $"{Of(rule)} {(rule.Topic is null ? "" : rule.Title)}")
                    .Order(StringComparer.Ordinal)
            )
        );

    /// <summary>The same for one topic, with what it takes from others. A headline bears on the verdict, so that is covered too.</summary>
    public static string Of(Topic topic) =>
        TextFiles.Hash(
            string.Join(
                '\n',
                RuleSurvey
                    .WithAllUses(topic.Rules.Where(rule => rule.Kind is not (RuleKind.Figure or RuleKind.NotCovered)))
                    .Select(rule =>
                        $"{Of(rule)} {(rule.Topic is null ? "" : rule.Title)}{(rule.Syntax.IsHeadline ? " headline" : "")}"
                    )
                    .Order(StringComparer.Ordinal)
            )
        );

    public static string? ScriptHash(Definition rule) =>
        rule.Procedure is Script script ? TextFiles.Hash(script.Source.Text) : null;
}
