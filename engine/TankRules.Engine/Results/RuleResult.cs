using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Tracing;

namespace TankRules.Engine.Results;

/// <summary>A value, limit or check over all of its items.</summary>
/// <param name="Steps">One for each item; one for a rule without a set.</param>
/// <param name="Size">The size of its set, if it has one.</param>
internal sealed record RuleResult(Definition Rule, IReadOnlyList<Step> Steps, Step? Size)
{
    public string Name => Rule.Name;

    /// <summary>Why it stays out of the run's verdict; null when it counts.</summary>
    public Waiver? Waiver { get; init; }

    /// <summary>
    /// The item with the gravest verdict and then the greatest utilisation; null when there are no items.
    /// </summary>
    public Step? Governing { get; } = Steps.MaxBy(step => (step.Verdict, step.Utilisation ?? -1));

    /// <summary>A value that is decided counts as a pass; a limit that is exceeded, as a failure.</summary>
    public Verdict Verdict => Governing?.Verdict ?? (Size!.IsDecided ? Verdict.NotApplicable : Size.Verdict);

    public double? Utilisation => Governing?.Utilisation;

    public Citation Citation => Governing?.Citation ?? Rule.Citation;

    /// <summary>Why it is undecided or does not apply.</summary>
    public string? Reason
    {
        get
        {
            if ((Governing ?? Size!).Reasons is [_, ..] reasons)
            {
                return string.Join(' ', reasons.Select(reason => reason.Text));
            }

            return Governing is null ? $"There is no {Size!.Rule.ItemName.Replace('_', ' ')}." : null;
        }
    }

    /// <summary>"course 3", where it has a set.</summary>
    public string? GoverningItem =>
        Rule.Set is { } set && Governing is { } step ? Phrases.Item(set.ItemName, step.Item) : null;

    public IEnumerable<Step> Roots => Size is null ? Steps : Steps.Prepend(Size);

    /// <summary>The inputs marked <c>stated</c> that it depends on, such as the choice of thickness.</summary>
    public IEnumerable<Step> StatedInputs =>
        Step.WithSources(Steps).Where(step => step.Rule.Syntax.IsStated && step.IsDecided);

    public static RuleResult Of(Definition rule, Tracer tracer) =>
        new(rule, tracer.TraceItems(rule) ?? [], rule.Set is null ? null : tracer.Trace(rule.Set));
}
