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
            var source = _lines.Text;
            var end = Math.Min(_lines.StartOfLine(_reader.LineNumber) + _reader.LinePosition, _lines.Text.Length);
            while (
                Kind == JsonToken.PropertyName
                && end > 0
                && (source[end - 1] == ':' || char.IsWhiteSpace(source[end - 1]))
            )
            {
                end--;
            }

            var start = Math.Max(0, end - 1);
            var isQuoted = Kind is JsonToken.PropertyName or JsonToken.String && source[start] is '"' or '\'';
            if (isQuoted)
            {
                for (start--; start > 0 && (source[start] != source[end - 1] || source[start - 1] == '\\'); )
                {
                    start--;
                }
            }

            while (!isQuoted && start > 0 && IsWordCharacter(source[start]) && IsWordCharacter(source[start - 1]))
            {
                start--;
            }

            return new Span(text.File, text.Start + Math.Max(0, start), text.Start + end);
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
        for (
            var depth = _reader.Depth;
            Kind is JsonToken.StartObject or JsonToken.StartArray or JsonToken.StartConstructor
                || _reader.Depth > depth;

        )
        {
            Next();
        }
    }

    public void Dispose() => _reader.Close();

    private static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c is '.' or '-' or '+' or '_' or '$';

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
            var at =
                text.Start
                + Math.Clamp(_lines.StartOfLine(fault.LineNumber) + fault.LinePosition, 0, _lines.Text.Length);
            throw TankFaults.Malformed(
                new Span(text.File, at, Math.Min(at + 1, text.End)),
                fault.Message.Split(" Path '")[0]
            );
        }
    }
}
