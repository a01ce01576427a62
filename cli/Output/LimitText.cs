using TankRules.Searches;
using TankRules.Workspaces.Wording;

namespace TankRules.Cli.Output;

internal sealed class LimitText(Terminal terminal, LimitResult result)
{
    private readonly Variable _variable = result.Variable;
    private readonly LimitWording _wording = new(result);

    public void Write()
    {
        terminal.Heading(result.Study);
        if (!_variable.IsUsed)
        {
            terminal.SayUnused(_variable);
            if (result.Limit is { Beyond: null })
            {
                terminal.Line("They pass whatever its value, so they set no limit on it.");
                return;
            }
        }

        if (result.Chosen is { } band)
        {
            WriteLimit(band[result.Extreme]);
            terminal.Line();
            WriteBands(band);
        }
        else
        {
            WriteNonePasses();
        }

        terminal.Line();
        terminal.Line((_wording.RangeLookedAt(), Style.Faint));
        terminal.Line((_wording.Certainty(), result.Scan.IsComplete ? Style.Faint : Style.Doubtful));
    }

    private string Show(double value) => _variable.Show(value);

    private void WriteNonePasses()
    {
        var ending = result.Obstacles.Count > 0 ? ":" : ", not all that was asked for is checked.";
        terminal.Line(($"No value of {_variable.Path} that was tried passes.", Style.Bad));
        terminal.Line($"At {Show(result.ObstaclesAt!.Value)}, with the fewest checks in the way{ending}");
        terminal.Obstacles(result.Obstacles);
        terminal.SuggestTopics(result.Study, result.Obstacles);
    }

    private void WriteLimit(Edge limit)
    {
        var isGreatest = result.Extreme == Extreme.Greatest;
        if (limit.Beyond is not { } beyond)
        {
            terminal.Line(
                ($"No {(isGreatest ? "upper" : "lower")} limit of {_variable.Path} was found.", Style.Strong)
            );
            terminal.Line($"The checks still pass at {Show(limit.Value)}, where the search ends.");
            return;
        }

        var rounding = isGreatest ? "down" : "up";
        var cause = LimitWording.Cause(limit) + (limit.Obstacles.Count > 0 ? ":" : ".");
        terminal.Line($"{result.Extreme} {_variable.Path}: ", (Show(limit.Value), Style.Strong));
        terminal.Line($"Rounded {rounding}, and confirmed by a full check. At {Show(beyond)} {cause}");
        terminal.Obstacles(limit.Obstacles);
    }

    private void WriteBands(Band chosen)
    {
        if (_variable.Current is { } current && result.CurrentPasses is { } passes)
        {
            Styled verdict = passes ? ("passes", Style.Good) : ("does not pass", Style.Bad);
            terminal.Line($"The tank has {Show(current)}, which ", verdict, ".");
        }

        if (result.Bands is [var only])
        {
            terminal.Line(_wording.Passing(only));
            return;
        }

        terminal.Line(
            ($"The checks pass in {result.Bands.Count} separate stretches, and not between them.", Style.Doubtful),
            " The limit above is that of the one marked *."
        );
        foreach (var band in result.Bands)
        {
            terminal.Line((band == chosen ? "* " : "  ") + _wording.Passing(band));
        }
    }
}
