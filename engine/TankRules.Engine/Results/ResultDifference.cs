using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Engine.Results;

/// <summary>
/// A value, limit or check that comes out differently for one tank.
/// A side is null where its standard has no such result.
/// </summary>
internal sealed record ResultDifference(string Name, RuleResult? Before, RuleResult? After)
{
    private const int MostItems = 20;

    public bool IsValue => (After ?? Before)!.Rule.Kind == RuleKind.Value;

    public bool ChangesVerdict => !IsValue && Before?.Verdict != After?.Verdict;

    public bool IsNone => AreAlike(Before, After);

    /// <summary>Changed verdicts come first, then other checks, then values.</summary>
    public static IReadOnlyList<ResultDifference> Between(CheckResult before, CheckResult after)
    {
        var old = ByName(before);
        var current = ByName(after);
        var differences = current
            .Keys.Union(old.Keys)
            .Select(name => new ResultDifference(name, old.GetValueOrDefault(name), current.GetValueOrDefault(name)))
            .Where(difference => !difference.IsNone);
        return [.. differences.OrderBy(difference => (!difference.ChangesVerdict, difference.IsValue))];
    }

    /// <summary>One side for a reader, with the digits that it takes to tell the two apart.</summary>
    public string Show(RuleResult? side, UnitSystem units)
    {
        if (side is null)
        {
            return "none";
        }

        return IsValue && side.Steps.Any(step => step.IsDecided) ? ShowValues(side, units) : ShowVerdict(side);
    }

    private static string ShowVerdict(RuleResult side)
    {
        var utilisation = side.Utilisation is { } ratio ? $" {NumberText.Utilisation(ratio)}" : "";
        var failing = side.Steps.Count(step => step.Verdict == Verdict.Fail);
        var tally = failing > 0 && side.Steps.Count > 1 ? $" ({failing} of {side.Steps.Count} fail)" : "";
        return side.Verdict.Name() + utilisation + tally;
    }

    private string ShowValues(RuleResult side, UnitSystem units)
    {
        var type = side.Rule.Type;
        var latestUnit = (After ?? Before)!.Rule.Type.Unit;
        var unit = (latestUnit.Measures(type.Unit) ? latestUnit : type.Unit).In(units);
        var digits = DigitsToTellApart(unit);
        string ShowItem(Step step)
        {
            if (!step.IsDecided)
            {
                return "-";
            }

            return type.IsNumeric ? NumberText.Of(unit.FromSi(step.Value), digits) : step.Show(units);
        }

        var items = string.Join(", ", side.Steps.Take(MostItems).Select(ShowItem));
        var more = side.Steps.Count > MostItems ? ", …" : "";
        return $"{items}{more} {unit.Typeset()}".TrimEnd();
    }

    private int DigitsToTellApart(Unit unit) =>
        (Before?.Steps ?? [])
            .Zip(After?.Steps ?? [], (a, b) => NumberText.DigitsToTellApart(unit.FromSi(a.Value), unit.FromSi(b.Value)))
            .Append(NumberText.UsualDigits)
            .Max();

    private static Dictionary<string, RuleResult> ByName(CheckResult result) =>
        result
            .Standards.SelectMany(standard => standard.Topics)
            .SelectMany(topic => topic.Rules)
            .Where(rule => rule.Waiver?.Ground != Ground.DoesNotMatter)
            .ToDictionary(rule => rule.Name);

    private static bool AreAlike(RuleResult? a, RuleResult? b) =>
        a is not null
        && b is not null
        && a.Verdict == b.Verdict
        && a.Rule.Type.AgreesWith(b.Rule.Type)
        && a.Steps.Count == b.Steps.Count
        && a.Steps.Zip(b.Steps, AreAlike).All(alike => alike);

    private static bool AreAlike(Step a, Step b) =>
        a.Verdict == b.Verdict
        && AreClose(a.Utilisation ?? double.NaN, b.Utilisation ?? double.NaN)
        && (a.Rule.Type.IsNumeric ? AreClose(a.Value, b.Value) : a.Value.Equals(b.Value));

    private static bool AreClose(double a, double b) => a.Equals(b) || Arithmetic.Close(a, b);
}
