using TankRules.Language.Evaluation;
using TankRules.Language.Functions;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Units;

namespace TankRules.Language.Binding;

/// <summary>A formula whose names are resolved and whose dimensions are checked.</summary>
/// <remarks>Each kind is listed in <see cref="IBoundVisitor{T}"/>.</remarks>
internal abstract record Bound(Expr Syntax, DeclaredType Type)
{
    private Code? _code;

    public Code Code => _code ??= Compiler.Compile(this);
}

internal sealed record Constant(Expr Syntax, DeclaredType Type, double Value) : Bound(Syntax, Type);

/// <summary>
/// A parameter, a counter, or the number of the current item. Slot 0 of a rule for each item is its own item.
/// </summary>
internal sealed record Local(Expr Syntax, DeclaredType Type, int Slot) : Bound(Syntax, Type);

/// <summary>The value of an input or a rule; of a set, its size.</summary>
/// <param name="IsIndexed">The item was written in brackets, and so may not exist.</param>
internal sealed record Load(Expr Syntax, Definition Rule, Bound? Item = null, bool IsIndexed = false)
    : Bound(Syntax, Rule.Type);

/// <summary>Stands only while the limits hold.</summary>
internal sealed record Guarded(Bound Inner, IReadOnlyList<Definition> Limits, Definition? Set, Bound? Item)
    : Bound(Inner.Syntax, Inner.Type);

/// <summary>A quantity as the plain number that an empirical formula takes.</summary>
internal sealed record Converted(Bound Inner, Unit Unit) : Bound(Inner.Syntax, DeclaredType.Number);

internal sealed record Apply(Expr Syntax, DeclaredType Type, Operation Operation, IReadOnlyList<Bound> Operands)
    : Bound(Syntax, Type);

internal sealed record Logical(Expr Syntax, bool IsAnd, Bound Left, Bound Right) : Bound(Syntax, DeclaredType.Boolean);

/// <param name="Unit">The unit in which to show the sides.</param>
internal sealed record Comparison(
    Expr Syntax,
    IReadOnlyList<Bound> Sides,
    IReadOnlyList<string> Operators,
    Unit Unit,
    Equality Equality
) : Bound(Syntax, DeclaredType.Boolean);

internal enum Equality
{
    /// <summary>But for rounding error.</summary>
    Numeric,

    /// <summary>But for letter case and spaces.</summary>
    LooseText,

    ExactText,
}

internal sealed record Conditional(Expr Syntax, DeclaredType Type, Bound Condition, Bound WhenTrue, Bound WhenFalse)
    : Bound(Syntax, Type);

internal sealed record Provided(Expr Syntax, Load Input) : Bound(Syntax, DeclaredType.Boolean);

internal sealed record Fallback(Expr Syntax, DeclaredType Type, Bound Input, Bound Otherwise) : Bound(Syntax, Type);

/// <summary>The whole numbers that a counter runs through. Over a set, they are 1 to its size.</summary>
internal sealed record Counter(int Slot, Bound From, Bound To, Bound? Filter);

internal sealed record Aggregate(Expr Syntax, DeclaredType Type, Aggregation Function, Counter Counter, Bound Body)
    : Bound(Syntax, Type);

internal sealed record Iteration(Expr Syntax, int Slot, Bound Start, Bound Next) : Bound(Syntax, Start.Type);

internal sealed record Root(Expr Syntax, int Slot, Bound Low, Bound High, Bound Left, Bound Right)
    : Bound(Syntax, Low.Type);

internal sealed record Call(Expr Syntax, Definition Function, IReadOnlyList<Bound> Arguments)
    : Bound(Syntax, Function.Type);

/// <param name="Column">Null where the table has an axis for its columns.</param>
internal sealed record Lookup(
    Expr Syntax,
    DeclaredType Type,
    Definition Rule,
    int? Column,
    IReadOnlyList<Bound> Arguments
) : Bound(Syntax, Type);

internal sealed record Reading(
    Expr Syntax,
    Definition Analysis,
    Bound? Item,
    Output Output,
    IReadOnlyList<Bound> Arguments
) : Bound(Syntax, Output.Type);

internal sealed record ScriptCall(Expr Syntax, Definition Function, IReadOnlyList<Argument> Arguments)
    : Bound(Syntax, Function.Type);

/// <summary>What a figure, a solver or a script is handed: one value, or with a counter a list.</summary>
internal sealed record Argument(string Name, string? Label, DeclaredType Type, Bound Formula, Counter? Counter);
