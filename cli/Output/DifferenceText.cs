using TankRules.Authoring;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;

namespace TankRules.Cli.Output;

/// <summary>The differences of two standards, with a - or a + before each line as in a patch.</summary>
internal sealed class DifferenceText(Terminal terminal)
{
    public void WriteRules(
        Standard before,
        Standard after,
        IReadOnlyList<RuleDifference> differences,
        bool withCitations
    )
    {
        terminal.Line(
            ($"--- {before.Id}", Style.Bad),
            $"  {before.Title}{(before.Model == after.Model ? "" : " (as shipped)")}"
        );
        terminal.Line(($"+++ {after.Id}", Style.Good), $"  {after.Title}");
        foreach (
            var topic in differences
                .Where(rule => withCitations || rule.Change != Change.Recited)
                .GroupBy(rule => rule.Topic)
                .OrderBy(topic => topic.Key is not null)
        )
        {
            if (topic.Key is { } name)
            {
                var wasThere = before.Topics.Any(each => each.Name == name);
                var isThere = after.Topics.Any(each => each.Name == name);
                terminal.Line();
                Write(
                    !wasThere ? Change.Added
                        : !isThere ? Change.Removed
                        : Change.None,
                    "topic " + name,
                    Style.Strong
                );
            }

            foreach (var rule in topic.OrderBy(rule => rule.Change == Change.Recited))
            {
                Write(rule);
            }
        }

        var counts = differences
            .CountBy(rule => rule.Change)
            .OrderBy(count => count.Key)
            .Select(count =>
                $"{count.Value} {(count.Key == Change.Recited ? "cited or titled differently" : count.Key.ToString().ToLowerInvariant())}"
            );
        terminal.Line();
        terminal.Line(differences.Count == 0 ? "The rules do not differ." : $"Rules: {string.Join(", ", counts)}.");
    }

    public void WriteResults(string path, CheckResult before, CheckResult after)
    {
        var differences = ResultDifference.Between(before, after);
        terminal.Line();
        terminal.Line(
            (after.Tank.Name, Style.Strong),
            $" ({path}): ",
            before.Outcome.Styled(),
            " → ",
            after.Outcome.Styled()
        );
        var width = differences.Select(difference => difference.Name.Length).DefaultIfEmpty().Max();
        foreach (var difference in differences)
        {
            var style = difference.ChangesVerdict ? Style.Doubtful : Style.Plain;
            terminal.Line(
                (difference.ChangesVerdict ? "! " : "  ", style),
                difference.Name.PadRight(width + 2),
                (
                    $"{difference.Show(difference.Before, after.Units)} → {difference.Show(difference.After, after.Units)}",
                    style
                )
            );
        }

        var verdicts = differences.Count(difference => difference.ChangesVerdict);
        terminal.Line(
            differences.Count == 0
                ? "No result changes."
                : $"Verdicts changed (!): {verdicts}. Other results changed: {differences.Count - verdicts}."
        );

        // Two scripts that were not run may differ as much as they like.
        foreach (
            var errors in after
                .Checks.Where(check =>
                    check.Verdict == Verdict.Error && differences.All(each => each.Name != check.Name)
                )
                .GroupBy(check => check.Reason)
        )
        {
            terminal.Line(
                (
                    $"Not compared, being an error under both: {string.Join(", ", errors.Select(check => check.Name))}.",
                    Style.Doubtful
                ),
                $" {errors.Key}"
            );
        }
    }

    // A changed rule is shown whole, since its cases are read in order.
    private void Write(RuleDifference rule)
    {
        terminal.Line();
        foreach (
            var (change, line) in rule.Lines.Where(each =>
                each.Change != Change.None || each.Line.Part == RulePart.Heading || rule.Change == Change.Changed
            )
        )
        {
            var depth =
                (rule.Topic is null ? 0 : 1)
                + (line.Part == RulePart.Heading || rule.Lines[0].Line.Part != RulePart.Heading ? 0 : 1);
            Write(change, new string(' ', 2 * depth) + line.Text, Style.Plain);
        }

        foreach (var remark in rule.Remarks)
        {
            Write(Change.None, $"{(rule.Topic is null ? "" : "  ")}  # {remark}", Style.Faint);
        }
    }

    private void Write(Change change, string text, Style unchanged) =>
        terminal.Line(
            change switch
            {
                Change.Added => ("+ " + text, Style.Good),
                Change.Removed => ("- " + text, Style.Bad),
                _ => ("  " + text, unchanged),
            }
        );
}
