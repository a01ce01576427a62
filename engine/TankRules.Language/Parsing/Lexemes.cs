using System.Globalization;
using System.Text;
using Sprache;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;
using static TankRules.Language.Parsing.Combinators;

namespace TankRules.Language.Parsing;

/// <summary>
/// The words of the language. Each takes its characters in one step, which is many times faster than one parser a
/// character.
/// </summary>
internal static class Lexemes
{
    public static readonly IReadOnlySet<string> Reserved = new HashSet<string>(StringComparer.Ordinal)
    {
        "and",
        "or",
        "not",
        "if",
        "then",
        "else",
        "when",
        "otherwise",
        "for",
        "each",
        "where",
        "from",
        "to",
        "with",
        "giving",
        "is",
        "as",
    };

    /// <summary>A name or a dotted path.</summary>
    public static readonly Parser<NameExpr> Name = Lexeme(NameLength, span =>
        Reserved.Contains(span.Text) ? null : new NameExpr(span.Text) { Span = span }
    );

    public static readonly Parser<NameExpr> SimpleName = Name.Where(name => !name.Name.Contains('.'));

    /// <summary>An id such as <c>en1993-4-2</c>.</summary>
    public static readonly Parser<Word> Id = Run(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.');

    public static readonly Parser<Word> IdWithEdition = Run(c =>
        char.IsLetterOrDigit(c) || c is '-' or '_' or '.' or ':'
    );

    public static readonly Parser<Word> RestOfLine = Run(c => c is not ('\0' or '\n'));

    public static readonly Parser<Word> Quoted = Lexeme(QuotedLength, span => new Word(Unescape(span.Text), span));

    /// <summary>Quoted pieces in a row, which is how a long text goes on in the next line.</summary>
    public static readonly Parser<string> Prose = Quoted
        .AtLeastOnce()
        .Select(pieces => string.Join(' ', pieces.Select(piece => piece.Text)));

    public static readonly Parser<Unit> UnitName = Lexeme(
        at => UnitParser.Scan(at.Source, at.Position, at.Statement.End) - at.Position,
        ReadUnit
    );

    public static readonly Parser<NumberExpr> BareNumber = Lexeme(NumberLength, ReadNumber);

    public static readonly Parser<string> Minus = Symbol("-").Or(Symbol("−", meaning: "-"));

    public static readonly Parser<NumberExpr> Number =
        from start in Here
        from number in BareNumber
        from unit in UnitName.OrNull()
        from end in Here
        select unit is null ? number : new NumberExpr(number.Value, number.Text, unit) { Span = start.SpanTo(end) };

    public static readonly Parser<NumberExpr> SignedNumber = Number.Or(Number.After(Minus).Select(Negated));

    public static bool ContinuesName(char c) => char.IsLetterOrDigit(c) || c == '_';

    public static NumberExpr Negated(NumberExpr number) =>
        new(-number.Value, "-" + number.Text, number.Unit) { Span = number.Span };

    public static Parser<string> Symbol(string text, string? meaning = null) =>
        input =>
            ((Cursor)input).StartsWith(text)
                ? Result.Success(meaning ?? text, ((Cursor)input).Skip(text.Length))
                : NoMatch<string>.Result;

    /// <summary>One or more whole words.</summary>
    public static Parser<string> Keyword(string phrase)
    {
        var words = phrase.Split(' ');
        return input =>
        {
            var at = (Cursor)input;
            foreach (var word in words)
            {
                if (!at.StartsWith(word) || ContinuesName(at.Peek(word.Length)))
                {
                    return NoMatch<string>.Result;
                }

                at = at.Skip(word.Length);
            }

            return Result.Success(phrase, at);
        };
    }

    public static Parser<string> AnyKeyword(params string[] phrases) =>
        phrases.Select(Keyword).Aggregate(QuietCombinators.Or);

    private static Parser<T> Lexeme<T>(Func<Cursor, int> measure, Func<Span, T?> read)
        where T : class =>
        input =>
        {
            var at = (Cursor)input;
            var length = measure(at);
            return length > 0 && read(at.SpanOf(length)) is { } value
                ? Result.Success(value, at.Skip(length))
                : NoMatch<T>.Result;
        };

    private static Parser<Word> Run(Func<char, bool> belongs) =>
        Lexeme(at => LengthWhile(at, 0, belongs), span => new Word(span.Text, span));

    private static int LengthWhile(Cursor at, int length, Func<char, bool> belongs)
    {
        while (belongs(at.Peek(length)))
        {
            length++;
        }

        return length;
    }

    private static int NameLength(Cursor at)
    {
        var length = 0;
        while (char.IsLetter(at.Peek(length)))
        {
            while (ContinuesName(at.Peek(length)))
            {
                length++;
            }

            if (at.Peek(length) == '.' && char.IsLetter(at.Peek(length + 1)))
            {
                length++;
            }
        }

        return length;
    }

    private static int NumberLength(Cursor at)
    {
        var length = LengthWhile(at, 0, char.IsAsciiDigit);
        if (length > 0 && at.Peek(length) == '.' && char.IsAsciiDigit(at.Peek(length + 1)))
        {
            length = LengthWhile(at, length + 1, char.IsAsciiDigit);
        }

        var exponent = length + (at.Peek(length + 1) is '-' or '+' ? 2 : 1);
        return length > 0 && at.Peek(length) is 'e' or 'E' && char.IsAsciiDigit(at.Peek(exponent))
            ? LengthWhile(at, exponent, char.IsAsciiDigit)
            : length;
    }

    private static int QuotedLength(Cursor at)
    {
        if (at.Current != '"')
        {
            return 0;
        }

        var length = 1;
        while (at.Peek(length) is not ('"' or '\n' or '\0'))
        {
            length += at.Peek(length) == '\\' && at.Peek(length + 1) is '"' or '\\' ? 2 : 1;
        }

        return at.Peek(length) == '"' ? length + 1 : throw SyntaxFaults.UnclosedText(at.SpanOf(length));
    }

    private static Unit? ReadUnit(Span span)
    {
        if (Reserved.Contains(span.Text))
        {
            return null;
        }

        return UnitParser.TryParse(span.Text, out var unknown) ?? throw SyntaxFaults.UnknownUnit(span, unknown);
    }

    private static NumberExpr ReadNumber(Span span)
    {
        var value = double.Parse(span.Text, NumberStyles.Float, CultureInfo.InvariantCulture);
        return value < 1e100 ? new NumberExpr(value, span.Text) { Span = span } : throw SyntaxFaults.BadNumber(span);
    }

    private static string Unescape(string quoted)
    {
        var text = new StringBuilder(quoted.Length);
        for (var i = 1; i < quoted.Length - 1; i++)
        {
            text.Append(quoted[i] == '\\' && quoted[i + 1] is '"' or '\\' ? quoted[++i] : quoted[i]);
        }

        return text.ToString();
    }
}
