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
            json.List("standards", explanations, each => json.Object(() =>
                {
                    json.Field("id", each.Standard.Id)
                        .Field("name", each.Result.Name)
                        .Field("verdict", each.Verdict.Name());
                    json.List("would_decide", Remedies.For(each, units), json.WriteValue);
                    new StepsJson(json, units).Write(each.Steps);
                    new RulesJson(json, each.Standard, units).Write(
                        RulesJson.Behind(each.Steps.Select(step => step.Rule))
                    );
                }));
        });
}
