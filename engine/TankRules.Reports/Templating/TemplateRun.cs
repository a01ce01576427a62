using System.Text;
using Scriban;
using Scriban.Functions;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;
using TankRules.Engine.Files;
using TankRules.Language;
using TankRules.Language.Text;
using TankRules.Reports.Documents;

namespace TankRules.Reports.Templating;

/// <summary>
/// One rendering. Left alone, Scriban cuts its output at 1 MiB, stops after 1,000 loop steps, escapes nothing and
/// prints nothing for a misspelt name.
/// </summary>
internal sealed class TemplateRun : TemplateContext
{
    private readonly Templates _templates;
    private readonly bool _isMarkdown;
    private readonly StringBuilder _text = new();

    private TemplateRun(Templates templates, bool isMarkdown, CancellationToken cancellation)
        : base(new Library())
    {
        _templates = templates;
        _isMarkdown = isMarkdown;
        CancellationToken = cancellation;
        LimitToString = 0;
        LoopLimit = ReportLimits.LoopSteps;
        AutoIndent = false;
        NewLine = "\n";
        StrictVariables = true;
        EnableRelaxedMemberAccess = false;
        EnableRelaxedTargetAccess = false;
        MemberFilter = _ => false;
        BuiltinObject["include"] = new TemplateFunction(Include);
        BuiltinObject["stylesheet"] = new TemplateFunction((name, _) => Stylesheet(name));
        BuiltinObject["data_url"] = new TemplateFunction((name, _) => DataUrl(name));
        BuiltinObject["raw"] = new TemplateFunction((text, _) => Markup.Raw(text, text));
    }

    /// <param name="name">
    /// Such as "check.md". Text is escaped for Markdown if it ends so, and otherwise for HTML.
    /// </param>
    public static string Render(Templates templates, string name, View fields, CancellationToken cancellation)
    {
        var isMarkdown = name.EndsWith(".md", StringComparison.Ordinal);
        try
        {
            return new TemplateRun(templates, isMarkdown, cancellation).Fill(templates.Parsed(name), fields);
        }
        catch (ScriptRuntimeException fault)
        {
            cancellation.ThrowIfCancellationRequested();
            throw Explained(fault, templates.PlaceOf(fault.Span));
        }
    }

    /// <summary>Loads the interpreter's code, so that the real rendering need not wait for it.</summary>
    public static void WarmUp(Templates templates)
    {
        var sample = Template.Parse(
            "{{ for a in list; if a.b && a.b != 'c' || !for.last; raw a.b; a.b; end; end; "
                + "list.size > 0 ? list.size : 0 }}."
        );
        var fields = new View { ["list"] = new[] { new View { ["b"] = "b" } } };
        new TemplateRun(templates, isMarkdown: false, default).Fill(sample, fields);
    }

    public override TemplateContext Write(SourceSpan span, object? textAsObject) =>
        textAsObject switch
        {
            null => this,
            Markup markup => Write(_isMarkdown ? markup.ToMarkdown() : markup.ToHtml()),
            string text => Write(Escaped(text)),
            _ => Write(Escaped(ObjectToString(textAsObject) ?? "")),
        };

    protected override bool OnStepLoop(ScriptLoopStatementBase loop)
    {
        if (_text.Length > ReportLimits.Characters)
        {
            throw ReportFaults.TooLong();
        }

        return true;
    }

    private static BadInputException Explained(ScriptRuntimeException fault, Span? place)
    {
        if (fault.GetBaseException() is not BadInputException refusal)
        {
            return ReportFaults.TemplateFailed(place, fault.OriginalMessage);
        }

        var placed = refusal.Diagnostics.Select(each => each with { Location = each.Location ?? place });
        return new BadInputException([.. placed]);
    }

    private string Fill(Template template, View fields)
    {
        PushOutput(new StringBuilderOutput(_text));
        PushGlobal(fields.Fields);
        PushGlobal(new ScriptObject());
        Evaluate(template.Page!);
        return _text.ToString();
    }

    private string Escaped(string text) => _isMarkdown ? Markup.EscapeMarkdown(text) : Markup.EscapeHtml(text);

    // The included template sees the fields of its argument before the document's.
    private object? Include(string name, object? fields)
    {
        var template = _templates.Parsed(name);
        PushGlobal(fields as ScriptObject ?? []);
        Evaluate(template.Page!);
        PopGlobal();
        return null;
    }

    private Markup Stylesheet(string name)
    {
        if (!name.EndsWith(".css", StringComparison.Ordinal))
        {
            throw ReportFaults.NotEmbeddable(name);
        }

        return Markup.Raw(_templates.Text(name).Text);
    }

    private Markup DataUrl(string name)
    {
        var type = Path.GetExtension(name) switch
        {
            ".png" => "image/png",
            ".jpg" or ".jpeg" => "image/jpeg",
            ".svg" => "image/svg+xml",
            ".woff2" => "font/woff2",
            _ => throw ReportFaults.NotEmbeddable(name),
        };
        var file = new FileInfo(_templates.Locate(name));
        if (file.Length > Limits.FileBytes)
        {
            throw FileFaults.TooLarge(name);
        }

        var url = $"data:{type};base64,{Convert.ToBase64String(File.ReadAllBytes(file.FullName))}";
        return Markup.Raw(url, url);
    }

    /// <summary>
    /// Scriban imports its own functions by reflection, which is slow, so only when they are asked for.
    /// </summary>
    private sealed class Library : ScriptObject
    {
        public override bool TryGetValue(TemplateContext? context, SourceSpan span, string member, out object? value)
        {
            if (!base.TryGetValue(context, span, member, out value) && member is "array" or "string" or "math")
            {
                value = member switch
                {
                    "array" => new ArrayFunctions(),
                    "string" => new StringFunctions(),
                    _ => new MathFunctions(),
                };
                SetValue(member, value, readOnly: true);
            }

            return value is not null;
        }
    }
}
