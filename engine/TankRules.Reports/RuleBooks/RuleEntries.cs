using TankRules.Engine.Catalogues;
using TankRules.Engine.Scripts;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;
using TankRules.Reports.Formulas;
using TankRules.Reports.Model;

namespace TankRules.Reports.RuleBooks;

/// <summary>The rules of a rule book, with every case as it is written.</summary>
internal sealed class RuleEntries(Standard standard)
{
    public static string Anchor(Definition rule) =>
        (rule.Kind == RuleKind.Input ? "input-" : "rule-") + GreekLetters.Spell(rule.Name);

    public static string? ClauseOf(Citation citation) =>
        citation.Clause is { } clause ? clause.Number + (clause.IsConfirmed ? "" : " (?)") : null;

    public static IEnumerable<Citation> CitationsOf(Definition rule) =>
        rule.Cases.Select(each => each.Citation).Append(rule.Citation);

    /// <summary>Inputs are left out, since they have a table of their own.</summary>
    public List<BookRule> Of(IEnumerable<Definition> rules) =>
        [.. rules.Where(rule => rule.Kind != RuleKind.Input).Select(Entry)];

    private BookRule Entry(Definition rule)
    {
        var syntax = rule.Syntax;
        var typesetter = new Typesetter(rule, (used, _) => LinkTo(used));
        var isInherited =
            rule.Topic is not null && rule.Origin != standard.Id && standard.Lineage.Contains(rule.Origin);
        return new BookRule
        {
            Anchor = Anchor(rule),
            Keyword = rule.Kind == RuleKind.Items ? "set" : Notation.Keyword(syntax.Kind),
            Name = new CodeRun(rule.Name),
            Title = rule.Title,
            ForEach = rule.Set?.ItemName.Replace('_', ' '),
            Unit = rule.Type.Unit == Unit.None ? null : rule.Type.Unit.Typeset(),
            Origin = isInherited ? rule.Origin : null,
            Clause = ClauseOf(rule.Citation),
            Standing = rule.HasStanding() ? rule.Citation.Standing : null,
            Source = rule.Citation.SourceAndPlace,
            AppliesWhen = syntax.AppliesWhen is { } condition && !rule.IsGap ? typesetter.Of(condition) : null,
            Governs = rule.Kind == RuleKind.Limit ? Governed(rule) : null,
            Lines =
            [
                .. rule.Cases.Select(each => CaseLine(rule, each, typesetter)),
                .. ArgumentLines(rule, typesetter),
            ],
            Utilisation = syntax.Utilisation is { } ratio ? typesetter.Of(ratio) : null,
            Table = rule.Kind == RuleKind.Table ? TableOf(rule) : null,
            Solver = rule.Kind == RuleKind.Analysis ? syntax.Procedure?.Text : null,
            Script = ScriptOf(rule),
            Symbols = [.. SymbolsOf(rule)],
            Parameters = [.. syntax.Parameters.Select(each => $"{each.Name.Name} ({each.Type})")],
            Notes = [.. CitationsOf(rule).SelectMany(citation => citation.Notes).Distinct()],
            Errata = [.. CitationsOf(rule).SelectMany(citation => citation.Errata).Distinct()],
        };
    }

    private static Link LinkTo(Definition rule) => new(Anchor(rule), rule.Title);

    private static string Governed(Definition limit) =>
        limit.Syntax.Governs.Count == 0
            ? "every check of the topic"
            : PlainText.List(limit.Syntax.Governs.Select(name => name.Name));

    private static BookLine CaseLine(Definition rule, Case each, Typesetter typesetter)
    {
        var syntax = each.Syntax;
        var formula = syntax.Formula is null ? null : typesetter.Of(syntax.Formula);
        if (formula is not null && rule.Kind is not (RuleKind.Check or RuleKind.Limit))
        {
            var name = rule.IsSet ? new Words("number") : Typesetter.Heading(rule);
            formula = Row.Of(name, new Sign("="), formula);
        }

        return new BookLine(formula)
        {
            OutsideScope = syntax.WhyOutsideScope,
            Condition = syntax.Condition is { } condition ? typesetter.Of(condition) : null,
            IsOtherwise = syntax.Condition is null && rule.Cases.Count > 1,
            Remark = EmpiricalUnits(rule, each),
            Citation = Differences(each.Citation, rule.Citation),
        };
    }

    private static string? EmpiricalUnits(Definition rule, Case each)
    {
        if (each.Syntax.With is not { } with)
        {
            return null;
        }

        var taken = with.Conversions.Select(given => $"{rule.Print(given.Name)} in {given.Unit.Typeset()}");
        var giving = each.ResultUnit is { Symbol.Length: > 0 } result ? $", giving {result.Typeset()}" : "";
        return $"with {string.Join(", ", taken)}{giving}";
    }

    private static string? Differences(Citation own, Citation general)
    {
        string?[] differences =
        [
            own.Clause == general.Clause ? null : "clause " + ClauseOf(own),
            own.SourceAndPlace == general.SourceAndPlace ? null : own.SourceAndPlace,
            own.Standing == general.Standing ? null : Notation.Name(own.Standing),
        ];
        var text = string.Join(", ", differences.OfType<string>());
        return text.Length == 0 ? null : text;
    }

    private static IEnumerable<BookLine> ArgumentLines(Definition rule, Typesetter typesetter)
    {
        foreach (var argument in rule.Syntax.Arguments)
        {
            var formula = Row.Of(new Words(argument.Name.Name), new Sign("="), typesetter.Of(argument.Formula));
            var range = argument.Generator is { } over ? new FormulaPrinter(name => name.Name).Write(over) : null;
            yield return new BookLine(formula) { Remark = range };
        }
    }

    private static BookTable TableOf(Definition rule)
    {
        var syntax = rule.Syntax;
        var columns = syntax.ColumnAxis is { } across ? $"; columns: {Notation.Of(across)}" : "";
        var axes = $"rows: {Notation.Of(syntax.RowAxis!)}{columns}";
        var rows = syntax.Rows.Select(row => row.Select(cell => cell.Text.Trim('"')).ToList()).ToList();
        return new BookTable(new Symbol(rule.Symbol), axes, rows[0], rows[1..]);
    }

    private static BookScript? ScriptOf(Definition rule) =>
        rule.Procedure is Script script ? new(Typesetter.Heading(rule), script.FileName, script.Source.Text) : null;

    private static IEnumerable<BookSymbol> SymbolsOf(Definition rule)
    {
        foreach (var meaning in rule.Meanings.Values.Distinct())
        {
            var used = meaning.Rule;
            if (used != rule && !used.IsSet)
            {
                yield return new BookSymbol(new Symbol(meaning.Symbol, LinkTo(used)), used.Title.Split(". ")[0]);
            }
        }
    }
}
