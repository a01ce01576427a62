using System.Runtime.CompilerServices;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;

namespace TankRules.Language.Kernels;

/// <summary>
/// Some rules, and all that they use, as machine code that fills a frame in one pass: see <see cref="Frame.Restart"/>.
/// The numbers are those of the closures, bit for bit. What needs a solver, a script or an open-ended loop is left to
/// the closures, to run when asked for. It may be shared between threads.
/// </summary>
/// <param name="runsBeforeCompiling">
/// Compiling costs as much as some thousands of runs, so a short job never does it.
/// </param>
internal sealed class Kernel(IEnumerable<Definition> targets, int runsBeforeCompiling = 3000)
{
    private Action<Frame>[]? _parts;
    private int _runs;

    /// <summary>
    /// For a job that is known to be long: compiles on another thread, while the closures do the first runs.
    /// </summary>
    public void CompileAhead()
    {
        _runs = runsBeforeCompiling + 1;
        _ = Task.Factory.StartNew(
            () => _parts = KernelWriter.Compile(targets),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    public void Fill(Frame frame)
    {
        // One thread compiles; the others carry on with the closures, as all do in a program without a just-in-time
        // compiler.
        if (
            RuntimeFeature.IsDynamicCodeSupported
            && _parts is null
            && Interlocked.Increment(ref _runs) == runsBeforeCompiling + 1
        )
        {
            _parts = KernelWriter.Compile(targets);
        }

        foreach (var part in _parts ?? [])
        {
            part(frame);
        }
    }
}
