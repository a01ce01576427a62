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

/// <summary>Follows each utilisation back through the formulas that were taken. An operation that is not plainly monotonic counts as going either way.</summary>
internal sealed class Influence
{
    private readonly Dictionary<Step, Sense> _senses = [];

    private Influence(StandardResult standard, IEnumerable<RuleResult> checks)
    {
        foreach (
            var ratio in checks.SelectMany(check => check.Steps).Select(step => step.UtilisationTerm).OfType<Term>()
        )
        {
            Follow(ratio, Sense.Raises);
        }

        foreach (var step in standard.Steps.Reverse().Where(step => Of(step) != Sense.None))
        {
            foreach (
                var term in step
                    .Arguments.SelectMany(argument => argument.Values)
                    .Append(step.Working?.Formula)
                    .OfType<Term>()
            )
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
        return step => byTopic[step.Rule.Topic!].Of(step) is var own and not Sense.None ? own : overall.Of(step);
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

    /// <summary>A number with the sign of the derivative by one operand; NaN where that is not known.</summary>
    private static double Slope(Term term, int i) =>
        (term.Node, term.Operands) switch
        {
            (
                Apply
                {
                    Operation.Name: "+"
                        or "min"
                        or "max"
                        or "clamp"
                        or "sqrt"
                        or "cbrt"
                        or "exp"
                        or "ln"
                        or "log10"
                        or "sinh"
                        or "tanh"
                        or "atan"
                        or "asin"
                        or "floor"
                        or "ceil"
                        or "round"
                },
                _
            ) => 1,
            (Apply { Operation.Name: "-" or "ratio" }, _) => i == 0 ? 1 : -1,
            (Apply { Operation.Name: "negate" or "acos" }, _) => -1,
            (Apply { Operation.Name: "abs" or "cosh" }, [var x]) => x.Value,
            (Apply { Operation.Name: "*" }, var factors) => factors[1 - i].Value,
            (Apply { Operation.Name: "/" }, [var above, var below]) => i == 0 ? below.Value : -above.Value,
            (Apply { Operation.Name: "^" }, [{ Value: > 0 } x, var power]) => i == 0 ? power.Value : x.Value - 1,
            (Guarded or Converted or Fallback, _) => 1,
            (Conditional, _) => i,
            (Load or Aggregate, _) => 0,
            _ => double.NaN,
        };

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
            Follow(term.Operands[i], Times(sense, Slope(term, i)));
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
