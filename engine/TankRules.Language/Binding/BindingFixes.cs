using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Binding;

/// <summary>Chooses the advice for those of <see cref="BindingFaults"/> that may have several causes.</summary>
internal static class BindingFixes
{
    public static Fix? ForStrayUnit(NameExpr name) =>
        UnitTable.Find(name.Name) is null
            ? null
            : new Fix("A unit stands only straight after a number, as in 1 {unit}.", name.Name);

    public static Fix? ForResult(Definition rule, Bound formula, bool isEmpirical)
    {
        if (isEmpirical)
        {
            return "Under a 'with' line the formula must give a plain number: list each of its quantities there.";
        }

        if (rule.Kind is RuleKind.Value or RuleKind.Function && rule.Syntax.Type is null)
        {
            return new Fix("Declare its type after the name, as in ': {type}'.", formula.Type);
        }

        if (rule.Type.Kind == TypeKind.Boolean)
        {
            return "A condition compares, as in a <= b.";
        }

        return ForBareNumber(formula.Syntax, rule.Type) ?? ForDimension(formula.Type, rule.Type);
    }

    // It has no edit: only the author knows the unit, and a wrong one would give a wrong number without a message.
    public static Fix? ForBareNumber(Expr formula, DeclaredType expected) =>
        formula is NumberExpr { Unit: null } number && expected is { IsNumeric: true, IsPlainNumber: false }
            ? new Fix("Give the number its unit, as in {number} {unit}.", number.Text, expected.Unit.Symbol)
            : null;

    public static Fix? ForDimension(DeclaredType type, DeclaredType expected)
    {
        if (!type.IsNumeric || !expected.IsNumeric)
        {
            return null;
        }

        var factor = expected.Unit.Dimension / type.Unit.Dimension;
        return factor.IsNone
            ? "A temperature is written in degC, a difference in delta_degC."
            : new Fix("Is a factor missing that is {factor}? An empirical formula needs a 'with' line.", factor.Noun());
    }

    public static Fix ForNeedlessReplace(NameExpr name)
    {
        var opening = name.Span is { } at ? new Span(at.File, at.File.StartOfLine(at.Line), at.Start) : null;
        return new Fix("A new rule is declared without 'replace'.").Replacing(opening?.Find("replace "), "");
    }
}
