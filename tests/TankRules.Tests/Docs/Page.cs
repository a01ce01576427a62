using System.Text.RegularExpressions;

namespace TankRules.Tests.Docs;

/// <param name="Lead">The paragraph above it.</param>
internal sealed record Snippet(string Language, string Text, string Lead)
{
    public string[] Lines => Text.TrimEnd('\n').Split('\n');
}

/// <summary>Reads and writes the Markdown of docs/.</summary>
internal static class Page
{
    public static List<Snippet> Snippets(string name)
    {
        var text = File.ReadAllText(Project.PathOf("docs/" + name)).ReplaceLineEndings("\n");
        return
        [
            .. Regex
                .Matches(text, @"^```(\w+)\n(.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)
                .Select(block => new Snippet(
                    block.Groups[1].Value,
                    block.Groups[2].Value,
                    text[..block.Index].TrimEnd().Split("\n\n")[^1]
                )),
        ];
    }

    public static string GeneratedFrom(string source) =>
        $"<!-- Generated from {source}. To rewrite it: UPDATE_SNAPSHOTS=1 dotnet test tests/TankRules.Tests --filter Category=GeneratedDocs -->";

    public static string Table(string[] header, IEnumerable<string[]> rows) =>
        string.Join(
            '\n',
            rows.Prepend(header)
                .Select(row => $"| {string.Join(" | ", row.Select(cell => cell.Replace("|", "\\|")))} |")
                .Select((line, i) => i > 0 ? line : $"{line}\n|{string.Concat(header.Select(_ => "---|"))}")
        );

    /// <summary>Text that Markdown must not read as emphasis or as a tag.</summary>
    public static string Plain(string text) => Regex.Replace(text, @"[*`]|<(?=\w)|(?<!\w)_", @"\$0");
}
