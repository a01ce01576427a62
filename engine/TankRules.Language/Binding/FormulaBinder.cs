using TankRules.Language.Evaluation;
using TankRules.Language.Functions;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>
/// Binds the formulas of one rule. This part has the operators; names, uses of rules, numbers and loops have parts of
/// their own.
/// </summary>
internal sealed partial class FormulaBinder : IExprVisitor<Bound>
{
    private readonly Definition _rule;
    private readonly Scope _scope;
    private readonly BindingContext _context;
    private readonly DiagnosticBag _diagnostics;
    private readonly TypeRules _types;

    /// <summary>By slot: parameters and counters, which have a name, and current items, which have a set.</summary>
    private readonly List<LocalSlot> _locals = [];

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

        foreach (var limit in rule.Limits)
        {
            var isForSameItem = limit.Set is not null && limit.Set == rule.Set;
            rule.Dependencies.Add(new Dependency(limit, isForSameItem ? ItemLink.Same : ItemLink.Any));
        }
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

    public Bound Visit(TextExpr text) =>
        new Constant(text, DeclaredType.Text, TextCode.Remember(text.Text, _context.Texts));

    public Bound Visit(UnaryExpr unary) =>
        unary.Operator == "not"
            ? new Apply(unary, DeclaredType.Boolean, Operations.Not, [BindCondition(unary.Operand)])
            : Calculate(unary, Operations.Negate, [Bind(unary.Operand)]);

    public Bound Visit(BinaryExpr binary) =>
        binary.Operator switch
        {
            "and" => new Logical(binary, IsAnd: true, BindCondition(binary.Left), BindCondition(binary.Right)),
            "or" => new Logical(binary, IsAnd: false, BindCondition(binary.Left), BindCondition(binary.Right)),
            "or else" => BindFallback(binary),
            var sign => Calculate(binary, Operations.ByName[sign], [Bind(binary.Left), Bind(binary.Right)]),
        };

    public Bound Visit(ConditionalExpr choice)
    {
        var condition = BindCondition(choice.Condition);
        var whenTrue = Bind(choice.WhenTrue);
        var whenFalse = Bind(choice.WhenFalse);
        return new Conditional(choice, _types.Common([whenTrue, whenFalse]), condition, whenTrue, whenFalse);
    }

    public Bound Visit(ComparisonExpr comparison)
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

    public Bound Visit(CallExpr call)
    {
        var name = call.Function.Key;
        var count = call.Arguments.Count;

        // The author's own function comes first, so a new built-in takes no name away.
        if (_scope.FindOwn(call.Function) is { Rule.Kind: RuleKind.Function or RuleKind.Table })
        {
            return BindName(call, call.Function, null, call.Arguments);
        }

        if (name == SpecialForms.SizeOfSet && call.Arguments is [NameExpr setName])
        {
            return FindSet(setName, _scope, _diagnostics) is { } set ? SizeOf(call, set) : Faulty(call);
        }

        if (name == SpecialForms.Provided && count == 1)
        {
            return BindProvided(call);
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

    private static Constant Faulty(Expr formula) => new(formula, DeclaredType.Unknown, double.NaN);

    private Bound Bind(Expr formula) => formula.Accept(this);

    private Bound BindCondition(Expr formula) => Bind(formula, DeclaredType.Boolean);

    private Apply Calculate(Expr formula, Operation operation, IReadOnlyList<Bound> operands) =>
        new(formula, _types.ResultOf(operation.Dimensions, operands), operation, operands);

    private Fallback BindFallback(BinaryExpr fallback)
    {
        var input = Bind(fallback.Left);
        var otherwise = Bind(fallback.Right);
        AsInput(input);
        return new Fallback(fallback, _types.Common([input, otherwise]), input, otherwise);
    }

    private Load? AsInput(Bound formula)
    {
        var bare = formula is Converted converted ? converted.Inner : formula;
        if (bare is Load { Rule.Kind: RuleKind.Input } input)
        {
            return input;
        }

        if (!formula.Type.IsUnknown)
        {
            _diagnostics.MustBe(formula.Syntax, "an input");
        }

        return null;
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

    private Bound BindProvided(CallExpr call)
    {
        var asked = call.Arguments[0];
        var input =
            asked is NameExpr list && _scope.Find(list) is { Rule: { IsSet: true, Kind: RuleKind.Input } set }
                ? SizeOf(list, set)
                : Bind(asked);
        return AsInput(input) is { } load ? new Provided(call, load) : Faulty(call);
    }

    private int AddLocal(string? key, DeclaredType type, Definition? set)
    {
        _locals.Add(new LocalSlot(key, type, set));
        _rule.LocalCount = Math.Max(_rule.LocalCount, _locals.Count);
        return _locals.Count - 1;
    }

    private sealed record LocalSlot(string? Key, DeclaredType Type, Definition? Set);
}
