namespace TankRules.Language.Binding;

/// <summary>
/// Groups of rules that depend on one another, each after the groups that it uses: Tarjan's strongly connected
/// components.
/// </summary>
internal sealed class Components(Func<Dependency, bool> mayFollow)
{
    private readonly Dictionary<Definition, int> _order = [];
    private readonly HashSet<Definition> _closed = [];
    private readonly Stack<Definition> _open = new();
    private readonly List<List<Definition>> _found = [];

    public static List<List<Definition>> Of(IEnumerable<Definition> roots, Func<Dependency, bool> mayFollow)
    {
        var search = new Components(mayFollow);
        foreach (var rule in roots)
        {
            if (!search._order.ContainsKey(rule))
            {
                search.Visit(rule);
            }
        }

        return search._found;
    }

    // Gives the earliest open rule that this one reaches.
    private int Visit(Definition rule)
    {
        if (!StackGuard.HasRoom)
        {
            return StackGuard.OnFreshStack(() => Visit(rule));
        }

        var earliest = _order[rule] = _order.Count;
        _open.Push(rule);
        foreach (var use in rule.Dependencies)
        {
            if (!_closed.Contains(use.Rule) && mayFollow(use))
            {
                earliest = Math.Min(earliest, _order.TryGetValue(use.Rule, out var seen) ? seen : Visit(use.Rule));
            }
        }

        if (earliest == _order[rule])
        {
            var component = new List<Definition>();
            while (!_closed.Contains(rule))
            {
                component.Add(_open.Pop());
                _closed.Add(component[^1]);
            }

            component.Reverse();
            _found.Add(component);
        }

        return earliest;
    }
}
