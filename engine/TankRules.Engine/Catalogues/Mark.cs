using System.Globalization;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>Someone's word that a rule, as it then stood, agrees with the text of one standard.</summary>
/// <param name="Hash">The rule's fingerprint at the time.</param>
/// <param name="At">Null for one that is not in a file yet.</param>
internal sealed record Mark(string StandardId, string Rule, string By, DateOnly Date, string Hash, Span? At = null)
{
    private const string DateFormat = "yyyy-MM-dd";

    public string DateText => Date.ToString(DateFormat, CultureInfo.InvariantCulture);

    public static DateOnly? ParseDate(string text) =>
        DateOnly.TryParseExact(text, DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    /// <summary>The model's rules are shared by all standards, so none of them can be held against one.</summary>
    public static bool Suits(Definition rule) => rule.Topic is not null && rule.HasStanding();

    /// <summary>
    /// Gives each rule whose mark still holds the standing <c>verified</c>, and says of the others that theirs has
    /// lapsed.
    /// </summary>
    public static void Apply(Standard standard, IEnumerable<Mark> all)
    {
        foreach (var marks in all.Where(mark => mark.IsFor(standard.Id)).GroupBy(mark => mark.RuleIn(standard)))
        {
            if (marks.Key is not { } rule)
            {
                continue;
            }

            standard.MarkFiles =
            [
                .. standard.MarkFiles.Union(marks.Select(mark => mark.At?.File).OfType<SourceFile>()),
            ];
            var hash = Fingerprints.Of(rule);
            var holding = marks.Where(mark => mark.Hash == hash).ToList();
            Citation Marked(Citation citation) =>
                holding.Count == 0 ? Lapsed(citation, marks) : Verified(citation, holding);

            rule.Citation = Marked(rule.Citation);
            rule.Cases = [.. rule.Cases.Select(each => each with { Citation = Marked(each.Citation) })];
        }
    }

    public bool IsFor(string standardId) => string.Equals(StandardId, standardId, StringComparison.OrdinalIgnoreCase);

    public Definition? RuleIn(Standard standard) => standard.Find(Rule) is { } rule && Suits(rule) ? rule : null;

    private static Citation Lapsed(Citation citation, IEnumerable<Mark> marks)
    {
        var notes = marks.Select(mark =>
            $"The mark of {mark.By}, {mark.DateText}, has lapsed: the rule has changed since."
        );
        return citation with { Notes = [.. citation.Notes, .. notes] };
    }

    private static Citation Verified(Citation citation, IEnumerable<Mark> marks)
    {
        var notes = marks.Select(mark => $"Verified against the standard's text by {mark.By} on {mark.DateText}.");
        return citation with
        {
            Standing = Standing.Verified,
            Clause = citation.Clause is { } clause ? clause with { IsConfirmed = true } : null,
            Notes = [.. citation.Notes, .. notes.Distinct()],
        };
    }
}
