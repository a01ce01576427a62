using System.Collections.Concurrent;
using Newtonsoft.Json.Linq;

namespace TankRules.Engine.Scripts;

/// <summary>
/// The processes that serve one script: as many as there are threads calling it. Idle ones are ended after a while.
/// </summary>
/// <param name="script">The first request, with the script's text and parameters.</param>
internal sealed class ScriptPool(JObject script)
{
    private static readonly TimeSpan CompileTime = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan IdleTime = TimeSpan.FromSeconds(30);

    private readonly ConcurrentStack<ScriptProcess> _idle = new();
    private readonly Lock _firstStart = new();
    private JArray? _errors;
    private int _isSweepDue;

    /// <summary>
    /// The compiler's errors. The first caller compiles, and the others wait and then find the cache filled.
    /// </summary>
    public JArray Compile(CancellationToken cancellation)
    {
        lock (_firstStart)
        {
            if (_errors is null)
            {
                Release(Start(out var errors, cancellation));
                _errors = errors;
            }

            return _errors;
        }
    }

    /// <summary>For a script that compiles.</summary>
    public JObject Call(JArray arguments, TimeSpan patience, CancellationToken cancellation)
    {
        ScriptProcess? process;
        while (_idle.TryPop(out process) && process.HasEnded)
        {
            process.Dispose();
        }

        process ??= Start(out _, cancellation);
        var reply = Ask(process, arguments, patience, cancellation);
        Release(process);
        return reply;
    }

    private static JObject Ask(ScriptProcess process, JToken request, TimeSpan patience, CancellationToken cancellation)
    {
        try
        {
            return process.Ask(request, patience, cancellation);
        }
        catch
        {
            process.Dispose();
            throw;
        }
    }

    private ScriptProcess Start(out JArray errors, CancellationToken cancellation)
    {
        var process = new ScriptProcess();
        errors = (JArray)Ask(process, script, CompileTime, cancellation)["errors"]!;
        return process;
    }

    private void Release(ScriptProcess process)
    {
        _idle.Push(process);
        if (Interlocked.Exchange(ref _isSweepDue, 1) == 0)
        {
            _ = Task.Delay(IdleTime).ContinueWith(_ => Sweep(), TaskScheduler.Default);
        }
    }

    private void Sweep()
    {
        Interlocked.Exchange(ref _isSweepDue, 0);
        while (_idle.TryPop(out var process))
        {
            process.Dispose();
        }
    }
}
