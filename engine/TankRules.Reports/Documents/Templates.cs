using System.Collections.Concurrent;
using Scriban;
using Scriban.Parsing;
using Scriban.Syntax;
using TankRules.Engine.Files;
using TankRules.Language.Text;

namespace TankRules.Reports.Documents;

/// <summary>The shipped templates, and the user's over them. It may be shared between threads.</summary>
internal sealed class Templates
{
    public const string Extension = ".sbn";

    private static readonly string ShippedFolder = Path.Combine(Installation.DataFolder, "templates");

    private readonly string? _folder;
    private readonly ConcurrentDictionary<string, Lazy<Template>> _parsed = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, SourceFile> _texts = new(StringComparer.Ordinal);

    /// <param name="folder">Its files take the place of the shipped ones of the same name.</param>
    public Templates(string? folder = null) =>
        _folder = folder is null || Directory.Exists(folder) ? folder : throw ReportFaults.NoTemplateFolder(folder);

    public static Templates Shipped { get; } = new();

    /// <summary>Every file that a document may be made from.</summary>
    public IEnumerable<string> Files =>
        new[] { _folder, ShippedFolder }
            .OfType<string>()
            .SelectMany(folder =>
                Directory
                    .EnumerateFiles(
                        folder,
                        "*",
                        new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 4 }
                    )
                    .Order(StringComparer.Ordinal)
            )
            .Where(path =>
                Path.GetExtension(path) is Extension or ".css" or ".png" or ".jpg" or ".jpeg" or ".svg" or ".woff2"
            );

    /// <summary>Parses templates on another thread. A fault in one is reported when it is rendered.</summary>
    public void Prepare(params string[] names) =>
        new Thread(() =>
        {
            try
            {
                Array.ForEach(names, name => Parsed(name));
                new TemplateRun(this, isMarkdown: false, default).WarmUp();

                // The first hash loads the system's cryptography.
                TextFiles.Hash("");
            }
            catch (BadInputException) { }
        })
        {
            IsBackground = true,
        }.Start();

    /// <param name="name">Such as "check.md". Text is escaped for Markdown if the name ends so, and otherwise for HTML.</param>
    public string Render(string name, View model, CancellationToken cancellation = default)
    {
        try
        {
            return new TemplateRun(this, name.EndsWith(".md", StringComparison.Ordinal), cancellation).Render(
                Parsed(name),
                model
            );
        }
        catch (ScriptRuntimeException fault)
        {
            cancellation.ThrowIfCancellationRequested();
            throw fault.GetBaseException() is BadInputException refusal
                ? new BadInputException([
                    .. refusal.Diagnostics.Select(each =>
                        each with
                        {
                            Location = each.Location ?? PlaceOf(fault.Span),
                        }
                    ),
                ])
                : ReportFaults.TemplateFailed(PlaceOf(fault.Span), fault.OriginalMessage);
        }
    }

    public Template Parsed(string name) =>
        _parsed.GetOrAdd(name, key => new Lazy<Template>(() => Parse(key + Extension))).Value;

    public SourceFile Text(string file) => _texts.GetOrAdd(file, key => TextFiles.Unicode.Read(Locate(key)));

    /// <summary>A file of the templates' folders. No name leads out of them.</summary>
    public string Locate(string file)
    {
        foreach (var folder in _folder is null ? [ShippedFolder] : new[] { _folder, ShippedFolder })
        {
            if (File.Exists(Confined.Resolve(folder, file) ?? throw ReportFaults.OutsideTemplates(file)))
            {
                return Path.Combine(folder, file);
            }
        }

        throw ReportFaults.NoTemplate(file);
    }

    private Template Parse(string file)
    {
        var source = Text(file);
        var template = Template.Parse(
            source.Text,
            source.Path,
            new ParserOptions { ExpressionDepthLimit = ReportLimits.TemplateNesting }
        );
        return template.HasErrors
            ? throw ReportFaults.TemplateUnreadable(PlaceOf(template.Messages[0].Span), template.Messages[0].Message)
            : template;
    }

    private Span? PlaceOf(SourceSpan span) =>
        _texts.Values.FirstOrDefault(file => file.Path == span.FileName) is { } source
            ? new Span(
                source,
                Math.Clamp(span.Start.Offset, 0, source.Text.Length),
                Math.Clamp(span.End.Offset + 1, 0, source.Text.Length)
            )
            : null;
}
