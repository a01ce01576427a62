using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Searches;

namespace TankRules.Cli.Output;

/// <summary>What the texts of <c>size</c>, <c>limit</c> and <c>sweep</c> share.</summary>
internal static class SearchText
{
    private const int MostObstacles = 8;

    public static void SayUnused(this Terminal terminal, Variable variable) =>
        terminal.Line(($"For this tank, none of the chosen checks depends on {variable.Path}.", Style.Doubtful));

    public static void Heading(this Terminal terminal, Study study)
    {
        terminal.Line((study.Tank.Name, Style.Strong));
        foreach (var chosen in study.Selection.Standards)
        {
            terminal.Line(
                (chosen.Standard.Id, Style.Strong),
                $"  {string.Join(", ", chosen.Topics.Select(topic => topic.Name))}",
                (
                    study.Checker.ReplacementsIn(chosen.Standard).Count > 0
                        ? "  Your rule files take the place of shipped ones."
                        : "",
                    Style.Doubtful
                )
            );
        }

        foreach (var setting in study.Tank.Settings)
        {
            terminal.Line(($"Changed from the tank file: {setting}", Style.Faint));
        }

        terminal.HandOvers(study.Tank);
        foreach (var gap in study.Selection.Gaps)
        {
            terminal.Line(("Not checked: ", Style.Doubtful), gap);
        }

        terminal.Line();
    }

    public static void Obstacles(this Terminal terminal, IReadOnlyList<Obstacle> obstacles)
    {
        var reasons = obstacles
            .GroupBy(obstacle => obstacle.Verdict == Verdict.Fail ? obstacle : (object?)obstacle.Detail)
            .ToList();
        foreach (var same in reasons.Take(MostObstacles))
        {
            var obstacle = same.First();
            var others = same.Count() - 1;
            var clause = obstacle.Citation.Clause is { } cited ? ", " + CitationLine.Brief(cited) : "";
            terminal.Line(
                "  ",
                obstacle.Verdict?.Styled() ?? new Styled("IMPOSSIBLE", Style.Doubtful),
                $"  {obstacle.Title}  ",
                (obstacle.Standard is null ? "" : $"[{obstacle.Standard} {obstacle.Name}{clause}]", Style.Faint),
                others > 0 ? $" and {others} more" : ""
            );
            if (obstacle.Detail is { } detail)
            {
                terminal.Line(
                    "    ",
                    obstacle.Item is { } item && obstacle.Verdict == Verdict.Fail ? $"{item}: {detail}" : detail
                );
            }
        }

        if (reasons.Count > MostObstacles)
        {
            terminal.Line($"  and {reasons.Skip(MostObstacles).Sum(same => same.Count())} more.");
        }
    }

    /// <summary>Where inputs are missing for some topics only, names the others.</summary>
    public static void SuggestTopics(this Terminal terminal, Study study, IReadOnlyList<Obstacle> obstacles)
    {
        var wanting = obstacles
            .Where(obstacle => obstacle.Verdict == Verdict.MissingInput)
            .Select(obstacle => obstacle.Topic)
            .ToList();
        var others = study
            .Criteria.Where(criterion => criterion.IsCheck)
            .Select(criterion => criterion.Check.Topic)
            .Distinct()
            .Except(wanting)
            .ToList();
        if (wanting.Count > 0)
        {
            terminal.Line(
                $"Give the missing inputs{(others.Count > 0 ? $", or leave their topics out with {string.Join(' ', others.Select(topic => $"--only {topic}"))}" : "")}."
            );
        }
    }

    /// <param name="isNumeric">Whether a column stands to the right.</param>
    public static void Table(
        this Terminal terminal,
        IReadOnlyList<IReadOnlyList<Styled>> rows,
        Func<int, bool> isNumeric
    )
    {
        var widths = new int[rows[0].Count];
        foreach (var row in rows)
        {
            for (var i = 0; i < widths.Length; i++)
            {
                widths[i] = Math.Max(widths[i], row[i].Text.Length);
            }
        }

        foreach (var row in rows)
        {
            var cells = new Styled[widths.Length];
            for (var i = 0; i < cells.Length; i++)
            {
                var text = row[i].Text;
                cells[i] = row[i] with
                {
                    Text =
                        "  "
                        + (
                            isNumeric(i) ? text.PadLeft(widths[i])
                            : i + 1 < cells.Length ? text.PadRight(widths[i])
                            : text
                        ),
                };
            }

            terminal.Line(cells);
        }
    }

    public static string Utilisation(double? ratio) => ratio is { } known ? NumberText.Utilisation(known) : "";
}
