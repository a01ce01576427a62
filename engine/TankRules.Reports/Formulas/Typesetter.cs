using System.Diagnostics;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Reports.Formulas;

/// <summary>Lays out the formulas of one rule in symbols. Of an evaluated formula, it shows only the branches that were taken.</summary>
/// <param name="linkTo">Where a rule, or one of its items, is defined in the document; the item is 0 where it is not known.</param>
internal class Typesetter(Definition rule, Func<Definition, int, Link?>? linkTo = null)
{
    private const string IsGiven = " is given";

    /// <summary>A rule's symbol; of a function, with its parameters.</summary>
    public static Piece Heading(Definition rule, Link? link = null) =>
        rule.Kind == RuleKind.Function
            ? Called(
                new Symbol(rule.Symbol, link),
                rule.Syntax.Parameters.Select(parameter => new Symbol(parameter.Name.Name))
            )
            : new Symbol(rule.Symbol, link);

    public static Piece Value(
        double value,
        string? text,
        DeclaredType type,
        Unit unit,
        int digits = NumberText.UsualDigits
    )
    {
        if (double.IsNaN(value))
        {
            return new Words("?");
        }

        if (text is not null)
        {
            return new Words($"“{text}”");
        }

        return type.Kind == TypeKind.Boolean
            ? new Words(value == 1 ? "true" : "false")
            : new Quantity(NumberText.Of(unit.FromSi(value), digits), unit.Typeset());
    }

    public static Piece Value(Step step, UnitSystem units) =>
        Value(step.Value, step.Text, step.Rule.Type, step.Rule.Type.Unit.In(units));

    public static Piece Called(Piece function, IEnumerable<Piece> arguments) =>
        new Row(Precedence.Atom, function, new Fenced(Row.Joined(Precedence.Conditional, ",", arguments)));

    public static Piece Not(Piece condition) =>
        condition is Row { Parts: [var input, Words { Text: IsGiven }] }
            ? new Row(Precedence.Not, input, new Words(" is not given"))
            : new Row(Precedence.Not, new Words("not "), condition.Within(Precedence.Sum));

    /// <summary>The term itself, without the guards and conversions round it.</summary>
    public static Term Bare(Term term) =>
        term is { Node: Guarded or Converted, Operands: [var inner] } ? Bare(inner) : term;

    /// <summary>A formula as it is written, with every branch.</summary>
    public Piece Of(Expr formula) => Lay(formula, null);

    public virtual Piece Of(Term term) =>
        Bare(term) is var bare && bare.IsAbridged
            ? Of(bare.Syntax)
            : bare switch
            {
                { Node: Apply { Operation.Name: "ratio" }, Operands: [var top, var bottom] } => new Fraction(
                    Of(top),
                    Of(bottom)
                ),
                { Node: Apply { Operation.Folds: true } apply, Syntax: not CallExpr } => Called(
                    new Words(apply.Operation.Name),
                    bare.Operands.Select(Of)
                ),
                { Node: Conditional, Operands: [_, var branch] } => Of(branch),
                { Node: Fallback, Operands: [var input, { Node: Constant } otherwise] } => Row.Of(
                    Of(input),
                    new Sign("or else"),
                    Of(otherwise)
                ),
                { Node: Fallback, Operands: [.., var taken] } => Of(taken),
                _ => Lay(bare.Syntax, bare),
            };

    protected static string Relation(string written) =>
        written switch
        {
            "<=" => "≤",
            ">=" => "≥",
            "!=" => "≠",
            _ => written,
        };

    protected virtual Piece Lay(Expr formula, Term? term) =>
        formula switch
        {
            NumberExpr number => new Quantity(number.Text.Replace('−', '-'), number.Unit?.Typeset() ?? ""),
            TextExpr text => new Words($"“{text.Text}”"),
            NameExpr name => Name(name, term),
            IndexExpr index => Name(index.Target, term, Part(term, 0, index.Index)),
            UnaryExpr { Operator: "not" } not => Not(Part(term, 0, not.Operand)),
            UnaryExpr negation => new Row(
                Precedence.Sum,
                new Sign("−", isPrefix: true),
                Part(term, 0, negation.Operand).Within(Precedence.Product)
            ),
            BinaryExpr binary => Binary(binary, Part(term, 0, binary.Left), Part(term, 1, binary.Right)),
            ComparisonExpr comparison => new Row(
                Precedence.Comparison,
                [
                    .. comparison.Sides.SelectMany(
                        (side, i) =>
                            (Piece[])
                                [
                                    .. i == 0 ? [] : (Piece[])[new Sign(Relation(comparison.Operators[i - 1]))],
                                    Part(term, i, side).Within(Precedence.OrElse),
                                ]
                    ),
                ]
            ),
            ConditionalExpr choice => Row.Of(
                Of(choice.WhenTrue).Within(Precedence.Or),
                new Sign("if"),
                Part(term, 0, choice.Condition).Within(Precedence.Or),
                new Sign("else"),
                Of(choice.WhenFalse)
            ),
            CallExpr call => Call(call, term),
            LoopExpr loop => Loop(loop, term),
            _ => throw new UnreachableException($"{formula.GetType().Name} has no notation."),
        };

    private static Piece Binary(BinaryExpr binary, Piece left, Piece right) =>
        binary.Operator switch
        {
            "/" => new Fraction(left, right),
            "^" => new Power(left.Within(Precedence.Atom), right),
            "*" => new Row(
                Precedence.Product,
                left.Within(Precedence.Product),
                new Sign("·"),
                right.Within(Precedence.Product)
            ),
            "+" or "-" => new Row(
                Precedence.Sum,
                left.Within(Precedence.Sum),
                new Sign(binary.Operator == "+" ? "+" : "−"),
                right.Within(Precedence.Product)
            ),
            "or else" => Row.Of(left, new Sign("or else"), right),
            _ => Logic(FormulaPrinter.PrecedenceOf(binary), left, binary.Operator, right),
        };

    // "and" within "or" needs no brackets, but few readers are sure of that.
    private static Row Logic(Precedence binding, Piece left, string word, Piece right) =>
        new(
            binding,
            left.Binding == binding ? left : left.Within(Precedence.Not),
            new Sign(word),
            right.Binding == binding ? right : right.Within(Precedence.Not)
        );

    private Piece Part(Term? term, int index, Expr written) =>
        term is not null && index < term.Operands.Count ? Of(term.Operands[index]) : Of(written);

    private Symbol Name(NameExpr name, Term? term, Piece? item = null) =>
        rule.Meanings.GetValueOrDefault(name) is { } meaning
            ? new Symbol(
                meaning.Rule.IsSet ? name.Name : meaning.Symbol,
                linkTo?.Invoke(meaning.Rule, term?.Source?.Item ?? 0),
                item
            )
            : new Symbol(name.Key == "pi" ? "π" : name.Name, null, item);

    private Piece Call(CallExpr call, Term? term)
    {
        if (term is { Node: Load or Provided, Source: { } source } && call.Arguments is [NameExpr asked])
        {
            return BuiltIn(
                call,
                [
                    new Symbol(
                        rule.Meanings.GetValueOrDefault(asked)?.Symbol ?? asked.Name,
                        linkTo?.Invoke(source.Rule, source.Item)
                    ),
                ]
            );
        }

        var arguments = call.Arguments.Select((argument, i) => Part(term, i, argument)).ToList();
        return rule.Meanings.ContainsKey(call.Function)
            ? Called(Name(call.Function, term), arguments)
            : BuiltIn(call, arguments);
    }

    private static Piece BuiltIn(CallExpr call, List<Piece> arguments) =>
        call.Function.Key switch
        {
            "sqrt" => new Radical(arguments[0], 2),
            "cbrt" => new Radical(arguments[0], 3),
            "abs" => new Fenced(arguments[0], "|", "|"),
            "floor" => new Fenced(arguments[0], "⌊", "⌋"),
            "ceil" => new Fenced(arguments[0], "⌈", "⌉"),
            "provided" => new Row(Precedence.Comparison, arguments[0], new Words(IsGiven)),
            _ => Called(new Words(call.Function.Name), arguments),
        };

    // The body is shown as written, since each turn may take another branch.
    private Piece Loop(LoopExpr loop, Term? term)
    {
        var name = term?.Node is Aggregate aggregate ? aggregate.Function : loop.Function.Key;
        var over = loop.Generator;
        var body =
            term is { Type.IsNumeric: true, Node: Aggregate }
            && loop.Function.Key is "all" or "any"
            && term.Turns.FirstOrDefault(turn => turn.Body is not null) is { } first
                ? Of(first.Body!)
                : Of(loop.Body);
        if (name is "iterate" or "solve")
        {
            var unknown = new Symbol(over.Variable!.Name);
            return Called(
                new Words(name),
                name == "iterate"
                    ? [Row.Of(unknown, new Sign("←"), body, new Sign("from"), Of(over.From!))]
                    : [body, Row.Of(Of(over.From!), new Sign("≤"), unknown, new Sign("≤"), Of(over.To!))]
            );
        }

        var set = over.Set is null ? null : new Words(over.Set.Name.Replace('_', ' '));
        Piece range =
            over.Variable is null ? set!
            : set is not null ? Row.Of(new Symbol(over.Variable.Name), new Sign("∈"), set)
            : Row.Of(new Symbol(over.Variable.Name), new Sign("="), Of(over.From!), new Words("…"), Of(over.To!));
        var terms = over.Filter is null ? body : Row.Of(body, new Sign("where"), Of(over.Filter));
        return new Row(Precedence.Sum, new Ranged(name == "sum" ? "∑" : name, range), terms.Within(Precedence.Product));
    }
}
