using TankRules.Language.Binding;
using TankRules.Language.Syntax;

namespace TankRules.Engine.Catalogues;

/// <summary>What can be told of rules without a tank.</summary>
internal static class RuleSurvey
{
    /// <summary>Whether it is of a kind that states something of a standard, and so must cite it.</summary>
    public static bool HasStanding(this Definition rule) =>
        rule.Kind
            is RuleKind.Value
                or RuleKind.Function
                or RuleKind.Table
                or RuleKind.Check
                or RuleKind.Limit
                or RuleKind.Analysis;

    /// <summary>The least confirmed among its cases that give a result.</summary>
    public static Standing WeakestStanding(this Definition rule) =>
        rule
            .Cases.Where(each => each.Formula is not null)
            .Select(each => each.Citation.Standing)
            .DefaultIfEmpty(rule.Citation.Standing)
            .Max();

    /// <summary>How many rules have each standing, the best confirmed first.</summary>
    public static IReadOnlyList<(Standing Standing, int Count)> Standings(IEnumerable<Definition> rules) =>
        [
            .. rules
                .Where(HasStanding)
                .CountBy(WeakestStanding)
                .OrderBy(pair => pair.Key)
                .Select(pair => (pair.Key, pair.Value)),
        ];

    /// <summary>"12 paper, 3 derived".</summary>
    public static string DescribeStandings(IEnumerable<Definition> rules) =>
        string.Join(", ", Standings(rules).Select(each => $"{each.Count} {Notation.Name(each.Standing)}"));

    public static string MeaningOf(Standing standing) =>
        standing switch
        {
            Standing.Verified => "checked against the standard's text by a named person",
            Standing.Paper => "in a published paper that was at hand",
            Standing.Secondary => "seen in others' reports or code",
            Standing.Derived => "worked out from mechanics or geometry",
            _ => "not confirmed by any source",
        };

    public static IEnumerable<Definition> DirectUses(this Definition rule) =>
        rule.Dependencies.Select(use => use.Rule).Concat(rule.Limits).Append(rule.Set).OfType<Definition>();

    /// <summary>These rules and all that any of their branches may use, in the order of declaration.</summary>
    public static IReadOnlyList<Definition> WithAllUses(
        IEnumerable<Definition> rules,
        Func<Definition, IEnumerable<Definition>>? uses = null
    )
    {
        var found = rules.ToHashSet();
        for (var open = new Stack<Definition>(found); open.TryPop(out var rule); )
        {
            foreach (var used in (uses ?? DirectUses)(rule).Where(found.Add))
            {
                open.Push(used);
            }
        }

        return [.. found.OrderBy(rule => rule.Index)];
    }

    /// <summary>The gaps among these rules, and the workings that only their conditions use.</summary>
    public static HashSet<Definition> ScreensAmong(IReadOnlyList<Definition> rules)
    {
        var screens = WithAllUses(rules.Where(rule => rule.IsGap)).ToHashSet();
        var results = rules.Where(rule =>
            !screens.Contains(rule) || rule.Syntax.IsHeadline || rule.Syntax.Kind is RuleKind.Check or RuleKind.Limit
        );
        screens.ExceptWith(WithAllUses(results));
        return screens;
    }

    /// <summary>Every formula and condition that stands in a declaration.</summary>
    public static IEnumerable<Expr> Formulas(this RuleSyntax rule)
    {
        var ofCases = rule.Cases.SelectMany(each => new[] { each.Condition, each.Formula });
        var ofArguments = rule.Arguments.SelectMany(each =>
            new[] { each.Formula, each.Generator?.From, each.Generator?.To, each.Generator?.Filter }
        );
        return ofCases.Concat(ofArguments).Append(rule.AppliesWhen).Append(rule.Utilisation).OfType<Expr>();
    }

    public static IEnumerable<Expr> WithParts(this Expr formula) =>
        formula.Children.SelectMany(WithParts).Prepend(formula);
}
