using TankRules.Engine.Catalogues;
using TankRules.Engine.Quantities;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Engine.Tanks;

/// <summary>What a tank file says beside its inputs.</summary>
internal sealed record TankHeading
{
    public const string HandOverKey = "checked_elsewhere";

    /// <summary>No input can have one of these names. A key that came later gives way to a user's input instead.</summary>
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

/// <summary>A tank that has been read against the model's inputs.</summary>
/// <param name="Settings">The changes that were made to the file's values, each as <c>PATH=VALUE</c>.</param>
/// <param name="Warnings">What is readable but implausible.</param>
internal sealed record Tank(
    SourceFile File,
    TankHeading Heading,
    InputValues Values,
    IReadOnlyDictionary<InputKey, Written> Written,
    IReadOnlyList<string> Settings,
    IReadOnlyList<Diagnostic> Warnings
)
{
    public string Name => Heading.Name ?? Path.GetFileNameWithoutExtension(File.Path);

    /// <summary>Those that its inputs name, such as a dent's grid.</summary>
    public IEnumerable<string> NamedFiles =>
        Written
            .Where(pair => pair.Key.Input.Type.Kind == TypeKind.File)
            .Select(pair =>
                Path.Combine(Path.GetDirectoryName(File.Path) ?? "", pair.Value.Text.Trim().Replace('\\', '/'))
            );

    /// <summary>No output may overwrite these.</summary>
    public IEnumerable<string> InputFiles => NamedFiles.Prepend(File.Path);

    /// <summary>The decimal mark that it was read with, should its file state none.</summary>
    public DecimalMark AssumedMark { get; init; }

    /// <summary>The code page that was named for files that are not Unicode.</summary>
    public string? CodePage { get; init; }

    /// <summary>Reads a file that an input names; null for a tank that has no folder.</summary>
    public Func<string, SourceFile>? ReadFile { get; init; }
}

/// <param name="Item">From 1; 0 for an input that belongs to no list.</param>
internal readonly record struct InputKey(Definition Input, int Item)
{
    public override string ToString() => Input.NameOf(Item);
}

/// <summary>A value as the user wrote it.</summary>
/// <param name="IsNumber">A JSON number, whose decimal mark is always the point.</param>
/// <param name="Mark">The convention of the file that it comes from, where a tank is put together from two.</param>
internal sealed record Written(string Text, Span At, bool IsNumber = false, DecimalMark? Mark = null)
{
    /// <summary>It is like 1.200, and the other numbers of its file have decimal commas.</summary>
    public bool MayBeThousands { get; init; }
}
