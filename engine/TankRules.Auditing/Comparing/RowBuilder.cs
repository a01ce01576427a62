using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Auditing.Comparing;

/// <summary>Matches the results of several standards by name, and makes a row of each item.</summary>
internal sealed class RowBuilder(CheckResult result)
{
    private readonly List<Func<Step, Sense>> _influences = [.. result.Standards.Select(Influence.OnChecks)];

    /// <summary>Topic by topic; within one, in the order that they are named in, and values before checks.</summary>
    public List<List<ComparedRow>> RowsByResult(RowChoice choice)
    {
        var results = Entries().GroupBy(entry => KeyOf(entry.Rule)).Select(group => new Namesakes([.. group])).ToList();
        var topics = results.Select(namesakes => namesakes.Rule.Topic).Distinct().ToList();
        var ordered = results
            .Where(namesakes => choice.PlaceOf(namesakes.Rule) >= 0)
            .OrderBy(namesakes => topics.IndexOf(namesakes.Rule.Topic))
            .ThenBy(namesakes => choice.PlaceOf(namesakes.Rule))
            .ThenBy(namesakes => namesakes.Rule.Kind == RuleKind.Check);
        return [.. ordered.Select(RowsOf)];
    }

    private static Key KeyOf(Definition rule)
    {
        var set = rule.Kind == RuleKind.Check ? null : rule.Set?.Name;
        var type = rule.Type;
        return new Key(
            rule.Name,
            rule.Kind,
            set,
            type.Unit.Dimension,
            type.Unit.IsTemperature,
            type.IsNumeric,
            type.IsTextual
        );
    }

    private IEnumerable<Entry> Entries() =>
        result.Standards.SelectMany(
            (standard, column) =>
                standard.Topics.SelectMany(topic =>
                    SideBySide.ResultsOf(topic.Topic).Select(rule => new Entry(column, topic, rule))
                )
        );

    private List<ComparedRow> RowsOf(Namesakes namesakes)
    {
        var rule = namesakes.Rule;
        var rows = new List<ComparedRow>();
        foreach (var item in namesakes.Items())
        {
            var cells = result.Standards.Select((_, column) => CellOf(namesakes.In(column), item));
            var row = new ComparedRow(rule, item, rule.Type.Unit.In(result.Units), [.. cells]);
            if (row.Present.Any(cell => row.IsCheck || cell.Verdict != Verdict.NotApplicable))
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private ComparedCell? CellOf(Entry? entry, int item)
    {
        if (entry?.Result is not { } found)
        {
            return null;
        }

        var isValue = entry.Rule.Kind == RuleKind.Value;
        var step = item == 0 ? found.Governing : found.Steps.ElementAtOrDefault(item - 1);
        if (step is null && isValue && found.Size!.IsDecided)
        {
            return null;
        }

        var sense = step is null ? Sense.None : _influences[entry.Column](step);
        var caveat = isValue ? entry.Caveat(result.Units) : null;
        return new ComparedCell(result.Standards[entry.Column].Id, found, step, sense, caveat);
    }

    // Namesakes of another dimension, or for other items, are not the same thing and get rows of their own.
    private sealed record Key(
        string Name,
        RuleKind Kind,
        string? Set,
        Dimension Dimension,
        bool IsTemperature,
        bool IsNumeric,
        bool IsTextual
    );

    /// <summary>One result, in each standard that has it.</summary>
    private sealed record Namesakes(List<Entry> Entries)
    {
        public Definition Rule => Entries[0].Rule;

        public Entry? In(int column) => Entries.Find(entry => entry.Column == column);

        /// <summary>0 alone for a check, and for a value that has no items in any standard.</summary>
        public IEnumerable<int> Items()
        {
            var isSingle = Rule.Kind == RuleKind.Check || Rule.Set is null;
            var count = isSingle ? 0 : Entries.Max(entry => entry.Result?.Steps.Count ?? 0);
            return count == 0 ? [0] : Enumerable.Range(1, count);
        }
    }

    private sealed record Entry(int Column, TopicResult Topic, Definition Rule)
    {
        /// <summary>Null for a value that does not apply, and for a check that is set aside.</summary>
        public RuleResult? Result { get; } =
            Topic.Rules.FirstOrDefault(result =>
                result.Rule == Rule && (result.Waiver is null || Rule.Kind == RuleKind.Value)
            );

        public string? Caveat(UnitSystem units)
        {
            var general = Topic.Topic.Scope.GeneralLimits;
            var exceeded = Topic.Limits.FirstOrDefault(limit =>
                limit.Verdict == Verdict.Fail && general.Contains(limit.Rule)
            );
            return exceeded is null
                ? null
                : new ReasonWriter(Rule, 0, units).OfLimits([exceeded.Governing!]).First().Text;
        }
    }
}
