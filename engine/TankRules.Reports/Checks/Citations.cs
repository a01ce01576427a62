using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Reports.Documents;

namespace TankRules.Reports.Checks;

/// <summary>Shows citations, and remembers their sources for the list at the end.</summary>
internal sealed class Citations
{
    private readonly Dictionary<string, ReferenceSyntax> _sources = new(StringComparer.Ordinal);

    public IEnumerable<View> Sources =>
        _sources
            .Values.OrderBy(source => source.Id.Text, StringComparer.Ordinal)
            .Select(source => new View { ["id"] = source.Id.Text, ["text"] = source.Text });

    public static string Name(Standing standing) => standing.ToString().ToLowerInvariant();

    public static string? Clause(Citation citation) =>
        citation.Clause is { } clause
            ? (IsWord(clause.Number.Split(' ')[0]) ? "" : "Clause ")
                + clause.Number
                + (clause.IsConfirmed ? "" : " (unconfirmed)")
            : null;

    /// <summary>For a table's cell, where a dagger stands for an unconfirmed number.</summary>
    public static string Brief(Citation citation) =>
        citation.Clause is { } clause
            ? clause.Number + (clause.IsConfirmed ? "" : "†")
            : citation.SourceAndPlace ?? Name(citation.Standing);

    public View Of(Citation citation)
    {
        if (citation.Source is { } source)
        {
            _sources[source.Id.Text] = source;
        }

        return new View
        {
            ["clause"] = Clause(citation),
            ["source"] = citation.Source?.Id.Text,
            ["place"] = citation.Place,
            ["standing"] = Name(citation.Standing),
            ["notes"] = citation.Notes,
            ["errata"] = citation.Errata,
        };
    }

    // "Annex F" and "Table 5.1" say what they are.
    private static bool IsWord(string text) => text.Length > 2 && text.All(char.IsLetter);
}
