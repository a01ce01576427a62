using TankRules.Language.Binding;

namespace TankRules.Language.Evaluation;

/// <param name="Function">A static method of one, two or three doubles.</param>
/// <param name="Folds">It takes two or more operands, pair by pair.</param>
internal sealed record Operation(string Name, Delegate Function, bool Folds = false)
{
    public int Arity
    {
        get
        {
            if (Function is Func<double, double>)
            {
                return 1;
            }

            return Function is Func<double, double, double> ? 2 : 3;
        }
    }

    public double Apply(double[] operands) =>
        Function switch
        {
            Func<double, double> unary => unary(operands[0]),
            Func<double, double, double> binary => operands.Aggregate(binary),
            _ => ((Func<double, double, double, double>)Function)(operands[0], operands[1], operands[2]),
        };
}

internal static class Operations
{
    public static Operation Not { get; } = Unary("not", Arithmetic.Not);
    public static Operation Negate { get; } = Unary("negate", Arithmetic.Negate);
    public static Operation Ratio { get; } = Binary("ratio", Arithmetic.Ratio);

    public static IReadOnlyDictionary<string, Operation> ByName { get; } =
        new Operation[]
        {
            Binary("+", Arithmetic.Add),
            Binary("-", Arithmetic.Subtract),
            Binary("*", Arithmetic.Multiply),
            Binary("/", Arithmetic.Divide),
            Binary("^", Arithmetic.Power),
            Binary("min", Arithmetic.Min, folds: true),
            Binary("max", Arithmetic.Max, folds: true),
            new("clamp", Arithmetic.Clamp),
            Unary("sqrt", Math.Sqrt),
            Unary("cbrt", Math.Cbrt),
            Unary("abs", Math.Abs),
            Unary("exp", Arithmetic.Exp),
            Unary("ln", Arithmetic.Ln),
            Unary("log10", Arithmetic.Log10),
            Unary("sin", Math.Sin),
            Unary("cos", Math.Cos),
            Unary("tan", Math.Tan),
            Unary("asin", Math.Asin),
            Unary("acos", Math.Acos),
            Unary("atan", Math.Atan),
            Unary("sinh", Arithmetic.Sinh),
            Unary("cosh", Arithmetic.Cosh),
            Unary("tanh", Math.Tanh),
            Unary("floor", Arithmetic.Floor),
            Unary("ceil", Arithmetic.Ceiling),
            Unary("round", Arithmetic.Round),
        }.ToDictionary(operation => operation.Name, StringComparer.Ordinal);

    public static Func<double, double, double> Comparison(string op, Equality equality) =>
        op switch
        {
            "<" => Arithmetic.Less,
            "<=" => Arithmetic.AtMost,
            ">" => Arithmetic.Greater,
            ">=" => Arithmetic.AtLeast,
            "=" when equality == Equality.Numeric => Arithmetic.Equal,
            "=" when equality == Equality.ExactText => Arithmetic.Same,
            "=" => (a, b) => Arithmetic.Same(TextCode.Loosen(a), TextCode.Loosen(b)),
            _ when equality == Equality.Numeric => Arithmetic.Unequal,
            _ when equality == Equality.ExactText => Arithmetic.Different,
            _ => (a, b) => Arithmetic.Different(TextCode.Loosen(a), TextCode.Loosen(b)),
        };

    /// <summary>How a function over a set takes in the next term, and what it starts from. The least or greatest of no terms is infinite, and so undecided.</summary>
    public static (Func<double, double, double> Fold, double Start) Aggregation(string function) =>
        function switch
        {
            "min" => (Arithmetic.Min, double.PositiveInfinity),
            "max" => (Arithmetic.Max, double.NegativeInfinity),
            "all" => (Arithmetic.And, 1),
            "any" => (Arithmetic.Or, 0),
            _ => (Arithmetic.Add, 0),
        };

    private static Operation Unary(string name, Func<double, double> function) => new(name, function);

    private static Operation Binary(string name, Func<double, double, double> function, bool folds = false) =>
        new(name, function, folds);
}
