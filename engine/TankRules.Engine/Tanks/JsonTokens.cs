using Newtonsoft.Json;
using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

/// <summary>JSON tokens with their places, without the comments, and with numbers as they were written.</summary>
internal sealed class JsonTokens(Span text) : IDisposable
{
    private readonly SourceFile _lines =
        text is { Start: 0, File.FirstLine: 1 } && text.End == text.File.Text.Length
            ? text.File
            : new SourceFile("", text.Text);

    private readonly JsonTextReader _reader = new(new StringReader(text.Text))
    {
        DateParseHandling = DateParseHandling.None,
        MaxDepth = Limits.JsonNesting,
        SupportMultipleContent = true,
    };

    public JsonToken Kind => _reader.TokenType;

    /// <summary>Of a key or a value. Newtonsoft would read 010 as 8, so a number is given as its text.</summary>
    public string Text => Kind is JsonToken.PropertyName or JsonToken.String ? (string)_reader.Value! : Place.Text;

    public Span Place
    {
        get
        {
            var end = EndOfToken();
            var start = StartOfToken(end);
            return new Span(text.File, text.Start + start, text.Start + end);
        }
    }

    /// <summary>Calls <paramref name="read"/> on the first token, and refuses whatever follows the value.</summary>
    public static void Read(Span json, Action<JsonTokens> read)
    {
        using var tokens = new JsonTokens(json);
        tokens.Next();
        read(tokens);
        if (tokens.TryNext())
        {
            throw TankFaults.TextAfterEnd(tokens.Place);
        }
    }

    /// <summary>Moves to the next token, which must exist.</summary>
    public JsonToken Next() => TryNext() ? Kind : throw TankFaults.CutShort(Place);

    /// <summary>Moves to the last token of the current value.</summary>
    public void Skip()
    {
        var depth = _reader.Depth;
        while (
            Kind is JsonToken.StartObject or JsonToken.StartArray or JsonToken.StartConstructor || _reader.Depth > depth
        )
        {
            Next();
        }
    }

    public void Dispose() => _reader.Close();

    private static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c is '.' or '-' or '+' or '_' or '$';

    // After a key, the reader stands past its colon.
    private int EndOfToken()
    {
        var source = _lines.Text;
        var end = Math.Min(_lines.StartOfLine(_reader.LineNumber) + _reader.LinePosition, source.Length);
        while (
            Kind == JsonToken.PropertyName && end > 0 && (source[end - 1] == ':' || char.IsWhiteSpace(source[end - 1]))
        )
        {
            end--;
        }

        return end;
    }

    private int StartOfToken(int end)
    {
        var source = _lines.Text;
        var start = Math.Max(0, end - 1);
        var isQuoted = Kind is JsonToken.PropertyName or JsonToken.String && source[start] is '"' or '\'';
        if (isQuoted)
        {
            var quote = source[start];
            do
            {
                start--;
            } while (start > 0 && (source[start] != quote || source[start - 1] == '\\'));

            return Math.Max(0, start);
        }

        while (start > 0 && IsWordCharacter(source[start]) && IsWordCharacter(source[start - 1]))
        {
            start--;
        }

        return start;
    }

    private bool TryNext()
    {
        try
        {
            while (_reader.Read())
            {
                if (Kind != JsonToken.Comment)
                {
                    return true;
                }
            }

            return false;
        }
        catch (JsonReaderException fault)
        {
            var offset = _lines.StartOfLine(fault.LineNumber) + fault.LinePosition;
            var start = text.Start + Math.Clamp(offset, 0, _lines.Text.Length);
            var at = new Span(text.File, start, Math.Min(start + 1, text.End));
            throw TankFaults.Malformed(at, fault.Message.Split(" Path '")[0]);
        }
    }
}
