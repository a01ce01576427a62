using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Checks;

/// <summary>A rule that the report shows, with all that the run did with it.</summary>
internal sealed class Entry(Definition rule, string anchor)
{
    public Definition Rule => rule;
    public string Anchor => anchor;

    /// <summary>By item. Of an input or another topic's value, only those that were used.</summary>
    public List<Step> Steps { get; } = [];

    /// <summary>The size of its set, where it has no steps.</summary>
    public Step? Size { get; set; }

    /// <summary>Of a function or a table: the steps that used it.</summary>
    public List<Step> Users { get; } = [];

    /// <summary>The items that a governing check rests on.</summary>
    public HashSet<int> GoverningItems { get; } = [];

    public RuleResult Result => new(rule, Steps, Size);

    /// <summary>Of a function: the cases that were taken.</summary>
    public IEnumerable<Case> CasesTaken => rule.Cases.Where(each => Taken.Contains(each));

    public HashSet<Case?> Taken { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The weakest among the cases taken.</summary>
    public Standing Standing =>
        Steps
            .Select(step => step.Citation)
            .Concat(CasesTaken.Select(each => each.Citation))
            .DefaultIfEmpty(rule.Citation)
            .Aggregate((weakest, next) => next.Standing > weakest.Standing ? next : weakest)
            .Standing;

    public Step? At(int item) =>
        item > 0 && item <= Steps.Count && Steps[item - 1].Item == item
            ? Steps[item - 1]
            : Steps.Find(step => step.Item == item);

    public void Add(Step step)
    {
        var before = Steps.FindLastIndex(other => other.Item <= step.Item);
        if (before < 0 || Steps[before].Item != step.Item)
        {
            Steps.Insert(before + 1, step);
        }
    }

    public string AnchorOf(int item) => item == 0 ? anchor : $"{anchor}/{NumberText.Of(item)}";
}

/// <summary>The rules of one standard, or of the tank itself, each after those that it uses.</summary>
internal sealed class Sheet
{
    private readonly Dictionary<Definition, Entry> _entries = [];
    private readonly List<Entry> _ordered = [];
    private readonly Dictionary<SourceFile, RuleFile> _files = [];
    private readonly Sheet? _tank;
    private readonly string _prefix = "";

    /// <summary>The tank's sheet, which the standards' sheets fill with the inputs and quantities that they use.</summary>
    public Sheet(UnitSystem units) => Units = units;

    public Sheet(StandardResult result, Sheet tank)
    {
        _tank = tank;
        _prefix = result.Id + "/";
        Units = tank.Units;
        _files = tank._files;
        foreach (var file in result.Files)
        {
            _files[file.Source] = file;
        }

        foreach (var step in result.Steps)
        {
            foreach (var (consulted, taken) in step.Consulted)
            {
                Enter(consulted).Users.Add(step);
                Enter(consulted).Taken.Add(taken);
            }

            Enter(step.Rule).Add(step);
        }

        foreach (
            var empty in result
                .Topics.SelectMany(topic => topic.Rules)
                .Where(rule => rule.Steps.Count == 0 && (rule.Rule.Kind != RuleKind.Value || !rule.Size!.IsDecided))
        )
        {
            Enter(empty.Rule).Size = empty.Size;
        }

        foreach (var check in result.Checks)
        {
            if (check.Governing is { Item: > 0 } governing && StandsOut(governing))
            {
                MarkGoverning(governing);
            }
        }
    }

    public UnitSystem Units { get; }

    public IReadOnlyList<Entry> Entries => _ordered;

    /// <summary>Among items that pass without a utilisation, or do not apply, none governs.</summary>
    public static bool StandsOut(Step governing) =>
        governing.Verdict > Verdict.Pass || governing.Utilisation is not null;

    public Entry? Find(Definition rule) => (rule.Topic is null ? _tank ?? this : this)._entries.GetValueOrDefault(rule);

    /// <summary>Null for a rule that the run did not reach. An input's item has a place of its own.</summary>
    public Link? LinkTo(Definition rule, int item = 0)
    {
        if (Find(rule) is not { } entry)
        {
            return null;
        }

        return entry.At(item) is { IsDecided: true } step
            ? new Link(rule.Kind == RuleKind.Input ? entry.AnchorOf(item) : entry.Anchor, rule.Title + ValueOf(step))
            : new Link(
                rule.Kind == RuleKind.Input && entry.At(item) is not null ? entry.AnchorOf(item) : entry.Anchor,
                rule.Title
            );
    }

    /// <summary>The file and line of a rule, the same on every machine.</summary>
    public string? PlaceOf(Definition rule) =>
        _files.GetValueOrDefault(rule.Syntax.Span.File) is { } file
            ? $"{(file.Original ?? file).Name}:{NumberText.Of(rule.Syntax.Span.Line)}"
            : null;

    private string ValueOf(Step step) => step.Rule.Kind == RuleKind.Analysis ? "" : ": " + step.Show(Units);

    private Entry Enter(Definition rule)
    {
        if (rule.Topic is null && _tank is not null)
        {
            return _tank.Enter(rule);
        }

        if (!_entries.TryGetValue(rule, out var entry))
        {
            _ordered.Add(
                _entries[rule] = entry = new Entry(rule, (rule.Kind == RuleKind.Input ? "input/" : _prefix) + rule.Name)
            );
        }

        return entry;
    }

    private void MarkGoverning(Step check)
    {
        foreach (var step in Step.WithSources([check]))
        {
            if (
                step.Item == check.Item
                && step.Rule.Set == check.Rule.Set
                && (step == check || step.Rule.Kind != RuleKind.Check)
            )
            {
                Find(step.Rule)!.GoverningItems.Add(step.Item);
            }
        }
    }
}
