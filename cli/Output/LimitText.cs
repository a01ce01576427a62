using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Searches;

namespace TankRules.Cli.Output;

internal sealed class LimitText(Terminal terminal, LimitResult result)
{
    private readonly Variable _variable = result.Variable;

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
            Write(band);
        }
        else
        {
            terminal.Line(($"No value of {_variable.Path} that was tried passes.", Style.Bad));
            terminal.Line(
                $"At {Show(result.ObstaclesAt!.Value)}, with the fewest checks in the way{(result.Obstacles.Count > 0 ? ":" : ", not all that was asked for is checked.")}"
            );
            terminal.Obstacles(result.Obstacles);
            terminal.SuggestTopics(result.Study, result.Obstacles);
        }

        var scan = result.Scan;
        string?[] beyond =
        [
            scan.Lowest < scan.From ? $"down to {Show(scan.Lowest)}" : null,
            scan.Highest > scan.To ? $"up to {Show(scan.Highest)}" : null,
        ];
        var further = beyond.Any(part => part is not null)
            ? $", and in growing steps {PlainText.List(beyond.OfType<string>())}"
            : "";
        terminal.Line();
        terminal.Line(
            ($"Looked from {Show(scan.From)} to {Show(scan.To)} in steps of {Show(scan.Step)}{further}.", Style.Faint)
        );
        terminal.Line(
            scan.IsComplete
                ? ("Bounds on the rules show that no change of verdict lies hidden between the steps.", Style.Faint)
                : ("A stretch narrower than a step, passing or not, may have been missed.", Style.Doubtful)
        );
    }

    private static string Cause(Edge edge) =>
        edge.Obstacles is not [var first, ..]
            ? "no check applies"
            : first.Verdict switch
            {
                Verdict.Fail => "a check fails",
                Verdict.OutsideScope when first.IsGap => "a pass would depend on what is not checked",
                Verdict.OutsideScope => "a method's scope ends, which is not a failure",
                null => "the tank is impossible",
                _ => "a check is undecided",
            };

    private string Show(double value) => _variable.Show(value);

    private void Write(Band band)
    {
        var limit = band[result.Extreme];
        var isGreatest = result.Extreme == Extreme.Greatest;
        if (limit.Beyond is { } beyond)
        {
            terminal.Line($"{result.Extreme} {_variable.Path}: ", (Show(limit.Value), Style.Strong));
            terminal.Line(
                $"Rounded {(isGreatest ? "down" : "up")}, and confirmed by a full check. At {Show(beyond)} {Cause(limit)}{(limit.Obstacles.Count > 0 ? ":" : ".")}"
            );
            terminal.Obstacles(limit.Obstacles);
        }
        else
        {
            terminal.Line(
                ($"No {(isGreatest ? "upper" : "lower")} limit of {_variable.Path} was found.", Style.Strong)
            );
            terminal.Line($"The checks still pass at {Show(limit.Value)}, where the search ends.");
        }

        terminal.Line();
        if (_variable.Current is { } current && result.CurrentPasses is { } passes)
        {
            terminal.Line(
                $"The tank has {Show(current)}, which ",
                passes ? ("passes", Style.Good) : ("does not pass", Style.Bad),
                "."
            );
        }

        if (result.Bands.Count > 1)
        {
            terminal.Line(
                ($"The checks pass in {result.Bands.Count} separate stretches, and not between them.", Style.Doubtful),
                " The limit above is that of the one marked *."
            );
        }

        foreach (var each in result.Bands)
        {
            terminal.Line(
                $"{(result.Bands.Count == 1 ? "" : each == band ? "* " : "  ")}Passes from {Describe(each.Low)} to {Describe(each.High)}."
            );
        }
    }

    private string Describe(Edge edge) =>
        edge.Beyond == 0 && !edge.IsSetByCheck && edge.Value > 0 && !_variable.IsWhole
            ? $"above {Show(0)}"
            : Show(edge.Value)
                + (
                    edge switch
                    {
                        { Beyond: null } => " (the end of the search)",
                        { Obstacles: [{ Verdict: { } verdict } first, ..] } =>
                            $" (then {verdict.Name()}: {first.Name})",
                        { Obstacles: [] } => " (then nothing applies)",
                        _ => "",
                    }
                );
}
