using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;
using TankRules.Language.Units;

namespace TankRules.Language.Binding;

/// <summary>An input or a rule, as it stands in one standard. Only the binder changes it.</summary>
/// <param name="index">Its place among the standard's definitions; those of the model come first.</param>
/// <param name="topic">Null for what belongs to the model or to the whole standard.</param>
/// <param name="origin">The standard, library or model that declared it.</param>
internal sealed class Definition(int index, RuleSyntax syntax, string name, string? topic, string origin)
{
    public int Index => index;
    public RuleSyntax Syntax => syntax;

    /// <summary>
    /// A gap with a condition is a check that never passes: it does not apply, or is outside the rules' scope.
    /// </summary>
    public RuleKind Kind { get; } = syntax.IsConditionalGap ? RuleKind.Check : syntax.Kind;

    /// <summary>A <c>not covered</c>, with or without a condition.</summary>
    public bool IsGap => syntax.Kind == RuleKind.NotCovered;

    public string? Topic => topic;
    public string Origin => origin;

    /// <summary>The full name: <c>wind.transformed_height</c>, <c>tank.radius</c>, or an input's path.</summary>
    public string Name => name;
    public string Symbol => syntax.Symbol?.Name ?? (Kind == RuleKind.Input ? name : syntax.Name.Name);
    public string Title => syntax.Title ?? name;

    public DeclaredType Type { get; } =
        syntax.Kind switch
        {
            RuleKind.Check or RuleKind.Limit or RuleKind.Require or RuleKind.Expect => DeclaredType.Boolean,
            RuleKind.NotCovered when syntax.IsConditionalGap => DeclaredType.Boolean,
            RuleKind.Items => DeclaredType.Count,
            _ => syntax.Type ?? DeclaredType.Number,
        };

    /// <summary>A list in the tank file, or <c>items</c>. Its value is its size.</summary>
    public bool IsSet => Kind == RuleKind.Items || syntax.ItemName is not null;

    /// <summary>Of a set: what one of its items is called.</summary>
    public string ItemName => (syntax.ItemName ?? syntax.Name).Name;

    /// <summary>The set for each of whose items it has a value.</summary>
    public Definition? Set { get; set; }
    public Citation Citation { get; set; } = Citation.None;
    public Bound? AppliesWhen { get; set; }
    public IReadOnlyList<Case> Cases { get; set; } = [];

    /// <summary>The limits that govern it.</summary>
    public List<Definition> Limits { get; } = [];
    public Table? Table { get; set; }
    public IProcedure? Procedure { get; set; }
    public IReadOnlyList<Argument> Arguments { get; set; } = [];

    /// <summary>The input that a <c>require</c> or <c>expect</c> points at.</summary>
    public Definition? Target { get; set; }

    /// <summary>
    /// The inputs whose worsening can, by the standard itself, turn this check's failure into a pass.
    /// </summary>
    public List<Definition> RelievedBy { get; } = [];

    public bool ComparesTextExactly { get; set; }

    public int LocalCount { get; set; }

    /// <summary>Compiled when first needed.</summary>
    public Code? Body { get; set; }

    /// <summary>Everything that any of its branches may use.</summary>
    public List<Dependency> Dependencies { get; } = [];

    /// <summary>
    /// What each name in its formulas stands for. Parameters, counters and built-in names are absent.
    /// </summary>
    public Dictionary<NameExpr, Meaning> Meanings { get; } = [];

    /// <summary>A formula of this rule, in the symbols that the standard uses.</summary>
    public string Print(Expr formula) =>
        new FormulaPrinter(word => Meanings.GetValueOrDefault(word)?.Symbol ?? word.Name).Write(formula);

    /// <summary>The name of one item's value: a JSON path for an input, and otherwise counted from 1.</summary>
    public string NameOf(int item)
    {
        if (item == 0 || Set is null)
        {
            return name;
        }

        return Kind == RuleKind.Input
            ? FormattableString.Invariant($"{Set.Name}[{item - 1}]{name[Set.Name.Length..]}")
            : FormattableString.Invariant($"{name}[{item}]");
    }

    public override string ToString() => name;
}

/// <param name="Symbol">How the rule's topic writes it.</param>
internal sealed record Meaning(Definition Rule, string Symbol);

/// <param name="Formula">Null when the case is outside the method's scope.</param>
/// <param name="ResultUnit">The unit in which an empirical formula's plain number is read.</param>
internal sealed record Case(
    CaseSyntax Syntax,
    Bound? Condition,
    Bound? Formula,
    Unit? ResultUnit,
    Bound? Utilisation,
    Citation Citation
);

internal enum ItemLink
{
    Any,
    Same,
    Earlier,
}

internal readonly record struct Dependency(Definition Rule, ItemLink Link);
