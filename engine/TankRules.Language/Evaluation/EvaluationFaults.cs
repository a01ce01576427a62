using TankRules.Language.Text;

namespace TankRules.Language.Evaluation;

internal static class EvaluationFaults
{
    public static BadInputException TooManySteps() =>
        new(
            "TR2900",
            new Phrase("The rules take more than {limit} steps for one tank.", Limits.StepsPerTank),
            "A step is one turn of a loop or one call of a function. Look for loops within loops."
        );
}
