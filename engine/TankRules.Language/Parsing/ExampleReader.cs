using Sprache;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using static TankRules.Language.Parsing.Lexemes;

namespace TankRules.Language.Parsing;

internal static class ExampleReader
{
    private static readonly Parser<ExampleSyntax> Heading =
        from title in Quoted.Expected("a title in quotes").After(Keyword("example"))
        from basis in AnyKeyword("from", "computed", "fitted")
            .Expected("the basis of the figures: 'from REFERENCE', 'computed' or 'fitted'")
        from reference in basis == "from" ? Id.Expected("the id of a reference") : Parse.Return<Word?>(null)
        select new ExampleSyntax(title.Span, title.Text, BasisOf(basis), reference);

    private static readonly Parser<Expr?> Item = BareNumber
        .Or(BareNumber.After(Minus).Select(Negated))
        .Or<Expr>(Quoted.Select(word => new TextExpr(word.Text)))
        .Or(Name.Where(name => name.Name is "true" or "false"))
        .Or<Expr?>(Minus.Return((Expr?)null));

    private static readonly Parser<ExpectationSyntax> Expectation = Name.Expected("the name of a result")
        .Then(name => ExpectedVerdict(name).Or(ExpectedValues(name)));

    public static ExampleSyntax? Read(Block block, DiagnosticBag diagnostics)
    {
        if (Heading.TryParseAll(block.Line, "an example", diagnostics) is not { } example)
        {
            return null;
        }

        var isSound = RuleReader.ReadLines(block, line => example = ReadLine(example, line), diagnostics);
        if (isSound && example.Expectations.Count == 0)
        {
            diagnostics.Add(SyntaxFaults.Incomplete(example.Span, "'expect' line").Diagnostic);
        }

        return example;
    }

    private static Parser<ExpectationSyntax> ExpectedVerdict(NameExpr name) =>
        Id.Select(word => Verdicts.Parse(word.Text))
            .Where(verdict => verdict is not null)
            .Expected("a verdict")
            .After(Keyword("is"))
            .Select(verdict => new ExpectationSyntax(name, verdict, [], null, null));

    private static Parser<ExpectationSyntax> ExpectedValues(NameExpr name) =>
        from values in Item.CommaSeparated("a number, text in quotes, true, false or '-'")
            .After(Symbol("=").Expected("'=' or 'is'"))
        from unit in UnitName.OrNull()
        from tolerance in Number.Expected("the tolerance").After(Symbol("+-").Or(Symbol("±"))).OrNull()
        select new ExpectationSyntax(name, null, values, unit, tolerance);

    private static ExampleBasis BasisOf(string word) =>
        word switch
        {
            "from" => ExampleBasis.Published,
            "fitted" => ExampleBasis.Fitted,
            _ => ExampleBasis.Computed,
        };

    private static ExampleSyntax ReadLine(ExampleSyntax example, Block line) =>
        line.FirstWord switch
        {
            "tank" when example.TankFile is not null => throw SyntaxFaults.Repeated(line.Line, "tank"),
            "tank" => example with { TankFile = line.Rest(Quoted, "a file name in quotes") },
            "set" => example with
            {
                Settings = [.. example.Settings, line.Whole with { Start = line.Line.Start + "set".Length }],
            },
            "expect" => example with { Expectations = [.. example.Expectations, line.Rest(Expectation)] },
            "note" => example with { Notes = [.. example.Notes, line.Rest(LineGrammar.Text)] },
            _ => throw RuleReader.Unknown(line, "of an example", ["tank", "set", "expect", "note"]),
        };
}
