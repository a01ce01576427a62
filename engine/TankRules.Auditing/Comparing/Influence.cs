using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Tracing;

namespace TankRules.Auditing.Comparing;

/// <summary>Which way a greater value moves the utilisation of the checks that rest on it.</summary>
[Flags]
internal enum Sense
{
    None = 0,

    /// <summary>A demand: the greatest governs.</summary>
    Raises = 1,

    /// <summary>A capacity: the least governs.</summary>
    Lowers = 2,
    Either = Raises | Lowers,
}

/// <summary>
/// Follows each utilisation back through the formulas that were taken. An operation that is not plainly monotonic
/// counts as going either way.
/// </summary>
internal sealed class Influence
{
    private readonly Dictionary<Step, Sense> _senses = [];

    private Influence(StandardResult standard, IEnumerable<RuleResult> checks)
    {
        var ratios = checks.SelectMany(check => check.Steps).Select(step => step.UtilisationTerm).OfType<Term>();
        foreach (var ratio in ratios)
        {
            Follow(ratio, Sense.Raises);
        }

        foreach (var step in standard.Steps.Reverse().Where(step => Of(step) != Sense.None))
        {
            var arguments = step.Arguments.SelectMany(argument => argument.Values);
            foreach (var term in arguments.Append(step.Working?.Formula).OfType<Term>())
            {
                Follow(term, Of(step));
            }
        }
    }

    /// <summary>The checks of a value's own topic come first: a capacity there may be a demand in another.</summary>
    public static Func<Step, Sense> OnChecks(StandardResult standard)
    {
        var overall = new Influence(standard, standard.Checks);
        var byTopic = standard.Topics.ToDictionary(
            topic => topic.Topic.Name,
            topic => new Influence(standard, topic.Checks)
        );
        return step =>
        {
            var own = byTopic[step.Rule.Topic!].Of(step);
            return own == Sense.None ? overall.Of(step) : own;
        };
    }

    private static Sense Times(Sense sense, double slope)
    {
        if (slope == 0)
        {
            return Sense.None;
        }

        if (double.IsNaN(slope))
        {
            return Sense.Either;
        }

        return slope > 0 || sense == Sense.Either ? sense : Sense.Either ^ sense;
    }

    private Sense Of(Step step) => _senses.GetValueOrDefault(step);

    private void Follow(Term term, Sense sense)
    {
        if (sense == Sense.None)
        {
            return;
        }

        if (term.Source is { } source)
        {
            _senses[source] = Of(source) | (term.Node is Load ? sense : Sense.Either);
        }

        for (var i = 0; i < term.Operands.Count; i++)
        {
            Follow(term.Operands[i], Times(sense, Slope.Of(term, i)));
        }

        foreach (var part in term.Turns.Select(turn => turn.Body).Append(term.Working?.Formula).OfType<Term>())
        {
            Follow(part, sense);
        }

        foreach (var argument in term.Arguments.SelectMany(argument => argument.Values))
        {
            Follow(argument, Sense.Either);
        }
    }
}
