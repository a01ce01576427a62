using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>Lays the editions of a standard over one another, then binds what results.</summary>
internal sealed class StandardBinder
{
    private readonly OrderedDictionary<string, TopicDraft> _topics = new(StringComparer.Ordinal);
    private readonly List<SourceFile> _files = [];
    private readonly Func<Word, IReadOnlyList<RuleFileSyntax>> _findLibrary;
    private readonly Seniority _seniority;
    private readonly DiagnosticBag _diagnostics;
    private readonly Composition _topLevel;

    /// <summary>The nearest of the editions that the user's release had; empty where it had none.</summary>
    private readonly string _releasedId;

    private StandardBinder(
        IEnumerable<string> ids,
        Func<Word, IReadOnlyList<RuleFileSyntax>> findLibrary,
        Seniority seniority,
        DiagnosticBag diagnostics
    )
    {
        _findLibrary = findLibrary;
        _seniority = seniority;
        _diagnostics = diagnostics;
        _releasedId = seniority.Released?.NearestOf(ids.Reverse()) ?? "";
        _topLevel = new Composition(
            FindLibrary,
            seniority,
            ReleasedNames.ScopeOf(FileRole.Standard, _releasedId),
            diagnostics
        );
    }

    /// <param name="editions">The files of each edition, the oldest forebear first.</param>
    /// <param name="findLibrary">The files of a library; none when it is unknown, which it reports.</param>
    public static Standard Bind(
        IReadOnlyList<IReadOnlyList<RuleFileSyntax>> editions,
        Func<Word, IReadOnlyList<RuleFileSyntax>> findLibrary,
        Model model,
        Seniority seniority,
        IProcedureHost procedures,
        DiagnosticBag diagnostics
    )
    {
        var binder = new StandardBinder(
            editions.Select(edition => edition[0].Header.Id),
            findLibrary,
            seniority,
            diagnostics
        );
        foreach (var edition in editions)
        {
            binder.Lay(edition);
        }

        return binder.Bind(
            editions,
            model,
            new BindingContext(model.References, new(model.Texts), seniority, procedures, diagnostics)
        );
    }

    // Bare topic lines in the file that gives the title set the order. The newest edition's come first.
    private static List<string> ListedTopics(IReadOnlyList<IReadOnlyList<RuleFileSyntax>> editions) =>
        [
            .. editions
                .Reverse()
                .SelectMany(edition => edition)
                .Where(file => file.Title is not null)
                .SelectMany(file => file.Topics)
                .Where(topic => topic is { Title: null, Members: [] })
                .Select(topic => topic.Name.Name),
        ];

    private void Lay(IReadOnlyList<RuleFileSyntax> edition)
    {
        var id = edition[0].Header.Id;
        _files.AddRange(edition.Select(file => file.File));
        foreach (var name in edition.SelectMany(file => file.RemovedTopics))
        {
            if (!_topics.Remove(name.Name))
            {
                _diagnostics.NothingTo("remove", name, Spelling.Nearest(name.Name, _topics.Keys));
            }
        }

        List<MemberSyntax> topLevel = [.. edition.SelectMany(file => file.Members)];
        _topLevel.Lay(topLevel, id);
        foreach (var removed in topLevel.OfType<RemoveSyntax>())
        {
            foreach (var topic in _topics.Values)
            {
                topic.Composition.RemoveConditionOf(removed.Name);
            }
        }

        foreach (var parts in edition.SelectMany(file => file.Topics).GroupBy(topic => topic.Name.Name))
        {
            Lay([.. parts], id);
        }
    }

    private void Lay(List<TopicSyntax> parts, string id)
    {
        var titled = parts.Find(part => part.Title is not null);
        var name = (titled ?? parts[0]).Name;
        var scope = ReleasedNames.ScopeOfTopic(_releasedId, name.Name);
        var side = _seniority.Released?.Has(scope) == true ? Side.Shared : _seniority.AuthorOf(name.Span);

        // A title shows that the user meant a new topic. Without one, the user adds to the shipped topic.
        if (
            side == Side.User
            && titled is not null
            && _topics.GetValueOrDefault(name.Name) is { Side: Side.Shipped } later
        )
        {
            _topics.Remove(name.Name);
            _topics[ComposedRule.Renamed(name.Name)] = later;
            _diagnostics.ShippedSince(name.Span!, "the topic " + ComposedRule.Renamed(name.Name));
        }

        if (!_topics.TryGetValue(name.Name, out var topic))
        {
            if (name.Name == Scope.ModelName)
            {
                _diagnostics.ReservedName(parts[0].Name);
            }
            else if (titled is null)
            {
                _diagnostics.UntitledTopic(name, _topics.Keys);
            }

            topic = new TopicDraft(
                name,
                name.Name,
                side,
                new Composition(FindLibrary, _seniority, scope, _diagnostics)
            );
        }

        _topics[name.Name] = topic with { Title = titled?.Title ?? topic.Title };
        topic.Composition.Lay([.. parts.SelectMany(part => part.Members)], id);
    }

    private Standard Bind(IReadOnlyList<IReadOnlyList<RuleFileSyntax>> editions, Model model, BindingContext context)
    {
        var own = editions[^1];
        var definitions = new List<Definition>(model.Definitions);
        var scopes = new NameTable<Scope>();
        var topics = new List<Topic>();
        var order = ListedTopics(editions);
        int PlaceOf(string topic) => order.Contains(topic) ? order.IndexOf(topic) : order.Count;
        foreach (var (name, draft) in _topics.OrderBy(topic => PlaceOf(topic.Key)))
        {
            var scope = new Scope(name, model.Scope, scopes, draft.Composition);
            scopes.Add(name, scope, draft.Side, draft.Name.Span!);
            scopes.Add(draft.Name.Name, scope, draft.Side, draft.Name.Span!);
            scope.Declare(definitions, _diagnostics);
            var examples = own.SelectMany(file => file.Topics)
                .Where(part => part.Name.Name == name)
                .SelectMany(part => part.Examples);
            topics.Add(new Topic(name, draft.Title, scope, [.. examples]));
        }

        RuleBinder.BindAll(topics.ConvertAll(topic => topic.Scope), definitions[model.Definitions.Count..], context);
        var notCovered = _topLevel.Rules.Select(rule => new Definition(-1, rule.Syntax, rule.Name, null, rule.Origin)
        {
            Citation = Citation.Resolve(rule.Syntax.Citation, context.References, _diagnostics),
        });
        return new Standard(
            own[0].Header.Id,
            own.Select(file => file.Title).FirstOrDefault(title => title is not null) ?? own[0].Header.Id,
            [.. own.SelectMany(file => file.Notes)],
            [.. editions.Reverse().Skip(1).Select(edition => edition[0].Header.Id)],
            model,
            topics,
            [.. notCovered],
            definitions,
            context.Texts,
            [.. _files.Distinct()]
        );
    }

    private IReadOnlyList<RuleFileSyntax> FindLibrary(Word name)
    {
        var library = _findLibrary(name);
        _files.AddRange(library.Select(file => file.File));
        return library;
    }

    /// <param name="Name">As it was first written, which is not its name once it has given way.</param>
    private sealed record TopicDraft(NameExpr Name, string Title, Side Side, Composition Composition);
}
