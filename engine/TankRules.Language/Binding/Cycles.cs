using TankRules.Language.Text;

namespace TankRules.Language.Binding;

/// <summary>Finds rules that depend on themselves other than through an earlier item of their own set.</summary>
internal static class Cycles
{
    public static void Report(IReadOnlyList<Definition> rules, DiagnosticBag diagnostics)
    {
        foreach (var component in Components.Of(rules, use => use.Rule.Index >= rules[0].Index))
        {
            if (CycleIn(component) is { } path)
            {
                diagnostics.Cycle(path);
            }
        }
    }

    private static List<Definition>? CycleIn(List<Definition> component)
    {
        var members = new HashSet<Definition>(component);
        foreach (var rule in component)
        {
            foreach (var use in rule.Dependencies)
            {
                if (use.Link == ItemLink.Earlier || !members.Contains(use.Rule))
                {
                    continue;
                }

                bool LeadsBack(Dependency next) =>
                    members.Contains(next.Rule) && (use.Link == ItemLink.Any || next.Link == ItemLink.Same);
                if (PathBetween(use.Rule, rule, LeadsBack) is { } path)
                {
                    return [rule, .. path];
                }
            }
        }

        return null;
    }

    private static List<Definition>? PathBetween(Definition from, Definition to, Func<Dependency, bool> mayFollow)
    {
        var cameFrom = new Dictionary<Definition, Definition?> { [from] = null };
        var queue = new Queue<Definition>([from]);
        while (queue.TryDequeue(out var rule) && !cameFrom.ContainsKey(to))
        {
            foreach (var use in rule.Dependencies.Where(use => mayFollow(use) && cameFrom.TryAdd(use.Rule, rule)))
            {
                queue.Enqueue(use.Rule);
            }
        }

        var path = new List<Definition>();
        for (var rule = cameFrom.ContainsKey(to) ? to : null; rule is not null; rule = cameFrom[rule])
        {
            path.Insert(0, rule);
        }

        return path.Count == 0 ? null : path;
    }
}
