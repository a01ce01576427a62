using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Procedures;
using TankRules.Language.Syntax;

namespace TankRules.Language.Tracing;

/// <summary>A part of a formula with the value that it took. The kind of part is that of <see cref="Node"/>.</summary>
/// <param name="Value">In SI units; NaN when undecided.</param>
/// <param name="Operands">
/// In the order written, and only those that were evaluated: an <c>if</c> has its condition and one branch; <c>and</c>,
/// <c>or</c> and <c>or else</c> may have one. A load has its index, if written. A sum and its kin have the counter's
/// first and last value. An iteration has its start and its last turn; a root its two ends and the two sides at the
/// root; a guard or a conversion what it encloses.
/// </param>
internal sealed record Term(Bound Node, double Value, IReadOnlyList<Term> Operands)
{
    // A trace holds terms by the hundred thousand, and what few of them have would double the size of all.
    private Rare _rare = Rare.None;

    /// <summary>
    /// This and <see cref="Source"/> are set while the term is traced, which spares a copy of nearly every term.
    /// </summary>
    public IReadOnlyList<Term> Operands { get; set; } = Operands;

    public Expr Syntax => Node.Syntax;

    public DeclaredType Type => Node.Type;

    public bool IsDecided => !double.IsNaN(Value);

    /// <summary>The value, where it is text.</summary>
    public string? Text
    {
        get => _rare.Text;
        init => _rare = value is null ? _rare : _rare with { Text = value };
    }

    /// <summary>Why it is undecided.</summary>
    public IReadOnlyList<Reason> Reasons
    {
        get => _rare.Reasons;
        init => _rare = _rare with { Reasons = value };
    }

    /// <summary>
    /// The step that a load read, the input that <c>provided</c> asked for, or the analysis that was read.
    /// </summary>
    public Step? Source { get; set; }

    /// <summary>The limits of a guard.</summary>
    public IReadOnlyList<Step> Limits
    {
        get => _rare.Limits;
        init => _rare = _rare with { Limits = value };
    }

    /// <summary>Of a sum and its kin: one for each value of the counter.</summary>
    public IReadOnlyList<Turn> Turns
    {
        get => _rare.Turns;
        init => _rare = _rare with { Turns = value };
    }

    /// <summary>Of a call: the function's own cases, with the parameters as locals.</summary>
    public Working? Working
    {
        get => _rare.Working;
        init => _rare = _rare with { Working = value };
    }

    /// <summary>Of a lookup: the cells that were read, one, two or four.</summary>
    public IReadOnlyList<(int Row, int Column)> Cells
    {
        get => _rare.Cells;
        init => _rare = _rare with { Cells = value };
    }

    /// <summary>Of a script's call.</summary>
    public IReadOnlyList<ArgumentTrace> Arguments
    {
        get => _rare.Arguments;
        init => _rare = _rare with { Arguments = value };
    }

    public Invocation? Invocation
    {
        get => _rare.Invocation;
        init => _rare = _rare with { Invocation = value };
    }

    /// <summary>The formula was too long to record, so only its value is kept.</summary>
    public bool IsAbridged
    {
        get => _rare.IsAbridged;
        init => _rare = _rare with { IsAbridged = value };
    }

    /// <summary>Every term directly within it.</summary>
    public IEnumerable<Term> Parts =>
        Operands
            .Concat(Turns.SelectMany(turn => turn.Terms))
            .Concat(Working?.Terms ?? [])
            .Concat(Arguments.SelectMany(a => a.Terms));

    private sealed record Rare(
        string? Text,
        IReadOnlyList<Reason> Reasons,
        IReadOnlyList<Step> Limits,
        IReadOnlyList<Turn> Turns,
        Working? Working,
        IReadOnlyList<(int Row, int Column)> Cells,
        IReadOnlyList<ArgumentTrace> Arguments,
        Invocation? Invocation,
        bool IsAbridged
    )
    {
        public static Rare None { get; } = new(null, [], [], [], null, [], [], null, false);
    }
}

/// <param name="Body">Null when the filter left this value out.</param>
internal sealed record Turn(int Counter, Term? Filter, Term? Body)
{
    public IEnumerable<Term> Terms => new[] { Filter, Body }.OfType<Term>();
}

/// <summary>How a rule's cases were gone through.</summary>
/// <param name="Conditions">Of the cases tried, in order; a last case without a condition has none.</param>
/// <param name="Case">Null when none was taken.</param>
internal sealed record Working(IReadOnlyList<Term> Conditions, Case? Case, Term? Formula, IReadOnlyList<Reason> Reasons)
{
    public IEnumerable<Term> Terms => Formula is null ? Conditions : [.. Conditions, Formula];
}

/// <summary>What a solver or a script was handed. One value is a single turn.</summary>
internal sealed record ArgumentTrace(Argument Argument, IReadOnlyList<Term> Range, IReadOnlyList<Turn> Turns)
{
    public IEnumerable<Term> Values => Turns.Select(turn => turn.Body).OfType<Term>();

    public IEnumerable<Term> Terms => Range.Concat(Turns.SelectMany(turn => turn.Terms));
}

/// <param name="Rule">The input that is missing, the limit that is exceeded, or the rule that went wrong.</param>
internal sealed record Reason(Verdict Verdict, string Text, Definition Rule, int Item);
