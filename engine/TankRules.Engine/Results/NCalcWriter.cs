using System.Diagnostics;
using System.Globalization;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Engine.Results;

/// <summary>Writes a formula for the result file: in NCalc's notation, in SI units, and with every name in full.</summary>
internal static class NCalcWriter
{
    private const int Logic = 0,
        Relation = 1,
        Sum = 2,
        Product = 3,
        Atom = 4;

    /// <summary>An input is a JSON path, which sets it apart from a result of the same name.</summary>
    public static string IdOf(Definition rule, int item = 0) =>
        (rule.Kind == RuleKind.Input ? "$." : "") + rule.NameOf(item);

    public static string Write(Bound formula) => Operand(formula, Logic);

    /// <summary>The formula of a case, with what turns it into the rule's result.</summary>
    public static string WriteResult(Definition rule, Case taken)
    {
        var text = taken.ResultUnit switch
        {
            { IsTemperature: true } unit =>
                $"({Operand(taken.Formula!, Sum)} + {Number(unit.Offset)}) * {Number(unit.Factor)}",
            { Factor: not 1 } unit => $"{Operand(taken.Formula!, Product)} * {Number(unit.Factor)}",
            _ => Write(taken.Formula!),
        };
        if (rule.Kind == RuleKind.Items)
        {
            return Function("Size", text, Number(Limits.Items));
        }

        return rule.Type.Kind == TypeKind.Count ? Function("Whole", text) : text;
    }

    public static string Write(Argument argument) =>
        argument.Counter is { } counter ? Loop("ListOf", counter, argument.Formula) : Write(argument.Formula);

    private static string Operand(Bound formula, int least)
    {
        var (text, rank) = formula switch
        {
            Converted converted => (
                Convert(converted.Inner, converted.Unit),
                converted.Unit.IsTemperature ? Sum : Product
            ),
            Apply { Operation.Name: "+" or "-" } sum => Infix(
                sum.Operands[0],
                sum.Operation.Name,
                sum.Operands[1],
                Sum
            ),
            Apply { Operation.Name: "*" or "/" } product => Infix(
                product.Operands[0],
                product.Operation.Name,
                product.Operands[1],
                Product
            ),
            Logical logic => (
                $"{Operand(logic.Left, Relation)} {(logic.IsAnd ? "&&" : "||")} {Operand(logic.Right, Relation)}",
                Logic
            ),
            Comparison chain => (
                string.Join(" && ", chain.Operators.Select((_, i) => Link(chain, i))),
                chain.Operators.Count == 1 ? Relation : Logic
            ),
            _ => (WriteAtom(formula), Atom),
        };
        return rank < least ? $"({text})" : text;
    }

    private static string WriteAtom(Bound formula) =>
        formula switch
        {
            Constant { Syntax: TextExpr text } => Quote(text.Text),
            Constant constant => Number(constant.Value),
            Local local => Variable(local.Slot),
            Load { Item: { } item } load => Function("At", Name(load.Rule), Write(item)),
            Load load => Name(load.Rule),
            Provided { Input: var input } => Function("Provided", Name(input.Rule), Item(input.Item)),
            Guarded guarded => Function(
                "Within",
                [
                    Write(guarded.Inner),
                    .. guarded.Limits.Select(limit =>
                        Function("Holds", Name(limit), Item(limit.Set == guarded.Set ? guarded.Item : null))
                    ),
                ]
            ),
            Apply { Operation.Name: "^" } power => Function("Pow", power.Operands.Select(Write)),
            Apply apply => Function(Capitalise(apply.Operation.Name), apply.Operands.Select(Write)),
            Conditional choice => Function(
                "If",
                Write(choice.Condition),
                Write(choice.WhenTrue),
                Write(choice.WhenFalse)
            ),
            Fallback fallback => Function("OrElse", Write(fallback.Input), Write(fallback.Otherwise)),
            Aggregate loop => Loop(Capitalise(loop.Function) + "Of", loop.Counter, loop.Body),
            Iteration iteration => Function(
                "Iterate",
                Variable(iteration.Slot),
                Write(iteration.Start),
                Write(iteration.Next)
            ),
            Root root => Function(
                "Solve",
                Variable(root.Slot),
                Write(root.Low),
                Write(root.High),
                Write(root.Left),
                Write(root.Right)
            ),
            Call call => Function("Call", [Name(call.Function), .. call.Arguments.Select(Write)]),
            Lookup lookup => Function(
                "Lookup",
                Name(lookup.Rule),
                Write(lookup.Arguments[0]),
                lookup.Column is { } column ? Number(column + 1) : Write(lookup.Arguments[1])
            ),
            Reading reading => Function(
                "Output",
                [
                    Name(reading.Analysis),
                    Item(reading.Item),
                    Quote(reading.Output.Name),
                    .. reading.Arguments.Select(Write),
                ]
            ),
            ScriptCall call => Function("Script", [Name(call.Function), .. call.Arguments.Select(Write)]),
            _ => throw new UnreachableException($"{formula.GetType().Name} has no notation in a result file."),
        };

    private static string Link(Comparison chain, int at)
    {
        var op = chain.Operators[at];
        if (chain.Equality != Equality.ExactText)
        {
            return $"{Operand(chain.Sides[at], Sum)} {(op == "=" ? "==" : op)} {Operand(chain.Sides[at + 1], Sum)}";
        }

        var identical = Function("Identical", Write(chain.Sides[at]), Write(chain.Sides[at + 1]));
        return op == "=" ? identical : Function("Not", identical);
    }

    private static (string, int) Infix(Bound left, string op, Bound right, int rank) =>
        ($"{Operand(left, rank)} {op} {Operand(right, rank + 1)}", rank);

    private static string Convert(Bound quantity, Unit unit) =>
        Operand(quantity, Product)
        + (unit.Factor == 1 ? "" : $" / {Number(unit.Factor)}")
        + (unit.IsTemperature ? $" + {Number(-unit.Offset)}" : "");

    private static string Loop(string function, Counter counter, Bound body) =>
        Function(
            function,
            Variable(counter.Slot),
            Write(counter.From),
            Write(counter.To),
            counter.Filter is null ? Number(1) : Write(counter.Filter),
            Write(body)
        );

    private static string Function(string name, params IEnumerable<string> arguments) =>
        $"{name}({string.Join(", ", arguments)})";

    private static string Item(Bound? item) => item is null ? Number(0) : Write(item);

    private static string Name(Definition rule) => $"[{IdOf(rule)}]";

    private static string Variable(int slot) => "v" + NumberText.Of(slot);

    private static string Capitalise(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    private static string Quote(string text) =>
        $"'{string.Concat(text.Select(c => c is '\'' or '\\' || char.IsControl(c) ? "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture) : c.ToString()))}'";

    // Without a decimal point NCalc would read an integer.
    private static string Number(double value)
    {
        var text = NumberText.Exact(Math.Abs(value));
        text = text.Contains('.')
            ? text
            : text.Insert(text.IndexOf('E') is >= 0 and var exponent ? exponent : text.Length, ".0");
        return value < 0 ? $"(-{text})" : text;
    }
}
