using TankRules.Language.Syntax;

namespace TankRules.Language.Binding;

/// <param name="FormerSymbols">Inherited formulas still write these.</param>
/// <param name="HasGivenWay">It is shipped, and a user's earlier rule has its name.</param>
internal sealed record ComposedRule(
    RuleSyntax Syntax,
    string Origin,
    IReadOnlyList<NameExpr> FormerSymbols,
    bool HasGivenWay = false
)
{
    public string Name => HasGivenWay ? Renamed(Syntax.Name.Name) : Syntax.Name.Name;
    public string Key => HasGivenWay ? Renamed(Syntax.Name.Key) : Syntax.Name.Key;

    public static string Renamed(string name) => $"{Seniority.Prefix}_{name}";
}
