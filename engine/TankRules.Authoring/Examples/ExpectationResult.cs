using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Authoring.Examples;

/// <summary>One <c>expect</c> line against what the rules give.</summary>
internal sealed record ExpectationResult(ExpectationSyntax Expectation, string Expected, string Actual, bool IsMet)
{
    private const int Digits = 7;

    public static ExpectationResult Of(ExpectationSyntax expectation, RuleResult result)
    {
        var why = result.Reason is { } reason ? $" ({reason})" : "";
        if (expectation.Verdict is { } verdict)
        {
            return new(expectation, verdict.Name(), result.Verdict.Name() + why, verdict == result.Verdict);
        }

        var unit = expectation.Unit ?? Unit.None;
        var type = result.Rule.Type;
        var isComparable = !type.IsNumeric || unit.Measures(type.Unit);
        var shown = isComparable ? unit : type.Unit;
        var expected =
            $"{string.Join(", ", expectation.Values.Select(value => value?.ToString() ?? "-"))} {unit.Symbol}".TrimEnd();
        var actual =
            $"{string.Join(", ", result.Steps.Select(step => Show(step, shown)).DefaultIfEmpty("no items"))} {shown.Symbol}".TrimEnd();
        return new(
            expectation,
            expectation.Tolerance is { } tolerance ? $"{expected} ± {tolerance}" : expected,
            actual + why,
            isComparable
                && expectation.Values.Any(value => value is not null)
                && expectation.Values.Count == result.Steps.Count
                && expectation
                    .Values.Zip(result.Steps)
                    .All(pair => Meets(pair.Second, pair.First, unit, expectation.Tolerance))
        );
    }

    private static string Show(Step step, Unit unit) =>
        step.Rule.Type.IsNumeric ? NumberText.Of(unit.FromSi(step.Value), Digits) : step.Show(UnitSystem.Si);

    private static bool Meets(Step step, Expr? expected, Unit unit, NumberExpr? tolerance) =>
        expected switch
        {
            null => true,
            NumberExpr number => step.Rule.Type.IsNumeric
                && (
                    Arithmetic.Close(unit.ToSi(number.Value), step.Value)
                    || Arithmetic.AtMost(
                        Math.Abs(unit.FromSi(step.Value) - number.Value),
                        Margin(number.Value, unit, tolerance)
                    ) == 1
                ),
            TextExpr text => step.Rule.Type.IsTextual && TextCode.Match(TextCode.Of(text.Text), step.Value),
            _ => step.Rule.Type.Kind == TypeKind.Boolean
                && step.Value == (expected is NameExpr { Name: "true" } ? 1 : 0),
        };

    // In the unit of the expected values. A tolerance of another dimension meets nothing.
    private static double Margin(double expected, Unit unit, NumberExpr? tolerance) =>
        tolerance switch
        {
            null => 0,
            { Unit: null } => tolerance.Value,
            { Unit.Symbol: "%" } => Math.Abs(expected) * tolerance.SiValue,
            _ => tolerance.Unit.Dimension == unit.Dimension
                ? tolerance.Value * tolerance.Unit.Factor / unit.Factor
                : double.NaN,
        };
}
