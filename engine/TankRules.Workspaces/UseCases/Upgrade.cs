using TankRules.Authoring;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Workspaces;

/// <param name="Standards">In place of the tank file's.</param>
/// <param name="Output">Null for the tank file itself.</param>
internal sealed record UpgradeRequest(TankSource Tank, IReadOnlyList<string> Standards, string? Output = null);

/// <param name="Tank">As it was.</param>
/// <param name="File">Null where the tank file is to stay as it is.</param>
/// <param name="Result">Of the upgraded tank; null where no standard is chosen.</param>
internal sealed record UpgradeResponse(Tank Tank, FileDraft? File, CheckResult? Result)
{
    public IReadOnlyList<Diagnostic> Warnings => Result?.Warnings ?? Tank.Warnings;

    /// <summary>What the upgraded file must still be given.</summary>
    public Wants? Wants => Result is null ? null : Wants.Of(Result);
}

internal sealed partial class Workspace
{
    public UpgradeResponse Upgrade(
        UpgradeRequest request,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var tank = ReadTank(request.Tank);
        var text = new TankEditor(tank.File).WithFormat(Formats.Tank);
        var upgraded = new CheckRequest(request.Tank.WithText(text)) { Standards = request.Standards };
        var hasStandards = tank.Heading.Standards.Count + request.Standards.Count > 0;
        var result = hasStandards ? Check(upgraded, progress, cancellation).Result : null;

        var isInPlace = request.Output is null || request.Output == request.Tank.Path;
        var isUnchanged = isInPlace && tank.Heading.Format == Formats.Tank;
        return new UpgradeResponse(tank, isUnchanged ? null : Rewritten(tank, text, request.Output), result);
    }
}
