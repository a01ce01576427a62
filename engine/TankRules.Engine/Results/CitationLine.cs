using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Engine.Results;

internal static class CitationLine
{
    /// <summary>"clause 5.9.7.1; zdravkov-stability eq. 15; standing paper".</summary>
    public static string Describe(Citation citation) =>
        string.Join(
            "; ",
            new[]
            {
                citation.Clause is { } clause
                    ? $"clause {clause.Number}{(clause.IsConfirmed ? "" : " (unconfirmed)")}"
                    : null,
                citation.SourceAndPlace,
                $"standing {Notation.Name(citation.Standing)}",
            }.OfType<string>()
        );

    /// <summary>"5.9.7.1, unconfirmed".</summary>
    public static string Brief(ClauseSyntax clause) => clause.Number + (clause.IsConfirmed ? "" : ", unconfirmed");
}
