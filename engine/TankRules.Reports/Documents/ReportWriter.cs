using TankRules.Reports.Templating;

namespace TankRules.Reports.Documents;

/// <summary>The files that one document goes to.</summary>
internal sealed class ReportWriter
{
    private readonly IReadOnlyList<string> _files;
    private readonly Templates _templates;
    private readonly Paper? _paper;
    private readonly CancellationToken _cancellation;

    /// <param name="needed">The templates to parse ahead, without their extensions.</param>
    public ReportWriter(
        IReadOnlyList<string> files,
        Templates templates,
        IReadOnlyList<string> needed,
        Paper? paper,
        CancellationToken cancellation
    )
    {
        _files = files;
        _templates = templates;
        _paper = paper;
        _cancellation = cancellation;

        // A wrong extension or a missing browser is refused before the work.
        foreach (var file in files)
        {
            if (Document.FormatOf(file) == DocumentFormat.Pdf)
            {
                Browser.Find();
            }
        }

        if (Document.FormatOf(files[0]) == DocumentFormat.Markdown)
        {
            templates.Prepare([.. needed.Select(name => name + ".md")]);
        }
        else
        {
            templates.Prepare([.. needed.Select(name => name + ".html"), TemplateNames.Page]);
        }
    }

    /// <param name="inputs">Files that the run read, which it must never overwrite.</param>
    public void Write(Document document, IEnumerable<string> inputs)
    {
        foreach (var file in _files)
        {
            document.Write(file, _templates, inputs, _paper, _cancellation);
        }
    }
}
