using TankRules.Engine.Results;
using TankRules.Language.Syntax;
using TankRules.Language.Units;

namespace TankRules;

/// <summary>
/// One calculated value. Where there is one for each course, ring or dent, they are its <see cref="Items"/>.
/// </summary>
public sealed class ValueResult
{
    private readonly DeclaredType _type;
    private readonly double _si;

    internal ValueResult(RuleResult result, Language.Units.UnitSystem units, bool isTopicOutsideScope)
    {
        var rule = result.Rule;
        var step = result.Size is null ? result.Governing : null;
        var unit = rule.Type.Unit.In(units);
        _type = rule.Type;
        _si = step?.Value ?? double.NaN;
        Name = result.Name;
        Symbol = rule.Symbol;
        Title = rule.Title;
        Unit = unit.Symbol;
        ItemName = rule.Set?.ItemName;
        Reason = result.Reason;
        Citation = new Citation(result.Citation);
        IsTopicOutsideScope = isTopicOutsideScope;
        Value = step switch
        {
            not { IsDecided: true } => null,
            _ when _type.Kind == TypeKind.Boolean => _si == 1,
            { Text: { } text } => text,
            _ => unit.FromSi(_si),
        };
        Items = [.. result.Items().Select(item => new ValueResult(item, units, isTopicOutsideScope))];
    }

    /// <summary>Such as <c>wind.transformed_height</c>, the same in every standard.</summary>
    public string Name { get; }

    /// <summary>How its own standard writes it, such as <c>H_1</c>.</summary>
    public string Symbol { get; }

    /// <summary>What it is, in words.</summary>
    public string Title { get; }

    /// <summary>
    /// A <see cref="double"/> in <see cref="Unit"/>, a <see cref="bool"/> or a <see cref="string"/>. Null when it is
    /// undecided, or is a list of items.
    /// </summary>
    public object? Value { get; }

    /// <summary>Such as <c>mm</c>; empty for what has none.</summary>
    public string Unit { get; }

    /// <summary>Why it is undecided or, for an item, does not apply; otherwise null.</summary>
    public string? Reason { get; }

    /// <summary>A limit of its whole topic is exceeded, so the value is not to be relied on.</summary>
    public bool IsTopicOutsideScope { get; }

    /// <summary>Where the rule comes from.</summary>
    public Citation Citation { get; }

    /// <summary>What there is a value for each of, such as <c>course</c>; null for a value of the whole tank.</summary>
    public string? ItemName { get; }

    /// <summary>
    /// The value for each item, courses from the bottom up. Empty for a value of the whole tank, and within an item.
    /// </summary>
    public IReadOnlyList<ValueResult> Items { get; }

    /// <summary>The number in a unit of your choice, whatever the units of the result.</summary>
    /// <param name="unit">Such as <c>mm</c> or <c>kN/m2</c>; empty for a plain number.</param>
    /// <exception cref="ArgumentException">The unit is unknown, or measures something else.</exception>
    /// <exception cref="InvalidOperationException">It is undecided, a list of items, or not a number.</exception>
    public double ToUnit(string unit)
    {
        ArgumentNullException.ThrowIfNull(unit);
        if (Value is not double)
        {
            throw new InvalidOperationException(
                Items.Count > 0
                    ? $"{Name} has a value for each {ItemName}: read its Items."
                    : $"{Name} has no number. {Reason}".TrimEnd()
            );
        }

        var wanted = (unit.Length == 0 ? Language.Units.Unit.None : UnitParser.TryParse(unit, out _))
            ?? throw new ArgumentException($"There is no unit '{unit}'.", nameof(unit));
        return wanted.Measures(_type.Unit)
            ? wanted.FromSi(_si)
            : throw new ArgumentException(
                $"{Name} is {_type.Describe()}, which '{unit}' does not measure.",
                nameof(unit)
            );
    }
}
