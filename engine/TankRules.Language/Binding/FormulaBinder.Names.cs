using TankRules.Language.Functions;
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
            var sets = scope
                .VisibleNames.Select(known => scope.Find(known)?.Rule)
                .Where(rule => rule is { IsSet: true })
                .Select(set => set!.Topic is null || set.Topic == scope.Name ? set.ItemName : set.Name);
            diagnostics.NotAmong(name.Span!, "a set", sets.Distinct());
        }

        return found is { IsSet: true } ? found : null;
    }

    public Bound BindEmpirical(Expr formula, EmpiricalUnits? with)
    {
        foreach (var conversion in with?.Conversions ?? [])
        {
            var name = conversion.Name;
            var slot = SlotOf(name);
            object? target = slot >= 0 ? slot : Resolve(name);
            if (target is not null && !_conversions.TryAdd(target, conversion))
            {
                _diagnostics.NameTaken(name, _conversions[target].Name.Span!);
            }
        }

        var bound = Bind(formula);
        _conversions.Clear();
        return bound;
    }

    public Bound Visit(NameExpr name)
    {
        var slot = SlotOf(name);
        if (slot >= 0)
        {
            return Convert(new Local(name, _locals[slot].Type, slot), slot);
        }

        return Constants.Find(name.Key) is { } constant
            ? new Constant(name, constant.Type, constant.Value)
            : BindName(name, name, null, null);
    }

    public Bound Visit(IndexExpr index) => BindName(index, index.Target, Bind(index.Index, DeclaredType.Count), null);

    private int SlotOf(NameExpr name) => _locals.FindLastIndex(local => local.Key == name.Key);

    private Target? Resolve(NameExpr name)
    {
        if (_scope.Find(name) is { } meaning)
        {
            _rule.Meanings[name] = meaning;
            return new Target(meaning.Rule, null);
        }

        var dot = name.Key.LastIndexOf('.');
        var owner = dot > 0 ? _scope.Find(new NameExpr(name.Key[..dot]) { Span = name.Span })?.Rule : null;
        if (owner is { Kind: RuleKind.Table or RuleKind.Analysis })
        {
            _rule.Meanings[name] = new Meaning(owner, name.Name);
            return new Target(owner, name.Key[(dot + 1)..]);
        }

        if (SpecialForms.LoopNames.Contains(name.Key))
        {
            _diagnostics.LoopForm(name);
        }
        else if (!_scope.IsFaulty(name.Key))
        {
            var locals = _locals.Select(local => local.Key).OfType<string>();
            _diagnostics.UnknownName(name, locals.Concat(_scope.VisibleNames).Concat(Operations.ByName.Keys));
        }

        return null;
    }

    private Bound BindName(Expr formula, NameExpr name, Bound? index, IReadOnlyList<Expr>? arguments)
    {
        if (Resolve(name) is not { } target)
        {
            return Faulty(formula);
        }

        var rule = target.Rule;
        var hasUnknownSet = rule.Syntax.Set is not null && rule.Set is null;
        if (rule.Syntax.IsBroken || hasUnknownSet)
        {
            return Faulty(formula);
        }

        if (index is not null && rule.Set is null)
        {
            _diagnostics.NotByItem(name);
            return Faulty(formula);
        }

        var set = rule.IsSet ? rule : rule.Set;
        if (set is not null)
        {
            index ??= CurrentItem(name, set);
            if (index is null)
            {
                _diagnostics.NeedsItem(name, set, isTheSet: rule.IsSet);
                return Faulty(formula);
            }
        }

        if (rule.IsSet && arguments is null)
        {
            return index!;
        }

        Depend(rule, rule.Set, index);
        var use = Use(formula, name, rule, target.Member, index, arguments);
        return Convert(Guard(use, rule, index), target);
    }

    private Local? CurrentItem(NameExpr name, Definition set)
    {
        var slot = _locals.FindLastIndex(local => local.Set == set);
        return slot >= 0 ? new Local(name, DeclaredType.Count, slot) : null;
    }

    private Bound SizeOf(Expr formula, Definition set)
    {
        Depend(set, null, null);
        return set.Kind == RuleKind.Input ? new Load(formula, set) : Guard(new Load(formula, set), set, null);
    }

    // A value holds to its own limits as it is calculated; a function, table or analysis does so where it is used.
    private Bound Guard(Bound use, Definition rule, Bound? item)
    {
        List<Definition> limits = use is Load ? [] : [.. rule.Limits];
        var isForeign = rule.Topic != _rule.Topic && rule.Kind is not (RuleKind.Check or RuleKind.Limit);
        if (isForeign && _scope.ScopeOf(rule) is { } home)
        {
            limits.AddRange(home.GeneralLimits);
        }

        foreach (var limit in limits)
        {
            Depend(limit, limit.Set == rule.Set ? rule.Set : null, item);
        }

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

    private void Depend(Definition rule, Definition? set, Bound? item)
    {
        var link = set is not null && set == _rule.Set ? LinkTo(item) : ItemLink.Any;
        _rule.Dependencies.Add(new Dependency(rule, link));
    }

    private static ItemLink LinkTo(Bound? item) =>
        item switch
        {
            Local { Slot: 0 } => ItemLink.Same,
            Apply { Operands: [Local { Slot: 0 }, Constant { Value: >= 1 } step] } apply
                when apply.Operation == Operations.Subtract && step.Type.Unit == Unit.None => ItemLink.Earlier,
            _ => ItemLink.Any,
        };

    /// <param name="Member">For a table's column or an analysis's output, the word after the last dot.</param>
    private sealed record Target(Definition Rule, string? Member);
}
