using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Tanks;

/// <summary>
/// The inputs marked <c>damage</c> that no check of some topics depends on. A reader would take a pass to cover them.
/// </summary>
internal sealed class UncheckedDamage
{
    private readonly List<Definition> _inputs;

    public UncheckedDamage(IEnumerable<Definition> inputs, IEnumerable<Topic> topics)
    {
        var used = Components
            .Of(topics.SelectMany(topic => topic.OfKind(RuleKind.Check)), _ => true)
            .SelectMany(rules => rules)
            .ToHashSet();
        _inputs = [.. inputs.Where(input => input.Syntax.IsDamage && !used.Contains(input))];
    }

    public bool IsIn(InputValues values)
    {
        foreach (var input in _inputs)
        {
            if (IsGiven(input, values))
            {
                return true;
            }
        }

        return false;
    }

    public IEnumerable<Definition> GivenIn(InputValues values) => _inputs.Where(input => IsGiven(input, values));

    /// <summary>The tank, with a warning for each that it gives.</summary>
    public Tank NoteIn(Tank tank)
    {
        if (!IsIn(tank.Values))
        {
            return tank;
        }

        Span? PlaceOf(Definition input) =>
            tank.Written.FirstOrDefault(pair => pair.Key.Input == input || pair.Key.Input.Set == input).Value?.At;

        var warnings = GivenIn(tank.Values).Select(input => TankFaults.UncheckedDamage(input, PlaceOf(input)));
        return tank with { Warnings = [.. tank.Warnings.Union(warnings)] };
    }

    private static bool IsGiven(Definition input, InputValues values) =>
        input.IsSet ? values.Get(input) > 0 : Array.Exists(values.Of(input.Index), value => !double.IsNaN(value));
}
