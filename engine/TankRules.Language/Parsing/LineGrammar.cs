using Sprache;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using static TankRules.Language.Parsing.Combinators;
using static TankRules.Language.Parsing.FormulaGrammar;
using static TankRules.Language.Parsing.Lexemes;

namespace TankRules.Language.Parsing;

/// <summary>The lines under a heading, each without its first word.</summary>
internal static class LineGrammar
{
    private const string UnconfirmedMark = " unconfirmed";

    private static readonly Parser<NumberExpr> Bound = SignedNumber.Expected("a number");

    public static readonly Parser<string> Text = Prose.Expected("text in quotes");

    public static readonly Parser<ClauseSyntax> Clause = RestOfLine
        .Expected("the clause's number")
        .Select(line =>
            line.Text.EndsWith(UnconfirmedMark, StringComparison.Ordinal)
                ? new ClauseSyntax(line.Text[..^UnconfirmedMark.Length].Trim().Trim('"'), IsConfirmed: false)
                : new ClauseSyntax(line.Text.Trim('"'), IsConfirmed: true)
        );

    public static readonly Parser<SourceSyntax> Source =
        from reference in Id.Expected("the id of a reference")
        from place in RestOfLine.OrNull()
        select new SourceSyntax(reference, place?.Text ?? "");

    public static readonly Parser<Standing> StandingWord =
        from at in Here
        from word in AnyKeyword("paper", "secondary", "derived", "unconfirmed", "verified")
            .Expected("paper, secondary, derived or unconfirmed")
        select word switch
        {
            "paper" => Standing.Paper,
            "secondary" => Standing.Secondary,
            "derived" => Standing.Derived,
            "unconfirmed" => Standing.Unconfirmed,
            _ => throw SyntaxFaults.SelfAwardedStanding(at.SpanOf(word.Length)),
        };

    public static readonly Parser<EmpiricalUnits> With =
        from at in Here
        from conversions in (
            from name in Name
            from unit in UnitName.Expected("a unit").After(Keyword("in").Expected("'in' and a unit"))
            select new Conversion(name, unit)
        ).CommaSeparated("a name")
        from result in UnitName.Expected("a unit").After(Keyword("giving")).OrNull()
        select new EmpiricalUnits(at.Statement, conversions, result);

    public static readonly Parser<CaseSyntax> Case =
        from at in Here
        from why in Text.After(Keyword("outside scope")).OrNull()
        from formula in why is null ? Formula : Parse.Return<Expr?>(null)
        from condition in Formula.After(Keyword("when")).Or(Keyword("otherwise").OrNull().Return((Expr?)null))
        select new CaseSyntax(at.Statement, formula, why, condition);

    public static readonly Parser<CaseSyntax> Circumstance =
        from at in Here
        from condition in Formula.After(Keyword("when").Expected("'when'"))
        from why in Prose.Expected("the reason in quotes")
        select new CaseSyntax(at.Statement, null, why, condition);

    public static readonly Parser<IReadOnlyList<NameExpr>> CoveringTopics = SimpleName
        .CommaSeparated("a topic")
        .After(Keyword("by"));

    public static readonly Parser<ReliefSyntax> Relief =
        from inputs in Name.CommaSeparated("an input").After(Keyword("by").Expected("'by'"))
        from why in Prose.Expected("the reason in quotes")
        select new ReliefSyntax(inputs, why);

    public static readonly Parser<RangeSyntax> Range =
        from at in Here
        from opening in AnyKeyword("from", "above").OrNull()
        from low in opening is null ? SignedNumber.Except(AnyKeyword("to", "below")).OrNull() : Bound
        from closing in opening is null
            ? AnyKeyword("to", "below").Expected("'to'")
            : AnyKeyword("to", "below").OrNull()
        from high in closing is null ? Parse.Return<NumberExpr?>(null) : Bound
        select new RangeSyntax(at.Statement, low, opening == "above", high, closing == "below");

    public static readonly Parser<AxisSyntax> Axis =
        from key in HeadingGrammar.TypedName.Expected("the name of the key")
        from mode in AnyKeyword("exact", "interpolated", "up to", "from")
            .Expected("exact, interpolated, 'up to' or from")
        from held in Keyword("ends held").Expected("'ends held'").After(Symbol(",")).OrNull()
        select new AxisSyntax(
            key.Name,
            key.Type,
            mode switch
            {
                "exact" => AxisMode.Exact,
                "interpolated" => AxisMode.Interpolated,
                "up to" => AxisMode.UpTo,
                _ => AxisMode.From,
            },
            held is not null
        );

    public static readonly Parser<ArgumentSyntax> Argument =
        from name in SimpleName
        from label in Quoted.OrNull()
        from type in HeadingGrammar.OptionalType
        from formula in Formula.After(Symbol("=").Expected("'='"))
        from generator in FormulaGrammar.Generator.OrNull()
        select new ArgumentSyntax(name, label?.Text, type, formula, generator);

    /// <summary>The cells of a table row, which the binder reads once it knows their types.</summary>
    public static IReadOnlyList<Word> Cells(Span row)
    {
        var text = row.File.Text;
        var cells = new List<Word>();
        var inQuotes = false;
        for (int start = row.Start + 1, i = start; i < row.End || (i == row.End && start < i); i++)
        {
            if (i == row.End || (text[i] == '|' && !inQuotes))
            {
                var cell = text[start..i];
                var from = start + cell.Length - cell.TrimStart().Length;
                cells.Add(new Word(cell.Trim(), new Span(row.File, from, from + cell.Trim().Length)));
                start = i + 1;
            }
            else if (text[i] == '"' && text[i - 1] != '\\')
            {
                inQuotes = !inQuotes;
            }
        }

        return cells;
    }

    /// <summary>Parses what follows the first word of a line.</summary>
    public static T Rest<T>(this Block line, Parser<T> parser, string what = "more") =>
        parser.Expected(what).After(Symbol(line.FirstWord)).ParseAll(line.Whole, what);
}
