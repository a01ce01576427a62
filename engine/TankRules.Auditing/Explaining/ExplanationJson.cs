using Newtonsoft.Json;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language;
using TankRules.Language.Evaluation;
using TankRules.Language.Units;

namespace TankRules.Auditing.Explaining;

/// <summary>The steps behind one result, in the form that they have in a result file.</summary>
internal static class ExplanationJson
{
    public static void Write(Tank tank, IReadOnlyList<Explanation> explanations, UnitSystem units, TextWriter output) =>
        JsonWriting.Write(output, json =>
        {
            json.Field("format", Formats.Explanation)
                .Field("command", "explain")
                .Field("tool_version", CheckResult.ToolVersion);
            ResultJson.WriteTank(json, tank);
            json.Objects("standards", explanations, explanation => WriteFields(json, explanation, units));
        });

    private static void WriteFields(JsonWriter json, Explanation explanation, UnitSystem units)
    {
        var steps = explanation.Steps;
        json.Field("id", explanation.Standard.Id)
            .Field("name", explanation.Result.Name)
            .Field("verdict", explanation.Verdict.Name());
        json.List("would_decide", Remedies.For(explanation, units), json.WriteValue);
        new StepsJson(json, units).Write(steps);
        new RulesJson(json, explanation.Standard, units).Write(RulesJson.Behind(steps.Select(step => step.Rule)));
    }
}
