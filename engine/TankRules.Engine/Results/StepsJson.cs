using Newtonsoft.Json;
using TankRules.Language.Binding;
using TankRules.Language.Evaluation;
using TankRules.Language.Syntax;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Engine.Results;

/// <summary>Writes the trace into the result file: each value with its formula, its numbers and what it used.</summary>
internal sealed class StepsJson(JsonWriter json, UnitSystem units)
{
    /// <summary>A number in SI units, a condition or a text; null when undecided.</summary>
    public static object? SiValue(double value, string? text, DeclaredType type)
    {
        if (double.IsNaN(value))
        {
            return null;
        }

        return text ?? (type.Kind == TypeKind.Boolean ? value == 1 : (object)value);
    }

    public static string? ReasonOf(Step step) =>
        step.Reasons.Count == 0 ? null : string.Join(' ', step.Reasons.Select(reason => reason.Text));

    public void Write(IReadOnlyList<Step> steps) => json.List("steps", steps, Write);

    private static object? SiValue(Term term) => SiValue(term.Value, term.Text, term.Type);

    private static bool HasOverrun(Step step) =>
        step is { IsDecided: false, Origin: null, Applicability: null, Limits: [], Working: null, Arguments: [] };

    private static bool IsReading(Term term) =>
        term is { Node: Reading or ScriptCall, Invocation: not null } && term.Operands.All(at => at.IsDecided);

    private static object IdentityOf(Term reading)
    {
        var at = string.Join(' ', reading.Operands.Select(each => BitConverter.DoubleToInt64Bits(each.Value)));
        return (reading.Invocation, reading.Source, (reading.Node as Reading)?.Output, at);
    }

    private void Write(Step step) =>
        json.Object(() =>
        {
            var terms = step.AllTerms().ToList();
            WriteOutcome(step);
            WriteWorking(step);
            if (step.Uses.Count > 0)
            {
                json.Object("uses", () => WriteUses(step));
            }

            WriteFindings(step, terms);
            json.Field("abridged", HasOverrun(step) || terms.Exists(term => term.IsAbridged) ? true : null);
        });

    private void WriteOutcome(Step step)
    {
        var rule = step.Rule;
        var hasVerdict = rule.Kind is RuleKind.Check or RuleKind.Limit || step.Verdict != Verdict.Pass;
        json.Field("id", NCalcWriter.IdOf(rule, step.Item))
            .Field("rule", NCalcWriter.IdOf(rule))
            .Field("item", step.Item == 0 ? null : step.Item);
        json.FieldOrNull("si_value", SiValue(step.Value, step.Text, rule.Type));
        json.Field("origin", step.Origin?.ToString().ToLowerInvariant())
            .Field("verdict", hasVerdict ? step.Verdict.Name() : null)
            .Field("utilisation", step.Utilisation)
            .Field("reason", ReasonOf(step))
            .Field("clause", step.Citation.Clause?.Number)
            .Field("source", step.Citation.SourceAndPlace);
    }

    private void WriteWorking(Step step)
    {
        if (step.Working is not { Case: { } taken } working)
        {
            return;
        }

        var rule = step.Rule;
        json.Field("case", rule.Cases.TakeWhile(each => !ReferenceEquals(each, taken)).Count() + 1)
            .Field("formula", taken.Syntax.Formula is { } formula ? rule.Print(formula) : null)
            .Field("substituted", working.Formula is { } filled ? new FilledFormula(rule, units).Write(filled) : null);
    }

    private void WriteUses(Step step)
    {
        foreach (var used in step.Uses)
        {
            json.FieldOrNull(NCalcWriter.IdOf(used.Rule, used.Item), SiValue(used.Value, used.Text, used.Rule.Type));
        }
    }

    // What the formulas alone do not settle: which root was found, and what a solver or a script answered.
    private void WriteFindings(Step step, List<Term> terms)
    {
        var roots = terms
            .Where(term => term is { Node: Root, IsDecided: true })
            .Select(term => term.Value)
            .Distinct()
            .ToList();
        if (roots.Count > 0)
        {
            json.List("roots", roots, json.WriteValue);
        }

        var readings = terms.Where(IsReading).DistinctBy(IdentityOf).ToList();
        if (readings.Count > 0)
        {
            json.List("readings", readings, WriteReading);
        }

        if (step.Invocation is { } invocation)
        {
            json.List("arguments", step.Arguments, argument =>
                json.Object(() =>
                    json.Field("name", argument.Argument.Name)
                        .List("si_values", argument.Values, value => json.WriteValue(SiValue(value)))
                )
            );
            json.List("notes", invocation.Outcome?.Notes ?? [], json.WriteValue);
        }
    }

    private void WriteReading(Term reading) =>
        json.Object(() =>
        {
            var of = reading.Node is ScriptCall call
                ? NCalcWriter.IdOf(call.Function)
                : NCalcWriter.IdOf(reading.Source!.Rule, reading.Source.Item);
            var arguments = reading.Operands.Concat(reading.Arguments.SelectMany(argument => argument.Values));
            json.Field("of", of)
                .Field("output", (reading.Node as Reading)?.Output.Name)
                .List("at", arguments, at => json.WriteValue(SiValue(at)));
            json.FieldOrNull("si_value", SiValue(reading));
            json.Field("verdict", reading.Reasons is [var first, ..] ? first.Verdict.Name() : null);
        });
}
