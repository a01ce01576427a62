namespace TankRules.Language.Text;

/// <summary>A named text, with its line endings made alike.</summary>
/// <param name="firstLine">Its place in a larger file of which it is a part, such as one row of a register.</param>
internal sealed class SourceFile(string path, string text, int firstLine = 1)
{
    private int[]? _lineStarts;

    public string Path { get; } = path;

    public string Text { get; } = text.Contains('\r') ? text.Replace("\r\n", "\n").Replace('\r', '\n') : text;

    public int FirstLine => firstLine;

    public Span Whole => new(this, 0, Text.Length);

    private int[] LineStarts => _lineStarts ??= FindLineStarts(Text);

    /// <summary>Lines and columns count from 1.</summary>
    public int LineAt(int offset)
    {
        var found = Array.BinarySearch(LineStarts, offset);
        return firstLine + (found >= 0 ? found : ~found - 1);
    }

    public int StartOfLine(int line) => LineStarts[Math.Clamp(line - firstLine, 0, LineStarts.Length - 1)];

    public string TextOfLine(int line)
    {
        var isLast = line - firstLine + 1 >= LineStarts.Length;
        var end = isLast ? Text.Length : StartOfLine(line + 1) - 1;
        return Text[StartOfLine(line)..end];
    }

    private static int[] FindLineStarts(string text)
    {
        var starts = new List<int> { 0 };
        for (var end = text.IndexOf('\n'); end >= 0; end = text.IndexOf('\n', end + 1))
        {
            starts.Add(end + 1);
        }

        return [.. starts];
    }
}
