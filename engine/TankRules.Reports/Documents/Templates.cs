using System.Collections.Concurrent;
using Scriban;
using Scriban.Parsing;
using TankRules.Engine.Files;
using TankRules.Language.Text;
using TankRules.Reports.Templating;

namespace TankRules.Reports.Documents;

/// <summary>The shipped templates, and the user's over them. It may be shared between threads.</summary>
internal sealed class Templates
{
    public const string Extension = ".sbn";

    private static readonly string ShippedFolder = Path.Combine(Installation.DataFolder, "templates");

    private readonly string[] _folders;
    private readonly ConcurrentDictionary<string, Lazy<Template>> _parsed = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, SourceFile> _texts = new(StringComparer.Ordinal);

    /// <param name="folder">Its files take the place of the shipped ones of the same name.</param>
    public Templates(string? folder = null)
    {
        if (folder is not null && !Directory.Exists(folder))
        {
            throw ReportFaults.NoTemplateFolder(folder);
        }

        _folders = folder is null ? [ShippedFolder] : [folder, ShippedFolder];
    }

    public static Templates Shipped { get; } = new();

    /// <summary>Every file that a document may be made from.</summary>
    public IEnumerable<string> Files => _folders.SelectMany(FilesUnder).Where(IsUsable);

    /// <summary>Parses templates on another thread. A fault in one is reported when it is rendered.</summary>
    public void Prepare(params string[] names) => new Thread(() => WarmUp(names)) { IsBackground = true }.Start();

    public Template Parsed(string name) =>
        _parsed.GetOrAdd(name, key => new Lazy<Template>(() => Parse(key + Extension))).Value;

    public SourceFile Text(string file) => _texts.GetOrAdd(file, key => TextFiles.Unicode.Read(Locate(key)));

    /// <summary>A file of the templates' folders. No name leads out of them.</summary>
    public string Locate(string file)
    {
        foreach (var folder in _folders)
        {
            var resolved = Confined.Resolve(folder, file) ?? throw ReportFaults.OutsideTemplates(file);
            if (File.Exists(resolved))
            {
                return Path.Combine(folder, file);
            }
        }

        throw ReportFaults.NoTemplate(file);
    }

    /// <summary>Null for a place in none of the files that were read.</summary>
    public Span? PlaceOf(SourceSpan span)
    {
        if (_texts.Values.FirstOrDefault(file => file.Path == span.FileName) is not { } source)
        {
            return null;
        }

        var start = Math.Clamp(span.Start.Offset, 0, source.Text.Length);
        var end = Math.Clamp(span.End.Offset + 1, 0, source.Text.Length);
        return new Span(source, start, end);
    }

    private static IEnumerable<string> FilesUnder(string folder)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 4 };
        return Directory.EnumerateFiles(folder, "*", options).Order(StringComparer.Ordinal);
    }

    private static bool IsUsable(string path) =>
        Path.GetExtension(path) is Extension or ".css" or ".png" or ".jpg" or ".jpeg" or ".svg" or ".woff2";

    private void WarmUp(string[] names)
    {
        try
        {
            foreach (var name in names)
            {
                Parsed(name);
            }

            TemplateRun.WarmUp(this);

            // The first hash loads the system's cryptography.
            TextFiles.Hash("");
        }
        catch (BadInputException) { }
    }

    private Template Parse(string file)
    {
        var source = Text(file);
        var options = new ParserOptions { ExpressionDepthLimit = ReportLimits.TemplateNesting };
        var template = Template.Parse(source.Text, source.Path, options);
        if (template.HasErrors)
        {
            var first = template.Messages[0];
            throw ReportFaults.TemplateUnreadable(PlaceOf(first.Span), first.Message);
        }

        return template;
    }
}
