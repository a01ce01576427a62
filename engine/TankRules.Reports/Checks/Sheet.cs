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

/// <summary>The rules of one standard, or of the tank itself, each after those that it uses.</summary>
internal sealed class Sheet
{
    private readonly Dictionary<Definition, Entry> _entries = [];
    private readonly List<Entry> _ordered = [];
    private readonly Dictionary<SourceFile, RuleFile> _files = [];
    private readonly Sheet? _tank;
    private readonly string _prefix = "";

    /// <summary>The tank's sheet. The standards' sheets fill it with the inputs and quantities they use.</summary>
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

        foreach (var empty in result.Topics.SelectMany(topic => topic.Rules).Where(IsShownWithoutItems))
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

    public Entry? Find(Definition rule) => HomeOf(rule)._entries.GetValueOrDefault(rule);

    /// <summary>Null for a rule that the run did not reach. An input's item has a place of its own.</summary>
    public Link? LinkTo(Definition rule, int item = 0)
    {
        if (Find(rule) is not { } entry)
        {
            return null;
        }

        var step = entry.At(item);
        var target = rule.Kind == RuleKind.Input && step is not null ? entry.AnchorOf(item) : entry.Anchor;
        var hasValue = step is { IsDecided: true } && rule.Kind != RuleKind.Analysis;
        return new Link(target, hasValue ? $"{rule.Title}: {step!.Show(Units)}" : rule.Title);
    }

    /// <summary>The file and line of a rule, the same on every machine.</summary>
    public string? PlaceOf(Definition rule) =>
        _files.GetValueOrDefault(rule.Syntax.Span.File) is { } file
            ? $"{(file.Original ?? file).Name}:{NumberText.Of(rule.Syntax.Span.Line)}"
            : null;

    private static bool IsShownWithoutItems(RuleResult rule) =>
        rule.Steps.Count == 0 && (rule.Rule.Kind != RuleKind.Value || !rule.Size!.IsDecided);

    private Sheet HomeOf(Definition rule) => rule.Topic is null && _tank is not null ? _tank : this;

    private Entry Enter(Definition rule) => Find(rule) ?? HomeOf(rule).Add(rule);

    private Entry Add(Definition rule)
    {
        var prefix = rule.Kind == RuleKind.Input ? "input/" : _prefix;
        var entry = new Entry(rule, prefix + rule.Name);
        _entries[rule] = entry;
        _ordered.Add(entry);
        return entry;
    }

    private void MarkGoverning(Step check)
    {
        foreach (var step in Step.WithSources([check]))
        {
            var isOfSameItem = step.Item == check.Item && step.Rule.Set == check.Rule.Set;
            var isOtherCheck = step != check && step.Rule.Kind == RuleKind.Check;
            if (isOfSameItem && !isOtherCheck)
            {
                Find(step.Rule)!.GoverningItems.Add(step.Item);
            }
        }
    }
}
