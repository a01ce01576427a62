using TankRules.Language.Binding;
using TankRules.Language.Functions;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;

namespace TankRules.Reports.Formulas;

/// <summary>Lays out one node of a formula as it is written, and hands its parts back to the typesetter.</summary>
/// <param name="term">What the node came to, if it was evaluated.</param>
internal sealed class FormulaLayout(
    Typesetter setter,
    Definition rule,
    Func<Definition, int, Link?>? linkTo,
    Term? term
) : IExprVisitor<Piece>
{
    public Piece Visit(NumberExpr number) => new Quantity(number.Text.Replace('−', '-'), number.Unit?.Typeset() ?? "");

    public Piece Visit(TextExpr text) => new Words($"“{text.Text}”");

    public Piece Visit(NameExpr name) => Name(name);

    public Piece Visit(IndexExpr index) => Name(index.Target, Part(0, index.Index));

    public Piece Visit(UnaryExpr unary)
    {
        var operand = Part(0, unary.Operand);
        return unary.Operator == "not"
            ? Typesetter.Not(operand)
            : new Row(Precedence.Sum, new Sign("−", isPrefix: true), operand.Within(Precedence.Product));
    }

    public Piece Visit(BinaryExpr binary)
    {
        var left = Part(0, binary.Left);
        var right = Part(1, binary.Right);
        return binary.Operator switch
        {
            "/" => new Fraction(left, right),
            "^" => new Power(left.Within(Precedence.Atom), right),
            "*" => Infix(Precedence.Product, left, "·", right),
            "+" => Infix(Precedence.Sum, left, "+", right),
            "-" => Infix(Precedence.Sum, left, "−", right),
            "or else" => Row.Of(left, new Sign("or else"), right),
            var word => Logic(binary.Precedence, left, word, right),
        };
    }

    public Piece Visit(ComparisonExpr comparison)
    {
        var parts = new List<Piece>();
        for (var i = 0; i < comparison.Sides.Count; i++)
        {
            if (i > 0)
            {
                parts.Add(new Sign(Relation(comparison.Operators[i - 1])));
            }

            parts.Add(Part(i, comparison.Sides[i]).Within(Precedence.OrElse));
        }

        return new Row(Precedence.Comparison, parts);
    }

    public Piece Visit(ConditionalExpr choice) =>
        Row.Of(
            setter.Of(choice.WhenTrue).Within(Precedence.Or),
            new Sign("if"),
            Part(0, choice.Condition).Within(Precedence.Or),
            new Sign("else"),
            setter.Of(choice.WhenFalse)
        );

    public Piece Visit(CallExpr call)
    {
        if (term is { Node: Load or Provided, Source: { } source } && call.Arguments is [NameExpr asked])
        {
            var symbol = rule.Meanings.GetValueOrDefault(asked)?.Symbol ?? asked.Name;
            return BuiltIn(call.Function, [new Symbol(symbol, linkTo?.Invoke(source.Rule, source.Item))]);
        }

        var arguments = call.Arguments.Select((argument, i) => Part(i, argument)).ToList();
        return rule.Meanings.ContainsKey(call.Function)
            ? Typesetter.Called(Name(call.Function), arguments)
            : BuiltIn(call.Function, arguments);
    }

    public Piece Visit(LoopExpr loop)
    {
        var function = (term?.Node as Aggregate)?.Function ?? Aggregations.Find(loop.Function.Key);
        var name = function?.Name ?? loop.Function.Key;
        var over = loop.Generator;
        var body = BodyOf(loop);
        return name switch
        {
            SpecialForms.Iterate => Typesetter.Called(new Words(name), [Repeated(over, body)]),
            SpecialForms.Solve => Typesetter.Called(new Words(name), [body, Enclosed(over)]),
            _ => Gathered(function?.Sign ?? name, over, body),
        };
    }

    private static string Relation(string written) =>
        written switch
        {
            "<=" => "≤",
            ">=" => "≥",
            "!=" => "≠",
            _ => written,
        };

    private static Row Infix(Precedence binding, Piece left, string sign, Piece right) =>
        new(binding, left.Within(binding), new Sign(sign), right.Within(Precedence.Product));

    // "and" within "or" needs no brackets, but few readers are sure of that.
    private static Row Logic(Precedence binding, Piece left, string word, Piece right)
    {
        Piece Side(Piece side) => side.Binding == binding ? side : side.Within(Precedence.Not);
        return new(binding, Side(left), new Sign(word), Side(right));
    }

    private static Piece BuiltIn(NameExpr function, List<Piece> arguments)
    {
        if (function.Key == SpecialForms.Provided)
        {
            return Typesetter.IsGiven(arguments[0]);
        }

        var look = Operations.ByName.GetValueOrDefault(function.Key)?.Look ?? Look.Call;
        return look switch
        {
            Look.SquareRoot => new Radical(arguments[0], 2),
            Look.CubeRoot => new Radical(arguments[0], 3),
            Look.Bars => new Fenced(arguments[0], "|", "|"),
            Look.FloorBrackets => new Fenced(arguments[0], "⌊", "⌋"),
            Look.CeilingBrackets => new Fenced(arguments[0], "⌈", "⌉"),
            Look.Call or Look.Infix or Look.Prefix or Look.Fraction => Typesetter.Called(
                new Words(function.Name),
                arguments
            ),
        };
    }

    private Piece Part(int index, Expr written) =>
        term is not null && index < term.Operands.Count ? setter.Of(term.Operands[index]) : setter.Of(written);

    private Symbol Name(NameExpr name, Piece? item = null)
    {
        if (rule.Meanings.GetValueOrDefault(name) is not { } meaning)
        {
            return new Symbol(Constants.Find(name.Key)?.Sign ?? name.Name, null, item);
        }

        var link = linkTo?.Invoke(meaning.Rule, term?.Source?.Item ?? 0);
        return new Symbol(meaning.Rule.IsSet ? name.Name : meaning.Symbol, link, item);
    }

    // The body is shown as written, since each turn may take another branch. That of a utilisation is written nowhere.
    private Piece BodyOf(LoopExpr loop)
    {
        var isUtilisation =
            term is { Type.IsNumeric: true, Node: Aggregate }
            && Aggregations.Find(loop.Function.Key)?.Utilisation is not null;
        var first = isUtilisation ? term!.Turns.FirstOrDefault(turn => turn.Body is not null)?.Body : null;
        return first is null ? setter.Of(loop.Body) : setter.Of(first);
    }

    private Row Repeated(Generator over, Piece body) =>
        Row.Of(new Symbol(over.Variable!.Name), new Sign("←"), body, new Sign("from"), setter.Of(over.From!));

    private Row Enclosed(Generator over) =>
        Row.Of(
            setter.Of(over.From!),
            new Sign("≤"),
            new Symbol(over.Variable!.Name),
            new Sign("≤"),
            setter.Of(over.To!)
        );

    private Row Gathered(string sign, Generator over, Piece body)
    {
        var range = RangeOf(over);
        var terms = over.Filter is null ? body : Row.Of(body, new Sign("where"), setter.Of(over.Filter));
        return new Row(Precedence.Sum, new Ranged(sign, range), terms.Within(Precedence.Product));
    }

    private Piece RangeOf(Generator over)
    {
        var set = over.Set is null ? null : new Words(over.Set.Name.Replace('_', ' '));
        if (over.Variable is null)
        {
            return set!;
        }

        var counter = new Symbol(over.Variable.Name);
        return set is null
            ? Row.Of(counter, new Sign("="), setter.Of(over.From!), new Words("…"), setter.Of(over.To!))
            : Row.Of(counter, new Sign("∈"), set);
    }
}
