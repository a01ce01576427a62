namespace TankRules.Language.Syntax;

/// <summary>How far a rule is confirmed.</summary>
internal enum Standing
{
    Verified,
    Paper,
    Secondary,
    Derived,
    Unconfirmed,
}

internal sealed record ClauseSyntax(string Number, bool IsConfirmed);

internal sealed record SourceSyntax(Word Reference, string Place);

internal sealed record CitationSyntax
{
    public static CitationSyntax Empty { get; } = new();

    public ClauseSyntax? Clause { get; init; }
    public SourceSyntax? Source { get; init; }
    public Standing? Standing { get; init; }
    public IReadOnlyList<string> Notes { get; init; } = [];
    public IReadOnlyList<string> Errata { get; init; } = [];

    public bool IsEmpty =>
        Clause is null && Source is null && Standing is null && Notes.Count == 0 && Errata.Count == 0;

    /// <summary>
    /// A new source brings its own standing. A new standing alone disowns the source, which does not hold that formula.
    /// </summary>
    public CitationSyntax OverriddenBy(CitationSyntax other) =>
        other.IsEmpty
            ? this
            : new()
            {
                Clause = other.Clause ?? Clause,
                Source = other.Source ?? (other.Standing is null ? Source : null),
                Standing = other.Standing ?? (other.Source is null ? Standing : null),
                Notes = [.. Notes, .. other.Notes],
                Errata = [.. Errata, .. other.Errata],
            };

    /// <summary>Adds a further line of the same block.</summary>
    public CitationSyntax And(CitationSyntax line) =>
        new()
        {
            Clause = line.Clause ?? Clause,
            Source = line.Source ?? Source,
            Standing = line.Standing ?? Standing,
            Notes = [.. Notes, .. line.Notes],
            Errata = [.. Errata, .. line.Errata],
        };
}

internal sealed record ReferenceSyntax(Word Id, string Text, Standing Standing);
