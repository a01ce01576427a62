using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>The messages of the binder about types, dimensions and units.</summary>
internal static class TypeFaults
{
    private const string TellUnitFromSymbol =
        "For the symbol, put spaces round the sign before it. "
        + "For the unit, write the quantity in another, or rename the symbol.";

    public static void SidesDiffer(this DiagnosticBag bag, Bound side, Bound other) =>
        bag.Error(
            "TR2002",
            side.Syntax.Span,
            new Phrase(
                "This side is {type}, but the other, '{other:max60}', is {otherType}.",
                side.Type.Noun(),
                other.Syntax,
                other.Type.Noun()
            ),
            FixForBareNumber(side.Syntax, other.Type)
                ?? FixForBareNumber(other.Syntax, side.Type)
                ?? FixForDimension(side.Type, other.Type)
        );

    public static void WrongResult(this DiagnosticBag bag, Definition rule, Bound formula, bool isEmpirical) =>
        bag.Error(
            "TR2003",
            formula.Syntax.Span,
            new Phrase(
                "This formula gives {found}, but '{name}' is {expected}.",
                formula.Type.Noun(),
                rule.Syntax.Name.Name,
                rule.Type.Noun()
            ),
            FixForResult(rule, formula, isEmpirical)
        );

    public static void ReplacesDimension(this DiagnosticBag bag, NameExpr name, DeclaredType old, DeclaredType type) =>
        bag.Error(
            "TR2006",
            name.Span,
            new Phrase("'{name}' is {old}, and cannot be replaced by {type}.", name.Name, old.Noun(), type.Noun()),
            "Give the new quantity a name of its own."
        );

    public static void WrongType(this DiagnosticBag bag, Expr formula, DeclaredType type, DeclaredType expected) =>
        bag.Error(
            "TR2010",
            formula.Span,
            new Phrase("This is {type}, where {expected} is needed.", type.Noun(), expected.Noun()),
            FixForBareNumber(formula, expected) ?? FixForDimension(type, expected)
        );

    public static void BadExponent(this DiagnosticBag bag, Expr exponent, DeclaredType bottom) =>
        bag.Error(
            "TR2011",
            exponent.Span,
            new Phrase("The exponent of {base} must be a constant, simple fraction.", bottom.Noun()),
            "For an empirical formula, add a 'with' line."
        );

    public static void TemperatureMisused(this DiagnosticBag bag, Expr formula) =>
        bag.Error(
            "TR2012",
            formula.Span,
            "A temperature cannot be scaled, or added to another.",
            "Subtract a temperature to get a difference, write a difference as 10 delta_degC, or add a 'with' line."
        );

    public static void WrongConversion(this DiagnosticBag bag, Conversion conversion, DeclaredType type) =>
        bag.Error(
            "TR2032",
            conversion.Name.Span,
            new Phrase(
                "'{name}' is {type}, but {unit} measures {measure}.",
                conversion.Name.Name,
                type.Noun(),
                conversion.Unit.Symbol,
                conversion.Unit.Noun()
            )
        );

    public static void WrongGiving(this DiagnosticBag bag, EmpiricalUnits with, Definition rule, Bound formula) =>
        bag.Error(
            "TR2033",
            with.Span,
            formula.Type.AgreesWith(DeclaredType.Number)
                ? new Phrase(
                    "'{name}' is {expected}, but {unit} measures {measure}.",
                    rule.Syntax.Name.Name,
                    rule.Type.Noun(),
                    with.Result!.Symbol,
                    with.Result.Noun()
                )
                : new Phrase("'giving' reads a plain number, but the formula gives {found}.", formula.Type.Noun())
        );

    public static void UnitOrSymbol(this DiagnosticBag bag, NumberExpr number, string word) =>
        bag.Error(
            "TR2035",
            number.Span,
            new Phrase("In '{number}', {word} may be the unit or the symbol of that name.", number, word),
            TellUnitFromSymbol
        );

    public static void UnitHidesSymbol(this DiagnosticBag bag, NumberExpr number, string word) =>
        bag.Warning(
            "TR2036",
            number.Span,
            new Phrase(
                "In '{number}', {word} is read as the unit, though a symbol of that name is in reach.",
                number,
                word
            ),
            TellUnitFromSymbol
        );

    private static Phrase Noun(this DeclaredType type) => type.IsNumeric ? type.Unit.Noun() : type.Describe();

    private static Fix? FixForResult(Definition rule, Bound formula, bool isEmpirical)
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

        return FixForBareNumber(formula.Syntax, rule.Type) ?? FixForDimension(formula.Type, rule.Type);
    }

    // It has no edit: only the author knows the unit, and a wrong one would give a wrong number without a message.
    private static Fix? FixForBareNumber(Expr formula, DeclaredType expected) =>
        formula is NumberExpr { Unit: null } number && expected is { IsNumeric: true, IsPlainNumber: false }
            ? new Fix("Give the number its unit, as in {number} {unit}.", number.Text, expected.Unit.Symbol)
            : null;

    private static Fix? FixForDimension(DeclaredType type, DeclaredType expected)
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
}
