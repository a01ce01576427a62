using TankRules.Language.Functions;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Binding;

/// <summary>
/// The dimension of each operation's result. Where it can, the result keeps an operand's unit, to be shown in.
/// </summary>
internal sealed class TypeRules(DiagnosticBag diagnostics)
{
    public DeclaredType ResultOf(DimensionRule rule, IReadOnlyList<Bound> operands)
    {
        if (operands.Select(Numeric).ToList().Exists(type => type.IsUnknown))
        {
            return DeclaredType.Unknown;
        }

        var first = operands[0];
        return rule switch
        {
            DimensionRule.Plain => Plain(operands),
            DimensionRule.Kept => Scalable(first),
            DimensionRule.Shared => Common(operands),
            DimensionRule.Cancelled => Cancelled(operands),
            DimensionRule.SquareRoot => Raise(first, 0.5, first),
            DimensionRule.CubeRoot => Raise(first, 1.0 / 3, first),
            DimensionRule.Sum => Sum(first, operands[1], subtracts: false),
            DimensionRule.Difference => Sum(first, operands[1], subtracts: true),
            DimensionRule.Product => Product(Scalable(first), Scalable(operands[1]), divides: false),
            DimensionRule.Quotient => Product(Scalable(first), Scalable(operands[1]), divides: true),
            DimensionRule.Power => Power(first, operands[1]),
        };
    }

    /// <summary>The type that all share.</summary>
    public DeclaredType Common(IReadOnlyList<Bound> sides)
    {
        if (sides.Any(side => side.Type.IsUnknown))
        {
            return DeclaredType.Unknown;
        }

        if (sides.FirstOrDefault(side => !side.Type.AgreesWith(sides[0].Type)) is { } other)
        {
            diagnostics.SidesDiffer(other, sides[0]);
            return DeclaredType.Unknown;
        }

        var shown = sides.FirstOrDefault(side => side is not (Apply or Constant))
            ?? sides.FirstOrDefault(side => side is Constant)
            ?? sides[0];
        return shown.Type.Kind == TypeKind.Count ? DeclaredType.Number : shown.Type;
    }

    public DeclaredType Numeric(Bound operand)
    {
        if (operand.Type.IsNumeric || operand.Type.IsUnknown)
        {
            return operand.Type;
        }

        diagnostics.MustBe(operand.Syntax, new Phrase("a number, but is {type}", operand.Type.Describe()));
        return DeclaredType.Unknown;
    }

    /// <summary>Twice 20 °C is not 40 °C, so a temperature takes part in differences only.</summary>
    public DeclaredType Scalable(Bound operand)
    {
        if (!operand.Type.Unit.IsTemperature)
        {
            return Numeric(operand);
        }

        diagnostics.TemperatureMisused(operand.Syntax);
        return DeclaredType.Unknown;
    }

    private static double? ConstantOf(Bound formula)
    {
        if (formula is not Apply apply)
        {
            return (formula as Constant)?.Value;
        }

        var values = apply.Operands.Select(ConstantOf).ToList();
        return values.Contains(null) ? null : apply.Operation.Apply([.. values.Select(value => value!.Value)]);
    }

    private static DeclaredType Product(DeclaredType left, DeclaredType right, bool divides)
    {
        if (left.IsUnknown || right.IsUnknown)
        {
            return DeclaredType.Unknown;
        }

        if (right.IsPlainNumber && !left.IsPlainNumber)
        {
            return left;
        }

        if (left.IsPlainNumber && !right.IsPlainNumber && !divides)
        {
            return right;
        }

        var dimension = divides
            ? left.Unit.Dimension / right.Unit.Dimension
            : left.Unit.Dimension * right.Unit.Dimension;
        return DeclaredType.Of(Unit.Coherent(dimension));
    }

    private DeclaredType Sum(Bound left, Bound right, bool subtracts)
    {
        var a = left.Type.Unit;
        var b = right.Type.Unit;
        if (a.Dimension != b.Dimension || !(a.IsTemperature || b.IsTemperature))
        {
            return Common([left, right]);
        }

        return (a.IsTemperature, b.IsTemperature) switch
        {
            (true, true) when subtracts => DeclaredType.Of(Unit.Coherent(a.Dimension)),
            (true, false) => left.Type,
            (false, true) when !subtracts => right.Type,
            _ => Scalable(right),
        };
    }

    private DeclaredType Power(Bound bottom, Bound top)
    {
        if (Plain(top).IsUnknown)
        {
            return DeclaredType.Unknown;
        }

        return bottom.Type.IsPlainNumber ? DeclaredType.Number : Raise(bottom, ConstantOf(top), top);
    }

    private DeclaredType Raise(Bound bottom, double? power, Bound blamed)
    {
        if (Scalable(bottom).IsUnknown)
        {
            return DeclaredType.Unknown;
        }

        if (power is { } known && bottom.Type.Unit.Dimension.Pow(known) is { } dimension)
        {
            return DeclaredType.Of(Unit.Coherent(dimension));
        }

        diagnostics.BadExponent(blamed.Syntax, bottom.Type);
        return DeclaredType.Unknown;
    }

    private DeclaredType Cancelled(IReadOnlyList<Bound> operands) =>
        Common(operands).IsUnknown || Scalable(operands[0]).IsUnknown ? DeclaredType.Unknown : DeclaredType.Number;

    private DeclaredType Plain(IReadOnlyList<Bound> operands) =>
        operands.Any(operand => Plain(operand).IsUnknown) ? DeclaredType.Unknown : DeclaredType.Number;

    private DeclaredType Plain(Bound operand)
    {
        if (operand.Type.IsPlainNumber)
        {
            return DeclaredType.Number;
        }

        diagnostics.WrongType(operand.Syntax, operand.Type, DeclaredType.Number);
        return DeclaredType.Unknown;
    }
}
