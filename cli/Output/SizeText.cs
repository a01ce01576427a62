using TankRules.Language.Text;
using TankRules.Searches;
using TankRules.Searches.Sizing;
using TankRules.Workspaces.Wording;

namespace TankRules.Cli.Output;

/// <summary>Each alternative course by course, then which is the lightest and how sure that is.</summary>
internal sealed class SizeText(Terminal terminal, SizeResult result)
{
    private static readonly string[] Columns = ["course", "plate", "mass", "utilisation", "governed by"];

    private readonly SizeWording _wording = new(result);

    /// <param name="output">Where the tank file was written, if anywhere.</param>
    public void Write(string? output)
    {
        terminal.Heading(result.Choices.Study);
        Alternative? previous = null;
        foreach (var alternative in result.Alternatives)
        {
            if (alternative.Shell is { } shell)
            {
                Write(alternative, shell);
            }
            else
            {
                WriteFailure(alternative, previous);
            }

            terminal.Line();
            previous = alternative;
        }

        WriteBasis();
        terminal.Line();
        WriteConclusion(output);
    }

    private static bool HaveSameObstacles(Alternative one, Alternative other)
    {
        static object KeyOf(Obstacle obstacle) => (obstacle.Standard, obstacle.Name, obstacle.Verdict);

        return one.Obstacles.Select(KeyOf).SequenceEqual(other.Obstacles.Select(KeyOf));
    }

    private void Write(Alternative alternative, Shell shell)
    {
        var parts = shell.Section is null
            ? ""
            : $" ({_wording.Mass(shell.PlateMass)} of plates, {_wording.Mass(shell.RingMass)} of rings)";
        var bound = _wording.Mass(alternative.LowerBound, roundsDown: true);
        var certainty = alternative.IsProven
            ? new Styled("proven lightest")
            : new Styled($"not proven lightest; none below {bound} passes", Style.Doubtful);
        terminal.Line(
            ($"{_wording.Name(alternative)}: {_wording.Mass(shell.Mass)}", Style.Strong),
            parts + ", ",
            certainty
        );

        Styled[] header = [.. Columns.Select(title => new Styled(title, Style.Faint))];
        var rows = shell.Courses.Select((course, index) => Row(course, index + 1));
        terminal.Table([header, .. rows], isNumeric: column => column < Columns.Length - 1);
        if (_wording.Rings(shell) is { } rings)
        {
            terminal.Line("  " + rings);
        }
    }

    private Styled[] Row(SizedCourse course, int number) =>
        [
            NumberText.Of(number),
            course.Plate.Text,
            _wording.Mass(course.Mass),
            SearchText.Utilisation(course.Utilisation),
            SizeWording.Governor(course, number),
        ];

    private void WriteFailure(Alternative alternative, Alternative? previous)
    {
        Styled finding = alternative switch
        {
            { LacksInputs: true } => ("inputs are missing", Style.Doubtful),
            { IsProven: true } => ("nothing passes", Style.Bad),
            _ => ("nothing was found that passes", Style.Doubtful),
        };
        terminal.Line(($"{_wording.Name(alternative)}: ", Style.Strong), finding);
        if (previous is { Shell: null } && HaveSameObstacles(previous, alternative))
        {
            terminal.Line("  As above.");
            return;
        }

        if (alternative is { Nearest: [var plate, ..], Obstacles: [_, ..] })
        {
            terminal.Line($"  With {plate.Text} in every course:");
        }

        terminal.Obstacles(alternative.Obstacles);
    }

    private void WriteBasis()
    {
        foreach (var sentence in _wording.Basis())
        {
            terminal.Line((sentence, Style.Faint));
        }

        if (_wording.HasUnsizedRings)
        {
            terminal.Line(
                ("No chosen check sizes the rings.", Style.Doubtful),
                " They are weighed as the lightest stock section, and written without one."
            );
        }
    }

    private void WriteConclusion(string? output)
    {
        if (result.Chosen is { Shell: { } lightest } chosen)
        {
            Styled claim = result.IsProven
                ? ("Lightest: ", Style.Strong)
                : ("Best found, not proven lightest: ", Style.Doubtful);
            var name = _wording.Name(chosen).ToLowerInvariant();
            var written = output is null ? "Add --output FILE to write the tank file." : $"Written to {output}.";
            terminal.Line(claim, ($"{name}, {_wording.Mass(lightest.Mass)}.", Style.Strong));
            terminal.Line(result.Outcome.Styled(), $": confirmed by a full check. {written}");
        }
        else
        {
            terminal.Line(result.Outcome.Styled(), $": {_wording.WhyNone()}. Nothing was written.");
            terminal.SuggestTopics(result.Choices.Study, result.Alternatives[0].Obstacles);
        }

        if (!result.IsProven)
        {
            terminal.Line("The search was cut short. --effort 10 searches ten times as long.");
        }
    }
}
