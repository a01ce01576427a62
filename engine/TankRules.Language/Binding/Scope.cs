using TankRules.Language.Functions;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>The names of one topic, or of the model.</summary>
/// <param name="model">Null for the model's own scope.</param>
/// <param name="topics">The scopes of the standard's topics, this one among them.</param>
/// <param name="composition">The rules to declare.</param>
internal sealed class Scope(string name, Scope? model, NameTable<Scope> topics, Composition composition)
{
    public const string ModelName = "tank";

    private readonly NameTable<Meaning> _names = new();
    private readonly NameTable<Meaning> _everywhere = new();
    private readonly Dictionary<Definition, Meaning> _aliases = [];
    private readonly HashSet<string> _faulty = new(StringComparer.Ordinal);
    private readonly List<Definition> _rules = [];
    private readonly List<RuleSyntax> _givens = [];
    private readonly List<RuleSyntax> _unresolvedGivens = [];

    public string Name => name;
    public IReadOnlyList<Definition> Rules => _rules;
    public IReadOnlyList<RuleSyntax> Givens => _givens;

    /// <summary>The limits that govern every check of the topic, and whatever another topic takes from it.</summary>
    public List<Definition> GeneralLimits { get; } = [];

    public IEnumerable<string> VisibleNames =>
        _names
            .Keys.Concat(Shared._everywhere.Keys)
            .Concat(
                topics
                    .Keys.Select(topic => topics.Find(topic)!)
                    .Append(Shared)
                    .SelectMany(scope => scope._rules.Select(rule => rule.Name))
            );

    private Scope Shared => model ?? this;

    public Scope? ScopeOf(Definition rule) => rule.Topic is { } topic ? topics.Find(topic) : null;

    /// <summary>Whether its declaration was faulty, and has been reported.</summary>
    public bool IsFaulty(string key) => _faulty.Contains(key);

    public Meaning? FindOwn(string key) => _names.Find(key);

    /// <summary>What the name means to the author of the file that it stands in.</summary>
    public Meaning? FindOwn(NameExpr word) => _names.Find(word.Key, HiddenFrom(word)) ?? FindOwn(word.Key);

    /// <summary>Own names first, then inputs and the model's sets, then <c>tank.…</c> and other topics.</summary>
    public Meaning? Find(string key) => Find(key, hidden: null);

    /// <inheritdoc cref="FindOwn(NameExpr)"/>
    public Meaning? Find(NameExpr word) =>
        (HiddenFrom(word) is { } hidden ? Find(word.Key, hidden) : null) ?? Find(word.Key);

    public void AddInput(Definition input, Side side, DiagnosticBag diagnostics)
    {
        var syntax = input.Syntax;
        var meaning = new Meaning(input, input.Name);
        _everywhere.Add(syntax.Name.Key, meaning, side, syntax.Span);
        _everywhere.Add(GreekLetters.Spell(input.Name), meaning, side, syntax.Span);
        if (syntax.ItemName is { } item && Claim(item, meaning with { Symbol = item.Name }, diagnostics))
        {
            _everywhere.Add(item.Key, meaning with { Symbol = item.Name }, composition.SideOf(item), item.Span!);
        }
    }

    /// <summary>Makes a definition of each rule, at the end of <paramref name="definitions"/>.</summary>
    public void Declare(List<Definition> definitions, DiagnosticBag diagnostics)
    {
        var formerSymbols = new List<(NameExpr Symbol, Meaning Meaning)>();
        foreach (var composed in composition.Rules)
        {
            var syntax = composed.Syntax;
            if (syntax.Kind == RuleKind.Given)
            {
                _givens.Add(syntax);
                _unresolvedGivens.Add(syntax);
                continue;
            }

            var rule = new Definition(
                definitions.Count,
                syntax,
                $"{name}.{composed.Name}",
                model is null ? null : name,
                composed.Origin
            );
            var meaning = new Meaning(rule, rule.Symbol);
            definitions.Add(rule);
            _rules.Add(rule);
            ClaimNameAndSymbol(syntax, meaning, diagnostics);
            formerSymbols.AddRange(composed.FormerSymbols.Select(symbol => (symbol, meaning)));
            if (composed.HasGivenWay)
            {
                _names.Add(composed.Key, meaning, Side.Shipped, syntax.Span);
            }

            if (model is null && rule.IsSet)
            {
                _everywhere.Add(syntax.Name.Key, meaning, composition.SideOf(syntax.Name), syntax.Span);
            }
        }

        foreach (var (symbol, meaning) in formerSymbols)
        {
            // Were a former symbol given to another rule, inherited formulas would change their meaning unseen.
            Claim(symbol, meaning, diagnostics);
        }
    }

    /// <summary>Whether any was resolved: one may stand for another, so this is repeated until none is.</summary>
    /// <param name="acrossSides">
    /// A name of the other side is taken last, once no given can come to supply one's own.
    /// </param>
    public bool ResolveGivens(bool acrossSides, DiagnosticBag diagnostics) =>
        _unresolvedGivens.RemoveAll(given => TryResolve(given, acrossSides, diagnostics)) > 0;

    public void ReportUnresolvedGivens(DiagnosticBag diagnostics)
    {
        foreach (var given in _unresolvedGivens)
        {
            _faulty.Add(given.Name.Key);
            if (given.Target is { } target)
            {
                diagnostics.UnknownName(target, VisibleNames);
            }
        }
    }

    private bool TryResolve(RuleSyntax given, bool acrossSides, DiagnosticBag diagnostics)
    {
        if (given.Target is not { } target)
        {
            return false;
        }

        var found = acrossSides ? Find(target) : Find(target.Key, HiddenFrom(target));
        if (found is null)
        {
            return false;
        }

        var meaning = new Meaning(found.Rule, (given.Symbol ?? given.Name).Name);
        ClaimNameAndSymbol(given, meaning, diagnostics);
        if (meaning.Symbol.Length < target.Key.Length)
        {
            _aliases.TryAdd(found.Rule, meaning);
        }

        return true;
    }

    private Side? HiddenFrom(NameExpr word) => Seniority.Opposite(composition.Seniority.AuthorOf(word.Span));

    private Meaning? Find(string key, Side? hidden)
    {
        if (_names.Find(key, hidden) is { } own)
        {
            return own;
        }

        if ((Shared._everywhere.Find(key, hidden) ?? FindQualified(key, hidden)) is not { } found)
        {
            return null;
        }

        return _aliases.GetValueOrDefault(found.Rule) ?? (IsTakenByOther(found) ? found with { Symbol = key } : found);
    }

    private Meaning? FindQualified(string key, Side? hidden)
    {
        var dot = key.IndexOf('.');
        if (dot < 0)
        {
            return null;
        }

        var owner = key[..dot] == ModelName ? Shared : topics.Find(key[..dot], hidden);
        return owner?._names.Find(key[(dot + 1)..], hidden);
    }

    private bool IsTakenByOther(Meaning foreign) =>
        FindOwn(GreekLetters.Spell(foreign.Symbol)) is { } own && own.Rule != foreign.Rule;

    private void ClaimNameAndSymbol(RuleSyntax syntax, Meaning meaning, DiagnosticBag diagnostics)
    {
        Claim(syntax.Name, meaning, diagnostics);
        if (syntax.Symbol is { } symbol)
        {
            Claim(symbol, meaning, diagnostics);
        }
    }

    private bool Claim(NameExpr word, Meaning meaning, DiagnosticBag diagnostics)
    {
        if (Constants.Find(word.Key) is not null)
        {
            diagnostics.ReservedName(word);
            return false;
        }

        var side = composition.SideOf(word);
        if (_names.Add(word.Key, meaning, side, word.Span!) is not { } first)
        {
            return true;
        }

        if (first.Value.Rule == meaning.Rule)
        {
            return false;
        }

        if (!Seniority.AreOpposed(first.Side, side))
        {
            diagnostics.NameTaken(word, first.Place);
            return false;
        }

        var (users, later) = side == Side.User ? (word.Span!, first.Value) : (first.Place, meaning);
        diagnostics.ShippedSince(users, later.Rule.Name);
        return true;
    }
}
