using System.Diagnostics;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>Binds the formulas of one rule. This part has the operators; names and loops have parts of their own.</summary>
internal sealed partial class FormulaBinder
{
    private readonly Definition _rule;
    private readonly Scope _scope;
    private readonly BindingContext _context;
    private readonly DiagnosticBag _diagnostics;
    private readonly TypeRules _types;

    /// <summary>By slot: parameters and counters, which have a name, and current items, which have a set.</summary>
    private readonly List<(string? Key, DeclaredType Type, Definition? Set)> _locals = [];

    public FormulaBinder(Definition rule, Scope scope, BindingContext context)
    {
        _rule = rule;
        _scope = scope;
        _context = context;
        _diagnostics = context.Diagnostics;
        _types = new TypeRules(context.Diagnostics);
        if (rule.Set is { } set)
        {
            AddLocal(null, DeclaredType.Count, set);
            rule.Dependencies.Add(new(set, ItemLink.Any));
        }

        foreach (var parameter in rule.Syntax.Parameters)
        {
            if (_locals.Exists(local => local.Key == parameter.Name.Key))
            {
                _diagnostics.NameTaken(parameter.Name, rule.Syntax.Span);
            }

            if (parameter.Type.IsList && rule.Syntax.Procedure is null)
            {
                _diagnostics.MustBe(parameter.Name, "one value: only a script takes a list");
            }

            AddLocal(parameter.Name.Key, parameter.Type, null);
        }

        rule.Dependencies.AddRange(
            rule.Limits.Select(limit => new Dependency(
                limit,
                limit.Set is not null && limit.Set == rule.Set ? ItemLink.Same : ItemLink.Any
            ))
        );
    }

    public Bound Bind(Expr formula, DeclaredType expected) => Require(Bind(formula), expected);

    public Bound Require(Bound formula, DeclaredType expected)
    {
        if (!formula.Type.AgreesWith(expected))
        {
            _diagnostics.WrongType(formula.Syntax, formula.Type, expected);
        }

        CheckChoice(formula, expected);
        return formula;
    }

    /// <summary>A misspelt choice would never be equal, and its case never taken.</summary>
    public void CheckChoice(Bound formula, DeclaredType expected)
    {
        if (formula is Conditional choice)
        {
            CheckChoice(choice.WhenTrue, expected);
            CheckChoice(choice.WhenFalse, expected);
        }
        else if (formula is Fallback fallback)
        {
            CheckChoice(fallback.Otherwise, expected);
        }
        else if (
            expected.Kind == TypeKind.Choice
            && formula is Constant { Syntax: TextExpr text } word
            && TextCode.ChoiceAmong(expected.Choices, word.Value) is null
        )
        {
            _diagnostics.UnknownChoice(text, expected);
        }
    }

    private static Constant Faulty(Expr formula) => new(formula, DeclaredType.Unknown, double.NaN);

    private Bound Bind(Expr formula) =>
        formula switch
        {
            NumberExpr number => BindNumber(number),
            TextExpr text => new Constant(text, DeclaredType.Text, TextCode.Remember(text.Text, _context.Texts)),
            NameExpr name => BindName(name, name, null, null),
            IndexExpr index => BindName(index, index.Target, Bind(index.Index, DeclaredType.Count), null),
            CallExpr call => BindCall(call),
            LoopExpr loop => BindLoop(loop),
            UnaryExpr { Operator: "not" } not => new Apply(
                not,
                DeclaredType.Boolean,
                Operations.Not,
                [Bind(not.Operand, DeclaredType.Boolean)]
            ),
            UnaryExpr negation => Calculate(negation, Operations.Negate, [Bind(negation.Operand)]),
            BinaryExpr { Operator: "and" or "or" } logic => new Logical(
                logic,
                logic.Operator == "and",
                Bind(logic.Left, DeclaredType.Boolean),
                Bind(logic.Right, DeclaredType.Boolean)
            ),
            BinaryExpr { Operator: "or else" } fallback => BindFallback(fallback),
            BinaryExpr binary => Calculate(
                binary,
                Operations.ByName[binary.Operator],
                [Bind(binary.Left), Bind(binary.Right)]
            ),
            ComparisonExpr comparison => BindComparison(comparison),
            ConditionalExpr choice => BindConditional(choice),
            _ => throw new UnreachableException($"{formula.GetType().Name} cannot be bound."),
        };

    private Apply Calculate(Expr formula, Operation operation, IReadOnlyList<Bound> operands) =>
        new(formula, _types.ResultOf(operation.Name, operands), operation, operands);

    private Conditional BindConditional(ConditionalExpr choice)
    {
        var condition = Bind(choice.Condition, DeclaredType.Boolean);
        var whenTrue = Bind(choice.WhenTrue);
        var whenFalse = Bind(choice.WhenFalse);
        return new Conditional(choice, _types.Common([whenTrue, whenFalse]), condition, whenTrue, whenFalse);
    }

    private Fallback BindFallback(BinaryExpr fallback)
    {
        var input = Bind(fallback.Left);
        var otherwise = Bind(fallback.Right);
        AsInput(input);
        return new Fallback(fallback, _types.Common([input, otherwise]), input, otherwise);
    }

    private Load? AsInput(Bound formula)
    {
        if ((formula is Converted converted ? converted.Inner : formula) is Load { Rule.Kind: RuleKind.Input } input)
        {
            return input;
        }

        if (!formula.Type.IsUnknown)
        {
            _diagnostics.MustBe(formula.Syntax, "an input");
        }

        return null;
    }

    private Comparison BindComparison(ComparisonExpr comparison)
    {
        var sides = comparison.Sides.Select(Bind).ToList();
        var type = _types.Common(sides);
        for (var i = 0; i < comparison.Operators.Count; i++)
        {
            CheckChoice(sides[i], sides[i + 1].Type);
            CheckChoice(sides[i + 1], sides[i].Type);
        }

        if (!type.IsNumeric && !type.IsUnknown && comparison.Operators.Any(op => op is not ("=" or "!=")))
        {
            _diagnostics.MustBe(sides[0].Syntax, "a number, to be greater or less than another");
        }

        return new Comparison(comparison, sides, comparison.Operators, type.Unit, EqualityOf(sides));
    }

    private Equality EqualityOf(List<Bound> sides)
    {
        if (!sides[0].Type.IsTextual)
        {
            return Equality.Numeric;
        }

        if (_rule.Syntax.Format < 2 || _rule.Syntax.IsLoose || sides.Exists(MatchesLoosely))
        {
            return Equality.LooseText;
        }

        _rule.ComparesTextExactly = true;
        return Equality.ExactText;
    }

    private static bool MatchesLoosely(Bound text) =>
        text.Type.Kind == TypeKind.Choice
        || text switch
        {
            Load load => load.Rule.Syntax.IsLoose,
            Guarded guarded => MatchesLoosely(guarded.Inner),
            Fallback fallback => MatchesLoosely(fallback.Input) || MatchesLoosely(fallback.Otherwise),
            Conditional conditional => MatchesLoosely(conditional.WhenTrue) || MatchesLoosely(conditional.WhenFalse),
            _ => false,
        };

    private Bound BindCall(CallExpr call)
    {
        var name = call.Function.Key;
        var count = call.Arguments.Count;
        if (_scope.FindOwn(call.Function) is { Rule.Kind: RuleKind.Function or RuleKind.Table })
        {
            return BindName(call, call.Function, null, call.Arguments);
        }

        if (name == "count" && call.Arguments is [NameExpr setName])
        {
            return FindSet(setName, _scope, _diagnostics) is { } set ? SizeOf(call, set) : Faulty(call);
        }

        if (name == "provided" && count == 1)
        {
            var input =
                call.Arguments[0] is NameExpr list
                && _scope.Find(list) is { Rule: { IsSet: true, Kind: RuleKind.Input } set }
                    ? SizeOf(list, set)
                    : Bind(call.Arguments[0]);
            return AsInput(input) is { } load ? new Provided(call, load) : Faulty(call);
        }

        if (!Operations.ByName.TryGetValue(name, out var operation))
        {
            return BindName(call, call.Function, null, call.Arguments);
        }

        if (operation.Folds ? count < 2 : count != operation.Arity)
        {
            _diagnostics.ArgumentCount(call.Function, operation.Arity, count, orMore: operation.Folds);
            return Faulty(call);
        }

        return Calculate(call, operation, [.. call.Arguments.Select(Bind)]);
    }

    private int AddLocal(string? key, DeclaredType type, Definition? set)
    {
        _locals.Add((key, type, set));
        _rule.LocalCount = Math.Max(_rule.LocalCount, _locals.Count);
        return _locals.Count - 1;
    }
}
