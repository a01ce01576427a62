using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Authoring.Examples;

/// <summary>The messages about worked examples.</summary>
internal static class ExampleFaults
{
    public static BadInputException NoTankFile(Word name) =>
        new(
            "TR3009",
            name.Span,
            $"There is no tank file '{name.Text}'.",
            "It must lie beside this file, or in a 'tanks' folder beside or above it."
        );

    public static Diagnostic NotReached(Unreached place) =>
        new(Severity.Warning, "TR5001", $"No example reaches {place.Describe()}.", place.At);

    public static Diagnostic NotMet(ExpectationResult result) =>
        new(
            Severity.Error,
            "TR5002",
            $"{result.Expectation.Name.Name}: expected {result.Expected}, got {result.Actual}",
            result.Expectation.Name.Span
        );
}
