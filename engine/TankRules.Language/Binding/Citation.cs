using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <param name="Place">The equation, table or section in the source.</param>
internal sealed record Citation(
    ClauseSyntax? Clause,
    ReferenceSyntax? Source,
    string Place,
    Standing Standing,
    IReadOnlyList<string> Notes,
    IReadOnlyList<string> Errata
)
{
    public static Citation None { get; } = new(null, null, "", Standing.Unconfirmed, [], []);

    /// <summary>"zdravkov-stability eq. 15".</summary>
    public string? SourceAndPlace => Source is null ? null : $"{Source.Id.Text} {Place}".TrimEnd();

    public static Citation Resolve(CitationSyntax syntax, References references, DiagnosticBag diagnostics)
    {
        var source = syntax.Source is { Reference: var id } ? references.Find(id, diagnostics) : null;
        var standing = syntax.Standing ?? source?.Standing ?? Standing.Unconfirmed;
        return new(syntax.Clause, source, syntax.Source?.Place ?? "", standing, syntax.Notes, syntax.Errata);
    }
}
