using System.Globalization;
using System.Text;

namespace TankRules.Language.Text;

internal enum Severity
{
    Error,
    Warning,
}

/// <param name="Hint">The likely fix.</param>
internal sealed record Diagnostic(Severity Severity, string Code, string Message, Span? Location, string? Hint = null)
{
    private const int ShownColumns = 120;
    private const int ShownCharacters = 2000;

    /// <summary>A warning for whoever keeps the rule files, which bears on no result.</summary>
    public bool IsForLintOnly { get; init; }

    /// <summary>The one-line form that editors pick up.</summary>
    public string Headline =>
        $"{Location?.ToString() ?? "tankrules"}: {(Severity == Severity.Error ? "error" : "warning")} {Code}: {PlainText.Shorten(Message, ShownCharacters)}";

    /// <summary>The headline, the line with a marker under the fault, and the hint.</summary>
    public override string ToString()
    {
        var text = new StringBuilder(PlainText.Of(Headline));
        if (Location is { } span && span.File.TextOfLine(span.Line) is { Length: > 0 } line)
        {
            var skipped = span.Column > ShownColumns ? span.Column - ShownColumns / 2 : 0;
            var shown = line.Substring(skipped, Math.Min(line.Length - skipped, ShownColumns + 20));
            var indent = span.Column - 1 - skipped;
            var number = span.Line.ToString(CultureInfo.InvariantCulture);
            text.Append("\n  ").Append(number).Append(" | ").Append(PlainText.Of(shown));
            text.Append("\n  ").Append(' ', number.Length).Append(" | ").Append(' ', indent);
            text.Append('^', Math.Max(1, Math.Min(span.End - span.Start, shown.Length - indent)));
        }

        return (
            Hint is null ? text : text.Append("\n  ").Append(PlainText.Of(PlainText.Shorten(Hint, ShownCharacters)))
        ).ToString();
    }
}
