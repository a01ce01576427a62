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
        var actual = ShowActual(result, isComparable ? unit : type.Unit) + why;
        var isMet = isComparable && MeetsAll(result.Steps, expectation, unit);
        return new(expectation, ShowExpected(expectation, unit), actual, isMet);
    }

    private static string ShowExpected(ExpectationSyntax expectation, Unit unit)
    {
        var values = WithUnit(expectation.Values.Select(value => value?.ToString() ?? "-"), unit);
        return expectation.Tolerance is { } tolerance ? $"{values} ± {tolerance}" : values;
    }

    private static string ShowActual(RuleResult result, Unit unit) =>
        WithUnit(result.Steps.Select(step => Show(step, unit)).DefaultIfEmpty("no items"), unit);

    private static string WithUnit(IEnumerable<string> values, Unit unit) =>
        $"{string.Join(", ", values)} {unit.Symbol}".TrimEnd();

    private static string Show(Step step, Unit unit) =>
        step.Rule.Type.IsNumeric ? NumberText.Of(unit.FromSi(step.Value), Digits) : step.Show(UnitSystem.Si);

    private static bool MeetsAll(IReadOnlyList<Step> steps, ExpectationSyntax expectation, Unit unit)
    {
        var values = expectation.Values;
        return values.Any(value => value is not null)
            && values.Count == steps.Count
            && steps.Zip(values).All(pair => Meets(pair.First, pair.Second, unit, expectation.Tolerance));
    }

    private static bool Meets(Step step, Expr? expected, Unit unit, NumberExpr? tolerance)
    {
        var type = step.Rule.Type;
        return expected switch
        {
            null => true,
            NumberExpr number => type.IsNumeric && IsNear(step.Value, number.Value, unit, tolerance),
            TextExpr text => type.IsTextual && TextCode.Match(TextCode.Of(text.Text), step.Value),
            NameExpr { Name: "true" } => type.Kind == TypeKind.Boolean && step.Value == 1,
            _ => type.Kind == TypeKind.Boolean && step.Value == 0,
        };
    }

    private static bool IsNear(double si, double expected, Unit unit, NumberExpr? tolerance)
    {
        var error = Math.Abs(unit.FromSi(si) - expected);
        return Arithmetic.Close(unit.ToSi(expected), si)
            || Arithmetic.AtMost(error, Margin(expected, unit, tolerance)) == 1;
    }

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
