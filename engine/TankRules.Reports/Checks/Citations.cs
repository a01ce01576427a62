using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>Words citations, and remembers their sources for the list at the end.</summary>
internal sealed class Citations
{
    private readonly Dictionary<string, ReferenceSyntax> _sources = new(StringComparer.Ordinal);

    public IEnumerable<CitedSource> Sources => InOrder(_sources.Values);

    public static IEnumerable<CitedSource> InOrder(IEnumerable<ReferenceSyntax> sources) =>
        sources
            .Select(source => new CitedSource(source.Id.Text, source.Text))
            .OrderBy(source => source.Id, StringComparer.Ordinal);

    /// <summary>For a table's cell, where a dagger stands for an unconfirmed number.</summary>
    public static string Brief(Citation citation) =>
        citation.Clause is { } clause
            ? clause.Number + (clause.IsConfirmed ? "" : "†")
            : citation.SourceAndPlace ?? Notation.Name(citation.Standing);

    public MarginCitation Of(Citation citation)
    {
        if (citation.Source is { } source)
        {
            _sources[source.Id.Text] = source;
        }

        return new MarginCitation(
            citation.Clause is { } clause ? InFull(clause) : null,
            citation.Source?.Id.Text,
            citation.Place,
            citation.Standing,
            citation.Notes,
            citation.Errata
        );
    }

    private static string InFull(ClauseSyntax clause)
    {
        // "Annex F" and "Table 5.1" say what they are.
        var kind = IsWord(clause.Number.Split(' ')[0]) ? "" : "Clause ";
        return kind + clause.Number + (clause.IsConfirmed ? "" : " (unconfirmed)");
    }

    private static bool IsWord(string text) => text.Length > 2 && text.All(char.IsLetter);
}
