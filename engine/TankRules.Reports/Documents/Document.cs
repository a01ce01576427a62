using TankRules.Engine.Files;
using TankRules.Language.Units;
using TankRules.Reports.Model;
using TankRules.Reports.Templating;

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

/// <summary>A model, and the formats in which it can be written.</summary>
internal sealed class Document(DocumentModel model)
{
    private TemplateWriter? _templateWriter;

    public DocumentModel Model => model;

    private TemplateWriter TemplateWriter => _templateWriter ??= TemplateWriter.Of(model);

    private Paper UsualPaper => model.Units == UnitSystem.Us ? Paper.Letter : Paper.A4;

    public static DocumentFormat FormatOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".HTML" or ".HTM" => DocumentFormat.Html,
            ".MD" => DocumentFormat.Markdown,
            ".PDF" => DocumentFormat.Pdf,
            _ => throw ReportFaults.UnknownFormat(path),
        };

    public string ToMarkdown(Templates templates, CancellationToken cancellation = default) =>
        TemplateWriter.ToMarkdown(templates, cancellation);

    /// <param name="paper">Null leaves the choice to whoever prints it.</param>
    public string ToHtml(Templates templates, Paper? paper = null, CancellationToken cancellation = default) =>
        TemplateWriter.ToHtml(templates, paper, cancellation);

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
        switch (FormatOf(path))
        {
            case DocumentFormat.Html:
                OutputFile.Write(path, ToHtml(templates, paper, cancellation), inputs);
                break;
            case DocumentFormat.Markdown:
                OutputFile.Write(path, ToMarkdown(templates, cancellation), inputs);
                break;
            case DocumentFormat.Pdf:
                var browser = Browser.Find();
                var pdf = browser.Print(ToHtml(templates, paper ?? UsualPaper, cancellation), cancellation);
                OutputFile.Write(path, stream => stream.Write(pdf), inputs);
                break;
        }
    }
}
