namespace TankRules.Language.Text;

internal sealed record Span(SourceFile File, int Start, int End)
{
    public int Line => File.LineAt(Start);

    public int Column => Start - File.StartOfLine(Line) + 1;

    public string Text => File.Text[Start..End];

    public Span Through(Span last) => this with { End = last.End };

    /// <summary>Where a word first stands in it as a whole, or else last as a part of another, as in 6mm.</summary>
    public Span? Find(string word)
    {
        var text = Text;
        Span? found = null;
        for (var at = 0; at + word.Length <= text.Length; at++)
        {
            if (!text.AsSpan(at).StartsWith(word, StringComparison.Ordinal))
            {
                continue;
            }

            found = new Span(File, Start + at, Start + at + word.Length);
            if (!IsWordCharacter(text, at - 1) && !IsWordCharacter(text, at + word.Length))
            {
                break;
            }
        }

        return found;
    }

    public override string ToString() => FormattableString.Invariant($"{File.Path}({Line},{Column})");

    private static bool IsWordCharacter(string text, int at) =>
        at >= 0 && at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] == '_');
}
