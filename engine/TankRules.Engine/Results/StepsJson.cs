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
    public static object? SiValue(double value, string? text, DeclaredType type) =>
        double.IsNaN(value) ? null : text ?? (type.Kind == TypeKind.Boolean ? value == 1 : (object)value);

    public static string? ReasonOf(Step step) =>
        step.Reasons.Count == 0 ? null : string.Join(' ', step.Reasons.Select(reason => reason.Text));

    public void Write(IReadOnlyList<Step> steps) => json.List("steps", steps, Write);

    private static object? SiValue(Term term) => SiValue(term.Value, term.Text, term.Type);

    private static bool HasOverrun(Step step) =>
        step is { IsDecided: false, Origin: null, Applicability: null, Limits: [], Working: null, Arguments: [] };

    private static bool IsReading(Term term) =>
        term is { Node: Reading or ScriptCall, Invocation: not null } && term.Operands.All(at => at.IsDecided);

    private void Write(Step step) =>
        json.Object(() =>
        {
            var rule = step.Rule;
            var terms = step.AllTerms().ToList();
            json.Field("id", NCalcWriter.IdOf(rule, step.Item))
                .Field("rule", NCalcWriter.IdOf(rule))
                .Field("item", step.Item == 0 ? null : step.Item);
            json.FieldOrNull("si_value", SiValue(step.Value, step.Text, rule.Type));
            json.Field("origin", step.Origin?.ToString().ToLowerInvariant())
                .Field(
                    "verdict",
                    rule.Kind is RuleKind.Check or RuleKind.Limit || step.Verdict != Verdict.Pass
                        ? step.Verdict.Name()
                        : null
                )
                .Field("utilisation", step.Utilisation)
                .Field("reason", ReasonOf(step))
                .Field("clause", step.Citation.Clause?.Number)
                .Field("source", step.Citation.SourceAndPlace);
            if (step.Working is { Case: { } taken } working)
            {
                json.Field("case", rule.Cases.TakeWhile(each => !ReferenceEquals(each, taken)).Count() + 1)
                    .Field("formula", taken.Syntax.Formula is { } formula ? rule.Print(formula) : null)
                    .Field(
                        "substituted",
                        working.Formula is { } filled ? new FilledFormula(rule, units).Write(filled) : null
                    );
            }

            if (step.Uses.Count > 0)
            {
                json.Object("uses", () =>
                    step
                        .Uses.ToList()
                        .ForEach(used =>
                            json.FieldOrNull(
                                NCalcWriter.IdOf(used.Rule, used.Item),
                                SiValue(used.Value, used.Text, used.Rule.Type)
                            )
                        )
                );
            }

            WriteFindings(step, terms);
            json.Field("abridged", HasOverrun(step) || terms.Exists(term => term.IsAbridged) ? true : null);
        });

    // What the formulas alone do not settle: which root was found, and what a solver or a script answered.
    private void WriteFindings(Step step, List<Term> terms)
    {
        if (
            terms.Where(term => term is { Node: Root, IsDecided: true }).Select(term => term.Value).Distinct().ToList()
            is [_, ..] roots
        )
        {
            json.List("roots", roots, json.WriteValue);
        }

        if (
            terms
                .Where(IsReading)
                .DistinctBy(term =>
                    (
                        term.Invocation,
                        term.Source,
                        (term.Node as Reading)?.Output,
                        string.Join(' ', term.Operands.Select(at => BitConverter.DoubleToInt64Bits(at.Value)))
                    )
                )
                .ToList()
            is [_, ..] readings
        )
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
            json.Field(
                    "of",
                    reading.Node is ScriptCall call
                        ? NCalcWriter.IdOf(call.Function)
                        : NCalcWriter.IdOf(reading.Source!.Rule, reading.Source.Item)
                )
                .Field("output", (reading.Node as Reading)?.Output.Name)
                .List("at", reading.Operands.Concat(reading.Arguments.SelectMany(argument => argument.Values)), at =>
                    json.WriteValue(SiValue(at))
                );
            json.FieldOrNull("si_value", SiValue(reading));
            json.Field("verdict", reading.Reasons is [var first, ..] ? first.Verdict.Name() : null);
        });
}
