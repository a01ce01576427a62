using TankRules.Authoring.Linting;

namespace TankRules.Workspaces;

/// <param name="Standards">None for all that the user's folders hold, or else the shipped ones.</param>
internal sealed record LintRequest(IReadOnlyList<string> Standards);

internal sealed partial class Workspace
{
    /// <summary>The faults of the rules are its result, so it does not throw for them.</summary>
    public LintResult Lint(
        LintRequest request,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    ) => Linter.Run(Rules, request.Standards, Begin(progress, cancellation));
}
