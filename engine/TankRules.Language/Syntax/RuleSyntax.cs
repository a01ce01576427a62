using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Syntax;

internal enum RuleKind
{
    Input,
    Given,
    Value,
    Function,
    Table,
    Items,
    Check,
    Limit,
    Require,
    Expect,
    Figure,
    Analysis,
    NotCovered,
}

/// <summary>A word that is not a name in a formula: the id of a standard, a library, a reference or a solver.</summary>
internal sealed record Word(string Text, Span Span);

internal abstract record MemberSyntax(Span Span);

internal sealed record IncludeSyntax(Word Library) : MemberSyntax(Library.Span);

internal sealed record RemoveSyntax(NameExpr Name) : MemberSyntax(Name.Span!);

internal sealed record CiteSyntax(NameExpr Name, NameExpr? Symbol, CitationSyntax Citation) : MemberSyntax(Name.Span!);

/// <summary>Any named declaration. Each kind uses the parts that its grammar allows.</summary>
internal sealed record RuleSyntax(RuleKind Kind, NameExpr Name) : MemberSyntax(Name.Span!)
{
    /// <summary>From the first word of the declaration to the end of its last line.</summary>
    public Span? Extent { get; init; }

    /// <summary>That of its file.</summary>
    public int Format { get; init; } = 1;

    public bool Replaces { get; init; }

    /// <summary>A line of it could not be read, and has been reported.</summary>
    public bool IsBroken { get; init; }
    public NameExpr? Symbol { get; init; }
    public NameExpr? Set { get; init; }
    public DeclaredType? Type { get; init; }
    public string? Title { get; init; }
    public IReadOnlyList<ParameterSyntax> Parameters { get; init; } = [];
    public CitationSyntax Citation { get; init; } = CitationSyntax.Empty;
    public Expr? AppliesWhen { get; init; }
    public string? WhyNotApplicable { get; init; }

    /// <summary>The formulas of a value, the conditions of a check, or the defaults of an input.</summary>
    public IReadOnlyList<CaseSyntax> Cases { get; init; } = [];
    public Expr? Utilisation { get; init; }

    /// <summary>A check that is met or not, where a ratio would say nothing of the margin.</summary>
    public bool HasNoUtilisation { get; init; }
    public IReadOnlyList<NameExpr> Governs { get; init; } = [];
    public bool IsHeadline { get; init; }

    /// <summary>
    /// What a <c>given</c> stands for, or the input that a <c>require</c> or <c>expect</c> points at.
    /// </summary>
    public NameExpr? Target { get; init; }

    /// <summary>For an input that is a list: the name of its set.</summary>
    public NameExpr? ItemName { get; init; }
    public RangeSyntax? Range { get; init; }
    public RangeSyntax? Usual { get; init; }
    public bool DefaultsToEmpty { get; init; }
    public bool IsStated { get; init; }
    public bool IsDamage { get; init; }

    /// <summary>The input's default never favours a pass, so a result need not point it out.</summary>
    public bool HasSafeDefault { get; init; }

    /// <summary>
    /// Its own text, and any that it compares, matches whatever its letter case and spaces, as a steel's name does.
    /// </summary>
    public bool IsLoose { get; init; }

    /// <summary>What the rules take for granted when the input has no value.</summary>
    public string? IfAbsent { get; init; }

    /// <summary>The topics that check what a <c>not covered</c> leaves out.</summary>
    public IReadOnlyList<NameExpr> CoveredBy { get; init; } = [];

    /// <summary>
    /// The inputs whose worsening can, by the standard itself, turn this check's failure into a pass.
    /// </summary>
    public IReadOnlyList<NameExpr> RelievedBy { get; init; } = [];

    /// <summary>A <c>not covered</c> that says when a pass would depend on it.</summary>
    public bool IsConditionalGap => Kind == RuleKind.NotCovered && Cases.Count > 0;

    public AxisSyntax? RowAxis { get; init; }
    public AxisSyntax? ColumnAxis { get; init; }
    public IReadOnlyList<IReadOnlyList<Word>> Rows { get; init; } = [];

    /// <summary>The kind of a figure, the solver of an analysis, or the script of a function.</summary>
    public Word? Procedure { get; init; }
    public IReadOnlyList<ArgumentSyntax> Arguments { get; init; } = [];
}

internal sealed record ReliefSyntax(IReadOnlyList<NameExpr> Inputs, string Why);

internal sealed record ParameterSyntax(NameExpr Name, DeclaredType Type);

/// <param name="Formula">Null when the case is outside the method's scope.</param>
/// <param name="Condition">Null for <c>otherwise</c>, and for a formula that stands alone.</param>
internal sealed record CaseSyntax(Span Span, Expr? Formula, string? WhyOutsideScope, Expr? Condition)
{
    public EmpiricalUnits? With { get; init; }

    /// <summary>Where this case's citation differs from its rule's.</summary>
    public CitationSyntax Citation { get; init; } = CitationSyntax.Empty;
}

internal sealed record EmpiricalUnits(Span Span, IReadOnlyList<Conversion> Conversions, Unit? Result);

internal sealed record Conversion(NameExpr Name, Unit Unit);

internal sealed record RangeSyntax(Span Span, NumberExpr? Low, bool ExcludesLow, NumberExpr? High, bool ExcludesHigh);

internal enum AxisMode
{
    Exact,
    Interpolated,
    UpTo,
    From,
}

internal sealed record AxisSyntax(NameExpr Name, DeclaredType Type, AxisMode Mode, bool HoldsEnds);

/// <summary>A line of a figure or an analysis: <c>ROLE ["Label"] [: UNIT] = FORMULA [for each SET]</c>.</summary>
internal sealed record ArgumentSyntax(
    NameExpr Name,
    string? Label,
    DeclaredType? Type,
    Expr Formula,
    Generator? Generator
);
