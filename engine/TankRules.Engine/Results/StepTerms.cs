using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;

namespace TankRules.Engine.Results;

internal static class StepTerms
{
    /// <summary>Those of its conditions, formula, utilisation and arguments.</summary>
    public static IEnumerable<Term> OutermostTerms(this Step step) =>
        new[] { step.Applicability }
            .Concat(step.Working?.Terms ?? [])
            .Append(step.UtilisationTerm)
            .Concat(step.Arguments.SelectMany(argument => argument.Terms))
            .OfType<Term>();

    /// <summary>The formulas and tables behind it that, in the case taken, are from general knowledge alone.</summary>
    public static IEnumerable<Definition> UnconfirmedSources(this Step step) =>
        Step.WithSources([step])
            .SelectMany(source =>
                source
                    .Consulted.Select(used => (used.Rule, Citation: used.Case?.Citation ?? used.Rule.Citation))
                    .Append((source.Rule, source.Citation))
            )
            .Where(used => used.Citation.Standing == Standing.Unconfirmed)
            .Where(used => used.Rule.Kind is RuleKind.Value or RuleKind.Function or RuleKind.Table or RuleKind.Analysis)
            .Select(used => used.Rule)
            .Distinct();

    /// <summary>Each before its parts, those within calls and loops too.</summary>
    public static IEnumerable<Term> AllTerms(this Step step)
    {
        var open = new Stack<Term>(step.OutermostTerms().Reverse());
        while (open.TryPop(out var term))
        {
            yield return term;
            foreach (var part in term.Parts.Reverse())
            {
                open.Push(part);
            }
        }
    }
}
