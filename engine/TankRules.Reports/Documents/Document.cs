using TankRules.Engine.Files;
using TankRules.Engine.Results;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Reports.Documents;

internal enum DocumentFormat
{
    Html,
    Markdown,
    Pdf,
}

internal enum Paper
{
    A4,
    Letter,
}

/// <summary>A model, and the templates that show it.</summary>
/// <param name="Template">"check" stands for check.html.sbn, which is set into page.html.sbn, and for check.md.sbn.</param>
internal sealed record Document(string Template, string Title, View Model)
{
    /// <summary>Chooses the paper of a PDF where none is named.</summary>
    public UnitSystem Units { get; init; }

    public static DocumentFormat FormatOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".HTML" or ".HTM" => DocumentFormat.Html,
            ".MD" => DocumentFormat.Markdown,
            ".PDF" => DocumentFormat.Pdf,
            _ => throw ReportFaults.UnknownFormat(path),
        };

    public string ToMarkdown(Templates templates, CancellationToken cancellation = default) =>
        templates.Render(Template + ".md", Page(null), cancellation).Trim('\n') + "\n";

    /// <param name="paper">Null leaves the choice to whoever prints it.</param>
    public string ToHtml(Templates templates, Paper? paper = null, CancellationToken cancellation = default) =>
        templates.Render("page.html", Page(paper), cancellation);

    /// <summary>As HTML, Markdown or PDF, by the file's extension.</summary>
    /// <param name="inputs">Files that the run read, which it must never overwrite.</param>
    public void Write(
        string path,
        Templates templates,
        IEnumerable<string> inputs,
        Paper? paper = null,
        CancellationToken cancellation = default
    )
    {
        var format = FormatOf(path);
        if (format == DocumentFormat.Pdf)
        {
            var pdf = Browser
                .Find()
                .Print(
                    ToHtml(templates, paper ?? (Units == UnitSystem.Us ? Paper.Letter : Paper.A4), cancellation),
                    cancellation
                );
            OutputFile.Write(path, stream => stream.Write(pdf), inputs);
        }
        else
        {
            OutputFile.Write(
                path,
                format == DocumentFormat.Html
                    ? ToHtml(templates, paper, cancellation)
                    : ToMarkdown(templates, cancellation),
                inputs
            );
        }
    }

    private static Markup CssString(string text) =>
        Markup.Raw(
            $"\"{string.Concat(PlainText.Of(text).Select(c => c < 128 && !char.IsAsciiLetterOrDigit(c) && c != ' ' ? $"\\{(int)c:x6} " : c.ToString()))}\""
        );

    private View Page(Paper? paper)
    {
        Model["page"] = new View
        {
            ["title"] = Title,
            ["running_title"] = CssString(PlainText.Shorten(Title, 90)),
            ["body"] = Template + ".html",
            ["paper"] = paper?.ToString(),
            ["version"] = CheckResult.ToolVersion,
        };
        return Model;
    }
}
