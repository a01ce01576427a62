using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Units;

namespace TankRules.Language.Tracing;

/// <summary>Records how each value came about. It does no arithmetic: every number is the compiled code's.</summary>
/// <param name="units">For the quantities in its reasons.</param>
internal sealed class Tracer(Frame frame, UnitSystem units = UnitSystem.Si)
{
    private readonly Dictionary<(Definition, int), Step> _steps = [];

    public Frame Frame => frame;

    public UnitSystem Units => units;

    /// <summary>
    /// Whether an iteration's earlier tries are recorded too, as its turns. A reader needs only the last; coverage
    /// needs all.
    /// </summary>
    public bool KeepsEveryTry { get; set; }

    public int TermsLeft { get; set; } = Limits.TracedTerms;

    public Step Trace(Definition rule, int item = 0) =>
        _steps.TryGetValue((rule, item), out var step) ? step : _steps[(rule, item)] = Evaluate(rule, item);

    /// <summary>One step for each item; null when the size of the rule's set is undecided.</summary>
    public IReadOnlyList<Step>? TraceItems(Definition rule)
    {
        if (rule.Set is null)
        {
            return [Trace(rule)];
        }

        return Trace(rule.Set) is { IsDecided: true } size
            ? [.. Enumerable.Range(1, (int)size.Value).Select(item => Trace(rule, item))]
            : null;
    }

    /// <summary>The steps that <see cref="Frame.Hold"/> reads.</summary>
    public IReadOnlyList<Step> TraceLimits(IReadOnlyList<Definition> limits, Definition? set, int item) =>
        [
            .. limits.SelectMany(limit =>
                limit.Set is not null && limit.Set == set && item > 0
                    ? [Trace(limit, item)]
                    : TraceItems(limit) ?? [Trace(limit.Set!)]
            ),
        ];

    /// <summary>Null when it does not apply, or a line that it needs has no value.</summary>
    public Figure? Draw(Definition figure)
    {
        if (frame.Applies(figure, 0) != 1)
        {
            return null;
        }

        var kind = figure.Syntax.Procedure!.Text;
        var series = new List<Series>();
        foreach (var argument in figure.Arguments)
        {
            double[]? values = null;
            frame.Run(figure, 0, _ =>
            {
                values = Compiler.ValuesOf(argument, frame);
                return 0;
            });
            var mayHaveGaps = argument.Name == "y";
            if (
                values is { Length: > 0 and <= Limits.Items }
                && (mayHaveGaps ? Array.Exists(values, double.IsFinite) : Array.TrueForAll(values, double.IsFinite))
            )
            {
                series.Add(new Series(argument.Name, argument.Label, argument.Type.Unit, values));
            }
        }

        var isComplete = FigureKinds
            .Roles[kind]
            .All(role => role.IsOptional || series.Exists(line => line.Role == role.Name));
        return isComplete ? new Figure(figure.Name, figure.Title, kind, series) : null;
    }

    public string? TextOf(double value, DeclaredType type) =>
        !type.IsTextual || double.IsNaN(value)
            ? null
            : TextCode.ChoiceAmong(type.Choices, value) ?? frame.TextOf(value);

    private static InputOrigin OriginOf(double value, Working? working)
    {
        if (double.IsNaN(value))
        {
            return InputOrigin.Missing;
        }

        return IsGivenElsewhere(working) ? InputOrigin.Inherited : InputOrigin.Default;
    }

    private static bool IsGivenElsewhere(Working? working) =>
        working?.Formula is { Node: Load, Source: { } source }
        && (source.Origin == InputOrigin.Given || IsGivenElsewhere(source.Working));

    private static IReadOnlyList<Reason> WhyUndecided(
        ReasonWriter reasons,
        Term? applicability,
        IReadOnlyList<Step> limits,
        Working? working,
        ArgumentTrace[] arguments
    )
    {
        var inherited = ReasonWriter.Gather([
            .. applicability?.Reasons ?? [],
            .. reasons.OfLimits(limits),
            .. working?.Reasons ?? [],
            .. arguments.SelectMany(argument => argument.Terms).SelectMany(term => term.Reasons),
        ]);
        return inherited.Count > 0 ? inherited : [reasons.UnfitResult(working)];
    }

    private double ValueOf(Definition rule, int item)
    {
        if (rule.Kind != RuleKind.Analysis)
        {
            return frame.Value(rule, item);
        }

        return frame.Invocations.OfAnalysis(rule, item) is null ? double.NaN : 1;
    }

    private Step Evaluate(Definition rule, int item)
    {
        var value = ValueOf(rule, item);
        Step? step = null;
        frame.Run(rule, item, _ =>
        {
            step = Record(rule, item, value);
            return 0;
        });
        return step!;
    }

    private Step Record(Definition rule, int item, double value)
    {
        if (rule.Kind == RuleKind.Input && !double.IsNaN(frame.Inputs.Get(rule, item)))
        {
            return new Step(rule, item)
            {
                Value = value,
                Text = TextOf(value, rule.Type),
                Origin = InputOrigin.Given,
            };
        }

        var reasons = new ReasonWriter(rule, item, units);
        if (frame.Overran(rule, item))
        {
            return new Step(rule, item) { Value = value, Reasons = [reasons.TooManySteps()] };
        }

        var terms = new TermTracer(this, rule, reasons);
        var applicability = rule.AppliesWhen is { } condition ? terms.Trace(condition) : null;
        var applies = applicability is null || applicability.Value == 1;
        var limits = applies && rule.Kind != RuleKind.Analysis ? terms.TraceLimits(rule.Limits, rule.Set, item) : [];

        // Under a limit that is merely undecided the cases are still tried, so that every missing input is named at
        // once.
        var working =
            applies && rule.Cases.Count > 0 && limits.All(limit => limit.Verdict != Verdict.Fail)
                ? terms.TraceCases(rule)
                : null;
        ArgumentTrace[] arguments = rule.Arguments.Count == 0 ? [] : [.. rule.Arguments.Select(terms.TraceArgument)];
        var utilisation = rule.Kind == RuleKind.Check ? frame.Utilisation(rule, item) : null;
        var why = applicability switch
        {
            { Value: 0 } => [reasons.DoesNotApply(applicability)],
            _ when !double.IsNaN(value) => [],
            _ when rule.Kind == RuleKind.Input => [reasons.Missing(working)],
            _ => WhyUndecided(reasons, applicability, limits, working, arguments),
        };
        return new Step(rule, item)
        {
            Value = value,
            Text = TextOf(value, rule.Type),
            Origin = rule.Kind == RuleKind.Input ? OriginOf(value, working) : null,
            Applicability = applicability,
            Limits = limits,
            Working = limits.All(limit => limit.Value == 1) ? working : null,
            Utilisation = utilisation,
            UtilisationTerm = utilisation is null ? null : terms.Trace(working!.Case!.Utilisation!),
            Arguments = arguments,
            Invocation = rule.Kind == RuleKind.Analysis ? frame.Invocations.OfAnalysis(rule, item) : null,
            Reasons = why,
            Uses = terms.Uses,
            Consulted = terms.Consulted,
        };
    }
}
