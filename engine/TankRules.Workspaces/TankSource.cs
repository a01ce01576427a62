using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Workspaces;

/// <summary>Where a tank comes from, and how it is to be read.</summary>
internal sealed record TankSource
{
    private TankSource(string path) => Path = path;

    public string Path { get; }

    /// <summary>Changes to its values, each written like <c>design.vacuum=2 mbar</c>.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>For a file that states none of its own.</summary>
    public DecimalMark DecimalMark { get; init; }

    private SourceFile? Text { get; init; }

    private Func<string, SourceFile>? ReadNamedFile { get; init; }

    private bool LiesInFolder { get; init; }

    /// <summary>A file, or the unsaved text that the workspace holds for it.</summary>
    public static TankSource FromFile(string path) => new(path) { LiesInFolder = true };

    /// <summary>A text that lies in no folder, so that its inputs can name no other file.</summary>
    public static TankSource FromText(string name, string text) => new(name) { Text = Buffers.AsFile(name, text) };

    /// <summary>A tank as it was read, whatever has become of its file and of the working folder since.</summary>
    public static TankSource Of(Tank tank) =>
        new(tank.File.Path)
        {
            Text = tank.File,
            ReadNamedFile = tank.ReadFile,
            Settings = tank.Settings,
            DecimalMark = tank.AssumedMark,
        };

    /// <summary>With another text in the same place.</summary>
    public TankSource WithText(string text) => this with { Text = new SourceFile(Path, text) };

    /// <summary>With its text in hand, so that the file is not opened again.</summary>
    public TankSource Loaded(TextFiles files) => this with { Text = Text ?? files.Read(Path) };

    /// <summary>The tank stands only if no error was added.</summary>
    public Tank Read(Catalogue catalogue, DiagnosticBag diagnostics)
    {
        var reader = new TankReader(catalogue.Inputs, catalogue.Reader, DecimalMark);
        List<Span> changes = [.. Settings.Select(Engine.Tanks.Settings.FromOption)];
        var tank = reader.Read(Text ?? catalogue.Reader.Read(Path), changes, diagnostics);
        return tank with { ReadFile = LiesInFolder ? reader.FilesBeside(Path) : ReadNamedFile };
    }
}
