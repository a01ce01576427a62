using TankRules.Language.Units;

namespace TankRules.Language.Syntax;

internal enum TypeKind
{
    Quantity,
    Count,
    Boolean,
    Choice,
    Text,
    File,

    /// <summary>Could not be read; agrees with everything, so that one fault does not cause ten.</summary>
    Unknown,
}

/// <summary>What follows the colon in a declaration.</summary>
internal sealed record DeclaredType(TypeKind Kind, Unit Unit)
{
    public static DeclaredType Number { get; } = new(TypeKind.Quantity, Unit.None);
    public static DeclaredType Count { get; } = new(TypeKind.Count, Unit.None);
    public static DeclaredType Boolean { get; } = new(TypeKind.Boolean, Unit.None);
    public static DeclaredType Text { get; } = new(TypeKind.Text, Unit.None);
    public static DeclaredType File { get; } = new(TypeKind.File, Unit.None);
    public static DeclaredType Unknown { get; } = new(TypeKind.Unknown, Unit.None);

    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>A list of such values, which only a script or a solver can take.</summary>
    public bool IsList { get; init; }

    public bool IsNumeric => Kind is TypeKind.Quantity or TypeKind.Count;

    public bool IsTextual => Kind is TypeKind.Choice or TypeKind.Text or TypeKind.File;

    public bool IsUnknown => Kind == TypeKind.Unknown;

    public bool IsPlainNumber => IsNumeric && Unit.Dimension.IsNone;

    public static DeclaredType Of(Unit unit) => new(TypeKind.Quantity, unit);

    public static DeclaredType Of(string unit) => unit.Length == 0 ? Number : Of(UnitParser.Parse(unit));

    public static DeclaredType OneOf(IReadOnlyList<string> choices) =>
        new(TypeKind.Choice, Unit.None) { Choices = choices };

    public bool AgreesWith(DeclaredType other)
    {
        if (IsUnknown || other.IsUnknown)
        {
            return true;
        }

        if (IsNumeric)
        {
            return other.IsNumeric && Unit.Measures(other.Unit);
        }

        return IsTextual ? other.IsTextual : Kind == other.Kind;
    }

    public string Describe()
    {
        if (IsNumeric)
        {
            return Unit.Describe();
        }

        return IsTextual ? "text" : "a condition";
    }

    public override string ToString() =>
        (IsList ? "list of " : "")
        + Kind switch
        {
            TypeKind.Quantity => Unit.Symbol.Length == 0 ? "number" : Unit.Symbol,
            TypeKind.Choice => "one of " + string.Join(", ", Choices.Select(FormulaPrinter.Quote)),
            _ => Kind.ToString().ToLowerInvariant(),
        };
}
