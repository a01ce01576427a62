using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Reports.Documents;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.Checks;

/// <summary>The symbols that a topic gives to inputs and to others' results. On paper no link explains them.</summary>
internal static class SymbolsView
{
    private const int MostItems = 12;

    /// <param name="topic">Null for the tank's own quantities.</param>
    public static IEnumerable<View> Of(Sheet sheet, string? topic)
    {
        var said = new HashSet<string>(StringComparer.Ordinal);
        foreach (
            var meaning in sheet
                .Entries.Where(entry => entry.Rule.Topic == topic)
                .SelectMany(entry => entry.Rule.Meanings.Values)
        )
        {
            var rule = meaning.Rule;
            if (
                (rule.Kind == RuleKind.Input || rule.Topic != topic)
                && !rule.IsSet
                && meaning.Symbol != rule.Name
                && sheet.Find(rule) is { Steps.Count: > 0 } entry
                && said.Add(meaning.Symbol)
            )
            {
                yield return new View
                {
                    ["symbol"] = new Symbol(meaning.Symbol),
                    ["id"] = entry.Anchor,
                    ["title"] = FirstSentence(rule.Title),
                    ["value"] = Values(entry, sheet),
                };
            }
        }
    }

    /// <summary>With the unit once. Where only some items were used, it says which.</summary>
    public static string Values(Entry entry, Sheet sheet)
    {
        var steps = entry.Steps;
        var units = sheet.Units;
        if (!steps.Any(step => step.IsDecided))
        {
            return "–";
        }

        var list =
            string.Join(", ", steps.Take(MostItems).Select(step => ItemTables.Number(step, units)))
            + (steps.Count > MostItems ? ", …" : "");
        var which =
            entry.Rule.Set is { } set && (steps[^1].Item > steps.Count || sheet.Find(set)?.At(0)?.Value > steps.Count)
                ? $"{set.ItemName.Replace('_', ' ')} {string.Join(", ", steps.Take(MostItems).Select(step => NumberText.Of(step.Item)))}: "
                : "";
        return $"{which}{list} {entry.Rule.Type.Unit.In(units).Typeset()}".TrimEnd();
    }

    // An input's description goes on with advice on filling it in.
    private static string FirstSentence(string title) =>
        title.IndexOf(". ", StringComparison.Ordinal) is > 0 and var end
        && end + 2 < title.Length
        && char.IsUpper(title[end + 2])
            ? title[..end]
            : title;
}
