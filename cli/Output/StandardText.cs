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

    public void WriteSummaries(IEnumerable<Topic> topics)
    {
        foreach (var topic in topics)
        {
            WriteSummary(topic);
        }

        terminal.Line();
        terminal.Line(
            ("A clause number with ? is unconfirmed. A rule has the standing of its least confirmed case.", Style.Faint)
        );
    }

    public void WriteFormulas(IEnumerable<Topic> topics)
    {
        foreach (var topic in topics)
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
    }

    /// <summary>Each with its place, and what each of its symbols stands for.</summary>
    public void WriteRules(IEnumerable<Definition> rules)
    {
        foreach (var rule in rules)
        {
            terminal.Line(($"# {standard.Id} {rule.Name}, at {rule.Syntax.Span}", Style.Faint));
            WriteLines(rule, "");
            var meanings = rule.Meanings.Values.Distinct().Where(each => each.Rule != rule && !each.Rule.IsSet);
            foreach (var (meant, symbol) in meanings)
            {
                var alias = symbol == meant.Name ? "" : symbol + " is ";
                terminal.Line(($"  # {alias}{meant.Name}: {meant.Title}", Style.Faint));
            }
        }
    }

    private static string ClauseOf(Citation citation) =>
        citation.Clause switch
        {
            null => "-",
            { IsConfirmed: true } clause => clause.Number,
            var clause => clause.Number + "?",
        };

    private static string[] Row(Definition rule) =>
        [
            Notation.Keyword(rule.Kind),
            rule.Syntax.Name.Name,
            ClauseOf(rule.Citation),
            Notation.Name(rule.WeakestStanding()),
            rule.Title,
        ];

    private void WriteSummary(Topic topic)
    {
        terminal.Line();
        terminal.Line((topic.Name, Style.Strong), ": " + topic.Title);
        var needs = InputNeeds.Of([topic]);
        Paragraph("  Inputs: ", [.. needs.Needed.Select(input => input.Name)]);
        Paragraph("  Optional inputs: ", [.. needs.Optional.Select(input => input.Name)]);

        var rows = topic.Rules.Where(rule => rule.HasStanding() && !rule.IsGap).Select(Row).ToList();
        int WidthOf(int column) => rows.Max(row => row[column].Length) + 2;
        foreach (var row in rows)
        {
            terminal.Line("  " + string.Concat(row.Select((cell, column) => cell.PadRight(WidthOf(column)))));
        }

        WriteNotCovered(topic.Gaps);
    }

    private void WriteLines(Definition rule, string indent)
    {
        foreach (var line in Notation.Of(rule))
        {
            Styled text = line.Part switch
            {
                RulePart.Heading => (line.Text, Style.Strong),
                RulePart.Formula => ("  " + line.Text, Style.Plain),
                _ => ("  " + line.Text, Style.Faint),
            };
            terminal.Line(indent, text);
        }
    }

    private void WriteNotCovered(IEnumerable<Definition> gaps)
    {
        foreach (var gap in gaps)
        {
            var clause = gap.Citation.Clause is null ? "" : $" [{ClauseOf(gap.Citation)}]";
            terminal.Line(("  Not covered: ", Style.Doubtful), $"{gap.Syntax.Name.Name}: {gap.Title}{clause}");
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
