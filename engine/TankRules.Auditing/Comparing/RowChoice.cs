using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;

namespace TankRules.Auditing.Comparing;

/// <summary>
/// Which results a comparison shows.
/// By default: checks, headline values, values that differ, and single values that most of the standards have.
/// </summary>
/// <param name="Names">Only these, with or without their topics, in this order.</param>
internal sealed record RowChoice(IReadOnlyList<string> Names, bool All = false, bool DifferencesOnly = false)
{
    /// <summary>Throws, before anything is evaluated, if there is nothing to compare.</summary>
    public void Require(Selection selection)
    {
        if (selection.Standards.Count < 2)
        {
            throw CompareFaults.TooFewStandards(selection.Standards.Select(chosen => chosen.Standard.Id));
        }

        var rules = selection.Standards.SelectMany(chosen => chosen.Topics).SelectMany(SideBySide.ResultsOf).ToList();
        if (Names.FirstOrDefault(name => !rules.Exists(rule => IsNamed(rule, name))) is { } unknown)
        {
            var known = rules.SelectMany(rule => new[] { rule.Name, rule.Syntax.Name.Name });
            throw CompareFaults.UnknownResult(unknown, known);
        }
    }

    /// <summary>Negative for a result that is not named.</summary>
    public int PlaceOf(Definition rule) => Names.Count == 0 ? 0 : Names.ToList().FindIndex(name => IsNamed(rule, name));

    /// <param name="items">The rows of one result, which are shown or left out together unless some are alike.</param>
    public IEnumerable<ComparedRow> Shown(List<ComparedRow> items)
    {
        var isWanted = All || Names.Count > 0 || items.Exists(IsOfInterest);
        return isWanted ? items.Where(row => !DifferencesOnly || !row.IsAlike) : [];
    }

    private static bool IsOfInterest(ComparedRow row) =>
        row.IsCheck || row.IsHeadline || !row.IsUnanimous || (row.Item == 0 && 2 * row.Present.Count > row.Cells.Count);

    private static bool IsNamed(Definition rule, string name) =>
        name.Trim() == rule.Name || name.Trim() == rule.Syntax.Name.Name;
}
