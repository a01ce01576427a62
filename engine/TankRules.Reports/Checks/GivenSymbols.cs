using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;
using TankRules.Reports.Model;

namespace TankRules.Reports.Checks;

/// <summary>The symbols that a topic gives to inputs and to others' results. On paper no link explains them.</summary>
internal static class GivenSymbols
{
    private const int MostItems = 12;

    /// <param name="topic">Null for the tank's own quantities.</param>
    public static IEnumerable<GivenSymbol> Of(Sheet sheet, string? topic)
    {
        var said = new HashSet<string>(StringComparer.Ordinal);
        var own = sheet.Entries.Where(entry => entry.Rule.Topic == topic);
        foreach (var meaning in own.SelectMany(entry => entry.Rule.Meanings.Values))
        {
            var rule = meaning.Rule;
            var isFromElsewhere = rule.Kind == RuleKind.Input || rule.Topic != topic;
            if (!isFromElsewhere || rule.IsSet || meaning.Symbol == rule.Name)
            {
                continue;
            }

            if (sheet.Find(rule) is { Steps.Count: > 0 } entry && said.Add(meaning.Symbol))
            {
                var symbol = new Symbol(meaning.Symbol);
                yield return new GivenSymbol(symbol, entry.Anchor, FirstSentence(rule.Title), Values(entry, sheet));
            }
        }
    }

    /// <summary>With the unit once. Where only some items were used, it says which.</summary>
    public static string Values(Entry entry, Sheet sheet)
    {
        var steps = entry.Steps;
        if (!steps.Any(step => step.IsDecided))
        {
            return "–";
        }

        var numbers = string.Join(", ", steps.Take(MostItems).Select(step => ItemTables.Number(step, sheet.Units)));
        var more = steps.Count > MostItems ? ", …" : "";
        var unit = entry.Rule.Type.Unit.In(sheet.Units).Typeset();
        return $"{WhichItems(entry, sheet)}{numbers}{more} {unit}".TrimEnd();
    }

    private static string WhichItems(Entry entry, Sheet sheet)
    {
        if (entry.Rule.Set is not { } set)
        {
            return "";
        }

        var steps = entry.Steps;
        var isPartial = steps[^1].Item > steps.Count || sheet.Find(set)?.At(0)?.Value > steps.Count;
        if (!isPartial)
        {
            return "";
        }

        var items = string.Join(", ", steps.Take(MostItems).Select(step => NumberText.Of(step.Item)));
        return $"{set.ItemName.Replace('_', ' ')} {items}: ";
    }

    // An input's description goes on with advice on filling it in.
    private static string FirstSentence(string title)
    {
        var end = title.IndexOf(". ", StringComparison.Ordinal);
        var goesOn = end > 0 && end + 2 < title.Length && char.IsUpper(title[end + 2]);
        return goesOn ? title[..end] : title;
    }
}
