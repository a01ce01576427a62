using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Language.Procedures;
using TankRules.Workspaces;

namespace TankRules;

/// <summary>
/// The standards that tanks can be checked against. Load it once: it and all that it returns may be shared between
/// threads.
/// </summary>
public sealed class Catalogue
{
    private readonly Workspace _workspace;

    private Catalogue(CatalogueOptions options)
    {
        var rules = new RuleSource
        {
            Folders = [.. options.RuleFolders],
            Files = new TextFiles(options.LegacyEncoding),
        };
        var procedures = new ProcedureContext
        {
            AllowsScripts = options.AllowScripts,
            ScriptTimeout = options.ScriptTimeout,
        };
        _workspace = new Workspace(rules) { Procedures = procedures };
        StandardIds = [.. _workspace.StandardIds];
    }

    /// <summary>Such as <c>api650:2020</c>: by name, then from the oldest edition to the newest.</summary>
    public IReadOnlyList<string> StandardIds { get; }

    /// <summary>Loads the shipped standards.</summary>
    /// <exception cref="InputException">They cannot be read.</exception>
    public static Catalogue Load() => Load(new CatalogueOptions());

    /// <summary>
    /// Loads the shipped standards, and over them any of your own. Most faults of a standard show only when a check
    /// first uses it.
    /// </summary>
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
        ArgumentNullException.ThrowIfNull(settings);
        return InputException.Guard(() =>
            new Tank(_workspace, TankSource.FromFile(path) with { Settings = [.. settings] })
        );
    }

    /// <summary>
    /// Reads a tank from the text of a tank file. It has no folder, so its inputs cannot name other files.
    /// </summary>
    /// <param name="json">The text.</param>
    /// <param name="settings">Changes to its values, each written like <c>design.vacuum=2 mbar</c>.</param>
    /// <exception cref="InputException">The text or a setting cannot be read, or the tank is impossible.</exception>
    public Tank ParseTank(string json, params IEnumerable<string> settings)
    {
        ArgumentNullException.ThrowIfNull(json);
        ArgumentNullException.ThrowIfNull(settings);
        return InputException.Guard(() =>
            new Tank(_workspace, TankSource.FromText("tank.json", json) with { Settings = [.. settings] })
        );
    }
}
