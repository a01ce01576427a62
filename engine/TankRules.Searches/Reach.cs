using TankRules.Language.Binding;

namespace TankRules.Searches;

/// <summary>
/// The rules that may depend on some others, in any branch and however indirectly, those others included.
/// </summary>
internal sealed class Reach
{
    private readonly bool[] _isReached;

    public Reach(IReadOnlyList<Definition> definitions, IEnumerable<Definition> sources)
    {
        _isReached = new bool[definitions.Count];
        var users = new List<Definition>?[definitions.Count];
        foreach (var rule in definitions)
        {
            foreach (var dependency in rule.Dependencies)
            {
                (users[dependency.Rule.Index] ??= []).Add(rule);
            }
        }

        var open = new Stack<Definition>(sources);
        while (open.TryPop(out var rule))
        {
            if (_isReached[rule.Index])
            {
                continue;
            }

            _isReached[rule.Index] = true;
            if (users[rule.Index] is { } direct)
            {
                foreach (var user in direct)
                {
                    open.Push(user);
                }
            }
        }
    }

    public bool Has(Definition rule) => _isReached[rule.Index];
}
