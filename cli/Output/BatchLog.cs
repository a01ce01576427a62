using TankRules.Language.Text;
using TankRules.Workspaces;

namespace TankRules.Cli.Output;

/// <summary>
/// What a batch says while it runs: its progress, and the messages about the first of its tanks that have any.
/// </summary>
/// <param name="interval">Null for one that suits the terminal.</param>
internal sealed class BatchLog(Terminal terminal, TimeSpan? interval = null) : IProgress<Notice>, IDisposable
{
    private const int MostWithErrors = 100;
    private const int MostWithWarnings = 20;

    private static readonly TimeSpan OnScreen = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan InLog = TimeSpan.FromSeconds(30);

    private readonly Lock _writing = new();
    private readonly HashSet<Diagnostic> _shown = [];
    private Timer? _timer;
    private int _withErrors;
    private int _withWarnings;
    private bool _hasEnded;

    public void Report(Notice value)
    {
        switch (value)
        {
            case Notice.BatchBegun batch:
                var period = interval ?? (terminal.ShowsProgress ? OnScreen : InLog);
                _timer = new Timer(_ => ShowProgress(batch.Count), null, period, period);
                break;
            case Notice.TankMessages tank:
                Show(tank.Diagnostics);
                break;
            default:
                terminal.Report(value);
                break;
        }
    }

    public void End()
    {
        Dispose();
        var unshown = Math.Max(0, _withErrors - MostWithErrors) + Math.Max(0, _withWarnings - MostWithWarnings);
        if (unshown > 0)
        {
            terminal.Error.WriteLine($"The messages about {unshown} more tanks are in the output only.");
        }
    }

    public void Dispose()
    {
        lock (_writing)
        {
            _hasEnded = true;
            _timer?.Dispose();
            terminal.EndProgress();
        }
    }

    private void Show(IReadOnlyList<Diagnostic> ofOneTank)
    {
        lock (_writing)
        {
            // What is said of a base tank would be repeated for every row.
            var hasErrors = ofOneTank.Any(fault => fault.Severity == Severity.Error);
            if (!hasErrors && ofOneTank.All(_shown.Contains))
            {
                return;
            }

            // A message about the run as a whole has no place, and is always shown.
            if (ofOneTank[0].Location is null || CountsAmongFirst(hasErrors))
            {
                terminal.Report(ofOneTank);
                _shown.UnionWith(ofOneTank);
            }
        }
    }

    private bool CountsAmongFirst(bool hasErrors) =>
        hasErrors ? ++_withErrors <= MostWithErrors : ++_withWarnings <= MostWithWarnings;

    private void ShowProgress(Func<(int Done, int Tanks)> count)
    {
        try
        {
            var (done, tanks) = count();
            Action<string> show = terminal.ShowsProgress ? terminal.Progress : terminal.Error.WriteLine;
            lock (_writing)
            {
                if (!_hasEnded)
                {
                    show($"Checked {done} of {tanks} tanks");
                }
            }
        }
        catch (Exception exception) when (exception is BadInputException or IOException)
        {
            // The run itself meets the same fault, and reports it.
        }
    }
}
