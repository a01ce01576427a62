using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Parsing;

/// <summary>Ends the parsing of one statement.</summary>
internal sealed class SyntaxFault(string code, Span at, Phrase message, Fix? fix = null) : Exception
{
    public Diagnostic Diagnostic { get; } = new(Severity.Error, code, message, at, fix);

    public override string Message => Diagnostic.Message.ToString();
}

/// <summary>The messages of the parser.</summary>
internal static class SyntaxFaults
{
    public static SyntaxFault Expected(Cursor at, string what)
    {
        var expected = new Phrase(what);
        if (at.AtEnd)
        {
            var end = at.Statement with { Start = at.PreviousEnd };
            return new(
                "TR1001",
                end,
                new Phrase("The line ends where {expected} is expected.", expected),
                "To go on in the next line, indent it further than this one."
            );
        }

        var found = NextWord(at);
        var isReserved = what == "a name" && Lexemes.Reserved.Contains(found.Text);
        return new(
            "TR1001",
            found,
            new Phrase("Expected {expected}, but found '{found}'.", expected, found.Text),
            isReserved ? "That word belongs to the language, so it cannot be a name." : FixForSign(at)
        );
    }

    public static SyntaxFault Leftover(Cursor at)
    {
        var found = NextWord(at);
        return new("TR1002", found, new Phrase("'{found}' is not expected here.", found.Text), FixForLeftover(at));
    }

    public static SyntaxFault UnclosedText(Span at) => new("TR1003", at, "This text has no closing quote.");

    public static SyntaxFault UnknownUnit(Span at, string unit)
    {
        Fix ifValue =
            at.Text == unit
                ? "To multiply by a value, write * before it."
                : "To multiply or divide by a value, put spaces round the sign.";
        return new(
            "TR1004",
            at,
            new Phrase("'{unit}' is not a unit.", unit),
            Spelling.Suggest(unit, UnitTable.Symbols)?.Within(at) ?? ifValue
        );
    }

    public static SyntaxFault UnknownLine(Span line, string word, Phrase place, IReadOnlyCollection<string> allowed)
    {
        var at = line with { End = line.Start + word.Length };
        var choices = allowed.Count == 0 ? null : new Fix("A line here begins with {allowed:or}.", allowed);
        return new(
            "TR1005",
            at,
            new Phrase("'{word}' cannot begin a line {place}.", word, place),
            Spelling.Suggest(word, allowed)?.At(at) ?? choices
        );
    }

    /// <summary>The place of a line that is indented under a declaration.</summary>
    public static Phrase Under(string name) => new("under '{name}'", name);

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
            new Phrase(
                "This file is in format {text} of the rule language; this version reads formats 1 to {latest}.",
                at.Text,
                Formats.Rules
            )
        );

    public static SyntaxFault TooDeep(Span at) =>
        new(
            "TR1008",
            at,
            new Phrase(
                "This formula has more than {brackets} brackets within "
                    + "one another or {operations} operations in a row.",
                Limits.BracketNesting,
                Limits.FormulaDepth
            ),
            "Split it into several values."
        );

    public static SyntaxFault TooLong(Span at) =>
        new(
            "TR1009",
            at,
            new Phrase("This statement is longer than {limit} characters.", Limits.StatementLength),
            "Split it into several values."
        );

    public static SyntaxFault Repeated(Span at, string word) =>
        new("TR1010", at, new Phrase("'{word}' is given twice.", word), "Keep one of the two lines.");

    public static SyntaxFault Incomplete(Span at, Phrase missing) =>
        new("TR1011", at, new Phrase("'{text:max60}' has no {missing}.", at.Text, missing));

    public static SyntaxFault UnreachableCase(Span at) =>
        new(
            "TR1012",
            at,
            "This case can never be taken: the one before it has no condition.",
            "End the case before it with 'when CONDITION'."
        );

    public static SyntaxFault BadNumber(Span at) =>
        new("TR1013", at, new Phrase("'{text:max60}' is too large a number.", at.Text));

    public static SyntaxFault SelfAwardedStanding(Span at) =>
        new(
            "TR1014",
            at,
            "A rule cannot call itself verified.",
            "That standing comes from a mark with a name and a date: see 'tankrules rules mark'."
        );

    public static SyntaxFault NeedsLaterFormat(Span line, string word, int format) =>
        new(
            "TR1015",
            new Span(line.File, line.Start, line.Start + word.Length),
            new Phrase("'{word}' begins a line of format {format} of the rule language.", word, format),
            FixForFormat(line.File, format)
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

    private static Fix FixForFormat(SourceFile file, int format)
    {
        var fix = new Fix("Write 'format {format}' as the first line of this file.", format);
        var line = "format " + NumberText.Of(format);
        return Layout.Split(file, mostBlocks: 1) is [{ FirstWord: "format" } stated]
            ? fix.Replacing(stated.Line, line)
            : fix.Replacing(new Span(file, 0, 0), line + "\n");
    }

    private static Fix? FixForLeftover(Cursor at)
    {
        if (at.Source.AsSpan(at.PreviousEnd, at.Position - at.PreviousEnd).Contains('\n'))
        {
            return "This line is indented under the one above, so it is read as a part of it.";
        }

        var beginsOperand = Lexemes.ContinuesName(at.Current) || at.Current == '(';
        return beginsOperand ? "Is an operator missing? A product needs its *." : FixForSign(at);
    }

    private static Fix? FixForSign(Cursor at) =>
        at.Current switch
        {
            ',' when char.IsAsciiDigit(at.Peek(1)) =>
                "A rule file writes decimals with a point, and no thousands separator.",
            '“' or '”' or '„' or '\'' => "Text stands in straight double quotes.",
            '*' => new Fix("A power is written with ^.").Replacing(DoubledSign(at), "^"),
            '=' => new Fix("Equality is written with one =.").Replacing(DoubledSign(at), "="),
            '&' or '|' or '!' => "Conditions are joined with 'and', 'or' and 'not'.",
            ')' => "Count the brackets.",
            _ => null,
        };

    // The first of the two has been taken for an operator.
    private static Span? DoubledSign(Cursor at) =>
        at.Position > at.Statement.Start && at.Source[at.Position - 1] == at.Current
            ? at.SpanOf(1) with
            {
                Start = at.Position - 1,
            }
            : null;
}
