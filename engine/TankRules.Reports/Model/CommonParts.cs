using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Reports.Drawing;

namespace TankRules.Reports.Model;

/// <param name="Verdict">That of the check whose ratio it is.</param>
internal sealed record Utilisation(double Ratio, Verdict Verdict)
{
    public static Utilisation? Of(double? ratio, Verdict verdict) => ratio is { } known ? new(known, verdict) : null;
}

internal sealed record Illustration(string Caption, Svg Drawing);

/// <summary>Text that leads to another place in the document, where there is one.</summary>
internal sealed record LinkedText(string Text, string? Target = null);

internal sealed record CitedSource(string Id, string Text);

/// <summary>How many rules have a standing.</summary>
internal sealed record StandingCount(Standing Standing, int Count);

/// <summary>What a tank file says of itself, and what the run changed in it.</summary>
internal sealed record TankIdentity(
    string Name,
    string? Project,
    IReadOnlyList<string> Notes,
    string File,
    IReadOnlyList<CodeRun> Settings
);
