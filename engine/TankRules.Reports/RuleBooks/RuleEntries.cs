using TankRules.Engine.Catalogues;
using TankRules.Engine.Scripts;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Reports.Documents;
using TankRules.Reports.Formulas;

namespace TankRules.Reports.RuleBooks;

/// <summary>One rule of a rule book, with every case as it is written.</summary>
internal sealed class RuleEntries(Standard standard)
{
    public static string Anchor(Definition rule) =>
        (rule.Kind == RuleKind.Input ? "input-" : "rule-") + GreekLetters.Spell(rule.Name);

    public static string? ClauseOf(Citation citation) =>
        citation.Clause is { } clause ? clause.Number + (clause.IsConfirmed ? "" : " (?)") : null;

    public View Of(Definition rule)
    {
        var syntax = rule.Syntax;
        var typesetter = new Typesetter(rule, (used, _) => LinkTo(used));
        return new View
        {
            ["anchor"] = Anchor(rule),
            ["kind"] = rule.Kind == RuleKind.Items ? "set" : Notation.Keyword(syntax.Kind),
            ["name"] = Markup.Code(rule.Name),
            ["title"] = rule.Title,
            ["for_each"] = rule.Set?.ItemName.Replace('_', ' '),
            ["unit"] = rule.Type.Unit == Unit.None ? null : rule.Type.Unit.Typeset(),
            ["origin"] =
                rule.Topic is null || rule.Origin == standard.Id || !standard.Lineage.Contains(rule.Origin)
                    ? null
                    : rule.Origin,
            ["clause"] = ClauseOf(rule.Citation),
            ["standing"] = rule.HasStanding() ? Notation.Name(rule.Citation.Standing) : null,
            ["source"] = rule.Citation.SourceAndPlace,
            ["applies_when"] = syntax.AppliesWhen is { } condition && !rule.IsGap ? typesetter.Of(condition) : null,
            ["governs"] =
                rule.Kind != RuleKind.Limit ? null
                : syntax.Governs.Count == 0 ? "every check of the topic"
                : PlainText.List(syntax.Governs.Select(name => name.Name)),
            ["lines"] = rule
                .Cases.Select(each => Line(rule, each, typesetter))
                .Concat(
                    syntax.Arguments.Select(argument =>
                        Line(
                            Row.Of(new Words(argument.Name.Name), new Sign("="), typesetter.Of(argument.Formula)),
                            remark: argument.Generator is { } over
                                ? new FormulaPrinter(name => name.Name).Write(over)
                                : null
                        )
                    )
                ),
            ["utilisation"] = syntax.Utilisation is { } ratio ? typesetter.Of(ratio) : null,
            ["table"] = rule.Kind == RuleKind.Table ? TableOf(rule) : null,
            ["solver"] = rule.Kind == RuleKind.Analysis ? syntax.Procedure?.Text : null,
            ["script"] = rule.Procedure is Script script
                ? new View
                {
                    ["heading"] = Typesetter.Heading(rule),
                    ["name"] = script.FileName,
                    ["source"] = Markup.Listing(script.Source.Text),
                }
                : null,
            ["symbols"] = rule
                .Meanings.Values.Distinct()
                .Where(meaning => meaning.Rule != rule && !meaning.Rule.IsSet)
                .Select(meaning => new View
                {
                    ["symbol"] = new Symbol(meaning.Symbol, LinkTo(meaning.Rule)),
                    ["title"] = meaning.Rule.Title.Split(". ")[0],
                }),
            ["parameters"] =
                syntax.Parameters.Count == 0
                    ? null
                    : string.Join(", ", syntax.Parameters.Select(each => $"{each.Name.Name} ({each.Type})")),
            ["notes"] = rule.Cases.SelectMany(each => each.Citation.Notes).Concat(rule.Citation.Notes).Distinct(),
            ["errata"] = rule.Cases.SelectMany(each => each.Citation.Errata).Concat(rule.Citation.Errata).Distinct(),
        };
    }

    private static Link LinkTo(Definition rule) => new(Anchor(rule), rule.Title);

    private static View Line(
        Piece? formula,
        string? outsideScope = null,
        Piece? condition = null,
        bool isOtherwise = false,
        string? remark = null,
        string? citation = null
    ) =>
        new()
        {
            ["formula"] = formula,
            ["outside_scope"] = outsideScope,
            ["condition"] = condition,
            ["otherwise"] = isOtherwise,
            ["remark"] = remark,
            ["citation"] = citation,
        };

    private static View Line(Definition rule, Case each, Typesetter typesetter)
    {
        var syntax = each.Syntax;
        var general = rule.Citation;
        var formula = syntax.Formula is null ? null : typesetter.Of(syntax.Formula);
        var units = syntax.With is not { } with
            ? null
            : "with "
                + string.Join(
                    ", ",
                    with.Conversions.Select(conversion =>
                        $"{rule.Print(conversion.Name)} in {conversion.Unit.Typeset()}"
                    )
                )
                + (each.ResultUnit is { Symbol.Length: > 0 } result ? $", giving {result.Typeset()}" : "");
        string?[] differences =
        [
            each.Citation.Clause == general.Clause ? null : "clause " + ClauseOf(each.Citation),
            each.Citation.SourceAndPlace == general.SourceAndPlace ? null : each.Citation.SourceAndPlace,
            each.Citation.Standing == general.Standing ? null : Notation.Name(each.Citation.Standing),
        ];
        return Line(
            formula is null || rule.Kind is RuleKind.Check or RuleKind.Limit
                ? formula
                : Row.Of(rule.IsSet ? new Words("number") : Typesetter.Heading(rule), new Sign("="), formula),
            syntax.WhyOutsideScope,
            syntax.Condition is { } condition ? typesetter.Of(condition) : null,
            syntax.Condition is null && rule.Cases.Count > 1,
            units,
            string.Join(", ", differences.OfType<string>()) is { Length: > 0 } cited ? cited : null
        );
    }

    private static View TableOf(Definition rule) =>
        new()
        {
            ["symbol"] = new Symbol(rule.Symbol),
            ["axes"] =
                $"rows: {Notation.Of(rule.Syntax.RowAxis!)}{(rule.Syntax.ColumnAxis is { } across ? "; columns: " + Notation.Of(across) : "")}",
            ["header"] = rule.Syntax.Rows[0].Select(cell => cell.Text.Trim('"')),
            ["rows"] = rule.Syntax.Rows.Skip(1).Select(row => row.Select(cell => cell.Text.Trim('"'))),
        };
}
