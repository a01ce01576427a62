using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;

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
