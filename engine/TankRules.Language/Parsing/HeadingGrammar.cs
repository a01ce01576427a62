using Sprache;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using static TankRules.Language.Parsing.Lexemes;

namespace TankRules.Language.Parsing;

/// <summary>The first line of each declaration.</summary>
internal static class HeadingGrammar
{
    private static readonly Parser<NameExpr> AName = SimpleName.Expected("a name");

    // In a list of parameters, a comma after the last choice leads to the next parameter.
    private static readonly Parser<DeclaredType> Choices =
        from first in Quoted.Expected("a choice in quotes")
        from rest in Quoted.After(Symbol(",")).Many()
        select DeclaredType.OneOf([first.Text, .. rest.Select(word => word.Text)]);

    private static readonly Parser<DeclaredType> SingleType = AnyKeyword("number", "count", "boolean", "text", "file")
        .Select(word =>
            word switch
            {
                "number" => DeclaredType.Number,
                "count" => DeclaredType.Count,
                "boolean" => DeclaredType.Boolean,
                "text" => DeclaredType.Text,
                _ => DeclaredType.File,
            }
        )
        .Or(Choices.After(Keyword("one of")))
        .Or(UnitName.Select(DeclaredType.Of))
        .Expected("a unit or a type");

    public static readonly Parser<DeclaredType?> OptionalType = SingleType.After(Symbol(":")).OrNull();

    public static readonly Parser<ParameterSyntax> TypedName =
        from name in SimpleName
        from type in SingleType
            .After(Keyword("list of"))
            .Select(type => type with { IsList = true })
            .Or(SingleType)
            .After(Symbol(":"))
            .OrNull()
        select new ParameterSyntax(name, type ?? DeclaredType.Number);

    private static readonly Parser<IReadOnlyList<ParameterSyntax>> Parameters = TypedName
        .CommaSeparated("the name of a parameter")
        .After(Symbol("(").Expected("'(' and the parameters"))
        .Before(Symbol(")").Expected("')'"));

    private static readonly Parser<NameExpr?> ForEach = Name.Expected("a set, such as 'course'")
        .After(Keyword("for each"))
        .OrNull();

    private static readonly Parser<RuleKind> Kind = AnyKeyword(
            "given",
            "value",
            "check",
            "limit",
            "input",
            "function",
            "table",
            "items",
            "require",
            "expect",
            "figure",
            "analysis",
            "not covered"
        )
        .Select(word =>
            word switch
            {
                "given" => RuleKind.Given,
                "value" => RuleKind.Value,
                "check" => RuleKind.Check,
                "limit" => RuleKind.Limit,
                "input" => RuleKind.Input,
                "function" => RuleKind.Function,
                "table" => RuleKind.Table,
                "items" => RuleKind.Items,
                "require" => RuleKind.Require,
                "expect" => RuleKind.Expect,
                "figure" => RuleKind.Figure,
                "analysis" => RuleKind.Analysis,
                _ => RuleKind.NotCovered,
            }
        );

    /// <summary>As much as tells which name is declared; kept when the rest of the line is faulty.</summary>
    private static readonly Parser<RuleSyntax> Opening =
        from replace in Keyword("replace").OrNull()
        from kind in Kind.Expected("what to declare, such as 'value' or 'check'")
        from name in kind == RuleKind.Input ? Name.Expected("the input's path") : AName
        from symbol in kind is RuleKind.Value or RuleKind.Function or RuleKind.Table
            ? SimpleName.OrNull()
            : Parse.Return<NameExpr?>(null)
        select new RuleSyntax(kind, name) { Replaces = replace is not null, Symbol = symbol };

    public static readonly Parser<RuleSyntax> Rule = Opening
        .Then(Signature)
        .Then(rule => Prose.OrNull().Select(title => rule with { Title = title }));

    public static readonly Parser<FileHeader> Header =
        from role in AnyKeyword("standard", "library", "model")
        from name in Id.Expected("an id, such as api650")
        from edition in Id.Expected("the edition").After(Keyword("edition").Where(_ => role == "standard")).OrNull()
        select new FileHeader(RoleOf(role), name, edition?.Text);

    public static readonly Parser<TopicSyntax> Topic =
        from name in AName.After(Keyword("topic"))
        from title in Prose.OrNull()
        select new TopicSyntax(name, title, [], []);

    public static readonly Parser<ReferenceSyntax> Reference =
        from id in Id.Expected("an id").After(Keyword("reference"))
        from text in Prose.Expected("the citation in quotes")
        select new ReferenceSyntax(id, text, Standing.Unconfirmed);

    public static readonly Parser<Word> Include = Id.Expected("the name of a library").After(Keyword("include"));

    public static readonly Parser<IReadOnlyList<NameExpr>> Remove = SimpleName
        .CommaSeparated("a name")
        .After(Keyword("remove"));

    public static readonly Parser<IReadOnlyList<CiteSyntax>> Cite = (
        from name in SimpleName
        from symbol in AName.After(Keyword("as")).OrNull()
        select new CiteSyntax(name, symbol, CitationSyntax.Empty)
    )
        .CommaSeparated("a name")
        .After(Keyword("cite"));

    public static RuleSyntax? Salvage(Span line)
    {
        try
        {
            return Opening(Cursor.Over(line)).Value with { IsBroken = true, Type = DeclaredType.Unknown };
        }
        catch (SyntaxFault)
        {
            return null;
        }
    }

    private static FileRole RoleOf(string word) =>
        word switch
        {
            "standard" => FileRole.Standard,
            "library" => FileRole.Library,
            _ => FileRole.Model,
        };

    private static Parser<RuleSyntax> Signature(RuleSyntax rule) =>
        rule.Kind switch
        {
            RuleKind.Given => Name.Expected("an input, such as shell.diameter")
                .After(Symbol("=").Expected("'='"))
                .Select(target => rule with { Target = target }),
            RuleKind.Input => AName
                .After(Keyword("list of"))
                .After(Symbol(":"))
                .Select(item => rule with { ItemName = item, Type = DeclaredType.Count })
                .Or(Typed(rule)),
            RuleKind.Value => ForEach.Then(set => Typed(rule with { Set = set })),
            RuleKind.Function => Parameters.Then(parameters => Typed(rule with { Parameters = parameters })),
            RuleKind.Table => Typed(rule),
            RuleKind.Items or RuleKind.NotCovered or RuleKind.Figure => Parse.Return(rule),
            _ => ForEach.Select(set => rule with { Set = set }),
        };

    private static Parser<RuleSyntax> Typed(RuleSyntax rule) => OptionalType.Select(type => rule with { Type = type });
}
