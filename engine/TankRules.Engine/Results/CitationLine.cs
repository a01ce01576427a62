using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Engine.Results;

internal static class CitationLine
{
    /// <summary>"clause 5.9.7.1; zdravkov-stability eq. 15; standing paper".</summary>
    public static string Describe(Citation citation)
    {
        var clause = citation.Clause switch
        {
            null => null,
            { IsConfirmed: true } => $"clause {citation.Clause.Number}",
            _ => $"clause {citation.Clause.Number} (unconfirmed)",
        };
        string?[] parts = [clause, citation.SourceAndPlace, $"standing {Notation.Name(citation.Standing)}"];
        return string.Join("; ", parts.OfType<string>());
    }

    /// <summary>"5.9.7.1, unconfirmed".</summary>
    public static string Brief(ClauseSyntax clause) => clause.Number + (clause.IsConfirmed ? "" : ", unconfirmed");
}
