using NCalc;
using Newtonsoft.Json.Linq;
using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Auditing.Verification;

/// <summary>The recalculation of a step broke off.</summary>
/// <param name="isFault">The record should have held what it lacks.</param>
internal sealed class RecalculationStopped(string why, bool isFault) : Exception(why)
{
    public bool IsFault => isFault;
}

/// <param name="Case">The one taken, counted from 1.</param>
internal sealed record Recalculated(Amount Value, string Verdict, int? Case = null);

/// <summary>
/// Works out one step again, from its rule's expressions and the operands that it records. This part has rules and
/// operators.
/// </summary>
internal sealed partial class Recalculation(RecordedStandard standard, RecordedStep step, Calculator calculator)
{
    private Dictionary<string, double> _variables = new(StringComparer.Ordinal) { ["v0"] = step.Item };
    private int _operations;
    private int _depth;

    /// <summary>Above 0 while it works on something that the trace records only in part.</summary>
    private int _untraced = step.Json.Flag("abridged") ? 1 : 0;

    /// <summary>Under an undecided limit the trace keeps a step's operands, but not its roots and readings.</summary>
    private bool _isUnderOpenLimit;

    private bool IsWhollyTraced => _untraced == 0 && !_isUnderOpenLimit;

    public Recalculated Run()
    {
        var rule = step.Rule;
        var applies = rule.Json.OptionalText("applies_when") is { } condition ? Evaluate(condition) : 1;
        if (!applies.IsTrue)
        {
            var verdict = applies.Undecided ?? Amount.NotApplicable;
            return new(applies.IsFalse && rule.Kind == "limit" ? 1 : Amount.Because(verdict), verdict);
        }

        var governing = rule.Json.OptionalList("limits").Texts().Select(standard.Rule);
        var limits = AllOf([.. governing.Select(limit => Holds(limit, limit.Set == rule.Set ? step.Item : 0))]);
        if (limits.IsFalse)
        {
            return new(Amount.OutsideScope, Amount.OutsideScope.Undecided!);
        }

        _isUnderOpenLimit = !limits.IsDecided;
        var (value, taken) = rule.IsInput && rule.Cases.Count == 0 ? (WithoutDefault(rule), null) : TryCases(rule);
        value = rule.IsInput && !value.IsDecided ? Amount.Missing : Amount.Gravest(limits, value) ?? value;
        return new(
            value,
            value.Undecided ?? (rule.IsCondition && value.IsFalse ? Amount.Fail : Amount.Pass),
            limits.IsDecided ? taken : null
        );
    }

    /// <summary>Null when the check is undecided, or no ratio agrees with its verdict.</summary>
    public double? Utilisation(Recalculated check)
    {
        if (
            check is not { Value.IsDecided: true, Case: { } taken }
            || step.Rule.Cases[taken - 1].OptionalText("utilisation") is not { } formula
        )
        {
            return null;
        }

        try
        {
            var ratio = Evaluate(formula);
            return
                ratio.Number >= 0
                && calculator.Apply(check.Value.IsTrue ? "LesserOrEqual" : "GreaterOrEqual", ratio, 1).IsTrue
                ? ratio.Number
                : null;
        }
        catch (RecalculationStopped) when (step.Utilisation is null)
        {
            // A ratio that was not kept has left no operands.
            return null;
        }
    }

    /// <summary>
    /// What a solver is handed under one name; an undecided filter or range gives one undecided value.
    /// </summary>
    public List<Amount> Argument(string expression) => ListOf(calculator.Parse(expression));

    private static Amount AllOf(params ReadOnlySpan<Amount> conditions) =>
        conditions.Contains(0) ? 0 : Amount.Gravest(conditions) ?? 1;

    private static Amount AnyOf(params ReadOnlySpan<Amount> conditions) =>
        conditions.Contains(1) ? 1 : Amount.Gravest(conditions) ?? 0;

    private static Amount WithoutDefault(RecordedRule input) =>
        input.Json.Flag("defaults_to_empty") ? 0 : Amount.Missing;

    private static string NameOf(LogicalExpression node) =>
        node is Identifier { Name: var name }
            ? name
            : throw VerifyFaults.BadExpression("lacks a name where it needs one");

    private (Amount Value, int? Case) TryCases(RecordedRule rule)
    {
        for (var i = 0; i < rule.Cases.Count; i++)
        {
            var holds = rule.Cases[i].OptionalText("when") is { } condition ? Evaluate(condition) : 1;
            if (holds.IsFalse)
            {
                continue;
            }

            if (!holds.IsDecided)
            {
                return (holds, null);
            }

            var formula = rule.Cases[i].OptionalText("expression");
            return (formula is null ? Amount.OutsideScope : Evaluate(formula), i + 1);
        }

        return (Amount.OutsideScope, null);
    }

    private Amount Evaluate(string expression) => Evaluate(calculator.Parse(expression));

    private Amount Evaluate(LogicalExpression node)
    {
        if (++_operations > VerifyLimits.OperationsPerStep || _depth > VerifyLimits.Depth)
        {
            throw new RecalculationStopped("it takes too many operations", isFault: false);
        }

        _depth++;
        var value = StackGuard.HasRoom ? Dispatch(node) : DispatchOnFreshStack(node);
        _depth--;
        return value;
    }

    private Amount DispatchOnFreshStack(LogicalExpression node) => StackGuard.OnFreshStack(() => Dispatch(node));

    private Amount Dispatch(LogicalExpression node) =>
        node switch
        {
            ValueExpression { Value: double number } when double.IsFinite(number) => number,
            ValueExpression { Value: string text } => standard.NumberOf(text),
            ValueExpression { Value: char letter } => standard.NumberOf(letter.ToString()),
            Identifier { Name: var name } => _variables.TryGetValue(name, out var value)
                ? value
                : Load(standard.Rule(name), 0),
            UnaryExpression unary => calculator.Apply(unary.Type.ToString(), Evaluate(unary.Expression)),
            BinaryExpression { Type: BinaryExpressionType.And } both => Both(both),
            BinaryExpression { Type: BinaryExpressionType.Or } either => Either(either),
            BinaryExpression binary => calculator.Apply(
                binary.Type.ToString(),
                Evaluate(binary.LeftExpression),
                Evaluate(binary.RightExpression)
            ),
            Function call => Call(call.Identifier.Name, [.. call.Parameters]),
            _ => throw VerifyFaults.BadExpression(
                new Phrase("behind {step} holds a form that a result does not use: {form}", step.Id, FormOf(node))
            ),
        };

    private static object FormOf(LogicalExpression node) => (node as ValueExpression)?.Value ?? node.GetType().Name;

    private Amount Both(BinaryExpression both)
    {
        var left = Evaluate(both.LeftExpression);
        return left.IsFalse ? 0 : AllOf(left, Evaluate(both.RightExpression));
    }

    private Amount Either(BinaryExpression either)
    {
        var left = Evaluate(either.LeftExpression);
        return left.IsTrue ? 1 : AnyOf(left, Evaluate(either.RightExpression));
    }

    private Amount Choose(Amount holds, LogicalExpression whenTrue, LogicalExpression whenFalse) =>
        holds.IsDecided ? Evaluate(holds.IsTrue ? whenTrue : whenFalse) : holds;

    private Amount Call(string function, LogicalExpression[] arguments) =>
        (function, arguments) switch
        {
            ("At", [var name, var index]) => WithItem(RuleOf(name), Evaluate(index), Load),
            ("Provided", [var name, var index]) => WithItem(RuleOf(name), Evaluate(index), IsProvided),
            ("Holds", [var name, var index]) => Holds(RuleOf(name), ItemNumber(Evaluate(index)) ?? 0),
            ("Within", [var inner, .. var limits]) => AllOf(Evaluate(limits)) switch
            {
                { IsTrue: true } => Evaluate(inner),
                { IsFalse: true } => Amount.OutsideScope,
                var open => open,
            },
            ("If", [var test, var whenTrue, var whenFalse]) => Choose(Evaluate(test), whenTrue, whenFalse),
            ("OrElse", [var input, var otherwise]) => Evaluate(input) is { IsDecided: true } given
                ? given
                : Evaluate(otherwise),
            ("Min" or "Max", [_, _, ..]) => Evaluate(arguments).Aggregate((a, b) => calculator.Apply(function, a, b)),
            ("SumOf" or "CountOf" or "MeanOf" or "MinOf" or "MaxOf" or "AllOf" or "AnyOf", [_, _, _, _, _]) =>
                Aggregate(function, arguments),
            ("Iterate", [var variable, var start, var next]) => Iterate(NameOf(variable), Evaluate(start), next),
            ("Solve", [var variable, var low, var high, var left, var right]) => Solve(
                NameOf(variable),
                Evaluate(low),
                Evaluate(high),
                left,
                right
            ),
            ("Call", [var name, .. var values]) => CallFunction(RuleOf(name), Evaluate(values)),
            ("Lookup", [var name, var row, var column]) => new TableReading(
                standard,
                calculator,
                RuleOf(name).Json
            ).Read(Evaluate(row), Evaluate(column)),
            ("Output", [var name, var index, ValueExpression { Value: string or char } output, .. var at]) =>
                ReadOutput(RuleOf(name), Evaluate(index), $"{output.Value}", Evaluate(at)),
            ("Script", [var name, .. var values]) => ReadScript(RuleOf(name), [.. values.SelectMany(ListOf)]),
            _ => calculator.Apply(function, Evaluate(arguments)),
        };

    private Amount[] Evaluate(LogicalExpression[] nodes) => Array.ConvertAll(nodes, Evaluate);

    private RecordedRule RuleOf(LogicalExpression name) => standard.Rule(NameOf(name));

    private Amount CallFunction(RecordedRule function, Amount[] arguments)
    {
        if (Amount.Gravest(arguments) is { } undecided)
        {
            return undecided;
        }

        var outer = _variables;
        _variables = arguments
            .Index()
            .ToDictionary(
                each => FormattableString.Invariant($"v{each.Index}"),
                each => each.Item.Number,
                StringComparer.Ordinal
            );
        var (value, _) = TryCases(function);
        _variables = outer;
        return value;
    }

    private Amount ValueOf(JToken? recorded, string verdict) =>
        recorded is { Type: not JTokenType.Null } ? standard.NumberOf(recorded) : Amount.Because(verdict);
}
