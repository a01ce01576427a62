using Sprache;
using TankRules.Language.Text;

namespace TankRules.Language.Parsing;

/// <summary>Sprache's input over one statement. It moves a word at a time, and steps over space and comments.</summary>
internal sealed class Cursor : IInput
{
    private Cursor(Span statement, int previousEnd, int nesting)
    {
        Statement = statement;
        PreviousEnd = previousEnd;
        Nesting = nesting;
        var text = statement.File.Text;
        var position = previousEnd;
        for (var inComment = false; position < statement.End; position++)
        {
            inComment = text[position] == '#' || (inComment && text[position] != '\n');
            if (!inComment && !char.IsWhiteSpace(text[position]))
            {
                break;
            }
        }

        Position = position;
    }

    public Span Statement { get; }
    public int PreviousEnd { get; }
    public int Nesting { get; }
    public int Position { get; }
    public string Source => Statement.File.Text;
    public char Current => Peek(0);
    public bool AtEnd => Position >= Statement.End;
    public int Line => SpanOf(0).Line;
    public int Column => SpanOf(0).Column;
    public IDictionary<object, object> Memos => new Dictionary<object, object>();

    public static Cursor Over(Span statement) => new(statement, statement.Start, 0);

    public char Peek(int ahead) => Position + ahead < Statement.End ? Source[Position + ahead] : '\0';

    public bool StartsWith(string text) =>
        Source.AsSpan(Position, Statement.End - Position).StartsWith(text, StringComparison.Ordinal);

    public IInput Advance() => Skip(1);

    public Cursor Skip(int length) => new(Statement, Position + length, Nesting);

    public Cursor AtNesting(int nesting) => new(Statement, PreviousEnd, nesting);

    public Span SpanOf(int length) => new(Statement.File, Position, Position + length);

    public Span SpanTo(Cursor end) => new(Statement.File, Position, Math.Max(Position, end.PreviousEnd));

    public bool Equals(IInput? other) => other is Cursor cursor && cursor.Position == Position;

    public override bool Equals(object? obj) => Equals(obj as IInput);

    public override int GetHashCode() => Position;
}
