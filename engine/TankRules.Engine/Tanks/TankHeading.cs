using TankRules.Engine.Catalogues;
using TankRules.Engine.Quantities;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Engine.Tanks;

/// <summary>What a tank file says beside its inputs.</summary>
internal sealed record TankHeading
{
    public const string HandOverKey = "checked_elsewhere";

    /// <summary>
    /// No input can have one of these names. A key that came later gives way to a user's input instead.
    /// </summary>
    public static readonly string[] ReservedKeys =
    [
        "format",
        "name",
        "project",
        "notes",
        "standards",
        "topics",
        "units",
        "decimal_mark",
        "pins",
        "$schema",
    ];

    public static readonly string[] Keys = [.. ReservedKeys, HandOverKey];

    /// <summary>A file that states none is of format 1.</summary>
    public int Format { get; init; } = 1;

    public string? Name { get; init; }
    public string? Project { get; init; }
    public IReadOnlyList<string> Notes { get; init; } = [];
    public IReadOnlyList<Mention> Standards { get; init; } = [];
    public IReadOnlyList<Mention> Topics { get; init; } = [];
    public UnitSystem? Units { get; init; }
    public DecimalMark DecimalMark { get; init; }

    public IReadOnlyList<Pin> Pins { get; init; } = [];
    public IReadOnlyList<HandOver> CheckedElsewhere { get; init; } = [];

    public DecimalMark DecimalMarkOr(DecimalMark fallback) =>
        DecimalMark == DecimalMark.Unstated ? fallback : DecimalMark;
}

/// <summary>The hash that the rules of a standard, or of one of its topics, must have.</summary>
internal sealed record Pin(Mention Standard, Mention? Topic, string Hash)
{
    public Span? At => (Topic ?? Standard).At;

    public override string ToString() => $"{Standard.Text} {Topic?.Text}".TrimEnd();
}

/// <summary>A part of the tank that others check.</summary>
/// <param name="Part">The name of a gap, a check, a topic, or an input that records damage.</param>
/// <param name="Reference">Where their work can be found.</param>
internal sealed record HandOver(Mention Part, string Reference)
{
    // What people put in an empty cell, or in a column that they take for a question.
    private static readonly string[] Placeholders =
    [
        "",
        "0",
        "1",
        "x",
        "n",
        "y",
        "no",
        "yes",
        "ok",
        "true",
        "false",
        "na",
        "nan",
        "nil",
        "none",
        "null",
        "tba",
        "tbc",
        "tbd",
        "todo",
        "pending",
    ];

    public static bool IsReference(string text) =>
        !Placeholders.Contains(string.Concat(text.Where(char.IsLetterOrDigit)), StringComparer.OrdinalIgnoreCase);

    public bool Names(string? name) => string.Equals(Part.Text, name, StringComparison.OrdinalIgnoreCase);

    public override string ToString() => $"{Part.Text}: {Reference}";
}
