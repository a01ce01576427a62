using TankRules.Language.Text;

namespace TankRules.Cli.Output;

/// <summary>What a batch says while it runs: its progress, and the messages about the first of its tanks that have any.</summary>
internal sealed class BatchLog : IDisposable
{
    private const int MostWithErrors = 100;
    private const int MostWithWarnings = 20;

    private static readonly TimeSpan OnScreen = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan InLog = TimeSpan.FromSeconds(30);

    private readonly Terminal _terminal;
    private readonly Func<(int Done, int Tanks)> _progress;
    private readonly Timer _timer;
    private readonly Lock _writing = new();
    private readonly HashSet<Diagnostic> _shown = [];
    private int _withErrors;
    private int _withWarnings;
    private bool _hasEnded;

    /// <param name="interval">Null for one that suits the terminal.</param>
    public BatchLog(Terminal terminal, Func<(int Done, int Tanks)> progress, TimeSpan? interval = null)
    {
        _terminal = terminal;
        _progress = progress;
        var period = interval ?? (terminal.ShowsProgress ? OnScreen : InLog);
        _timer = new Timer(_ => ShowProgress(), null, period, period);
    }

    /// <summary>A message about the run as a whole has no place, and is always shown.</summary>
    public void Report(IReadOnlyList<Diagnostic> ofOneTank)
    {
        lock (_writing)
        {
            // What is said of a base tank would be repeated for every row.
            if (ofOneTank.All(fault => fault.Severity != Severity.Error && _shown.Contains(fault)))
            {
                return;
            }

            if (
                ofOneTank[0].Location is null
                || (
                    ofOneTank.Any(fault => fault.Severity == Severity.Error)
                        ? ++_withErrors <= MostWithErrors
                        : ++_withWarnings <= MostWithWarnings
                )
            )
            {
                _terminal.Report(ofOneTank);
                _shown.UnionWith(ofOneTank);
            }
        }
    }

    public void End()
    {
        Dispose();
        if (
            Math.Max(0, _withErrors - MostWithErrors) + Math.Max(0, _withWarnings - MostWithWarnings)
            is > 0
                and var unshown
        )
        {
            _terminal.Error.WriteLine($"The messages about {unshown} more tanks are in the output only.");
        }
    }

    public void Dispose()
    {
        lock (_writing)
        {
            _hasEnded = true;
            _timer.Dispose();
            _terminal.EndProgress();
        }
    }

    private void ShowProgress()
    {
        try
        {
            var (done, tanks) = _progress();
            lock (_writing)
            {
                Action<string> show =
                    _hasEnded ? _ => { }
                    : _terminal.ShowsProgress ? _terminal.Progress
                    : _terminal.Error.WriteLine;
                show($"Checked {done} of {tanks} tanks");
            }
        }
        catch (Exception exception) when (exception is BadInputException or IOException)
        {
            // The run itself meets the same fault, and reports it.
        }
    }
}
