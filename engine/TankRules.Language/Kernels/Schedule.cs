using TankRules.Language.Binding;

namespace TankRules.Language.Kernels;

/// <summary>
/// An order of the rules in which those for the same set stand together, so that they can share a loop.
/// </summary>
internal static class Schedule
{
    /// <summary>
    /// Each stage holds rules with one value, or rules for one set that use no later item of one another.
    /// </summary>
    public static IEnumerable<IEnumerable<List<Definition>>> StagesOf(IEnumerable<Definition> targets)
    {
        var components = Components.Of(targets, _ => true);
        var loopsBefore = new Dictionary<Definition, int>();
        foreach (var component in components)
        {
            var count = component
                .SelectMany(rule => rule.Dependencies)
                .Where(use => loopsBefore.ContainsKey(use.Rule))
                .Select(use => loopsBefore[use.Rule] + (use is { Rule.Set: not null, Link: ItemLink.Any } ? 1 : 0))
                .DefaultIfEmpty()
                .Max();
            foreach (var rule in component)
            {
                loopsBefore[rule] = count;
            }
        }

        return components
            .GroupBy(component => (loopsBefore[component[0]], component[0].Set?.Index ?? -1))
            .OrderBy(stage => stage.Key);
    }
}
