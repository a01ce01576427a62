using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TankRules.Engine.Files;
using TankRules.Language.Text;

namespace TankRules.Engine.Scripts;

/// <summary>The process gave no reply. The message completes "The script …".</summary>
internal sealed class ScriptStopped(string message, bool overran = false) : Exception(message)
{
    public bool Overran => overran;
}

/// <summary>
/// One TankRules.Scripting process, which takes one request at a time. It ends by itself when this process does.
/// </summary>
internal sealed class ScriptProcess : IDisposable
{
    private const string Name = "TankRules.Scripting";
    private const string Mark = "tankrules:";
    private static readonly TimeSpan LastWords = TimeSpan.FromSeconds(5);

    private readonly Process _process;
    private readonly BlockingCollection<string> _replies = [];
    private readonly Thread _errorReader;
    private volatile string? _firstError;

    public ScriptProcess()
    {
        try
        {
            _process = Process.Start(StartInfo())!;
        }
        catch (Win32Exception)
        {
            throw new ScriptStopped($"cannot be run, as {Name} does not start");
        }

        // Threads of their own: in a batch the pool's may all be waiting here, and a reply would seem late.
        Read(_process.StandardOutput, TakeReply, _replies.CompleteAdding);
        _errorReader = Read(_process.StandardError, TakeError, () => { });
    }

    public bool HasEnded => _replies.IsAddingCompleted;

    /// <summary>After an exception the process is of no more use.</summary>
    public JObject Ask(JToken request, TimeSpan patience, CancellationToken cancellation)
    {
        try
        {
            _process.StandardInput.WriteLine(OneLine(request));
            if (_replies.TryTake(out var reply, (int)Math.Min(patience.TotalMilliseconds, int.MaxValue), cancellation))
            {
                using var reader = new JsonTextReader(new StringReader(reply))
                {
                    DateParseHandling = DateParseHandling.None,
                };
                return JObject.Load(reader);
            }
        }
        catch (Exception exception) when (exception is IOException or JsonException)
        {
            throw Ended();
        }

        if (HasEnded)
        {
            throw Ended();
        }

        throw new ScriptStopped(
            FormattableString.Invariant($"was stopped after {patience.TotalSeconds} s"),
            overran: true
        );
    }

    public void Dispose()
    {
        try
        {
            _process.Kill(entireProcessTree: true);
            _process.StandardInput.Dispose();
        }
        catch (Exception exception) when (exception is IOException or AggregateException or Win32Exception)
        {
            // It has ended already, or has started something that is not ours to end.
        }

        _process.Dispose();
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "No converter is given.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "No converter is given.")]
    private static string OneLine(JToken request) => request.ToString(Formatting.None, []);

    private static ProcessStartInfo StartInfo()
    {
        // A self-contained build has no dotnet command above its runtime, and brings a program of that name instead.
        var suffix = OperatingSystem.IsWindows() ? ".exe" : "";
        var program = Path.Combine(Installation.ProgramFolder, Name);
        var utf8 = new UTF8Encoding(false);
        var dotnet = Path.GetFullPath(
            Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet" + suffix)
        );
        var start = File.Exists(program + suffix)
            ? new ProcessStartInfo(program + suffix)
            : new ProcessStartInfo(dotnet, ["exec", program + ".dll"]);
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.CreateNoWindow = true;
        start.StandardInputEncoding = utf8;
        start.StandardOutputEncoding = utf8;
        start.StandardErrorEncoding = utf8;

        // A process that is killed would leave its debugger's pipes behind.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        return start;
    }

    private static Thread Read(StreamReader stream, Action<string> take, Action finish)
    {
        void ReadAll()
        {
            using (stream)
            {
                while (stream.ReadLine() is { } line)
                {
                    take(line);
                }
            }

            finish();
        }

        var thread = new Thread(ReadAll) { IsBackground = true };
        thread.Start();
        return thread;
    }

    private void TakeReply(string line)
    {
        if (line.StartsWith(Mark, StringComparison.Ordinal))
        {
            _replies.Add(line[Mark.Length..]);
        }
    }

    private void TakeError(string line)
    {
        if (!string.IsNullOrWhiteSpace(line))
        {
            _firstError ??= line.Trim();
        }
    }

    private ScriptStopped Ended()
    {
        _errorReader.Join(LastWords);
        if (_firstError is { } words)
        {
            return words.Contains("stack overflow", StringComparison.OrdinalIgnoreCase)
                ? new ScriptStopped("overflowed its stack")
                : new ScriptStopped($"ended its process: {PlainText.Shorten(words, 200).TrimEnd('.')}");
        }

        return _process.WaitForExit(LastWords)
            ? new ScriptStopped(FormattableString.Invariant($"ended its process with exit code {_process.ExitCode}"))
            : new ScriptStopped("gave no reply");
    }
}
