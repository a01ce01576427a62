using TankRules.Engine.Results;

namespace TankRules;

/// <summary>
/// One check or limit. Where it is made for each course, ring or dent, it has the verdict of the worst, and holds them
/// all.
/// </summary>
public sealed class CheckResult
{
    internal CheckResult(RuleResult result)
    {
        Name = result.Name;
        Title = result.Rule.Title;
        Verdict = result.Verdict.ToPublic();
        Utilisation = result.Utilisation;
        Reason = result.Reason;
        Citation = new Citation(result.Citation);
        Item = result.Rule.Set is null ? null : result.Governing?.Item;
        ItemName = result.Rule.Set?.ItemName;
        Items = [.. result.Items().Select(item => new CheckResult(item))];
    }

    /// <summary>Such as <c>wind.unstiffened_height</c>, the same in every standard.</summary>
    public string Name { get; }

    /// <summary>What it requires, in words.</summary>
    public string Title { get; }

    /// <summary>Only <see cref="TankRules.Verdict.Pass"/> means that it is met.</summary>
    public Verdict Verdict { get; }

    /// <summary>Demand over capacity. Null when it is undecided, or has no such ratio.</summary>
    public double? Utilisation { get; }

    /// <summary>Why it is undecided or does not apply; null for a pass or a failure.</summary>
    public string? Reason { get; }

    /// <summary>Where the rule comes from.</summary>
    public Citation Citation { get; }

    /// <summary>What it is made for each of, such as <c>course</c>; null for a check of the whole tank.</summary>
    public string? ItemName { get; }

    /// <summary>The number, from 1, of the item whose verdict this is; null when there is none.</summary>
    public int? Item { get; }

    /// <summary>
    /// The check of each item, courses from the bottom up. Empty for a check of the whole tank, and within an item.
    /// </summary>
    public IReadOnlyList<CheckResult> Items { get; }
}
