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
    // Beyond this many pairs of lines, a table is no longer aligned at its best.
    private const long MostPairs = 4_000_000;

    public static IReadOnlyList<RuleDifference> Between(Standard before, Standard after)
    {
        var old = Entries(before);
        var current = Entries(after);
        var oldModel = ModelEntries(before);
        var model = ModelEntries(after);
        var shared = oldModel.Keys.Where(model.ContainsKey).Select(key => Of(key, oldModel[key], model[key]));
        return
        [
            .. current
                .Keys.Union(old.Keys)
                .Select(key =>
                    Of(key, old.GetValueOrDefault(key, Entry.None), current.GetValueOrDefault(key, Entry.None))
                )
                .Concat(shared)
                .Where(difference => difference.Change != Change.None),
        ];
    }

    private static Dictionary<(string?, string), Entry> Entries(Standard standard)
    {
        var entries = new Dictionary<(string?, string), Entry>();
        foreach (var topic in standard.Topics)
        {
            foreach (var given in topic.Scope.Givens)
            {
                entries[(topic.Name, $"{topic.Name}.{given.Name.Key}")] = new(
                    [Notation.OfGiven(given, topic.Scope)],
                    []
                );
            }

            foreach (var rule in topic.Rules)
            {
                entries[(topic.Name, rule.Name)] = Entry.Of(rule);
            }
        }

        foreach (var rule in standard.Model.Inputs.Where(input => IsOwn(input, standard)).Concat(standard.NotCovered))
        {
            entries[(null, rule.Name)] = Entry.Of(rule);
        }

        return entries;
    }

    // The model differs only where the user's files take the place of shipped ones.
    private static Dictionary<(string?, string), Entry> ModelEntries(Standard standard) =>
        RuleSurvey
            .WithAllUses(standard.Topics.SelectMany(topic => topic.Rules))
            .Where(rule => rule.Topic is null && !IsOwn(rule, standard))
            .ToDictionary(rule => ((string?)null, rule.Name), Entry.Of);

    private static bool IsOwn(Definition rule, Standard standard) => standard.Files.Contains(rule.Syntax.Span.File);

    private static RuleDifference Of((string? Topic, string Name) key, Entry old, Entry current)
    {
        // Apart, or the citation of one case could be matched with that of the whole rule.
        List<ChangedLine> lines =
        [
            .. Align([.. old.Head], [.. current.Head]),
            .. Align([.. old.Body], [.. current.Body]),
        ];
        List<string> remarks =
        [
            .. old
                .Symbols.Join(current.Symbols, was => was.Symbol, now => now.Symbol, (was, now) => (was, now))
                .Where(pair => pair.was.Rule.Name != pair.now.Rule.Name)
                .Select(pair => $"{pair.now.Symbol} was {pair.was.Rule.Name}, and is now {pair.now.Rule.Name}."),
        ];
        var change =
            old.Lines.Count == 0 ? Change.Added
            : current.Lines.Count == 0 ? Change.Removed
            : !old.Essence.SequenceEqual(current.Essence) ? Change.Changed
            : lines.Exists(line => line.Change != Change.None) ? Change.Recited
            : Change.None;
        return new(key.Topic, key.Name, change, lines, change == Change.Changed ? remarks : []);
    }

    // A formula is the same under new symbols. Where a symbol has a new meaning, a remark says so.
    private static bool AreAlike(NotationLine a, NotationLine b) =>
        a.Part == b.Part && (a.Text == b.Text || (a.Part == RulePart.Formula && a.Essence == b.Essence));

    // By the longest common subsequence.
    private static List<ChangedLine> Align(IReadOnlyList<NotationLine> old, IReadOnlyList<NotationLine> current)
    {
        var common = (long)old.Count * current.Count > MostPairs ? null : new int[old.Count + 1, current.Count + 1];
        for (var i = old.Count - 1; i >= 0 && common is not null; i--)
        {
            for (var j = current.Count - 1; j >= 0; j--)
            {
                common[i, j] = AreAlike(old[i], current[j])
                    ? common[i + 1, j + 1] + 1
                    : Math.Max(common[i + 1, j], common[i, j + 1]);
            }
        }

        var lines = new List<ChangedLine>();
        for (int i = 0, j = 0; i < old.Count || j < current.Count; )
        {
            if (i < old.Count && j < current.Count && AreAlike(old[i], current[j]))
            {
                lines.Add(new(Change.None, current[j++]));
                i++;
            }
            else
            {
                lines.Add(
                    j == current.Count || (i < old.Count && (common is null || common[i + 1, j] >= common[i, j + 1]))
                        ? new(Change.Removed, old[i++])
                        : new(Change.Added, current[j++])
                );
            }
        }

        return lines;
    }

    private sealed record Entry(IReadOnlyList<NotationLine> Lines, IReadOnlyList<Meaning> Symbols)
    {
        public static Entry None { get; } = new([], []);

        public IEnumerable<NotationLine> Head => Lines.TakeWhile(line => line.Part != RulePart.Formula);

        public IEnumerable<NotationLine> Body => Lines.SkipWhile(line => line.Part != RulePart.Formula);

        public IEnumerable<string> Essence =>
            Lines.Where(line => line.Part is RulePart.Heading or RulePart.Formula).Select(line => line.Essence);

        public static Entry Of(Definition rule) =>
            new(
                Fingerprints.ScriptHash(rule) is { } hash
                    ?
                    [
                        .. Notation.Of(rule),
                        new(RulePart.Formula, $"# The script's hash is {hash[..Pins.ShortLength]}.", hash),
                    ]
                    : Notation.Of(rule),
                [.. rule.Meanings.Values.Distinct()]
            );
    }
}
