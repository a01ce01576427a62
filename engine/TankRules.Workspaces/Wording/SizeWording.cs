using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Searches.Sizing;

namespace TankRules.Workspaces.Wording;

/// <summary>The shells that a search found, and on what basis, in words.</summary>
internal sealed class SizeWording(SizeResult result)
{
    private readonly Choices _choices = result.Choices;

    private bool HasNewRings => result.Alternatives.Any(alternative => alternative.Shell is { Section: not null });

    /// <summary>The rings' mass is then only a guess.</summary>
    public bool HasUnsizedRings => HasNewRings && !_choices.AreSectionsChecked;

    /// <summary>What keeps a course from being thinner.</summary>
    /// <param name="number">From 1.</param>
    public static string Governor(SizedCourse course, int number)
    {
        if (course.Governor is not { } governor)
        {
            return course.IsThinnest ? "the thinnest stock plate" : "nothing: a thinner plate passes";
        }

        if (governor.Verdict is not { } verdict)
        {
            return governor.Title;
        }

        var isElsewhere = governor.Item?.EndsWith($"course {number}", StringComparison.Ordinal) == false;
        var place = isElsewhere ? $", {governor.Item}" : "";
        var undecided = verdict == Verdict.Fail ? "" : $" ({verdict.Name()})";
        return $"{governor.Standard} {governor.Name}{place}{undecided}";
    }

    public string WhyNone() =>
        result switch
        {
            { Choices.Study.Selection.Gaps: [_, ..] } => "not all that was asked for can be checked",
            { LacksInputs: true } => "the shell cannot be sized while inputs are missing",
            { IsProven: false } => "no shell was found that passes, though one may exist",
            { Outcome: Outcome.Fail } => "no shell of these plates passes",
            _ => "no shell of these plates passes. What is in the way is undecided, which is not a failure",
        };

    public string Name(Alternative alternative) =>
        alternative.Rings switch
        {
            _ when _choices is { KeepsRings: true, KeptRings.Count: > 0 } => "With the tank's own rings",
            0 => "No ring",
            1 => "1 ring",
            var count => $"{count} rings",
        };

    /// <param name="roundsDown">For a lower bound, which must stay one.</param>
    public string Mass(double mass, bool roundsDown = false)
    {
        var unit = _choices.Model.CourseMass.Type.Unit.In(_choices.Study.Units);
        var shown = roundsDown ? Math.Floor(100 * unit.FromSi(mass)) / 100 : unit.FromSi(mass);
        return FormattableString.Invariant($"{shown:F2} {unit.Typeset()}");
    }

    /// <summary>Where the new rings lie, and their section; null for a shell that has none.</summary>
    public string? Rings(Shell shell)
    {
        if (shell.Section is not { } section)
        {
            return null;
        }

        var sizes = section.Inputs.Select(pair =>
            pair.Key.Type.IsTextual ? pair.Value.Text : $"{InputWording.ShortName(pair.Key)} {pair.Value.Text}"
        );
        var size = _choices.AreSectionsChecked ? string.Join(", ", sizes) : "section not sized";
        var places = PlainText.List(shell.Places.Select(place => SizedTankWriter.PlaceText(_choices, place)));
        return $"{(shell.Places.Count == 1 ? "Ring" : "Rings")} at {places}: {size}";
    }

    /// <summary>What was chosen from, and what was left alone.</summary>
    public IEnumerable<string> Basis()
    {
        var stock = _choices.Stock;
        var range = $"from {stock.Plates[0].Text} to {stock.Plates[^1].Text}";
        yield return $"Stock: {stock.Name} list of {stock.Plates.Count}, {range}. "
            + "No course is thicker than the one below.";

        if (HasNewRings)
        {
            var step = NumberText.Quantity(_choices.RingStep, stock.RingStepUnit);
            yield return $"New rings share one section, and lie at multiples of {step}, clear of the seams.";
        }

        if (!_choices.AreRingsChecked)
        {
            yield return "No chosen check depends on rings, so none were tried.";
        }

        var kept = _choices.KeptRings.Count;
        if (kept > 0)
        {
            var staying = kept == 1 ? "One ring of the tank file stays" : $"{kept} rings of the tank file stay";
            yield return $"{staying}, and the masses leave out what stays.";
        }
    }
}
