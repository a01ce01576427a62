using System.Text;
using Scriban;
using Scriban.Functions;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;
using TankRules.Engine.Files;
using TankRules.Language;

namespace TankRules.Reports.Documents;

/// <summary>
/// One rendering. Left alone, Scriban cuts its output at 1 MiB, stops after 1,000 loop steps, escapes nothing and prints nothing for a
/// misspelt name.
/// </summary>
internal sealed class TemplateRun : TemplateContext
{
    private readonly Templates _templates;
    private readonly bool _isMarkdown;
    private readonly StringBuilder _text = new();

    public TemplateRun(Templates templates, bool isMarkdown, CancellationToken cancellation)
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
        BuiltinObject["stylesheet"] = new TemplateFunction(
            (name, _) =>
                Markup.Raw(
                    _templates
                        .Text(
                            name.EndsWith(".css", StringComparison.Ordinal)
                                ? name
                                : throw ReportFaults.NotEmbeddable(name)
                        )
                        .Text
                )
        );
        BuiltinObject["data_url"] = new TemplateFunction((name, _) => DataUrl(name));
        BuiltinObject["raw"] = new TemplateFunction((text, _) => Markup.Raw(text, text));
    }

    public string Render(Template template, View model)
    {
        PushOutput(new StringBuilderOutput(_text));
        PushGlobal(model.Fields);
        PushGlobal(new ScriptObject());
        Evaluate(template.Page!);
        return _text.ToString();
    }

    /// <summary>Loads the interpreter's code, so that the real rendering need not wait for it.</summary>
    public void WarmUp() =>
        Render(
            Template.Parse(
                "{{ for a in list; if a.b && a.b != 'c' || !for.last; raw a.b; a.b; end; end; list.size > 0 ? list.size : 0 }}."
            ),
            new View { ["list"] = new[] { new View { ["b"] = "b" } } }
        );

    public override TemplateContext Write(SourceSpan span, object? textAsObject) =>
        textAsObject switch
        {
            null => this,
            Markup markup => Write(_isMarkdown ? markup.ToMarkdown() : markup.ToHtml()),
            _ when (textAsObject as string ?? ObjectToString(textAsObject) ?? "") is var text => Write(
                _isMarkdown ? Markup.EscapeMarkdown(text) : Markup.EscapeHtml(text)
            ),
            _ => this,
        };

    protected override bool OnStepLoop(ScriptLoopStatementBase loop) =>
        _text.Length <= ReportLimits.Characters ? true : throw ReportFaults.TooLong();

    // The included template sees the fields of its argument before the model's.
    private object? Include(string name, object? fields)
    {
        var template = _templates.Parsed(name);
        PushGlobal(fields as ScriptObject ?? []);
        Evaluate(template.Page!);
        PopGlobal();
        return null;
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
        var url =
            $"data:{type};base64,{Convert.ToBase64String(file.Length <= Limits.FileBytes ? File.ReadAllBytes(file.FullName) : throw FileFaults.TooLarge(name))}";
        return Markup.Raw(url, url);
    }

    /// <summary>Scriban's own functions are imported by reflection, which is slow, so only when a template asks for them.</summary>
    private sealed class Library : ScriptObject
    {
        public override bool TryGetValue(TemplateContext? context, SourceSpan span, string member, out object? value)
        {
            if (!base.TryGetValue(context, span, member, out value) && member is "array" or "string" or "math")
            {
                SetValue(
                    member,
                    value = member switch
                    {
                        "array" => new ArrayFunctions(),
                        "string" => new StringFunctions(),
                        _ => new MathFunctions(),
                    },
                    readOnly: true
                );
            }

            return value is not null;
        }
    }
}
