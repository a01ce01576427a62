using TankRules.Authoring.Examples;
using TankRules.Language.Text;

namespace TankRules.Workspaces;

/// <summary>
/// What a use case tells its caller while it runs. Any thread may report one, and any may be ignored.
/// </summary>
internal abstract record Notice
{
    /// <summary>How far the work has come, in a line that the next one replaces.</summary>
    internal sealed record Stage(string Line) : Notice;

    /// <summary>
    /// What the user should see before a long run, and not after it. The response does not repeat them.
    /// </summary>
    internal sealed record EarlyWarnings(IReadOnlyList<Diagnostic> Warnings) : Notice;

    /// <summary>A solver or a script is about to start.</summary>
    internal sealed record ProcedureStarting : Notice;

    /// <param name="Count">Any thread may ask it, until the batch ends.</param>
    internal sealed record BatchBegun(Func<(int Done, int Tanks)> Count) : Notice;

    /// <summary>The messages about one tank of a batch, in the order of the tanks.</summary>
    internal sealed record TankMessages(IReadOnlyList<Diagnostic> Diagnostics) : Notice;

    internal sealed record ExampleRun(ExampleResult Result) : Notice;
}

internal static class Notices
{
    public static void Warn(this IProgress<Notice>? progress, IEnumerable<Diagnostic> warnings)
    {
        if (warnings.ToList() is [_, ..] some)
        {
            progress?.Report(new Notice.EarlyWarnings(some));
        }
    }
}
