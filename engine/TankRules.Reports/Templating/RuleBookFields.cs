using TankRules.Engine.Catalogues;
using TankRules.Reports.Documents;
using TankRules.Reports.Model;

namespace TankRules.Reports.Templating;

/// <summary>The fields of rulebook.html.sbn and rulebook-rule.html.sbn, and of their twins for Markdown.</summary>
internal static class RuleBookFields
{
    public static View Of(RuleBookModel book) =>
        new()
        {
            ["id"] = book.StandardId,
            ["title"] = book.StandardTitle,
            ["lineage"] = CommonFields.CommasOrNull(book.Lineage),
            ["hash"] = book.Hash,
            ["notes"] = book.Notes,
            ["standings"] = book.Standings.Select(Standing),
            ["not_covered"] = book.NotCovered.Select(Gap),
            ["topics_left_out"] = CommonFields.CommasOrNull(book.TopicsLeftOut),
            ["topics"] = book.Topics.Select(Topic),
            ["other_rules"] = book.OtherRules.Select(Rule),
            ["inputs"] = book.Inputs.Select(Input),
            ["references"] = book.Sources.Select(CommonFields.Source),
        };

    private static View Standing(StandingCount rules) =>
        new()
        {
            ["name"] = Notation.Name(rules.Standing),
            ["count"] = rules.Count,
            ["meaning"] = RuleSurvey.MeaningOf(rules.Standing),
        };

    private static View Gap(BookGap gap) => new() { ["title"] = gap.Title, ["clause"] = gap.Clause };

    private static View Topic(BookTopic topic) =>
        new()
        {
            ["name"] = topic.Name,
            ["title"] = topic.Title,
            ["standings"] = topic.Standings,
            ["not_covered"] = topic.NotCovered.Select(Gap),
            ["rules"] = topic.Rules.Select(Rule),
        };

    private static View Input(BookInput input) =>
        new()
        {
            ["anchor"] = input.Anchor,
            ["name"] = CommonFields.Code(input.Name),
            ["title"] = input.Title,
            ["form"] = input.Form,
            ["default"] = input.Default,
        };

    private static View Rule(BookRule rule) =>
        new()
        {
            ["anchor"] = rule.Anchor,
            ["kind"] = rule.Keyword,
            ["name"] = CommonFields.Code(rule.Name),
            ["title"] = rule.Title,
            ["for_each"] = rule.ForEach,
            ["unit"] = rule.Unit,
            ["origin"] = rule.Origin,
            ["clause"] = rule.Clause,
            ["standing"] = rule.Standing is { } standing ? Notation.Name(standing) : null,
            ["source"] = rule.Source,
            ["applies_when"] = rule.AppliesWhen,
            ["governs"] = rule.Governs,
            ["lines"] = rule.Lines.Select(Line),
            ["utilisation"] = rule.Utilisation,
            ["table"] = rule.Table is { } table ? Table(table) : null,
            ["solver"] = rule.Solver,
            ["script"] = rule.Script is { } script ? Script(script) : null,
            ["symbols"] = rule.Symbols.Select(Symbol),
            ["parameters"] = CommonFields.CommasOrNull(rule.Parameters),
            ["notes"] = rule.Notes,
            ["errata"] = rule.Errata,
        };

    private static View Line(BookLine line) =>
        new()
        {
            ["formula"] = line.Formula,
            ["outside_scope"] = line.OutsideScope,
            ["condition"] = line.Condition,
            ["otherwise"] = line.IsOtherwise,
            ["remark"] = line.Remark,
            ["citation"] = line.Citation,
        };

    private static View Table(BookTable table) =>
        new()
        {
            ["symbol"] = table.Symbol,
            ["axes"] = table.Axes,
            ["header"] = table.Header,
            ["rows"] = table.Rows,
        };

    private static View Script(BookScript script) =>
        new()
        {
            ["heading"] = script.Heading,
            ["name"] = script.FileName,
            ["source"] = Markup.Listing(script.Source),
        };

    private static View Symbol(BookSymbol used) => new() { ["symbol"] = used.Symbol, ["title"] = used.Title };
}
