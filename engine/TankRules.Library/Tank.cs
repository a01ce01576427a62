using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules;

/// <summary>A tank that a <see cref="Catalogue"/> has read. It never changes.</summary>
public sealed class Tank
{
    private readonly Catalogue _catalogue;
    private readonly Engine.Tanks.Tank _tank;

    private Tank(Catalogue catalogue, Engine.Tanks.Tank tank)
    {
        _catalogue = catalogue;
        _tank = tank;
        Warnings = Diagnostic.Of(tank.Warnings);
    }

    /// <summary>The name that its file gives it, or else the file's own.</summary>
    public string Name => _tank.Name;

    /// <summary>What is readable but implausible, such as a course 8 m thick.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>A copy with other values. The file is not read again.</summary>
    /// <param name="settings">Each written like <c>shell.courses[0].thickness=12 mm</c>.</param>
    /// <exception cref="InputException">A setting cannot be read, or makes the tank impossible.</exception>
    public Tank With(params IEnumerable<string> settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        return Read(_catalogue, _tank.Settings.Concat(settings), (changes, diagnostics) =>
            _catalogue.Reader.Read(_tank.File, changes, diagnostics) with
            {
                ReadFile = _tank.ReadFile,
            }
        );
    }

    /// <summary>Checks the tank. A check that fails or is undecided is a result, not an exception.</summary>
    /// <param name="options">Null for the standards and topics that the tank file lists.</param>
    /// <param name="cancellationToken">Stops a long analysis or a script.</param>
    /// <exception cref="InputException">No standard is chosen, a standard or topic is unknown, or a standard's rule files have faults.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public TankResult Check(CheckOptions? options = null, CancellationToken cancellationToken = default) =>
        InputException.Guard(() =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            var diagnostics = new DiagnosticBag();
            var context = _catalogue.Context with { Cancellation = cancellationToken };
            var job = Job.Open(
                _catalogue.Rules,
                new JobRequest(ReadAgainst, options?.Standards ?? [], options?.Topics ?? []),
                context,
                diagnostics
            );
            diagnostics.ThrowIfErrors();

            job = job.WithWarnings(job.Selection.RuleWarnings);
            return new TankResult(new Checker(job.Catalogue, UnitsOf(options), context).Check(job.Tank, job.Selection));
        });

    internal static Tank Read(
        Catalogue catalogue,
        IEnumerable<string> settings,
        Func<IReadOnlyList<Span>, DiagnosticBag, Engine.Tanks.Tank> read
    ) =>
        InputException.Guard(() =>
        {
            ArgumentNullException.ThrowIfNull(settings);
            var diagnostics = new DiagnosticBag();
            var tank = read([.. settings.Select(Settings.FromOption)], diagnostics);
            diagnostics.ThrowIfErrors();
            return new Tank(catalogue, tank);
        });

    private Engine.Tanks.Tank ReadAgainst(Engine.Catalogues.Catalogue rules, DiagnosticBag diagnostics) =>
        rules == _catalogue.Rules
            ? _tank
            : new TankReader(rules.Inputs, rules.Reader).Read(
                _tank.File,
                [.. _tank.Settings.Select(Settings.FromOption)],
                diagnostics
            ) with
            {
                ReadFile = _tank.ReadFile,
            };

    private static Language.Units.UnitSystem? UnitsOf(CheckOptions? options) =>
        options?.Units switch
        {
            null => null,
            UnitSystem.Si => Language.Units.UnitSystem.Si,
            UnitSystem.Us => Language.Units.UnitSystem.Us,
            _ => throw new ArgumentOutOfRangeException(nameof(options)),
        };
}
