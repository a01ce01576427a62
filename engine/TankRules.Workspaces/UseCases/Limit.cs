using TankRules.Searches;

namespace TankRules.Workspaces;

/// <param name="Vary">The path of an input.</param>
internal sealed record LimitRequest(CheckRequest Check, string Vary)
{
    /// <summary>Null for the limit that a check sets.</summary>
    public Extreme? Find { get; init; }

    /// <summary>A quantity as a user writes it.</summary>
    public string? From { get; init; }

    /// <inheritdoc cref="From"/>
    public string? To { get; init; }

    public int? Steps { get; init; }

    public int? Digits { get; init; }
}

internal sealed partial class Workspace
{
    public LimitResult Limit(
        LimitRequest request,
        IProgress<Notice>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var (study, _) = OpenStudy(request.Check, progress, cancellation);
        var variable = VariableOf(study, request.Vary, request.From ?? request.To, progress);
        double? from = request.From is null ? null : variable.Read("--from", request.From);
        double? to = request.To is null ? null : variable.Read("--to", request.To);
        RequireCount(request.Steps, "--steps", 1, LimitSearch.MostSteps);
        RequireCount(request.Digits, "--digits", 1, LimitSearch.MostDigits);

        var digits = request.Digits ?? LimitSearch.UsualDigits;
        return new LimitSearch(study, variable, new(request.Find, from, to, request.Steps, digits)).Run();
    }
}
