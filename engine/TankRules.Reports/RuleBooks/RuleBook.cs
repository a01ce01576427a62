using System.Text.RegularExpressions;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Reports.Documents;

namespace TankRules.Reports.RuleBooks;

/// <summary>A standard's rules, typeset in the order of their clauses, to be held against the printed text.</summary>
internal static partial class RuleBook
{
    public static string[] Templates => ["rulebook", "rulebook-rule"];

    public static Document Of(Standard standard, IReadOnlyList<Topic> topics, string hash)
    {
        List<Definition> own =
        [
            .. topics
                .SelectMany(topic => topic.Rules)
                .Where(rule => rule.Kind is not (RuleKind.Figure or RuleKind.NotCovered)),
        ];
        var all = RuleSurvey.WithAllUses(own);
        var entries = new RuleEntries(standard);
        var needed = InputNeeds.Of(topics).Needed;
        IEnumerable<View> Entries(IEnumerable<Definition> rules) =>
            rules.Where(rule => rule.Kind != RuleKind.Input).Select(entries.Of);
        return new Document(
            "rulebook",
            $"Rule book of {standard.Id}",
            new View
            {
                ["id"] = standard.Id,
                ["title"] = standard.Title,
                ["lineage"] = standard.Lineage.Count == 0 ? null : string.Join(", ", standard.Lineage),
                ["hash"] = hash,
                ["notes"] = standard.Notes,
                ["standings"] = RuleSurvey
                    .Standings(own)
                    .Select(each => new View
                    {
                        ["name"] = Notation.Name(each.Standing),
                        ["count"] = each.Count,
                        ["meaning"] = RuleSurvey.MeaningOf(each.Standing),
                    }),
                ["not_covered"] = standard.NotCovered.Select(NotCovered),
                ["topics_left_out"] =
                    topics.Count == standard.Topics.Count
                        ? null
                        : string.Join(", ", standard.Topics.Except(topics).Select(topic => topic.Name)),
                ["topics"] = topics.Select(topic => new View
                {
                    ["name"] = topic.Name,
                    ["title"] = topic.Title,
                    ["standings"] = RuleSurvey.DescribeStandings(topic.Rules),
                    ["not_covered"] = topic.Gaps.Select(NotCovered),
                    ["rules"] = Entries(
                        own.Where(rule => rule.Topic == topic.Name)
                            .OrderBy(rule => rule.Citation.Clause is null)
                            .ThenBy(ClauseOrder, StringComparer.Ordinal)
                    ),
                }),
                ["other_rules"] = Entries(all.Except(own)),
                ["inputs"] = InputNeeds
                    .InOrder(new InputTree(standard.Model).Root)
                    .Intersect(all)
                    .Select(input => new View
                    {
                        ["anchor"] = RuleEntries.Anchor(input),
                        ["name"] = Markup.Code(input.Name),
                        ["title"] = input.Title,
                        ["form"] = input.Type is { IsNumeric: true, IsPlainNumber: false }
                            ? input.Type.Unit.Typeset()
                            : InputNeeds.FormOf(input),
                        ["default"] = InputNeeds.DefaultOf(input)
                            ?? (input.IsSet || needed.Contains(input) ? null : "optional"),
                    }),
                ["references"] = all.SelectMany(rule => rule.Cases.Select(each => each.Citation).Append(rule.Citation))
                    .Select(citation => citation.Source)
                    .OfType<ReferenceSyntax>()
                    .Distinct()
                    .OrderBy(reference => reference.Id.Text, StringComparer.Ordinal)
                    .Select(reference => new View { ["id"] = reference.Id.Text, ["text"] = reference.Text }),
            }
        );
    }

    private static View NotCovered(Definition gap) =>
        new() { ["title"] = gap.Title, ["clause"] = RuleEntries.ClauseOf(gap.Citation) };

    // 5.9 comes before 5.10, and Annex F beside F.1.
    private static string ClauseOrder(Definition rule) =>
        Digits()
            .Replace(rule.Citation.Clause?.Number.Replace("Annex ", "") ?? "", digits => digits.Value.PadLeft(6, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
