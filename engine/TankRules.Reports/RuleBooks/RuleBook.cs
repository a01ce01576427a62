using System.Text.RegularExpressions;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Reports.Checks;
using TankRules.Reports.Documents;
using TankRules.Reports.Model;
using TankRules.Reports.Templating;

namespace TankRules.Reports.RuleBooks;

/// <summary>Builds the rule book of a standard's chosen topics.</summary>
internal static partial class RuleBook
{
    public static string[] Templates => [TemplateNames.RuleBook, "rulebook-rule"];

    public static Document Of(Standard standard, IReadOnlyList<Topic> topics, string hash)
    {
        var own = topics.SelectMany(topic => topic.Rules).Where(IsPrinted).ToList();
        var all = RuleSurvey.WithAllUses(own);
        var entries = new RuleEntries(standard);
        var needed = InputNeeds.Of(topics).Needed;
        var inputs = InputNeeds.InOrder(new InputTree(standard.Model).Root).Intersect(all);
        var model = new RuleBookModel
        {
            Title = $"Rule book of {standard.Id}",
            StandardId = standard.Id,
            StandardTitle = standard.Title,
            Lineage = standard.Lineage,
            Hash = hash,
            Notes = standard.Notes,
            Standings = [.. RuleSurvey.Standings(own).Select(each => new StandingCount(each.Standing, each.Count))],
            NotCovered = [.. standard.NotCovered.Select(Gap)],
            TopicsLeftOut = [.. standard.Topics.Except(topics).Select(topic => topic.Name)],
            Topics = [.. topics.Select(topic => Chapter(topic, own, entries))],
            OtherRules = entries.Of(all.Except(own)),
            Inputs = [.. inputs.Select(input => Input(input, needed.Contains(input)))],
            Sources = [.. Sources(all)],
        };
        return new Document(model);
    }

    private static bool IsPrinted(Definition rule) => rule.Kind is not (RuleKind.Figure or RuleKind.NotCovered);

    private static BookTopic Chapter(Topic topic, List<Definition> printed, RuleEntries entries)
    {
        var rules = printed
            .Where(rule => rule.Topic == topic.Name)
            .OrderBy(rule => rule.Citation.Clause is null)
            .ThenBy(ClauseOrder, StringComparer.Ordinal);
        var standings = RuleSurvey.DescribeStandings(topic.Rules);
        return new BookTopic(topic.Name, topic.Title, standings, [.. topic.Gaps.Select(Gap)], entries.Of(rules));
    }

    private static BookGap Gap(Definition gap) => new(gap.Title, RuleEntries.ClauseOf(gap.Citation));

    private static BookInput Input(Definition input, bool isNeeded)
    {
        var hasUnit = input.Type is { IsNumeric: true, IsPlainNumber: false };
        var form = hasUnit ? input.Type.Unit.Typeset() : InputNeeds.FormOf(input);
        var ifAbsent = InputNeeds.DefaultOf(input) ?? (input.IsSet || isNeeded ? null : "optional");
        return new BookInput(RuleEntries.Anchor(input), new CodeRun(input.Name), input.Title, form, ifAbsent);
    }

    private static IEnumerable<CitedSource> Sources(IEnumerable<Definition> rules)
    {
        var citations = rules.SelectMany(RuleEntries.CitationsOf);
        return Citations.InOrder(citations.Select(citation => citation.Source).OfType<ReferenceSyntax>().Distinct());
    }

    // 5.9 comes before 5.10, and Annex F beside F.1.
    private static string ClauseOrder(Definition rule)
    {
        var number = rule.Citation.Clause?.Number.Replace("Annex ", "") ?? "";
        return Digits().Replace(number, digits => digits.Value.PadLeft(6, '0'));
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
