using TankRules.Language.Evaluation;

namespace TankRules.Language.Functions;

/// <summary>
/// The operators and built-in functions. A new function is an entry in <see cref="ByName"/>, its own arithmetic in the
/// second evaluator's <c>Calculator</c>, and a word in <c>docs/language.md</c>. The tests take it from here.
/// </summary>
internal static class Operations
{
    private const string DividesByZero = "divides by zero";

    private static readonly Domain NotNegative = new(0, double.PositiveInfinity);
    private static readonly Domain WithinOne = new(-1, 1);

    public static Operation Add { get; } = new("+", Arithmetic.Add, DimensionRule.Sum, Shape.Sum) { Look = Look.Infix };

    public static Operation Subtract { get; } =
        new("-", Arithmetic.Subtract, DimensionRule.Difference, Shape.Difference) { Look = Look.Infix };

    public static Operation Multiply { get; } =
        new("*", Arithmetic.Multiply, DimensionRule.Product, Shape.Product) { Look = Look.Infix };

    public static Operation Divide { get; } =
        new("/", Arithmetic.Divide, DimensionRule.Quotient, Shape.Quotient)
        {
            Look = Look.Infix,
            WhyUndecided = operands => operands[1] == 0 ? DividesByZero : null,
        };

    public static Operation Power { get; } =
        new("^", Arithmetic.Power, DimensionRule.Power, Shape.Power)
        {
            Look = Look.Infix,
            NCalcName = "Pow",
            WhyUndecided = operands => operands[0] == 0 ? DividesByZero : NegativeRoot(operands),
        };

    public static Operation Negate { get; } =
        new("negate", Arithmetic.Negate, DimensionRule.Kept, Shape.Decreasing) { Look = Look.Prefix };

    public static Operation Min { get; } =
        new("min", Arithmetic.Min, DimensionRule.Shared, Shape.Least) { Folds = true };

    public static Operation Max { get; } =
        new("max", Arithmetic.Max, DimensionRule.Shared, Shape.Greatest) { Folds = true };

    /// <summary>A utilisation. No formula can name it.</summary>
    public static Operation Ratio { get; } =
        new("ratio", Arithmetic.Ratio, DimensionRule.Cancelled, Shape.Ratio) { Look = Look.Fraction };

    // These three take conditions as 1 and 0. The binder itself sees that their operands are conditions.
    public static Operation Not { get; } =
        new("not", Arithmetic.Not, DimensionRule.Plain, Shape.Not) { Look = Look.Prefix };

    public static Operation And { get; } =
        new("and", Arithmetic.And, DimensionRule.Plain, Shape.And) { Look = Look.Infix };

    public static Operation Or { get; } = new("or", Arithmetic.Or, DimensionRule.Plain, Shape.Or) { Look = Look.Infix };

    /// <summary>What a formula can call, or write between two numbers.</summary>
    public static IReadOnlyDictionary<string, Operation> ByName { get; } =
        new Operation[]
        {
            Add,
            Subtract,
            Multiply,
            Divide,
            Power,
            Min,
            Max,
            new("clamp", Arithmetic.Clamp, DimensionRule.Shared, Shape.Clamp)
            {
                WhyUndecided = _ => "has its lower bound above its upper",
            },
            new("sqrt", Math.Sqrt, DimensionRule.SquareRoot, Shape.Increasing)
            {
                Domain = NotNegative,
                KeepsInfinity = true,
                Look = Look.SquareRoot,
                WhyUndecided = NegativeRoot,
            },
            new("cbrt", Math.Cbrt, DimensionRule.CubeRoot, Shape.Increasing) { Look = Look.CubeRoot },
            new("abs", Math.Abs, DimensionRule.Kept, Shape.Even) { Look = Look.Bars },
            new("exp", Arithmetic.Exp, DimensionRule.Plain, Shape.Increasing),
            new("ln", Arithmetic.Ln, DimensionRule.Plain, Shape.Increasing)
            {
                Domain = NotNegative,
                WhyUndecided = NoLogarithm,
            },
            new("log10", Arithmetic.Log10, DimensionRule.Plain, Shape.Increasing)
            {
                Domain = NotNegative,
                WhyUndecided = NoLogarithm,
            },
            new("sin", Math.Sin, DimensionRule.Plain, Shape.Wave) { Crest = Math.PI / 2 },
            new("cos", Math.Cos, DimensionRule.Plain, Shape.Wave) { Crest = 0 },
            new("tan", Math.Tan, DimensionRule.Plain, Shape.Unbounded),
            new("asin", Math.Asin, DimensionRule.Plain, Shape.Increasing)
            {
                Domain = WithinOne,
                WhyUndecided = BeyondOne,
            },
            new("acos", Math.Acos, DimensionRule.Plain, Shape.Decreasing)
            {
                Domain = WithinOne,
                WhyUndecided = BeyondOne,
            },
            new("atan", Math.Atan, DimensionRule.Plain, Shape.Increasing),
            new("sinh", Arithmetic.Sinh, DimensionRule.Plain, Shape.Increasing),
            new("cosh", Arithmetic.Cosh, DimensionRule.Plain, Shape.Even),
            new("tanh", Math.Tanh, DimensionRule.Plain, Shape.Increasing),
            new("floor", Arithmetic.Floor, DimensionRule.Plain, Shape.Increasing) { Look = Look.FloorBrackets },
            new("ceil", Arithmetic.Ceiling, DimensionRule.Plain, Shape.Increasing) { Look = Look.CeilingBrackets },
            new("round", Arithmetic.Round, DimensionRule.Plain, Shape.Increasing),
        }.ToDictionary(operation => operation.Name, StringComparer.Ordinal);

    private static string? NegativeRoot(double[] operands) =>
        operands[0] < 0 ? "takes the root of a negative number" : null;

    private static string NoLogarithm(double[] _) => "takes the logarithm of a number that is not positive";

    private static string BeyondOne(double[] _) => "needs a number from -1 to 1";
}
