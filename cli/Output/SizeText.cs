using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Searches.Sizing;

namespace TankRules.Cli.Output;

/// <summary>Each alternative course by course, then which is the lightest and how sure that is.</summary>
internal sealed class SizeText(Terminal terminal, SizeResult result)
{
    private readonly Choices _choices = result.Choices;

    /// <param name="output">Where the tank file was written, if anywhere.</param>
    public void Write(string? output)
    {
        terminal.Heading(_choices.Study);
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
        if (result.Chosen is { Shell: { } lightest } chosen)
        {
            terminal.Line(
                result.IsProven ? ("Lightest: ", Style.Strong) : ("Best found, not proven lightest: ", Style.Doubtful),
                ($"{Name(chosen).ToLowerInvariant()}, {Mass(lightest.Mass)}.", Style.Strong)
            );
            terminal.Line(
                result.Outcome.Styled(),
                $": confirmed by a full check. {(output is null ? "Add --output FILE to write the tank file." : $"Written to {output}.")}"
            );
        }
        else
        {
            terminal.Line(result.Outcome.Styled(), $": {WhyNone()}. Nothing was written.");
            terminal.SuggestTopics(_choices.Study, result.Alternatives[0].Obstacles);
        }

        if (!result.IsProven)
        {
            terminal.Line("The search was cut short. --effort 10 searches ten times as long.");
        }
    }

    private static string Governor(SizedCourse course, int number)
    {
        if (course.Governor is not { } governor)
        {
            return course.IsThinnest ? "the thinnest stock plate" : "nothing: a thinner plate passes";
        }

        return governor.Verdict is not { } verdict
            ? governor.Title
            : $"{governor.Standard} {governor.Name}{(governor.Item is { } item && !item.EndsWith($"course {number}", StringComparison.Ordinal) ? $", {item}" : "")}{(verdict == Verdict.Fail ? "" : $" ({verdict.Name()})")}";
    }

    private string WhyNone() =>
        result switch
        {
            { Choices.Study.Selection.Gaps: [_, ..] } => "not all that was asked for can be checked",
            { LacksInputs: true } => "the shell cannot be sized while inputs are missing",
            { IsProven: false } => "no shell was found that passes, though one may exist",
            { Outcome: Engine.Results.Outcome.Fail } => "no shell of these plates passes",
            _ => "no shell of these plates passes. What is in the way is undecided, which is not a failure",
        };

    private string Name(Alternative alternative) =>
        _choices.KeepsRings && _choices.KeptRings.Count > 0
            ? "With the tank's own rings"
            : alternative.Rings switch
            {
                0 => "No ring",
                1 => "1 ring",
                var count => $"{count} rings",
            };

    private string Mass(double mass, bool roundsDown = false)
    {
        var unit = _choices.Model.CourseMass.Type.Unit.In(_choices.Study.Units);
        return FormattableString.Invariant(
            $"{(roundsDown ? Math.Floor(100 * unit.FromSi(mass)) / 100 : unit.FromSi(mass)):F2} {unit.Typeset()}"
        );
    }

    private void Write(Alternative alternative, Shell shell)
    {
        var parts = shell.Section is null
            ? ""
            : $" ({Mass(shell.PlateMass)} of plates, {Mass(shell.RingMass)} of rings)";
        terminal.Line(
            ($"{Name(alternative)}: {Mass(shell.Mass)}", Style.Strong),
            parts + ", ",
            alternative.IsProven
                ? "proven lightest"
                : (
                    $"not proven lightest; none below {Mass(alternative.LowerBound, roundsDown: true)} passes",
                    Style.Doubtful
                )
        );
        terminal.Table(
            [
                [
                    ("course", Style.Faint),
                    ("plate", Style.Faint),
                    ("mass", Style.Faint),
                    ("utilisation", Style.Faint),
                    ("governed by", Style.Faint),
                ],
                .. shell.Courses.Select(
                    (course, i) =>
                        (IReadOnlyList<Styled>)
                            [
                                NumberText.Of(i + 1),
                                course.Plate.Text,
                                Mass(course.Mass),
                                SearchText.Utilisation(course.Utilisation),
                                Governor(course, i + 1),
                            ]
                ),
            ],
            column => column < 4
        );
        if (shell.Section is { } section)
        {
            var inputs = section.Inputs.Select(pair =>
                pair.Key.Type.IsTextual
                    ? pair.Value.Text
                    : $"{pair.Key.Name.Split('.')[^1].Replace('_', ' ')} {pair.Value.Text}"
            );
            var places = PlainText.List(shell.Places.Select(place => SizedTankWriter.PlaceText(_choices, place)));
            terminal.Line(
                $"  {(shell.Places.Count == 1 ? "Ring" : "Rings")} at {places}: {(_choices.AreSectionsChecked ? string.Join(", ", inputs) : "section not sized")}"
            );
        }
    }

    private void WriteFailure(Alternative alternative, Alternative? previous)
    {
        terminal.Line(
            ($"{Name(alternative)}: ", Style.Strong),
            alternative switch
            {
                { LacksInputs: true } => ("inputs are missing", Style.Doubtful),
                { IsProven: true } => ("nothing passes", Style.Bad),
                _ => ("nothing was found that passes", Style.Doubtful),
            }
        );
        if (
            previous is { Shell: null }
            && previous
                .Obstacles.Select(each => (each.Standard, each.Name, each.Verdict))
                .SequenceEqual(alternative.Obstacles.Select(each => (each.Standard, each.Name, each.Verdict)))
        )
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
        var stock = _choices.Stock;
        var hasRings = result.Alternatives.Any(alternative => alternative.Shell is { Section: not null });
        terminal.Line(
            (
                $"Stock: {stock.Name} list of {stock.Plates.Count}, from {stock.Plates[0].Text} to {stock.Plates[^1].Text}. No course is thicker than the one below.",
                Style.Faint
            )
        );
        if (hasRings)
        {
            terminal.Line(
                (
                    $"New rings share one section, and lie at multiples of {NumberText.Quantity(_choices.RingStep, stock.RingStepUnit)}, clear of the seams.",
                    Style.Faint
                )
            );
        }

        if (!_choices.AreRingsChecked)
        {
            terminal.Line(("No chosen check depends on rings, so none were tried.", Style.Faint));
        }

        if (_choices.KeptRings.Count > 0)
        {
            terminal.Line(
                (
                    $"{(_choices.KeptRings.Count == 1 ? "One ring of the tank file stays" : $"{_choices.KeptRings.Count} rings of the tank file stay")}, and the masses leave out what stays.",
                    Style.Faint
                )
            );
        }

        if (hasRings && !_choices.AreSectionsChecked)
        {
            terminal.Line(
                ("No chosen check sizes the rings.", Style.Doubtful),
                " They are weighed as the lightest stock section, and written without one."
            );
        }
    }
}
