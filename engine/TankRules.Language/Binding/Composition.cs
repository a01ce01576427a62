using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>The rules of one topic, as editions and libraries are laid over one another.</summary>
/// <param name="findLibrary">The files of a library; none when it is unknown, which it reports.</param>
/// <param name="releasedScope">Where <see cref="Seniority.Released"/> lists the names that this topic had.</param>
internal sealed class Composition(
    Func<Word, IReadOnlyList<RuleFileSyntax>> findLibrary,
    Seniority seniority,
    string releasedScope,
    DiagnosticBag diagnostics
)
{
    private readonly OrderedDictionary<string, ComposedRule> _rules = new(StringComparer.Ordinal);
    private readonly HashSet<SourceFile> _included = [];
    private readonly List<string> _releasedScopes = [releasedScope];

    public IEnumerable<ComposedRule> Rules => _rules.Values;
    public Seniority Seniority => seniority;

    /// <summary>Of a name or symbol that is declared here.</summary>
    public Side SideOf(NameExpr word)
    {
        var isShippedGap =
            seniority.AuthorOf(word.Span) == Side.Shipped
            && _rules.GetValueOrDefault(word.Key)?.Syntax is { Kind: RuleKind.NotCovered } gap
            && gap.Name == word;
        return seniority.SideOf(isShippedGap ? ReleasedNames.Gap(word.Key) : word.Key, word.Span, _releasedScopes);
    }

    /// <summary>Declarations come before changes, so the order of lines and files does not matter.</summary>
    public void Lay(IReadOnlyList<MemberSyntax> members, string origin, int depth = 0)
    {
        foreach (var member in members)
        {
            if (member is IncludeSyntax include)
            {
                Include(include.Library, depth);
            }
            else if (member is RuleSyntax { Replaces: false } rule)
            {
                Declare(rule, origin);
            }
        }

        var replaced = new Dictionary<string, RuleSyntax>(StringComparer.Ordinal);
        foreach (var rule in members.OfType<RuleSyntax>().Where(rule => rule.Replaces))
        {
            if (replaced.TryAdd(rule.Name.Key, rule))
            {
                Replace(rule, origin);
            }
            else
            {
                diagnostics.ReplacedTwice(rule.Name, replaced[rule.Name.Key].Span);
            }
        }

        foreach (var cite in members.OfType<CiteSyntax>())
        {
            if (!IsCoveredSince(cite.Name) && Find(cite.Name, "cite") is { Syntax: var old } found)
            {
                var citation = old.Citation.OverriddenBy(cite.Citation);
                Put(found, old with { Citation = citation, Symbol = cite.Symbol ?? old.Symbol }, found.Origin);
            }
        }

        foreach (var remove in members.OfType<RemoveSyntax>())
        {
            if (!IsCoveredSince(remove.Name) && Find(remove.Name, "remove") is { } found)
            {
                Remove(found, remove.Name);
            }
        }
    }

    /// <summary>For a gap that is removed from the whole standard, whose condition stands in this topic.</summary>
    public void RemoveConditionOf(NameExpr gap)
    {
        if (_rules.GetValueOrDefault(gap.Key) is { Syntax.IsConditionalGap: true } found)
        {
            Remove(found, gap);
        }
    }

    private static bool MayTakePlaceOf(RuleKind kind, RuleKind old) =>
        kind switch
        {
            RuleKind.Given or RuleKind.Value => old is RuleKind.Given or RuleKind.Value,
            RuleKind.Function or RuleKind.Table => old is RuleKind.Function or RuleKind.Table,
            _ => kind == old,
        };

    private static bool IsSameGiven(RuleSyntax a, RuleSyntax b) =>
        a.Kind == RuleKind.Given && b.Kind == RuleKind.Given && a.Target?.Key == b.Target?.Key;

    // Other words for a gap check nothing, so it goes on mattering where it did.
    private static RuleSyntax WithConditionOf(RuleSyntax gap, RuleSyntax old)
    {
        if (gap.Kind != RuleKind.NotCovered || gap.IsConditionalGap)
        {
            return gap;
        }

        var keepsStanding = gap.Citation is { Source: null, Standing: null };
        return gap with
        {
            Cases = old.Cases,
            AppliesWhen = old.AppliesWhen,
            WhyNotApplicable = old.WhyNotApplicable,
            CoveredBy = gap.CoveredBy.Count > 0 ? gap.CoveredBy : old.CoveredBy,
            Citation = keepsStanding ? gap.Citation with { Standing = old.Citation.Standing } : gap.Citation,
        };
    }

    private void Include(Word library, int depth)
    {
        var files = findLibrary(library);
        if (!seniority.IsShipped(library.Span))
        {
            _releasedScopes.Add(ReleasedNames.ScopeOf(FileRole.Library, library.Text));
        }

        if (files.Count == 0 || !_included.Add(files[0].File))
        {
            return;
        }

        if (depth >= Limits.ExtendsChain)
        {
            diagnostics.IncludesTooDeep(library);
            return;
        }

        Lay([.. files.SelectMany(file => file.Members)], library.Text, depth + 1);
    }

    private void Declare(RuleSyntax rule, string origin)
    {
        var composed = new ComposedRule(rule, origin, []);
        if (_rules.TryAdd(composed.Key, composed))
        {
            return;
        }

        var first = _rules[composed.Key];
        var side = SideOf(rule.Name);
        if (Seniority.AreOpposed(SideOf(first.Syntax.Name), side))
        {
            var (users, shipped) = side == Side.User ? (composed, first) : (first, composed);
            var renamed = shipped with { HasGivenWay = true };
            _rules[users.Key] = users;
            _rules[renamed.Key] = renamed;
        }
        else if (!IsSameGiven(rule, first.Syntax))
        {
            diagnostics.Redeclared(rule.Name, first.Syntax.Span);
        }
    }

    private void Replace(RuleSyntax rule, string origin)
    {
        if (rule.Kind == RuleKind.NotCovered && IsCoveredSince(rule.Name))
        {
            Declare(rule with { Title = rule.Title ?? rule.Name.Name }, origin);
        }
        else if (Find(rule.Name, "replace") is not { Syntax: var old } found)
        {
            _rules[rule.Name.Key] = new(rule, origin, []);
        }
        else if (!MayTakePlaceOf(rule.Kind, old.Kind))
        {
            diagnostics.ReplacesOtherKind(rule, old);
        }
        else if (
            rule.Type is { } type
            && old.Kind is RuleKind.Value or RuleKind.Function
            && !type.AgreesWith(old.Type ?? DeclaredType.Number)
        )
        {
            diagnostics.ReplacesDimension(rule.Name, old.Type ?? DeclaredType.Number, type);
        }
        else
        {
            var inheriting = rule with
            {
                Symbol = rule.Symbol ?? old.Symbol,
                Title = rule.Title ?? old.Title,
                Type = rule.Type ?? old.Type,
            };
            Put(found, WithConditionOf(inheriting, old), origin);
        }
    }

    private void Remove(ComposedRule rule, NameExpr by)
    {
        _rules.Remove(rule.Key);
        if (rule.Syntax.IsConditionalGap && seniority.AuthorOf(by.Span) == Side.User)
        {
            diagnostics.RemovesCondition(by);
        }
    }

    private void Put(ComposedRule old, RuleSyntax rule, string origin) =>
        _rules[old.Key] = old with
        {
            Syntax = rule,
            Origin = origin,
            FormerSymbols =
                old.Syntax.Symbol is { } symbol && symbol.Key != rule.Symbol?.Key
                    ? [.. old.FormerSymbols, symbol]
                    : old.FormerSymbols,
        };

    /// <summary>
    /// Whether a user's earlier file names a gap that the shipped rules have closed since, which it reports.
    /// </summary>
    private bool IsCoveredSince(NameExpr name)
    {
        if (
            seniority.AuthorOf(name.Span) != Side.User
            || seniority.SideOf(ReleasedNames.Gap(name.Key), name.Span, _releasedScopes) != Side.Shared
        )
        {
            return false;
        }

        if (
            _rules.GetValueOrDefault(name.Key)?.Syntax is { } present
            && (present.Kind == RuleKind.NotCovered || !seniority.IsShipped(present.Span))
        )
        {
            return false;
        }

        diagnostics.CoveredSince(name);
        return true;
    }

    private ComposedRule? Find(NameExpr name, string verb)
    {
        if (
            seniority.AuthorOf(name.Span) == Side.Shipped
            && _rules.GetValueOrDefault(ComposedRule.Renamed(name.Key)) is { HasGivenWay: true } renamed
        )
        {
            return renamed;
        }

        if (!_rules.TryGetValue(name.Key, out var rule))
        {
            var bySymbol = Rules.FirstOrDefault(other => other.Syntax.Symbol?.Key == name.Key)?.Syntax.Name.Name;
            var nearest = bySymbol ?? (diagnostics.IsFull ? null : Spelling.Nearest(name.Key, _rules.Keys));
            diagnostics.NothingTo(verb, name, nearest);
        }

        return rule;
    }
}
