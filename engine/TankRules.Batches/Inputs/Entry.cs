using TankRules.Engine.Files;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Batches.Inputs;

/// <summary>What reads the tanks of a run.</summary>
/// <param name="Settings">The changes that are made to every tank.</param>
internal sealed record EntryReader(TankReader Tanks, TextFiles Files, IReadOnlyList<Span> Settings);

/// <summary>One tank of a batch, found but not yet read. Any thread may read it.</summary>
/// <param name="Path">The file that holds it.</param>
/// <param name="Line">Its line or row; null when it has the file to itself.</param>
internal abstract record Entry(string Path, int? Line)
{
    /// <summary>The file as messages name it, which for a workbook includes the sheet.</summary>
    public virtual string Source => Path;

    /// <summary>The tank as JSON in what may be UTF-8, where that is at hand.</summary>
    public virtual byte[]? Json => null;

    /// <summary>For a message that has no place within it.</summary>
    public Span Place => new SourceFile(Source, "", Line ?? 1).Whole;

    /// <summary>For a tank that gives none.</summary>
    public string DefaultName =>
        System.IO.Path.GetFileNameWithoutExtension(Path)
        + Source[Path.Length..]
        + (Line is { } line ? $":{NumberText.Of(line)}" : "");

    /// <summary>A note for the report of a tank that shares its file.</summary>
    protected string Origin =>
        $"This tank is line {NumberText.Of(Line ?? 1)} of {System.IO.Path.GetFileName(Source)}, "
        + "and its hash is that of the line alone.";

    /// <summary>The tank stands only if no error was added. Throws when nothing of it can be read.</summary>
    public abstract Tank Read(EntryReader reader, DiagnosticBag diagnostics);
}

internal sealed record FileEntry(string Path) : Entry(Path, null)
{
    public override Tank Read(EntryReader reader, DiagnosticBag diagnostics) =>
        reader.Tanks.Read(Path, reader.Settings, diagnostics);
}

internal sealed record JsonLineEntry(string Path, Line Text) : Entry(Path, Text.Number)
{
    public override byte[]? Json => Text.Bytes;

    public static IEnumerable<Entry> In(string path) =>
        LineReader.Read(path).Where(line => !IsBlankOrComment(line)).Select(line => new JsonLineEntry(path, line));

    public override Tank Read(EntryReader reader, DiagnosticBag diagnostics)
    {
        var file = Text.Decode(Path, reader.Files);
        var tank = reader.Tanks.Read(file, reader.Settings, diagnostics);
        return tank with
        {
            Heading = tank.Heading with { Notes = [.. tank.Heading.Notes, Origin] },
            ReadFile = reader.Tanks.FilesBeside(Path),
        };
    }

    private static bool IsBlankOrComment(Line line) =>
        line.Bytes is not null && line.Bytes.AsSpan().TrimStart(" \t"u8) is [] or [(byte)'/', (byte)'/', ..];
}
