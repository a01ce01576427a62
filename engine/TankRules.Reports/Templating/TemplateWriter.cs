using System.Diagnostics;
using TankRules.Engine.Results;
using TankRules.Language.Text;
using TankRules.Reports.Documents;
using TankRules.Reports.Model;

namespace TankRules.Reports.Templating;

/// <summary>
/// Writes a model as HTML or Markdown through templates. Users' templates read its fields, so a field keeps its name,
/// type and meaning in every later release, however the model changes.
/// </summary>
internal sealed class TemplateWriter
{
    private const int LongestRunningTitle = 90;

    private readonly string _template;
    private readonly string _title;
    private readonly View _fields;

    private TemplateWriter(string template, string title, View fields)
    {
        _template = template;
        _title = title;
        _fields = fields;
    }

    public static TemplateWriter Of(DocumentModel model) =>
        model switch
        {
            CheckModel report => new(TemplateNames.Check, model.Title, CheckFields.Of(report)),
            RuleBookModel book => new(TemplateNames.RuleBook, model.Title, RuleBookFields.Of(book)),
            ComparisonModel comparison => new(TemplateNames.Comparison, model.Title, ComparisonFields.Of(comparison)),
            SweepModel sweep => new(TemplateNames.Sweep, model.Title, SweepFields.Of(sweep)),
            OverviewModel overview => new(TemplateNames.Overview, model.Title, OverviewFields.Of(overview)),
            _ => throw new UnreachableException($"{model.GetType().Name} has no template."),
        };

    public string ToMarkdown(Templates templates, CancellationToken cancellation) =>
        TemplateRun.Render(templates, _template + ".md", Fields(null), cancellation).Trim('\n') + "\n";

    public string ToHtml(Templates templates, Paper? paper, CancellationToken cancellation) =>
        TemplateRun.Render(templates, TemplateNames.Page, Fields(paper), cancellation);

    /// <summary>All that the templates see.</summary>
    public View Fields(Paper? paper)
    {
        _fields["page"] = new View
        {
            ["title"] = _title,
            ["running_title"] = CssString(PlainText.Shorten(_title, LongestRunningTitle)),
            ["body"] = _template + ".html",
            ["paper"] = paper?.ToString(),
            ["version"] = CheckResult.ToolVersion,
        };
        return _fields;
    }

    private static Markup CssString(string text)
    {
        var escaped = string.Concat(PlainText.Of(text).Select(CssCharacter));
        return Markup.Raw($"\"{escaped}\"");
    }

    private static string CssCharacter(char c) =>
        !char.IsAscii(c) || char.IsAsciiLetterOrDigit(c) || c == ' ' ? c.ToString() : $"\\{(int)c:x6} ";
}
