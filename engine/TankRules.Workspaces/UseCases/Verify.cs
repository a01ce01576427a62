using Newtonsoft.Json.Linq;
using TankRules.Auditing.Verification;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Quantities;
using TankRules.Engine.Results;

namespace TankRules.Workspaces;

internal sealed record VerifyRequest(string ResultFile)
{
    /// <summary>Null for one of the recorded name, beside the result or in the working folder.</summary>
    public string? TankFile { get; init; }

    /// <summary>Verifies the result by itself, without the tank and rule files.</summary>
    public bool WithoutFiles { get; init; }

    /// <summary>In place of the one that the result records.</summary>
    public string? CodePage { get; init; }

    /// <summary>In place of the one that the result records.</summary>
    public DecimalMark? DecimalMark { get; init; }
}

/// <param name="Result">The result file as it was read.</param>
internal sealed record VerifyResponse(JObject Result, Audit Audit)
{
    public Outcome Outcome =>
        Audit switch
        {
            { Discrepancies.Count: > 0 } => Outcome.Fail,
            { NotRecomputed.Count: > 0 } => Outcome.Incomplete,
            _ => Outcome.Pass,
        };
}

internal sealed partial class Workspace
{
    public VerifyResponse Verify(
        VerifyRequest request,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    )
    {
        cancellation.ThrowIfCancellationRequested();
        if (request.WithoutFiles && (request.TankFile is not null || Rules.Folders.Count > 0))
        {
            throw VerifyFaults.FilesAndNoFiles();
        }

        var result = ResultFile.Read(request.ResultFile);
        progress?.Report(new Notice.Stage("Recalculating the steps"));
        var audit = new Verifier(cancellation).Verify(result);
        if (request.WithoutFiles)
        {
            audit.Lacks(null, "tank and rule files", "inputs and formulas were taken as recorded.");
        }
        else
        {
            progress?.Report(new Notice.Stage("Comparing with the tank and rule files"));
            AuditFiles(request, result, audit);
        }

        return new VerifyResponse(result, audit);
    }

    private void AuditFiles(VerifyRequest request, JObject result, Audit audit)
    {
        var recorded = result.Fields("tank");
        var recordedCodePage = recorded.OptionalText("encoding");
        var catalogue = (request.CodePage ?? recordedCodePage) is { } codePage
            ? Catalogue.Open(Rules with { Files = TextFiles.WithCodePage(codePage).With(Rules.Files.Buffers) })
            : Catalogue;
        var recordedMark = DecimalMarks.Named(recorded.OptionalText("decimal_mark"));
        var tanks = request.TankFile is { } tank ? [tank] : FileAudit.TanksNear(request.ResultFile, result);
        new FileAudit(result, catalogue, request.DecimalMark ?? recordedMark, audit).Check(tanks);
    }
}
