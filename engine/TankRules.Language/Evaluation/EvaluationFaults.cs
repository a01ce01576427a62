using TankRules.Language.Text;

namespace TankRules.Language.Evaluation;

internal static class EvaluationFaults
{
    public static BadInputException TooManySteps() =>
        new(
            "TR2900",
            $"The rules take more than {Limits.StepsPerTank} steps for one tank.",
            "A step is one turn of a loop or one call of a function. Look for loops within loops."
        );
}
