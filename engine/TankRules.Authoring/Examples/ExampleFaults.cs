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
            new Phrase("There is no tank file '{name}'.", name.Text),
            "It must lie beside this file, or in a 'tanks' folder beside or above it."
        );

    public static Diagnostic NotReached(Unreached place) =>
        new(Severity.Warning, "TR5001", new Phrase("No example reaches {place}.", Describe(place)), place.At);

    public static Diagnostic NotMet(ExpectationResult result) =>
        new(
            Severity.Error,
            "TR5002",
            new Phrase(
                "{name}: expected {expected}, got {actual}",
                result.Expectation.Name.Name,
                result.Expected,
                result.Actual
            ),
            result.Expectation.Name.Span
        );

    private static Phrase Describe(Unreached place) =>
        place.Part is null
            ? new Phrase("{rule}", place.Rule.Name)
            : new Phrase("this {part} of {rule}", new Phrase(place.Part), place.Rule.Name);
}
