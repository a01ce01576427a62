using TankRules.Engine.Catalogues;
using TankRules.Engine.Releases;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Engine.Results;

internal enum Outcome
{
    Pass,
    Fail,

    /// <summary>Nothing fails, but something is undecided or nothing was checked.</summary>
    Incomplete,
}

internal static class Outcomes
{
    public static string Name(this Outcome outcome) =>
        outcome switch
        {
            Outcome.Pass => "pass",
            Outcome.Fail => "fail",
            _ => "incomplete",
        };

    public static Outcome Of(IEnumerable<Verdict> verdicts, bool hasGaps = false) =>
        Of(verdicts.DefaultIfEmpty(Verdict.NotApplicable).Max(), hasGaps);

    public static Outcome Of(Verdict gravest, bool hasGaps = false) =>
        gravest switch
        {
            Verdict.Fail => Outcome.Fail,
            Verdict.Pass when !hasGaps => Outcome.Pass,
            _ => Outcome.Incomplete,
        };
}

/// <summary>All that a run found. A report needs nothing else.</summary>
/// <param name="Figures">Those of the model, which show the tank itself.</param>
internal sealed record CheckResult(
    Tank Tank,
    UnitSystem Units,
    IReadOnlyList<StandardResult> Standards,
    Selection Selection,
    IReadOnlyList<Diagnostic> Warnings,
    IReadOnlyList<Figure> Figures
)
{
    public static string ToolVersion { get; } = typeof(CheckResult).Assembly.GetName().Version!.ToString(3);

    public IEnumerable<RuleResult> Checks => Standards.SelectMany(standard => standard.Checks);

    /// <summary>The earlier release whose rules it was checked by; null for today's.</summary>
    public Release? Release { get; init; }

    /// <summary>
    /// What was asked for and could not be checked or worked out, beside the checks that are undecided.
    /// </summary>
    public IReadOnlyList<string> Gaps =>
        [
            .. Selection.Gaps,
            .. Standards.SelectMany(standard =>
                standard.UndecidedHeadlines.Select(value => $"{standard.Id} {value.Name} is undecided. {value.Reason}")
            ),
        ];

    public Outcome Outcome => Outcomes.Of(Checks.Select(check => check.Verdict), Gaps.Count > 0);
}

/// <param name="Files">Every rule file behind it, the model's included.</param>
/// <param name="Replacements">
/// The standards, libraries and model files among them that took the place of shipped ones.
/// </param>
internal sealed record StandardResult(
    Standard Standard,
    string RequestedAs,
    IReadOnlyList<TopicResult> Topics,
    IReadOnlyList<RuleFile> Files,
    IReadOnlyList<string> Replacements
)
{
    private IReadOnlyList<Step>? _steps;

    public string Id => Standard.Id;

    public IEnumerable<RuleResult> Values => Topics.SelectMany(topic => topic.Values);

    public IEnumerable<RuleResult> Checks => Topics.SelectMany(topic => topic.Checks);

    public IEnumerable<RuleResult> Limits => Topics.SelectMany(topic => topic.Limits);

    public IEnumerable<Topic> TopicsLeftOut =>
        Standard.Topics.Where(topic => Topics.All(result => result.Topic.Name != topic.Name));

    public IEnumerable<RuleResult> UndecidedHeadlines => Topics.SelectMany(topic => topic.UndecidedHeadlines);

    /// <summary>The checks, gaps and headline values that stay out of the verdict.</summary>
    public IEnumerable<RuleResult> SetAside =>
        Topics.SelectMany(topic => topic.Rules).Where(rule => rule.Waiver is not null);

    /// <summary>Those of the whole standard, then those of the chosen topics.</summary>
    public IEnumerable<Definition> NotCovered =>
        Standard.NotCovered.Concat(Topics.SelectMany(topic => topic.Topic.Gaps));

    public Outcome Outcome => Outcomes.Of(Checks.Select(check => check.Verdict), UndecidedHeadlines.Any());

    /// <summary>Every step behind its results, down to the inputs, each after those that it used.</summary>
    public IReadOnlyList<Step> Steps =>
        _steps ??= Step.WithSources(Topics.SelectMany(topic => topic.Rules).SelectMany(rule => rule.Roots));
}

/// <param name="Rules">
/// Its values, limits and checks, in the order of the rule files. Values that do not apply are left out.
/// </param>
internal sealed record TopicResult(Topic Topic, IReadOnlyList<RuleResult> Rules, IReadOnlyList<Figure> Figures)
{
    public IEnumerable<RuleResult> Values => Rules.Where(rule => rule.Rule.Kind == RuleKind.Value);

    public IEnumerable<RuleResult> Limits => Rules.Where(rule => rule.Rule.Kind == RuleKind.Limit);

    /// <summary>Those that count towards the verdict, with the gaps that do.</summary>
    public IEnumerable<RuleResult> Checks => Rules.Where(rule => rule is { Rule.Kind: RuleKind.Check, Waiver: null });

    /// <summary>Those that are decided and can be relied on.</summary>
    public IEnumerable<RuleResult> Headlines =>
        IsOutsideScope ? [] : Values.Where(value => value.Rule.Syntax.IsHeadline && value.Verdict == Verdict.Pass);

    public IEnumerable<RuleResult> UndecidedHeadlines =>
        Values.Where(value => value is { Rule.Syntax.IsHeadline: true, Waiver: null } && value.Verdict.IsUndecided());

    /// <summary>It has no check or headline value for this tank, only what is set aside.</summary>
    public bool IsSilent =>
        Rules.Any(rule => rule.Waiver is not null) && !Checks.Any() && !Headlines.Any() && !UndecidedHeadlines.Any();

    /// <summary>A limit of the whole topic is exceeded, so its values are not to be relied on.</summary>
    public bool IsOutsideScope =>
        Limits.Any(limit => limit.Verdict == Verdict.Fail && Topic.Scope.GeneralLimits.Contains(limit.Rule));
}
