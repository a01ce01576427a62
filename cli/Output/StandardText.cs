using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Cli.Output;

/// <summary>A standard at a glance, or its rules in the language's notation.</summary>
internal sealed class StandardText(Terminal terminal, Standard standard)
{
    private const int Width = 120;

    public void WriteHeading(string hash)
    {
        terminal.Line((standard.Id, Style.Strong), "  " + standard.Title);
        Paragraph("  Extends: ", standard.Lineage);
        terminal.Line("  Hash: " + hash);
        terminal.Line("  Rules: " + RuleSurvey.DescribeStandings(standard.Topics.SelectMany(topic => topic.Rules)));
        foreach (var note in standard.Notes)
        {
            Paragraph("  Note: ", note.Split(' '), "");
        }

        WriteNotCovered(standard.NotCovered);
    }

    public void WriteSummary(Topic topic)
    {
        terminal.Line();
        terminal.Line((topic.Name, Style.Strong), ": " + topic.Title);
        var needs = InputNeeds.Of([topic]);
        Paragraph("  Inputs: ", [.. needs.Needed.Select(input => input.Name)]);
        Paragraph("  Optional inputs: ", [.. needs.Optional.Select(input => input.Name)]);
        List<string[]> rows =
        [
            .. topic
                .Rules.Where(rule => rule.HasStanding() && !rule.IsGap)
                .Select(rule =>
                    new[]
                    {
                        Notation.Keyword(rule.Kind),
                        rule.Syntax.Name.Name,
                        ClauseOf(rule.Citation),
                        Notation.Name(rule.WeakestStanding()),
                        rule.Title,
                    }
                ),
        ];
        foreach (var row in rows)
        {
            terminal.Line(
                "  "
                    + string.Concat(
                        row.Select((cell, column) => cell.PadRight(rows.Max(other => other[column].Length) + 2))
                    )
            );
        }

        WriteNotCovered(topic.Gaps);
    }

    public void WriteFormulas(Topic topic)
    {
        terminal.Line();
        terminal.Line(($"topic {topic.Name} {FormulaPrinter.Quote(topic.Title)}", Style.Strong));
        foreach (var given in topic.Scope.Givens)
        {
            terminal.Line("  " + Notation.OfGiven(given, topic.Scope).Text);
        }

        foreach (var rule in topic.Rules)
        {
            terminal.Line();
            WriteLines(rule, "  ");
        }
    }

    /// <summary>With its place, and what each of its symbols stands for.</summary>
    public void WriteRule(Definition rule)
    {
        terminal.Line(($"# {standard.Id} {rule.Name}, at {rule.Syntax.Span}", Style.Faint));
        WriteLines(rule, "");
        foreach (
            var (meant, symbol) in rule
                .Meanings.Values.Distinct()
                .Where(meaning => meaning.Rule != rule && !meaning.Rule.IsSet)
        )
        {
            terminal.Line(
                ($"  # {(symbol == meant.Name ? "" : symbol + " is ")}{meant.Name}: {meant.Title}", Style.Faint)
            );
        }
    }

    private static string ClauseOf(Citation citation) =>
        citation.Clause is { } clause ? clause.Number + (clause.IsConfirmed ? "" : "?") : "-";

    private void WriteLines(Definition rule, string indent)
    {
        foreach (var line in Notation.Of(rule))
        {
            terminal.Line(
                indent,
                line.Part switch
                {
                    RulePart.Heading => (line.Text, Style.Strong),
                    RulePart.Formula => ("  " + line.Text, Style.Plain),
                    _ => ("  " + line.Text, Style.Faint),
                }
            );
        }
    }

    private void WriteNotCovered(IEnumerable<Definition> gaps)
    {
        foreach (var gap in gaps)
        {
            terminal.Line(
                ("  Not covered: ", Style.Doubtful),
                $"{gap.Syntax.Name.Name}: {gap.Title}"
                    + (gap.Citation.Clause is null ? "" : $" [{ClauseOf(gap.Citation)}]")
            );
            foreach (var circumstance in gap.Syntax.Cases)
            {
                terminal.Line("    No pass where: ", circumstance.WhyOutsideScope!);
            }
        }
    }

    private void Paragraph(string label, IReadOnlyList<string> words, string separator = ",")
    {
        var line = label.TrimEnd();
        for (var i = 0; i < words.Count; i++)
        {
            if (line.Length + words[i].Length >= Width)
            {
                terminal.Line(line);
                line = "   ";
            }

            line += $" {words[i]}{(i + 1 < words.Count ? separator : "")}";
        }

        if (words.Count > 0)
        {
            terminal.Line(line);
        }
    }
}
