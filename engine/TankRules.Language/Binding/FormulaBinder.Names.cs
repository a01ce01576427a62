using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Units;

namespace TankRules.Language.Binding;

internal sealed partial class FormulaBinder
{
    /// <summary>By definition or by slot: the units of the <c>with</c> line in force.</summary>
    private readonly Dictionary<object, Conversion> _conversions = [];

    public static Definition? FindSet(NameExpr name, Scope scope, DiagnosticBag diagnostics)
    {
        var found = scope.Find(name)?.Rule;
        if (found is not { IsSet: true } && !scope.IsFaulty(name.Key))
        {
            diagnostics.NotAmong(
                name.Span!,
                "a set",
                scope
                    .VisibleNames.Select(known => scope.Find(known)?.Rule)
                    .Where(rule => rule is { IsSet: true })
                    .Select(set => set!.Topic is null || set.Topic == scope.Name ? set.ItemName : set.Name)
                    .Distinct()
            );
        }

        return found is { IsSet: true } ? found : null;
    }

    public Bound BindEmpirical(Expr formula, EmpiricalUnits? with)
    {
        foreach (var conversion in with?.Conversions ?? [])
        {
            var name = conversion.Name;
            object? target =
                SlotOf(name) is >= 0 and var slot ? slot
                : Resolve(name) is var (rule, member) ? (rule, member)
                : null;
            if (target is not null && !_conversions.TryAdd(target, conversion))
            {
                _diagnostics.NameTaken(name, _conversions[target].Name.Span!);
            }
        }

        var bound = Bind(formula);
        _conversions.Clear();
        return bound;
    }

    private int SlotOf(NameExpr name) => _locals.FindLastIndex(local => local.Key == name.Key);

    /// <summary>The rule, and for a table's column or an analysis's output the word after the last dot.</summary>
    private (Definition Rule, string? Member)? Resolve(NameExpr name)
    {
        if (_scope.Find(name) is { } meaning)
        {
            _rule.Meanings[name] = meaning;
            return (meaning.Rule, null);
        }

        if (
            name.Key.LastIndexOf('.') is > 0 and var dot
            && _scope.Find(new NameExpr(name.Key[..dot]) { Span = name.Span })
                is { Rule: { Kind: RuleKind.Table or RuleKind.Analysis } owner }
        )
        {
            _rule.Meanings[name] = new Meaning(owner, name.Name);
            return (owner, name.Key[(dot + 1)..]);
        }

        if (BuiltIns.LoopFunctions.Contains(name.Key))
        {
            _diagnostics.LoopForm(name);
        }
        else if (!_scope.IsFaulty(name.Key))
        {
            _diagnostics.UnknownName(
                name,
                _locals
                    .Select(local => local.Key)
                    .OfType<string>()
                    .Concat(_scope.VisibleNames)
                    .Concat(Operations.ByName.Keys)
            );
        }

        return null;
    }

    private Bound BindName(Expr formula, NameExpr name, Bound? index, IReadOnlyList<Expr>? arguments)
    {
        var slot = SlotOf(name);
        if (
            formula == name
            && (slot >= 0 ? Convert(new Local(name, _locals[slot].Type, slot), slot) : BuiltIns.FindConstant(name))
                is { } simple
        )
        {
            return simple;
        }

        if (
            Resolve(name) is not var (rule, member)
            || rule.Syntax.IsBroken
            || (rule.Syntax.Set is not null && rule.Set is null)
        )
        {
            return Faulty(formula);
        }

        if (index is not null && rule.Set is null)
        {
            _diagnostics.NotByItem(name);
            return Faulty(formula);
        }

        if ((rule.IsSet ? rule : rule.Set) is { } set && (index ??= CurrentItem(name, set)) is null)
        {
            _diagnostics.NeedsItem(name, set, isTheSet: rule.IsSet);
            return Faulty(formula);
        }

        if (rule.IsSet && arguments is null)
        {
            return index!;
        }

        Depend(rule, rule.Set, index);
        var use = Use(formula, name, rule, member, index, arguments);
        return Convert(Guard(use, rule, index), (rule, member));
    }

    private Bound Use(
        Expr formula,
        NameExpr name,
        Definition rule,
        string? member,
        Bound? item,
        IReadOnlyList<Expr>? arguments
    )
    {
        switch (rule.Kind)
        {
            case RuleKind.Function when rule.Syntax.Procedure is not null:
                return BindScriptCall(formula, name, rule, arguments ?? []);
            case RuleKind.Function:
                return
                    BindArguments(name, arguments, [.. rule.Syntax.Parameters.Select(parameter => parameter.Type)])
                        is { } values
                    ? new Call(formula, rule, values)
                    : Faulty(formula);
            case RuleKind.Table:
                return BindLookup(formula, name, rule, member, arguments);
            case RuleKind.Analysis:
                return BindReading(formula, name, rule, member, item, arguments);
            case RuleKind.Input
            or RuleKind.Value
            or RuleKind.Check
            or RuleKind.Limit when arguments is null && !rule.IsGap:
                return new Load(formula, rule, item, IsIndexed: formula is IndexExpr);
            default:
                _diagnostics.MustBe(
                    name,
                    arguments is null ? "an input, a value or a check" : "a function or a table. To multiply, write *"
                );
                return Faulty(formula);
        }
    }

    private Bound BindLookup(
        Expr formula,
        NameExpr name,
        Definition rule,
        string? member,
        IReadOnlyList<Expr>? arguments
    )
    {
        if (rule.Table is not { } table)
        {
            return Faulty(formula);
        }

        var column = member is null
            ? (table.Columns.Count == 1 ? 0 : -1)
            : table.Columns.ToList().FindIndex(known => GreekLetters.Spell(known.Name) == member);
        if (table.ColumnAxis is null ? column < 0 : member is not null)
        {
            _diagnostics.NotAmong(
                name.Span!,
                "a column of the table",
                table.ColumnAxis is null ? table.Columns.Select(known => $"{rule.Symbol}.{known.Name}") : [rule.Symbol]
            );
            return Faulty(formula);
        }

        DeclaredType[] keys = table.ColumnAxis is { } across
            ? [table.RowAxis.Syntax.Type, across.Syntax.Type]
            : [table.RowAxis.Syntax.Type];
        if (BindArguments(name, arguments, keys) is not { } values)
        {
            return Faulty(formula);
        }

        return table.ColumnAxis is null
            ? new Lookup(formula, table.Columns[column].Type, rule, column, values)
            : new Lookup(formula, rule.Type, rule, null, values);
    }

    private Bound BindReading(
        Expr formula,
        NameExpr name,
        Definition analysis,
        string? member,
        Bound? item,
        IReadOnlyList<Expr>? arguments
    )
    {
        var output = analysis.Procedure?.Outputs.FirstOrDefault(known => known.Name == member);
        if (output is null && analysis.Procedure is { } solver)
        {
            _diagnostics.NotAmong(
                name.Span!,
                "an output of the analysis",
                solver.Outputs.Select(known => $"{analysis.Symbol}.{known.Name}")
            );
        }

        return output is not null && BindArguments(name, arguments, output.Parameters) is { } values
            ? new Reading(formula, analysis, item, output, values)
            : Faulty(formula);
    }

    private Bound BindScriptCall(Expr formula, NameExpr name, Definition function, IReadOnlyList<Expr> arguments)
    {
        var parameters = function.Syntax.Parameters;
        if (arguments.Count != parameters.Count)
        {
            _diagnostics.ArgumentCount(name, parameters.Count, arguments.Count);
            return Faulty(formula);
        }

        return new ScriptCall(formula, function, [.. parameters.Zip(arguments, (parameter, argument) =>
                {
                    var (value, counter) = argument is LoopExpr { Function.Key: "list" } list
                        ? BindList(list.Body, list.Generator)
                        : BindList(argument, null);
                    if (parameter.Type.IsList != counter is not null)
                    {
                        _diagnostics.MustBe(
                            argument,
                            parameter.Type.IsList ? "a list, written list(x for each SET)" : "one value"
                        );
                    }

                    return new Argument(
                        parameter.Name.Name,
                        null,
                        parameter.Type,
                        Require(value, parameter.Type),
                        counter
                    );
                })]);
    }

    private List<Bound>? BindArguments(
        NameExpr name,
        IReadOnlyList<Expr>? arguments,
        IReadOnlyList<DeclaredType> parameters
    )
    {
        if ((arguments?.Count ?? 0) == parameters.Count)
        {
            return [.. parameters.Select((type, i) => Bind(arguments![i], type))];
        }

        _diagnostics.ArgumentCount(name, parameters.Count, arguments?.Count ?? 0);
        return null;
    }

    private Local? CurrentItem(NameExpr name, Definition set) =>
        _locals.FindLastIndex(local => local.Set == set) is >= 0 and var slot
            ? new Local(name, DeclaredType.Count, slot)
            : null;

    private Bound SizeOf(Expr formula, Definition set)
    {
        Depend(set, null, null);
        return set.Kind == RuleKind.Input ? new Load(formula, set) : Guard(new Load(formula, set), set, null);
    }

    // A value holds to its own limits as it is calculated; a function, table or analysis does so where it is used.
    private Bound Guard(Bound use, Definition rule, Bound? item)
    {
        var foreign =
            rule.Topic != _rule.Topic && rule.Kind is not (RuleKind.Check or RuleKind.Limit)
                ? _scope.ScopeOf(rule)?.GeneralLimits
                : null;
        List<Definition> limits = [.. use is Load ? [] : rule.Limits, .. foreign ?? []];
        limits.ForEach(limit => Depend(limit, limit.Set == rule.Set ? rule.Set : null, item));
        return limits.Count == 0 ? use : new Guarded(use, limits, rule.Set, item);
    }

    private Bound Convert(Bound value, object target)
    {
        if (_conversions.Count == 0 || !_conversions.TryGetValue(target, out var conversion) || value.Type.IsUnknown)
        {
            return value;
        }

        if (!value.Type.AgreesWith(DeclaredType.Of(conversion.Unit)))
        {
            _diagnostics.WrongConversion(conversion, value.Type);
        }

        return new Converted(value, conversion.Unit);
    }

    private void Depend(Definition rule, Definition? set, Bound? item) =>
        _rule.Dependencies.Add(
            new(
                rule,
                set is null || set != _rule.Set
                    ? ItemLink.Any
                    : item switch
                    {
                        Local { Slot: 0 } => ItemLink.Same,
                        Apply { Operation.Name: "-", Operands: [Local { Slot: 0 }, Constant { Value: >= 1 } step] }
                            when step.Type.Unit == Unit.None => ItemLink.Earlier,
                        _ => ItemLink.Any,
                    }
            )
        );
}
