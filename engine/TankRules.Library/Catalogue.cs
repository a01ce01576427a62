using TankRules.Engine.Files;
using TankRules.Engine.Tanks;
using TankRules.Language.Procedures;
using TankRules.Language.Text;

namespace TankRules;

/// <summary>The standards that tanks can be checked against. Load it once: it and all that it returns may be shared between threads.</summary>
public sealed class Catalogue
{
    private Catalogue(CatalogueOptions options)
    {
        var files = new TextFiles(options.LegacyEncoding);
        Rules = Engine.Catalogues.Catalogue.Open(options.RuleFolders, files);
        Reader = new TankReader(Rules.Inputs, files);
        Context = new ProcedureContext { AllowsScripts = options.AllowScripts, ScriptTimeout = options.ScriptTimeout };
        StandardIds = [.. Rules.StandardIds];
    }

    /// <summary>Such as <c>api650:2020</c>: by name, then from the oldest edition to the newest.</summary>
    public IReadOnlyList<string> StandardIds { get; }

    internal Engine.Catalogues.Catalogue Rules { get; }

    internal TankReader Reader { get; }

    internal ProcedureContext Context { get; }

    /// <summary>Loads the shipped standards.</summary>
    /// <exception cref="InputException">They cannot be read.</exception>
    public static Catalogue Load() => Load(new CatalogueOptions());

    /// <summary>Loads the shipped standards, and over them any of your own. Most faults of a standard show only when a check first uses it.</summary>
    /// <exception cref="InputException">A folder, a file's header or an input's declaration cannot be read.</exception>
    public static Catalogue Load(CatalogueOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(options.ScriptTimeout, TimeSpan.Zero);
        return InputException.Guard(() => new Catalogue(options));
    }

    /// <summary>Reads a tank file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="settings">Changes to its values, each written like <c>design.vacuum=2 mbar</c>.</param>
    /// <exception cref="InputException">The file or a setting cannot be read, or the tank is impossible.</exception>
    public Tank ReadTank(string path, params IEnumerable<string> settings)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Tank.Read(this, settings, (changes, diagnostics) => Reader.Read(path, changes, diagnostics));
    }

    /// <summary>Reads a tank from the text of a tank file. It has no folder, so its inputs cannot name other files.</summary>
    /// <param name="json">The text.</param>
    /// <param name="settings">Changes to its values, each written like <c>design.vacuum=2 mbar</c>.</param>
    /// <exception cref="InputException">The text or a setting cannot be read, or the tank is impossible.</exception>
    public Tank ParseTank(string json, params IEnumerable<string> settings)
    {
        ArgumentNullException.ThrowIfNull(json);
        const string Name = "tank.json";
        return Tank.Read(this, settings, (changes, diagnostics) =>
            json.Length > Language.Limits.FileBytes
                ? throw FileFaults.TooLarge(Name)
                : Reader.Read(new SourceFile(Name, json.TrimStart('\uFEFF')), changes, diagnostics)
        );
    }
}
