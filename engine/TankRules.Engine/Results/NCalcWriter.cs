using System.Globalization;
using TankRules.Language;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Results;

/// <summary>
/// Writes a formula for the result file: in NCalc's notation, in SI units, and with every name in full.
/// </summary>
internal static class NCalcWriter
{
    private static readonly Nodes Visitor = new();

    private enum Rank
    {
        Logic,
        Relation,
        Sum,
        Product,
        Atom,
    }

    /// <summary>An input is a JSON path, which sets it apart from a result of the same name.</summary>
    public static string IdOf(Definition rule, int item = 0) =>
        (rule.Kind == RuleKind.Input ? "$." : "") + rule.NameOf(item);

    public static string Write(Bound formula) => Operand(formula, Rank.Logic);

    /// <summary>The formula of a case, with what turns it into the rule's result.</summary>
    public static string WriteResult(Definition rule, Case taken)
    {
        var text = taken.ResultUnit switch
        {
            { IsTemperature: true } unit =>
                $"({Operand(taken.Formula!, Rank.Sum)} + {Number(unit.Offset)}) * {Number(unit.Factor)}",
            { Factor: not 1 } unit => $"{Operand(taken.Formula!, Rank.Product)} * {Number(unit.Factor)}",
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

    private static string Operand(Bound formula, Rank least)
    {
        var written = formula.Accept(Visitor);
        return written.Rank < least ? $"({written.Text})" : written.Text;
    }

    private static string Link(Comparison chain, int at)
    {
        var op = chain.Operators[at];
        if (chain.Equality != Equality.ExactText)
        {
            var sign = op == "=" ? "==" : op;
            return $"{Operand(chain.Sides[at], Rank.Sum)} {sign} {Operand(chain.Sides[at + 1], Rank.Sum)}";
        }

        var identical = Function("Identical", Write(chain.Sides[at]), Write(chain.Sides[at + 1]));
        return op == "=" ? identical : Function("Not", identical);
    }

    private static Written Infix(Apply apply, Rank rank)
    {
        var left = Operand(apply.Operands[0], rank);
        var right = Operand(apply.Operands[1], rank + 1);
        return new($"{left} {apply.Operation.NCalcName} {right}", rank);
    }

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

    private static string Quote(string text) => $"'{string.Concat(text.Select(Escape))}'";

    private static string Escape(char c) =>
        c is '\'' or '\\' || char.IsControl(c)
            ? "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture)
            : c.ToString();

    // Without a decimal point NCalc would read an integer.
    private static string Number(double value)
    {
        var text = NumberText.Exact(Math.Abs(value));
        if (!text.Contains('.'))
        {
            var exponent = text.IndexOf('E');
            text = text.Insert(exponent >= 0 ? exponent : text.Length, ".0");
        }

        return value < 0 ? $"(-{text})" : text;
    }

    private sealed record Written(string Text, Rank Rank = Rank.Atom);

    /// <summary>
    /// The second evaluator must know each form that is written here, and stored files hold it for ever.
    /// </summary>
    private sealed class Nodes : IBoundVisitor<Written>
    {
        public Written Visit(Constant constant) =>
            new(constant.Syntax is TextExpr text ? Quote(text.Text) : Number(constant.Value));

        public Written Visit(Local local) => new(Variable(local.Slot));

        public Written Visit(Load load) =>
            new(load.Item is null ? Name(load.Rule) : Function("At", Name(load.Rule), Write(load.Item)));

        public Written Visit(Provided provided) =>
            new(Function("Provided", Name(provided.Input.Rule), Item(provided.Input.Item)));

        public Written Visit(Guarded guarded)
        {
            var limits = guarded.Limits.Select(limit =>
                Function("Holds", Name(limit), Item(limit.Set == guarded.Set ? guarded.Item : null))
            );
            return new(Function("Within", [Write(guarded.Inner), .. limits]));
        }

        public Written Visit(Converted converted)
        {
            var unit = converted.Unit;
            var scaled = Operand(converted.Inner, Rank.Product) + (unit.Factor == 1 ? "" : $" / {Number(unit.Factor)}");
            return unit.IsTemperature ? new($"{scaled} + {Number(-unit.Offset)}", Rank.Sum) : new(scaled, Rank.Product);
        }

        public Written Visit(Apply apply) =>
            apply.Operation.NCalcName switch
            {
                "+" or "-" => Infix(apply, Rank.Sum),
                "*" or "/" => Infix(apply, Rank.Product),
                var name => new(Function(name, apply.Operands.Select(Write))),
            };

        public Written Visit(Logical logic)
        {
            var sign = logic.IsAnd ? "&&" : "||";
            return new(
                $"{Operand(logic.Left, Rank.Relation)} {sign} {Operand(logic.Right, Rank.Relation)}",
                Rank.Logic
            );
        }

        public Written Visit(Comparison comparison)
        {
            var links = comparison.Operators.Select((_, i) => Link(comparison, i));
            return new(string.Join(" && ", links), comparison.Operators.Count == 1 ? Rank.Relation : Rank.Logic);
        }

        public Written Visit(Conditional choice) =>
            new(Function("If", Write(choice.Condition), Write(choice.WhenTrue), Write(choice.WhenFalse)));

        public Written Visit(Fallback fallback) =>
            new(Function("OrElse", Write(fallback.Input), Write(fallback.Otherwise)));

        public Written Visit(Aggregate aggregate) =>
            new(Loop(aggregate.Function.NCalcName, aggregate.Counter, aggregate.Body));

        public Written Visit(Iteration iteration) =>
            new(Function("Iterate", Variable(iteration.Slot), Write(iteration.Start), Write(iteration.Next)));

        public Written Visit(Root root)
        {
            Bound[] parts = [root.Low, root.High, root.Left, root.Right];
            return new(Function("Solve", [Variable(root.Slot), .. parts.Select(Write)]));
        }

        public Written Visit(Call call) =>
            new(Function("Call", [Name(call.Function), .. call.Arguments.Select(Write)]));

        public Written Visit(Lookup lookup)
        {
            var column = lookup.Column is { } named ? Number(named + 1) : Write(lookup.Arguments[1]);
            return new(Function("Lookup", Name(lookup.Rule), Write(lookup.Arguments[0]), column));
        }

        public Written Visit(Reading reading)
        {
            string[] output = [Name(reading.Analysis), Item(reading.Item), Quote(reading.Output.Name)];
            return new(Function("Output", [.. output, .. reading.Arguments.Select(Write)]));
        }

        public Written Visit(ScriptCall script) =>
            new(Function("Script", [Name(script.Function), .. script.Arguments.Select(Write)]));
    }
}
