using System.Text.RegularExpressions;
using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Tests.Docs;

internal static class CoveragePage
{
    private static readonly Standing[] Standings =
    [
        Standing.Paper,
        Standing.Secondary,
        Standing.Derived,
        Standing.Unconfirmed,
    ];

    public static string Write(Catalogue catalogue)
    {
        List<Standard> standards = [.. catalogue.StandardIds.Select(catalogue.Load)];
        return $"""
            # Coverage

            {Page.GeneratedFrom("rules/")}

            What each shipped standard checks, how far its rules are confirmed, and what it leaves out. **No rule has been checked against the
            text of a standard.** They come from published papers, public calculations and mechanics, and each states its standing. Whatever
            is not listed as a check is not checked, whether or not it is listed as not covered. Where a pass may depend on a gap, the
            sentences after it are the findings that make [the verdict](verdict.md) incomplete.

            {Page.Table(
                ["Standing", "The rule is"],
                Standings.Select(standing => new[] { $"`{Notation.Name(standing)}`", RuleSurvey.MeaningOf(standing) })
            )}

            A rule counts with the standing of its least confirmed case. A clause number with (?) was shown by no source. To see every formula,
            run `tankrules rules show ID --report book.html`; to record that you have checked one, see [marks](specialists.md#marks).

            {Page.Table(
                [
                    "Standard",
                    "Topics",
                    .. Standings.Select(standing => standing.ToString()),
                    "Examples with published figures",
                    "Other examples",
                ],
                standards.Select(Summary)
            )}

            {string.Join("\n\n", standards.SelectMany(Section))}

            """.ReplaceLineEndings(
            "\n"
        );
    }

    private static string[] Summary(Standard standard)
    {
        var counts = RuleSurvey.Standings(standard.Topics.SelectMany(topic => topic.Rules)).ToDictionary();
        var examples = standard
            .Topics.SelectMany(topic => topic.Examples)
            .ToLookup(example => example.Basis == ExampleBasis.Published);
        return
        [
            $"[{standard.Id}](#{Regex.Replace(standard.Id, @"[^\w-]", "")})",
            string.Join(", ", standard.Topics.Select(topic => topic.Name)),
            .. Standings.Select(standing => $"{counts.GetValueOrDefault(standing)}"),
            $"{examples[true].Count()}",
            $"{examples[false].Count()}",
        ];
    }

    private static IEnumerable<string> Section(Standard standard) =>
        [
            $"## {standard.Id}",
            Page.Plain(
                string.Join(
                    ' ',
                    [
                        standard.Title + ".",
                        .. standard.Lineage.Take(1).Select(parent => $"It extends {parent}."),
                        .. standard.Notes,
                    ]
                )
            ),
            .. Listed("Not covered", standard.NotCovered),
            .. standard.Topics.SelectMany(topic => Section(standard, topic)),
        ];

    private static IEnumerable<string> Section(Standard standard, Topic topic) =>
        [
            $"### {standard.Id} {topic.Name}",
            $"{Page.Plain(topic.Title)}. Rules: {RuleSurvey.DescribeStandings(topic.Rules)}.",
            Page.Table(
                ["Check", "Clause", "Standing", "Unconfirmed among the rules that it may use"],
                topic
                    .OfKind(RuleKind.Check)
                    .Where(check => !check.IsGap)
                    .Select(check =>
                        new[]
                        {
                            Page.Plain(check.Title),
                            ClauseOf(check),
                            Notation.Name(check.WeakestStanding()),
                            Unconfirmed([
                                .. RuleSurvey.WithAllUses([check]).Where(rule => rule != check && rule.HasStanding()),
                            ]),
                        }
                    )
            ),
            .. Listed("Limits, beyond which a result is outside scope", topic.OfKind(RuleKind.Limit)),
            .. Listed("Not covered", topic.Gaps),
        ];

    private static string Unconfirmed(List<Definition> rules) =>
        $"{rules.Count(rule => rule.WeakestStanding() == Standing.Unconfirmed)} of {rules.Count}";

    private static string ClauseOf(Definition rule) =>
        rule.Citation.Clause is { } clause ? clause.Number + (clause.IsConfirmed ? "" : " (?)") : "";

    private static IEnumerable<string> Listed(string label, IEnumerable<Definition> rules) =>
        rules.Any()
            ?
            [
                label + ":",
                string.Join(
                    '\n',
                    rules.Select(rule =>
                        $"- {Page.Plain(rule.Title)}{(rule.Citation.Clause is null ? "" : $" [{ClauseOf(rule)}]")}{Circumstances(rule)}"
                    )
                ),
            ]
            : [];

    private static string Circumstances(Definition rule) =>
        rule.IsGap
            ? $". **A pass may depend on `{rule.Syntax.Name.Name}`:** {Page.Plain(string.Join(' ', rule.Syntax.Cases.Select(circumstance => circumstance.WhyOutsideScope)))}"
            : "";
}
