using TankRules.Engine.Results;
using TankRules.Language.Evaluation;

namespace TankRules.Cli.Output;

internal static class VerdictStyles
{
    /// <summary>Capitals set apart what needs attention, also where there is no colour.</summary>
    public static Styled Styled(this Verdict verdict, int width = 0) =>
        verdict switch
        {
            Verdict.Pass => new(verdict.Name().PadRight(width), Style.Good),
            Verdict.NotApplicable => new(verdict.Name().PadRight(width), Style.Faint),
            _ => new(
                verdict.Name().ToUpperInvariant().PadRight(width),
                verdict == Verdict.Fail ? Style.Bad : Style.Doubtful
            ),
        };

    public static Styled Styled(this Outcome outcome) =>
        new(
            outcome.Name().ToUpperInvariant(),
            outcome switch
            {
                Outcome.Pass => Style.Good,
                Outcome.Fail => Style.Bad,
                _ => Style.Doubtful,
            }
        );
}
