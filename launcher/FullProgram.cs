using System.Runtime.InteropServices;
using TankRules.Cli.Output;
using TankRules.Engine.Files;

namespace TankRules.Launcher;

/// <summary>
/// The command on the .NET runtime, which can compile rules, use the processor's vector instructions and run scripts.
/// </summary>
internal static partial class FullProgram
{
    private static readonly string Executable = Path.Combine(Installation.ProgramFolder, "tankrules");

    /// <summary>
    /// Never returns: this process becomes the full program, and so keeps its streams, its signals and its place in a
    /// job.
    /// </summary>
    public static int TakeOver(string[] args, Terminal terminal)
    {
        terminal.Interruption.ThrowIfCancellationRequested();
        terminal.EndProgress();
        _ = Execute(Executable, [Executable, .. args, null]);
        throw LauncherFaults.NoFullProgram(Executable, Marshal.GetLastPInvokeErrorMessage());
    }

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int Execute(string path, string?[] arguments);
}
