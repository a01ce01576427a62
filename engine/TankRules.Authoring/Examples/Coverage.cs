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

/// <summary>Finds what the examples leave out. A rule that several standards share is reached through any of them.</summary>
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
                _reached.UnionWith(
                    taken is not null ? [rule.Syntax.Span, taken.Syntax.Span]
                    : rule.Cases.Count == 0 ? [rule.Syntax.Span]
                    : []
                );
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

    public static IReadOnlyList<Unreached> Of(IEnumerable<Standard> standards, IEnumerable<ExampleResult> examples) =>
        [
            .. standards
                .SelectMany(standard => standard.Definitions)
                .Where(rule =>
                    rule.Kind
                        is not (
                            RuleKind.Input
                            or RuleKind.Require
                            or RuleKind.Expect
                            or RuleKind.Figure
                            or RuleKind.NotCovered
                        )
                )
                .DistinctBy(rule => rule.Syntax.Span)
                .SelectMany(new Coverage(examples.SelectMany(example => example.Reached)).Within),
        ];

    private IEnumerable<Unreached> Within(Definition rule)
    {
        if (!_reached.Contains(rule.Syntax.Span))
        {
            return [new(rule.Syntax.Span, rule)];
        }

        // An 'if' that was never evaluated lies in a case or a branch that is reported itself.
        var branches = rule
            .Syntax.Formulas()
            .SelectMany(RuleSurvey.WithParts)
            .OfType<ConditionalExpr>()
            .Where(choice => _branches.Contains(choice.WhenTrue) != _branches.Contains(choice.WhenFalse))
            .Select(choice => new Unreached(
                (_branches.Contains(choice.WhenTrue) ? choice.WhenFalse : choice.WhenTrue).Span ?? rule.Syntax.Span,
                rule,
                "branch"
            ));
        return rule
            .Cases.Where(each => !_reached.Contains(each.Syntax.Span))
            .Select(each => new Unreached(each.Syntax.Span, rule, "case"))
            .Concat(branches);
    }
}
