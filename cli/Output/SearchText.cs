using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Searches;
using TankRules.Workspaces.Wording;

namespace TankRules.Cli.Output;

/// <summary>What the texts of <c>size</c>, <c>limit</c> and <c>sweep</c> share.</summary>
internal static class SearchText
{
    private const int MostObstacles = 8;

    /// <summary>In place of a verdict, for a tank that cannot exist.</summary>
    public static Styled Impossible => new("IMPOSSIBLE", Style.Doubtful);

    public static void SayUnused(this Terminal terminal, Variable variable) =>
        terminal.Line(($"For this tank, none of the chosen checks depends on {variable.Path}.", Style.Doubtful));

    public static void Heading(this Terminal terminal, Study study)
    {
        terminal.Line((study.Tank.Name, Style.Strong));
        foreach (var chosen in study.Selection.Standards)
        {
            var topics = string.Join(", ", chosen.Topics.Select(topic => topic.Name));
            var remark = study.ReplacesShippedRulesOf(chosen)
                ? "  Your rule files take the place of shipped ones."
                : "";
            terminal.Line((chosen.Standard.Id, Style.Strong), "  " + topics, (remark, Style.Doubtful));
        }

        foreach (var setting in study.Tank.Settings)
        {
            terminal.Line(($"Changed from the tank file: {setting}", Style.Faint));
        }

        terminal.HandOvers(study.Tank);
        terminal.Gaps(study.Selection.Gaps);
        terminal.Line();
    }

    public static void Obstacles(this Terminal terminal, IReadOnlyList<Obstacle> obstacles)
    {
        var reasons = ObstacleWording.ByReason(obstacles);
        foreach (var same in reasons.Take(MostObstacles))
        {
            var obstacle = same[0];
            var citation = ObstacleWording.Cite(obstacle) is { } cited ? $"[{cited}]" : "";
            var others = same.Count > 1 ? $" and {same.Count - 1} more" : "";
            terminal.Line(
                "  ",
                obstacle.Verdict?.Styled() ?? Impossible,
                $"  {obstacle.Title}  ",
                (citation, Style.Faint),
                others
            );
            if (ObstacleWording.Detail(obstacle) is { } detail)
            {
                terminal.Line("    ", detail);
            }
        }

        if (reasons.Count > MostObstacles)
        {
            terminal.Line($"  and {reasons.Skip(MostObstacles).Sum(same => same.Count)} more.");
        }
    }

    /// <summary>Where inputs are missing for some topics only, names the others.</summary>
    public static void SuggestTopics(this Terminal terminal, Study study, IReadOnlyList<Obstacle> obstacles)
    {
        var wanting = obstacles
            .Where(obstacle => obstacle.Verdict == Verdict.MissingInput)
            .Select(obstacle => obstacle.Topic)
            .ToList();
        if (wanting.Count == 0)
        {
            return;
        }

        var topics = study.Criteria.Where(criterion => criterion.IsCheck).Select(criterion => criterion.Check.Topic);
        var options = string.Join(' ', topics.Except(wanting).Select(topic => $"--only {topic}"));
        var alternative = options.Length > 0 ? $", or leave their topics out with {options}" : "";
        terminal.Line($"Give the missing inputs{alternative}.");
    }

    /// <param name="isNumeric">Whether a column stands to the right.</param>
    public static void Table(
        this Terminal terminal,
        IReadOnlyList<IReadOnlyList<Styled>> rows,
        Func<int, bool> isNumeric
    )
    {
        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Text.Length)).ToList();
        string Aligned(string text, int column) =>
            column switch
            {
                _ when isNumeric(column) => text.PadLeft(widths[column]),
                _ when column < widths.Count - 1 => text.PadRight(widths[column]),
                _ => text,
            };

        foreach (var row in rows)
        {
            terminal.Line(row.Select((cell, column) => cell with { Text = "  " + Aligned(cell.Text, column) }));
        }
    }

    public static string Utilisation(double? ratio) => ratio is { } known ? NumberText.Utilisation(known) : "";
}
