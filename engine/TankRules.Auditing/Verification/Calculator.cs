using System.Globalization;
using System.Text.RegularExpressions;
using NCalc;
using TankRules.Language.Text;

namespace TankRules.Auditing.Verification;

/// <summary>
/// The second evaluator's arithmetic. Each operation of the language is stated afresh, as a formula that NCalc
/// evaluates over doubles. Nothing in this folder may call the compiler's arithmetic. It serves one thread.
/// </summary>
internal sealed partial class Calculator
{
    private const string Close = "Abs(a - b) <= 1.0e-9 * Max(Abs(a), Abs(b))";
    private const string IsWhole = "Abs(a - Floor(a + 0.5)) <= 1.0e-9 * Max(Abs(a), Abs(Floor(a + 0.5)))";
    private const string IsHalf = "Abs(Abs(a) - Floor(Abs(a)) - 0.5) <= 1.0e-9 * Abs(a)";
    private const string IsNearestHalf = "Abs(Abs(a) - Floor(Abs(a)) - 0.5) < 0.25";
    private const string AreEndsInOrder = "b <= c || Abs(b - c) <= 1.0e-9 * Max(Abs(b), Abs(c))";
    private const string Undefined = "Sqrt(-1.0)";

    private static readonly string[] Operands = ["a", "b", "c"];

    private static readonly Dictionary<string, (int Arity, string Formula)> Definitions = new(StringComparer.Ordinal)
    {
        ["Plus"] = (2, "a + b"),
        ["Minus"] = (2, "if(Abs(a - b) <= 1.0e-13 * Abs(a), 0.0, a - b)"),
        ["Times"] = (2, "a * b"),
        ["Div"] = (2, "a / b"),
        ["Pow"] = (2, "Pow(a, b)"),
        ["Negate"] = (1, "0.0 - a"),
        ["Not"] = (1, "1.0 - a"),
        ["Equal"] = (2, $"if({Close}, 1.0, 0.0)"),
        ["NotEqual"] = (2, $"if({Close}, 0.0, 1.0)"),
        ["Identical"] = (2, "if(a >= b && a <= b, 1.0, 0.0)"),
        ["LesserOrEqual"] = (2, $"if(a <= b || {Close}, 1.0, 0.0)"),
        ["GreaterOrEqual"] = (2, $"if(a >= b || {Close}, 1.0, 0.0)"),
        ["Lesser"] = (2, $"if(a >= b || {Close}, 0.0, 1.0)"),
        ["Greater"] = (2, $"if(a <= b || {Close}, 0.0, 1.0)"),
        ["Min"] = (2, "Min(a, b)"),
        ["Max"] = (2, "Max(a, b)"),
        ["Clamp"] = (3, $"if(a <= b, Min(b, c), Min(a, c)) + if({AreEndsInOrder}, 0.0, {Undefined})"),
        ["Ratio"] = (2, $"if(b > 0.0, Max(a, 0.0) / b, {Undefined})"),
        ["Floor"] = (1, $"if({IsWhole}, Floor(a + 0.5), Floor(a))"),
        ["Ceil"] = (1, $"if({IsWhole}, Floor(a + 0.5), Ceiling(a))"),
        ["Round"] = (
            1,
            $"if(a < 0.0, -1.0, 1.0) * if({IsHalf} && {IsNearestHalf}, Ceiling(Abs(a)), Floor(Abs(a) + 0.5))"
        ),
        ["Whole"] = (1, $"if({IsWhole}, Floor(a + 0.5), {Undefined})"),
        ["Size"] = (2, $"if(a >= 0.0 && a <= b && {IsWhole}, Floor(a + 0.5), {Undefined})"),
        ["Share"] = (3, "(a - b) / (c - b)"),
        ["Between"] = (3, "a + (b - a) * c"),
        ["InUnit"] = (3, "a / b - c"),
    };

    private static readonly string[] OfOneNumber =
    [
        "Sqrt",
        "Abs",
        "Exp",
        "Ln",
        "Log10",
        "Sin",
        "Cos",
        "Tan",
        "Asin",
        "Acos",
        "Atan",
    ];

    private static readonly Dictionary<string, Func<double, double>> UnknownToNCalc = new(StringComparer.Ordinal)
    {
        ["Cbrt"] = Math.Cbrt,
        ["Sinh"] = Math.Sinh,
        ["Cosh"] = Math.Cosh,
        ["Tanh"] = Math.Tanh,
    };

    private readonly Dictionary<(string, int), Expression> _operations = [];
    private readonly Dictionary<string, LogicalExpression> _parsed = new(StringComparer.Ordinal);

    /// <summary>An undecided operand leaves it undecided, and so does a result that is no finite number.</summary>
    public Amount Apply(string operation, params ReadOnlySpan<Amount> operands)
    {
        if (!_operations.TryGetValue((operation, operands.Length), out var formula))
        {
            _operations[(operation, operands.Length)] = formula = Define(operation, operands.Length);
        }

        if (Amount.Gravest(operands) is { } undecided)
        {
            return undecided;
        }

        for (var i = 0; i < operands.Length; i++)
        {
            formula.Parameters[Operands[i]] = operands[i].Number;
        }

        var result = (double)formula.Evaluate()!;
        return double.IsFinite(result) ? result : Amount.Error;
    }

    public bool Agree(double a, double b) => a == b || Apply("Equal", a, b).IsTrue;

    public LogicalExpression Parse(string text)
    {
        if (!_parsed.TryGetValue(text, out var tree))
        {
            var expression = new Expression(text, ExpressionOptions.NoCache, cultureInfo: CultureInfo.InvariantCulture);
            if (!IsPlain(text) || expression.HasErrors() || expression.LogicalExpression is null)
            {
                throw VerifyFaults.BadExpression(new Phrase("cannot be read: {text}", text));
            }

            tree = expression.LogicalExpression;
            _parsed[text] = tree;
        }

        return tree;
    }

    private static Expression Define(string operation, int arity)
    {
        var own = UnknownToNCalc.GetValueOrDefault(operation);
        var definition =
            own is not null || OfOneNumber.Contains(operation)
                ? (1, $"{operation}(a)")
                : Definitions.GetValueOrDefault(operation);
        if (definition is not (var wanted, { } text) || wanted != arity)
        {
            throw VerifyFaults.BadExpression(
                new Phrase("has {operation} with {arity} operands, which is no operation", operation, arity)
            );
        }

        var formula = new Expression(text, ExpressionOptions.None, cultureInfo: CultureInfo.InvariantCulture);
        if (own is not null)
        {
            formula.Functions[operation] = arguments => own((double)arguments.Evaluate(0)!);
        }

        return formula;
    }

    // NCalc's parser recurses on brackets and on operators that a result never holds, and would overflow the stack.
    private static bool IsPlain(string text)
    {
        if (text.Length > VerifyLimits.ExpressionLength)
        {
            return false;
        }

        var bare = NamesAndTexts().Replace(text, "0");
        return !Foreign().IsMatch(bare) && NestingOf(bare) <= VerifyLimits.ExpressionNesting;
    }

    private static int NestingOf(string text)
    {
        var depth = 0;
        var deepest = 0;
        foreach (var c in text)
        {
            depth += c switch
            {
                '(' => 1,
                ')' => -1,
                _ => 0,
            };
            deepest = Math.Max(deepest, depth);
        }

        return deepest;
    }

    [GeneratedRegex(@"\[[^\[\]]*\]|'(?:[^'\\]|\\u[0-9A-F]{4})*'")]
    private static partial Regex NamesAndTexts();

    [GeneratedRegex(@"[^A-Za-z0-9 .,()+*/<>=!&|-]|\*\*|![^=]|[-+] *[-+]|[Nn][Oo][Tt][^(]")]
    private static partial Regex Foreign();
}
