using TankRules.Authoring;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Workspaces;

namespace TankRules.Cli.Output;

/// <summary>The differences of two standards, with a - or a + before each line as in a patch.</summary>
internal sealed class DifferenceText(Terminal terminal)
{
    public void WriteRules(DiffRulesResponse diff, bool withCitations)
    {
        var origin = diff.Before.Model == diff.After.Model ? "" : " (as shipped)";
        terminal.Line(($"--- {diff.Before.Id}", Style.Bad), $"  {diff.Before.Title}{origin}");
        terminal.Line(($"+++ {diff.After.Id}", Style.Good), $"  {diff.After.Title}");

        var shown = diff.Rules.Where(rule => withCitations || rule.Change != Change.Recited);
        foreach (var topic in shown.GroupBy(rule => rule.Topic).OrderBy(topic => topic.Key is not null))
        {
            if (topic.Key is { } name)
            {
                terminal.Line();
                Write(ChangeOfTopic(name, diff), "topic " + name, Style.Strong);
            }

            foreach (var rule in topic.OrderBy(rule => rule.Change == Change.Recited))
            {
                Write(rule);
            }
        }

        var counts = diff.Rules.CountBy(rule => rule.Change).OrderBy(count => count.Key);
        var tally = string.Join(", ", counts.Select(count => $"{count.Value} {NameOf(count.Key)}"));
        terminal.Line();
        terminal.Line(diff.Rules.Count == 0 ? "The rules do not differ." : $"Rules: {tally}.");
    }

    public void WriteResults(TankUnderBoth tank)
    {
        var (path, before, after) = tank;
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
            Styled mark = difference.ChangesVerdict ? ("! ", Style.Doubtful) : ("  ", Style.Plain);
            var was = difference.Show(difference.Before, after.Units);
            var now = difference.Show(difference.After, after.Units);
            terminal.Line(mark, difference.Name.PadRight(width + 2), ($"{was} → {now}", mark.Style));
        }

        var verdicts = differences.Count(difference => difference.ChangesVerdict);
        terminal.Line(
            differences.Count == 0
                ? "No result changes."
                : $"Verdicts changed (!): {verdicts}. Other results changed: {differences.Count - verdicts}."
        );

        // Two scripts that were not run may differ as much as they like.
        var unknown = after.Checks.Where(check =>
            check.Verdict == Verdict.Error && differences.All(each => each.Name != check.Name)
        );
        foreach (var errors in unknown.GroupBy(check => check.Reason))
        {
            var names = string.Join(", ", errors.Select(check => check.Name));
            terminal.Line(($"Not compared, being an error under both: {names}.", Style.Doubtful), $" {errors.Key}");
        }
    }

    private static string NameOf(Change change) =>
        change == Change.Recited ? "cited or titled differently" : change.ToString().ToLowerInvariant();

    private static Change ChangeOfTopic(string name, DiffRulesResponse diff)
    {
        if (diff.Before.Topics.All(topic => topic.Name != name))
        {
            return Change.Added;
        }

        return diff.After.Topics.All(topic => topic.Name != name) ? Change.Removed : Change.None;
    }

    // A changed rule is shown whole, since its cases are read in order.
    private void Write(RuleDifference rule)
    {
        terminal.Line();
        var indent = rule.Topic is null ? "" : "  ";
        foreach (var (change, line) in rule.Lines)
        {
            var isHeading = line.Part == RulePart.Heading;
            if (isHeading || change != Change.None || rule.Change == Change.Changed)
            {
                var isUnderHeading = !isHeading && rule.Lines[0].Line.Part == RulePart.Heading;
                Write(change, indent + (isUnderHeading ? "  " : "") + line.Text, Style.Plain);
            }
        }

        foreach (var remark in rule.Remarks)
        {
            Write(Change.None, $"{indent}  # {remark}", Style.Faint);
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
