using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Binding;

/// <summary>The dimension of each operation's result. Where it can, the result keeps an operand's unit, to be shown in.</summary>
internal sealed class TypeRules(DiagnosticBag diagnostics)
{
    public DeclaredType ResultOf(string operation, IReadOnlyList<Bound> operands)
    {
        if (operands.Select(Numeric).ToList().Exists(type => type.IsUnknown))
        {
            return DeclaredType.Unknown;
        }

        var first = operands[0];
        return operation switch
        {
            "+" or "-" => Sum(operation, first, operands[1]),
            "*" or "/" => Product(operation, Scalable(first), Scalable(operands[1])),
            "^" => Power(first, operands[1]),
            "sqrt" => Raise(first, 0.5, first),
            "cbrt" => Raise(first, 1.0 / 3, first),
            "negate" or "abs" => Scalable(first),
            "min" or "max" or "clamp" => Common(operands),
            _ => Plain(first),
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

        diagnostics.MustBe(operand.Syntax, $"a number, but is {operand.Type.Describe()}");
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

    private static double? ConstantOf(Bound formula) =>
        formula switch
        {
            Constant constant => constant.Value,
            Apply apply
                when apply.Operands.Select(ConstantOf).ToList() is var values
                    && values.TrueForAll(value => value is not null) => apply.Operation.Apply([
                .. values.Select(value => value!.Value),
            ]),
            _ => null,
        };

    private static DeclaredType Product(string operation, DeclaredType left, DeclaredType right)
    {
        if (left.IsUnknown || right.IsUnknown)
        {
            return DeclaredType.Unknown;
        }

        if (right.IsPlainNumber && !left.IsPlainNumber)
        {
            return left;
        }

        return left.IsPlainNumber && !right.IsPlainNumber && operation == "*"
            ? right
            : DeclaredType.Of(
                Unit.Coherent(
                    operation == "*"
                        ? left.Unit.Dimension * right.Unit.Dimension
                        : left.Unit.Dimension / right.Unit.Dimension
                )
            );
    }

    private DeclaredType Sum(string operation, Bound left, Bound right)
    {
        var a = left.Type.Unit;
        var b = right.Type.Unit;
        if (a.Dimension != b.Dimension || !(a.IsTemperature || b.IsTemperature))
        {
            return Common([left, right]);
        }

        return (a.IsTemperature, operation, b.IsTemperature) switch
        {
            (true, "-", true) => DeclaredType.Of(Unit.Coherent(a.Dimension)),
            (true, _, false) => left.Type,
            (false, "+", true) => right.Type,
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
