using TankRules.Engine.Files;
using TankRules.Engine.Scripts;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Engine.Catalogues;

/// <summary>
/// Hashes of what rules say, whatever their files, layout, comments and symbols. Users keep them, so the recipe must
/// never change.
/// </summary>
internal static class Fingerprints
{
    /// <summary>Covers the rule's units, formulas, conditions, table or script, and its clause numbers.</summary>
    public static string Of(Definition rule) => TextFiles.Hash(HashedText.Of(rule));

    /// <summary>
    /// Covers each rule with its title, and the inputs, defaults and quantities of the model that any of them uses.
    /// </summary>
    public static string Of(Standard standard) => OfAll(standard.Topics.SelectMany(topic => topic.Rules), WithTitle);

    /// <summary>
    /// The same for one topic, with what it takes from others. A headline bears on the verdict, so that is covered too.
    /// </summary>
    public static string Of(Topic topic) =>
        OfAll(topic.Rules, rule => WithTitle(rule) + (rule.Syntax.IsHeadline ? " headline" : ""));

    public static string? ScriptHash(Definition rule) =>
        rule.Procedure is Script script ? TextFiles.Hash(script.Source.Text) : null;

    private static string WithTitle(Definition rule) => $"{Of(rule)} {(rule.Topic is null ? "" : rule.Title)}";

    private static string OfAll(IEnumerable<Definition> rules, Func<Definition, string> lineOf)
    {
        var bearing = rules.Where(rule => rule.Kind is not (RuleKind.Figure or RuleKind.NotCovered));
        var lines = RuleSurvey.WithAllUses(bearing).Select(lineOf).Order(StringComparer.Ordinal);
        return TextFiles.Hash(string.Join('\n', lines));
    }
}
