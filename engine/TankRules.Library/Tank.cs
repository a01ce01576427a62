using TankRules.Workspaces;

namespace TankRules;

/// <summary>A tank that a <see cref="Catalogue"/> has read. It never changes.</summary>
public sealed class Tank
{
    private readonly Workspace _workspace;
    private readonly TankSource _source;

    internal Tank(Workspace workspace, TankSource source)
    {
        var tank = workspace.ReadTank(source);
        _workspace = workspace;
        _source = TankSource.Of(tank);
        Name = tank.Name;
        Warnings = Diagnostic.Of(tank.Warnings);
    }

    /// <summary>The name that its file gives it, or else the file's own.</summary>
    public string Name { get; }

    /// <summary>What is readable but implausible, such as a course 8 m thick.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>A copy with other values. The file is not read again.</summary>
    /// <param name="settings">Each written like <c>shell.courses[0].thickness=12 mm</c>.</param>
    /// <exception cref="InputException">A setting cannot be read, or makes the tank impossible.</exception>
    public Tank With(params IEnumerable<string> settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        return InputException.Guard(() =>
            new Tank(_workspace, _source with { Settings = [.. _source.Settings, .. settings] })
        );
    }

    /// <summary>Checks the tank. A check that fails or is undecided is a result, not an exception.</summary>
    /// <param name="options">Null for the standards and topics that the tank file lists.</param>
    /// <param name="cancellationToken">Stops a long analysis or a script.</param>
    /// <exception cref="InputException">
    /// No standard is chosen, a standard or topic is unknown, or a standard's rule files have faults.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public TankResult Check(CheckOptions? options = null, CancellationToken cancellationToken = default)
    {
        var request = new CheckRequest(_source)
        {
            Standards = options?.Standards ?? [],
            Topics = options?.Topics ?? [],
            Units = UnitsOf(options),
        };
        return InputException.Guard(() => new TankResult(_workspace.Check(request, progress: null, cancellationToken)));
    }

    private static Language.Units.UnitSystem? UnitsOf(CheckOptions? options) =>
        options?.Units switch
        {
            null => null,
            UnitSystem.Si => Language.Units.UnitSystem.Si,
            UnitSystem.Us => Language.Units.UnitSystem.Us,
            _ => throw new ArgumentOutOfRangeException(nameof(options)),
        };
}
