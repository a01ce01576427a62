using System.Text;
using TankRules.Language.Text;

namespace TankRules.Reports.Documents;

/// <summary>Content that a template writes as it is. Any other field is text, and is escaped.</summary>
internal abstract class Markup
{
    public abstract string ToHtml();

    public abstract string ToMarkdown();

    /// <summary>The caller answers for the escaping.</summary>
    public static Markup Raw(string html, string markdown = "") => new Verbatim(html, markdown);

    /// <summary>For the content and the attributes of HTML, SVG and MathML.</summary>
    public static string EscapeHtml(string text)
    {
        foreach (var c in text)
        {
            if (c is < ' ' or > '~' or '&' or '<' or '>' or '"' or '\'')
            {
                return PlainText
                    .Of(text)
                    .Replace("&", "&amp;")
                    .Replace("<", "&lt;")
                    .Replace(">", "&gt;")
                    .Replace("\"", "&quot;")
                    .Replace("'", "&#39;");
            }
        }

        return text;
    }

    /// <summary>For anywhere in a line, a table's cell included.</summary>
    public static string EscapeMarkdown(string text)
    {
        text = PlainText.Of(text).Trim();
        var escaped = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            if (EntityOf(text[i]) is { } entity)
            {
                escaped.Append(entity);
                continue;
            }

            if (IsMarkdownSyntax(text, i))
            {
                escaped.Append('\\');
            }

            escaped.Append(text[i]);
        }

        return escaped.ToString();
    }

    /// <summary>Text in a fixed-width face, such as a name or a formula as written.</summary>
    public static Markup Code(string text) => Raw($"<code>{EscapeHtml(text)}</code>", MarkdownCode(text));

    /// <summary>Several lines of source, with their spacing.</summary>
    public static Markup Listing(string text)
    {
        var lines = text.Replace("\t", "    ").TrimEnd().Split('\n');
        return Raw(
            $"<pre>{string.Join('\n', lines.Select(EscapeHtml))}</pre>",
            string.Concat(lines.Select(line => "\n    " + PlainText.Of(line)))
        );
    }

    // A bar would end a table's cell even within a code span.
    protected static string MarkdownCode(string text) =>
        text.Length == 0 || text.AsSpan().ContainsAny('`', '|') ? EscapeMarkdown(text) : $"`{PlainText.Of(text)}`";

    private static string? EntityOf(char c) =>
        c switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            _ => null,
        };

    private static bool IsMarkdownSyntax(string text, int i)
    {
        var next = i + 1 < text.Length ? text[i + 1] : ' ';
        return text[i] switch
        {
            '\\' or '`' or '*' or '[' or ']' or '|' or '#' or '~' or '$' or '@' => true,
            '_' => i == 0 || !char.IsLetterOrDigit(text[i - 1]) || !char.IsLetterOrDigit(next),
            '-' or '+' or '=' => i == 0 && !char.IsAsciiDigit(next),
            ':' => next == '/',
            '.' when text.AsSpan(0, i).EndsWith("www", StringComparison.OrdinalIgnoreCase) => true,
            '.' or ')' => i > 0 && next == ' ' && !text.AsSpan(0, i).ContainsAnyExceptInRange('0', '9'),
            _ => false,
        };
    }

    private sealed class Verbatim(string html, string markdown) : Markup
    {
        public override string ToHtml() => html;

        public override string ToMarkdown() => markdown;
    }
}
