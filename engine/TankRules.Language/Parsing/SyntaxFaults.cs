using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Parsing;

/// <summary>Ends the parsing of one statement.</summary>
internal sealed class SyntaxFault(string code, Span at, string message, string? hint = null) : Exception(message)
{
    public Diagnostic Diagnostic { get; } = new(Severity.Error, code, message, at, hint);
}

/// <summary>The messages of the parser.</summary>
internal static class SyntaxFaults
{
    public static SyntaxFault Expected(Cursor at, string what) =>
        at.AtEnd
            ? new(
                "TR1001",
                at.Statement with
                {
                    Start = at.PreviousEnd,
                },
                $"The line ends where {what} is expected.",
                "To go on in the next line, indent it further than this one."
            )
            : new(
                "TR1001",
                NextWord(at),
                $"Expected {what}, but found '{NextWord(at).Text}'.",
                what == "a name" && Lexemes.Reserved.Contains(NextWord(at).Text)
                    ? "That word belongs to the language, so it cannot be a name."
                    : HintFor(at)
            );

    public static SyntaxFault Leftover(Cursor at) =>
        new(
            "TR1002",
            NextWord(at),
            $"'{NextWord(at).Text}' is not expected here.",
            at.Source.AsSpan(at.PreviousEnd, at.Position - at.PreviousEnd).Contains('\n')
                ? "This line is indented under the one above, so it is read as a part of it."
                : HintFor(at)
                    ?? (
                        Lexemes.ContinuesName(at.Current) || at.Current == '('
                            ? "Is an operator missing? A product needs its *."
                            : null
                    )
        );

    public static SyntaxFault UnclosedText(Span at) => new("TR1003", at, "This text has no closing quote.");

    public static SyntaxFault UnknownUnit(Span at, string unknown) =>
        new(
            "TR1004",
            at,
            $"'{unknown}' is not a unit.",
            Spelling.Suggest(unknown, UnitTable.Symbols)
                ?? (
                    at.Text == unknown
                        ? "To multiply by a value, write * before it."
                        : "To multiply or divide by a value, put spaces round the sign."
                )
        );

    public static SyntaxFault UnknownLine(Span at, string word, string place, IReadOnlyCollection<string> allowed) =>
        new(
            "TR1005",
            at with
            {
                End = at.Start + word.Length,
            },
            $"'{word}' cannot begin a line {place}.",
            Spelling.Suggest(word, allowed)
                ?? (allowed.Count == 0 ? null : $"A line here begins with {PlainText.List(allowed, "or")}.")
        );

    public static SyntaxFault NoHeader(Span at) =>
        new(
            "TR1006",
            at,
            "A rule file must begin by saying what it is part of.",
            "Write 'standard ID edition YEAR', 'library NAME' or 'model NAME'."
        );

    public static SyntaxFault NewerFormat(Span at) =>
        new(
            "TR1007",
            at,
            $"This file is in format {at.Text} of the rule language; this version reads formats 1 to {Formats.Rules}."
        );

    public static SyntaxFault TooDeep(Span at) =>
        new(
            "TR1008",
            at,
            $"This formula has more than {Limits.BracketNesting} brackets within one another or {Limits.FormulaDepth} operations in a row.",
            "Split it into several values."
        );

    public static SyntaxFault TooLong(Span at) =>
        new(
            "TR1009",
            at,
            $"This statement is longer than {Limits.StatementLength} characters.",
            "Split it into several values."
        );

    public static SyntaxFault Repeated(Span at, string word) =>
        new("TR1010", at, $"'{word}' is given twice.", "Keep one of the two lines.");

    public static SyntaxFault Incomplete(Span at, string missing) =>
        new("TR1011", at, $"'{PlainText.Shorten(at.Text)}' has no {missing}.");

    public static SyntaxFault UnreachableCase(Span at) =>
        new(
            "TR1012",
            at,
            "This case can never be taken: the one before it has no condition.",
            "End the case before it with 'when CONDITION'."
        );

    public static SyntaxFault BadNumber(Span at) =>
        new("TR1013", at, $"'{PlainText.Shorten(at.Text)}' is too large a number.");

    public static SyntaxFault SelfAwardedStanding(Span at) =>
        new(
            "TR1014",
            at,
            "A rule cannot call itself verified.",
            "That standing comes from a mark with a name and a date: see 'tankrules rules mark'."
        );

    public static SyntaxFault NeedsLaterFormat(Span at, string word, int format) =>
        new(
            "TR1015",
            at with
            {
                End = at.Start + word.Length,
            },
            $"'{word}' begins a line of format {format} of the rule language.",
            $"Write 'format {format}' as the first line of this file."
        );

    public static SyntaxFault ConditionOutsideTopic(Span at) =>
        new(
            "TR1016",
            at,
            "A condition needs a topic, whose names it uses and with which it is checked.",
            "Move this 'not covered' into a topic."
        );

    private static Span NextWord(Cursor at)
    {
        var length = 1;
        while (length < 40 && Lexemes.ContinuesName(at.Current) && Lexemes.ContinuesName(at.Peek(length)))
        {
            length++;
        }

        return at.SpanOf(length);
    }

    private static string? HintFor(Cursor at) =>
        at.Current switch
        {
            ',' when char.IsAsciiDigit(at.Peek(1)) =>
                "A rule file writes decimals with a point, and no thousands separator.",
            '“' or '”' or '„' or '\'' => "Text stands in straight double quotes.",
            '*' => "A power is written with ^.",
            '=' => "Equality is written with one =.",
            '&' or '|' or '!' => "Conditions are joined with 'and', 'or' and 'not'.",
            ')' => "Count the brackets.",
            _ => null,
        };
}
