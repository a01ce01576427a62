using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;

namespace TankRules.Authoring.Examples;

/// <summary>A rule, one of its cases, or one branch of an <c>if</c>, that no expectation depends on.</summary>
/// <param name="Part">"case" or "branch"; null for the whole rule.</param>
internal sealed record Unreached(Span At, Definition Rule, string? Part = null)
{
    public string Describe() => Part is null ? Rule.Name : $"this {Part} of {Rule.Name}";
}

/// <summary>
/// Finds what the examples leave out. A rule that several standards share is reached through any of them.
/// </summary>
internal sealed class Coverage
{
    private readonly HashSet<Span> _reached = [];
    private readonly HashSet<Expr> _branches = [];

    private Coverage(IEnumerable<Step> steps)
    {
        foreach (var step in steps)
        {
            foreach (var (rule, taken) in step.Consulted.Append((step.Rule, step.Working?.Case)))
            {
                Reach(rule, taken);
            }

            foreach (var term in step.AllTerms())
            {
                if (term is { Node: Conditional { Syntax: ConditionalExpr choice }, Operands: [var condition, _] })
                {
                    _branches.Add(condition.Value == 1 ? choice.WhenTrue : choice.WhenFalse);
                }
            }
        }
    }

    public static IReadOnlyList<Unreached> Of(IEnumerable<Standard> standards, IEnumerable<ExampleResult> examples)
    {
        var coverage = new Coverage(examples.SelectMany(example => example.Reached));
        var rules = standards.SelectMany(standard => standard.Definitions).Where(NeedsExample);
        return [.. rules.DistinctBy(rule => rule.Syntax.Span).SelectMany(coverage.Within)];
    }

    private static bool NeedsExample(Definition rule) =>
        rule.Kind
            is not (RuleKind.Input or RuleKind.Require or RuleKind.Expect or RuleKind.Figure or RuleKind.NotCovered);

    // A rule with cases is reached only through one of them.
    private void Reach(Definition rule, Case? taken)
    {
        if (taken is not null || rule.Cases.Count == 0)
        {
            _reached.Add(rule.Syntax.Span);
        }

        if (taken is not null)
        {
            _reached.Add(taken.Syntax.Span);
        }
    }

    private IEnumerable<Unreached> Within(Definition rule)
    {
        if (!_reached.Contains(rule.Syntax.Span))
        {
            return [new(rule.Syntax.Span, rule)];
        }

        var cases = rule.Cases.Where(each => !_reached.Contains(each.Syntax.Span));
        return cases.Select(each => new Unreached(each.Syntax.Span, rule, "case")).Concat(BranchesOf(rule));
    }

    private IEnumerable<Unreached> BranchesOf(Definition rule)
    {
        foreach (var choice in rule.Syntax.Formulas().SelectMany(RuleSurvey.WithParts).OfType<ConditionalExpr>())
        {
            var wasTrue = _branches.Contains(choice.WhenTrue);
            var wasFalse = _branches.Contains(choice.WhenFalse);

            // An 'if' that was never evaluated lies in a case or a branch that is reported itself.
            if (wasTrue != wasFalse)
            {
                var missed = wasTrue ? choice.WhenFalse : choice.WhenTrue;
                yield return new Unreached(missed.Span ?? rule.Syntax.Span, rule, "branch");
            }
        }
    }
}
