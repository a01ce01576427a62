using System.Globalization;
using System.Text;

namespace TankRules.Language.Text;

/// <summary>Puts phrases and diagnostics into words.</summary>
/// <param name="templates">What to say in place of each English template. One that it lacks stays English.</param>
internal sealed class Phrasebook(IReadOnlyDictionary<string, string>? templates)
{
    private const string CutStyle = "max";
    private const int ShownColumns = 120;
    private const int ShownCharacters = 2000;

    public static Phrasebook English { get; } = new(null);

    public string Message(Diagnostic diagnostic) => Word(diagnostic.Message);

    /// <summary>The advice of its fixes; null if it has none.</summary>
    public string? Hint(Diagnostic diagnostic) =>
        diagnostic.Fixes.Count == 0 ? null : string.Join(' ', diagnostic.Fixes.Select(fix => Word(fix.Advice)));

    public string MessageAndHint(Diagnostic diagnostic) => $"{Message(diagnostic)} {Hint(diagnostic)}".TrimEnd();

    /// <summary>The one-line form that editors pick up.</summary>
    public string Headline(Diagnostic diagnostic)
    {
        var place = diagnostic.Location?.ToString() ?? "tankrules";
        var severity = diagnostic.Severity == Severity.Error ? "error" : "warning";
        return $"{place}: {severity} {diagnostic.Code}: {PlainText.Shorten(Message(diagnostic), ShownCharacters)}";
    }

    /// <summary>The headline, the line with a marker under the fault, and the hint.</summary>
    public string InFull(Diagnostic diagnostic)
    {
        var text = new StringBuilder(PlainText.Of(Headline(diagnostic)));
        if (diagnostic.Location is { } span)
        {
            AppendMarkedLine(text, span);
        }

        if (Hint(diagnostic) is { } hint)
        {
            text.Append("\n  ").Append(PlainText.Of(PlainText.Shorten(hint, ShownCharacters)));
        }

        return text.ToString();
    }

    public string Word(Phrase phrase)
    {
        var template = templates?.GetValueOrDefault(phrase.Template) ?? phrase.Template;
        if (!template.Contains('{'))
        {
            return template;
        }

        var arguments = phrase.Arguments;
        var text = new StringBuilder();
        var done = 0;
        foreach (var hole in Hole.AllIn(template))
        {
            if (arguments.TryGetValue(hole.Name, out var value))
            {
                text.Append(template, done, hole.Start - done).Append(Fill(value, hole.Style));
                done = hole.End;
            }
        }

        return text.Append(template, done, template.Length - done).ToString();
    }

    private static void AppendMarkedLine(StringBuilder text, Span span)
    {
        var line = span.File.TextOfLine(span.Line);
        if (line.Length == 0)
        {
            return;
        }

        var skipped = span.Column > ShownColumns ? span.Column - ShownColumns / 2 : 0;
        var shown = line.Substring(skipped, Math.Min(line.Length - skipped, ShownColumns + 20));
        var indent = span.Column - 1 - skipped;
        var number = NumberText.Of(span.Line);
        text.Append("\n  ").Append(number).Append(" | ").Append(PlainText.Of(shown));
        text.Append("\n  ").Append(' ', number.Length).Append(" | ").Append(' ', indent);
        text.Append('^', Math.Max(1, Math.Min(span.End - span.Start, shown.Length - indent)));
    }

    private string Fill(object value, string style)
    {
        if (style.StartsWith(CutStyle, StringComparison.Ordinal))
        {
            var length = int.Parse(style[CutStyle.Length..], CultureInfo.InvariantCulture);
            return PlainText.Shorten(Fill(value, ""), length);
        }

        return value switch
        {
            int count when style.Contains('|') => style.Split('|')[count == 1 ? 0 : 1],
            double number => NumberText.Of(number),
            Phrase phrase => Word(phrase),
            Diagnostic inner => Message(inner),
            object[] items => List(items, style),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };
    }

    private string List(object[] items, string style) =>
        style switch
        {
            "and" when items.Length > 1 => Word(new Phrase("{others:, } and {last}", items[..^1], items[^1])),
            "or" when items.Length > 1 => Word(new Phrase("{others:, } or {last}", items[..^1], items[^1])),
            _ => string.Join(style, items.Select(item => Fill(item, ""))),
        };
}
