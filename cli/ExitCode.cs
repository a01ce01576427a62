using TankRules.Engine.Results;

namespace TankRules.Cli;

internal static class ExitCode
{
    public const int Pass = 0;
    public const int Fail = 1;
    public const int BadInput = 2;
    public const int Incomplete = 3;
    public const int Interrupted = 130;

    public static int Of(Outcome outcome) =>
        outcome switch
        {
            Outcome.Pass => Pass,
            Outcome.Fail => Fail,
            _ => Incomplete,
        };
}
