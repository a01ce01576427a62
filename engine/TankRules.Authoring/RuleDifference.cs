using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;

namespace TankRules.Authoring;

internal enum Change
{
    None,
    Added,
    Removed,
    Changed,

    /// <summary>Only its citation, title or symbol differs.</summary>
    Recited,
}

internal sealed record ChangedLine(Change Change, NotationLine Line);

/// <summary>How one rule differs between two standards.</summary>
/// <param name="Topic">Null for what belongs to the model or to the whole standard.</param>
/// <param name="Lines">All of its lines in both, each kept, added or removed.</param>
/// <param name="Remarks">Its symbols that have come to stand for something else.</param>
internal sealed record RuleDifference(
    string? Topic,
    string Name,
    Change Change,
    IReadOnlyList<ChangedLine> Lines,
    IReadOnlyList<string> Remarks
)
{
    public static IReadOnlyList<RuleDifference> Between(Standard before, Standard after)
    {
        var old = Entries(before);
        var current = Entries(after);
        var own = current
            .Keys.Union(old.Keys)
            .Select(key => Of(key, old.GetValueOrDefault(key, Entry.None), current.GetValueOrDefault(key, Entry.None)));

        var oldModel = ModelEntries(before);
        var model = ModelEntries(after);
        var shared = oldModel.Keys.Where(model.ContainsKey).Select(key => Of(key, oldModel[key], model[key]));
        return [.. own.Concat(shared).Where(difference => difference.Change != Change.None)];
    }

    private static Dictionary<Key, Entry> Entries(Standard standard)
    {
        var entries = new Dictionary<Key, Entry>();
        foreach (var topic in standard.Topics)
        {
            foreach (var given in topic.Scope.Givens)
            {
                var key = new Key(topic.Name, $"{topic.Name}.{given.Name.Key}");
                entries[key] = new Entry([Notation.OfGiven(given, topic.Scope)], []);
            }

            foreach (var rule in topic.Rules)
            {
                entries[new Key(topic.Name, rule.Name)] = Entry.Of(rule);
            }
        }

        foreach (var rule in standard.Model.Inputs.Where(input => IsOwn(input, standard)).Concat(standard.NotCovered))
        {
            entries[new Key(null, rule.Name)] = Entry.Of(rule);
        }

        return entries;
    }

    // The model differs only where the user's files take the place of shipped ones.
    private static Dictionary<Key, Entry> ModelEntries(Standard standard) =>
        RuleSurvey
            .WithAllUses(standard.Topics.SelectMany(topic => topic.Rules))
            .Where(rule => rule.Topic is null && !IsOwn(rule, standard))
            .ToDictionary(rule => new Key(null, rule.Name), Entry.Of);

    private static bool IsOwn(Definition rule, Standard standard) => standard.Files.Contains(rule.Syntax.Span.File);

    private static RuleDifference Of(Key key, Entry old, Entry current)
    {
        // Apart, or the citation of one case could be matched with that of the whole rule.
        var head = LineAlignment.Of([.. old.Head], [.. current.Head]);
        var body = LineAlignment.Of([.. old.Body], [.. current.Body]);
        List<ChangedLine> lines = [.. head, .. body];
        var change = ChangeOf(old, current, lines);
        return new(key.Topic, key.Name, change, lines, change == Change.Changed ? NewMeanings(old, current) : []);
    }

    private static Change ChangeOf(Entry old, Entry current, List<ChangedLine> lines)
    {
        if (old.Lines.Count == 0)
        {
            return Change.Added;
        }

        if (current.Lines.Count == 0)
        {
            return Change.Removed;
        }

        if (!old.Essence.SequenceEqual(current.Essence))
        {
            return Change.Changed;
        }

        return lines.Exists(line => line.Change != Change.None) ? Change.Recited : Change.None;
    }

    private static List<string> NewMeanings(Entry old, Entry current)
    {
        var remarks = new List<string>();
        foreach (var was in old.Symbols)
        {
            foreach (
                var now in current.Symbols.Where(now => now.Symbol == was.Symbol && now.Rule.Name != was.Rule.Name)
            )
            {
                remarks.Add($"{now.Symbol} was {was.Rule.Name}, and is now {now.Rule.Name}.");
            }
        }

        return remarks;
    }

    private sealed record Key(string? Topic, string Name);

    private sealed record Entry(IReadOnlyList<NotationLine> Lines, IReadOnlyList<Meaning> Symbols)
    {
        public static Entry None { get; } = new([], []);

        public IEnumerable<NotationLine> Head => Lines.TakeWhile(line => line.Part != RulePart.Formula);

        public IEnumerable<NotationLine> Body => Lines.SkipWhile(line => line.Part != RulePart.Formula);

        public IEnumerable<string> Essence =>
            Lines.Where(line => line.Part is RulePart.Heading or RulePart.Formula).Select(line => line.Essence);

        public static Entry Of(Definition rule)
        {
            var lines = Notation.Of(rule).ToList();
            if (Fingerprints.ScriptHash(rule) is { } hash)
            {
                lines.Add(new(RulePart.Formula, $"# The script's hash is {hash[..Pins.ShortLength]}.", hash));
            }

            return new Entry(lines, [.. rule.Meanings.Values.Distinct()]);
        }
    }
}
