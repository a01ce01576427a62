using TankRules.Reports.Documents;

namespace TankRules.Reports.Formulas;

/// <summary>Places in the document by their titles, with commas between.</summary>
internal sealed class Links(IReadOnlyList<Link> links) : Markup
{
    public override string ToHtml() =>
        string.Join(", ", links.Select(link => $"<a href=\"#{EscapeHtml(link.Target)}\">{EscapeHtml(link.Title)}</a>"));

    public override string ToMarkdown() => string.Join(", ", links.Select(link => EscapeMarkdown(link.Title)));
}
