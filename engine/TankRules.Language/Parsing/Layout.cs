using TankRules.Language.Text;

namespace TankRules.Language.Parsing;

/// <summary>A line, without its comment, and the lines indented under it.</summary>
internal sealed class Block(SourceFile file, int start, int lineEnd, int indent)
{
    public int Indent => indent;
    public List<Block> Children { get; } = [];
    public Span Line => new(file, start, lineEnd);

    /// <summary>The line together with those that continue it.</summary>
    public Span Whole
    {
        get
        {
            var last = this;
            while (last.Children.Count > 0)
            {
                last = last.Children[^1];
            }

            return Line.Through(last.Line);
        }
    }

    public string FirstWord
    {
        get
        {
            var end = start;
            while (end < lineEnd && Lexemes.ContinuesName(file.Text[end]))
            {
                end++;
            }

            return file.Text[start..Math.Max(end, start + 1)];
        }
    }
}

/// <summary>
/// Splits a file into blocks by indentation, so that each statement is parsed alone and its faults stay its own.
/// </summary>
internal static class Layout
{
    private const int TabWidth = 4;

    /// <param name="mostBlocks">Stops when so many top-level blocks have begun.</param>
    public static List<Block> Split(SourceFile file, int mostBlocks = int.MaxValue)
    {
        var text = file.Text;
        var roots = new List<Block>();
        var open = new Stack<Block>();
        for (int start = 0, end; start < text.Length && roots.Count < mostBlocks; start = end + 1)
        {
            var newline = text.IndexOf('\n', start);
            end = newline < 0 ? text.Length : newline;
            var indent = 0;
            for (; start < end && char.IsWhiteSpace(text[start]); start++)
            {
                indent += text[start] == '\t' ? TabWidth - indent % TabWidth : 1;
            }

            var contentEnd = ContentEnd(text, start, end);
            if (contentEnd == start)
            {
                continue;
            }

            while (open.Count > 0 && open.Peek().Indent >= indent)
            {
                open.Pop();
            }

            var block = new Block(file, start, contentEnd, indent);
            var siblings = open.Count > 0 ? open.Peek().Children : roots;
            siblings.Add(block);
            open.Push(block);
        }

        return roots;
    }

    private static int ContentEnd(string text, int start, int end)
    {
        if (text.AsSpan(start, end - start).Contains('#'))
        {
            var inQuotes = false;
            for (var i = start; i < end; i++)
            {
                if (text[i] == '\\' && inQuotes)
                {
                    i++;
                }
                else if (text[i] == '"')
                {
                    inQuotes = !inQuotes;
                }
                else if (text[i] == '#' && !inQuotes)
                {
                    end = i;
                }
            }
        }

        return start + text.AsSpan(start, end - start).TrimEnd().Length;
    }
}
