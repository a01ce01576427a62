namespace TankRules.Language.Functions;

/// <summary>All that any stage knows of an operator or a built-in function.</summary>
/// <remarks>
/// Its arithmetic is a static method, which a kernel can call. See <see cref="Evaluation.Arithmetic"/>.
/// </remarks>
internal sealed class Operation
{
    private readonly string? _ncalcName;

    public Operation(string name, Func<double, double> function, DimensionRule dimensions, Shape shape)
        : this(name, 1, function, dimensions, shape) => Unary = function;

    public Operation(string name, Func<double, double, double> function, DimensionRule dimensions, Shape shape)
        : this(name, 2, function, dimensions, shape) => Binary = function;

    public Operation(string name, Func<double, double, double, double> function, DimensionRule dimensions, Shape shape)
        : this(name, 3, function, dimensions, shape) { }

    private Operation(string name, int arity, Delegate function, DimensionRule dimensions, Shape shape)
    {
        Name = name;
        Arity = arity;
        Function = function;
        Dimensions = dimensions;
        Shape = shape;
    }

    public string Name { get; }

    public int Arity { get; }

    /// <summary>It takes two or more operands, pair by pair.</summary>
    public bool Folds { get; init; }

    public Delegate Function { get; }

    /// <summary>The function, where it takes one operand.</summary>
    public Func<double, double>? Unary { get; }

    /// <summary>The function, where it takes two.</summary>
    public Func<double, double, double>? Binary { get; }

    public DimensionRule Dimensions { get; }

    public Shape Shape { get; }

    /// <summary>Of a function of one operand that is undecided elsewhere: where its shape holds.</summary>
    public Domain? Domain { get; init; }

    /// <summary>Of a <see cref="Shape.Wave"/>: an operand at which it is 1.</summary>
    public double Crest { get; init; }

    /// <summary>
    /// It has one operand and never turns an infinity back into a number, so a kernel may test for one later.
    /// </summary>
    public bool KeepsInfinity { get; init; }

    public Look Look { get; init; } = Look.Call;

    /// <summary>
    /// Given its operands, what it does wrong: "divides by zero". Null where the result is merely too large.
    /// </summary>
    public Func<double[], string?>? WhyUndecided { get; init; }

    /// <summary>
    /// How a result file writes it, and so what the second evaluator must know. Stored files hold it for ever.
    /// </summary>
    public string NCalcName
    {
        get => _ncalcName ?? char.ToUpperInvariant(Name[0]) + Name[1..];
        init => _ncalcName = value;
    }

    public double Apply(double[] operands)
    {
        if (Unary is not null)
        {
            return Unary(operands[0]);
        }

        return Binary is not null
            ? operands.Aggregate(Binary)
            : ((Func<double, double, double, double>)Function)(operands[0], operands[1], operands[2]);
    }

    public override string ToString() => Name;
}

internal sealed record Domain(double Low, double High);
