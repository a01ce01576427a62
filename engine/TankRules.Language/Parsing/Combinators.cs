using Sprache;
using TankRules.Language.Text;

namespace TankRules.Language.Parsing;

/// <summary>What the grammar needs beyond Sprache's own: commitment, positions and a bound on nesting.</summary>
internal static class Combinators
{
    public static readonly Parser<Cursor> Here = input => Result.Success((Cursor)input, input);

    /// <summary>
    /// Nothing else can stand here, so a failure is the statement's fault and is reported at this spot.
    /// </summary>
    public static Parser<T> Expected<T>(this Parser<T> parser, string what) =>
        input =>
            parser(input) is { WasSuccessful: true } result ? result : throw SyntaxFaults.Expected((Cursor)input, what);

    public static Parser<T?> OrNull<T>(this Parser<T> parser)
        where T : class =>
        input => parser(input) is { WasSuccessful: true } result ? result : Result.Success<T?>(null, input);

    public static Parser<T> Before<T>(this Parser<T> parser, Parser<object?> skipped) =>
        input =>
            parser(input) is { WasSuccessful: true } result && skipped(result.Remainder) is { WasSuccessful: true } rest
                ? Result.Success(result.Value, rest.Remainder)
                : NoMatch<T>.Result;

    public static Parser<T> After<T>(this Parser<T> parser, Parser<object?> skipped) =>
        input => skipped(input) is { WasSuccessful: true } opening ? parser(opening.Remainder) : NoMatch<T>.Result;

    /// <summary>
    /// The first's result as it is, unless the tail follows. Most operands have no operator after them, and then this
    /// allocates nothing.
    /// </summary>
    public static Parser<T> MaybeFollowedBy<T, TTail>(
        this Parser<T> first,
        Parser<TTail> tail,
        Func<T, TTail, T> join
    ) =>
        input =>
        {
            var head = first(input);
            return head.WasSuccessful && tail(head.Remainder) is { WasSuccessful: true } rest
                ? Result.Success(join(head.Value, rest.Value), rest.Remainder)
                : head;
        };

    public static Parser<IReadOnlyList<T>> CommaSeparated<T>(this Parser<T> parser, string what) =>
        from first in parser.Expected(what)
        from rest in parser.Expected(what).After(Lexemes.Symbol(",")).Many()
        select (IReadOnlyList<T>)[first, .. rest];

    public static Parser<T> Nested<T>(Func<Parser<T>> parser) =>
        input =>
        {
            var cursor = (Cursor)input;
            if (cursor.Nesting > Limits.BracketNesting)
            {
                throw SyntaxFaults.TooDeep(cursor.SpanOf(1));
            }

            var inner = cursor.AtNesting(cursor.Nesting + 1);
            var result = StackGuard.HasRoom ? parser()(inner) : StackGuard.OnFreshStack(() => parser()(inner));
            return result.WasSuccessful
                ? Result.Success(result.Value, ((Cursor)result.Remainder).AtNesting(cursor.Nesting))
                : NoMatch<T>.Result;
        };

    /// <summary>Parses all of a statement, or throws its first fault.</summary>
    public static T ParseAll<T>(this Parser<T> parser, Span statement, string what)
    {
        if (statement.End - statement.Start > Limits.StatementLength)
        {
            throw SyntaxFaults.TooLong(statement);
        }

        var result = parser.Expected(what)(Cursor.Over(statement));
        return result.Remainder.AtEnd ? result.Value : throw SyntaxFaults.Leftover((Cursor)result.Remainder);
    }

    /// <summary>The statement's meaning, or null with its fault reported.</summary>
    public static T? TryParseAll<T>(this Parser<T> parser, Span statement, string what, DiagnosticBag diagnostics)
        where T : class
    {
        try
        {
            return parser.ParseAll(statement, what);
        }
        catch (SyntaxFault fault)
        {
            diagnostics.Add(fault.Diagnostic);
            return null;
        }
    }
}
