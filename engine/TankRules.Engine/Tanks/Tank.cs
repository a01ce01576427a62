using TankRules.Engine.Quantities;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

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
