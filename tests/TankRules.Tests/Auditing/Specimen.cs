using Newtonsoft.Json.Linq;
using TankRules.Auditing.Verification;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Results;
using TankRules.Engine.Tanks;
using TankRules.Language.Text;

namespace TankRules.Tests.Auditing;

/// <summary>A small standard with each form of the language and each verdict, over the sandbox's model.</summary>
internal static class Specimen
{
    public const string Rules = """
        value hypotenuse c "Hypotenuse"
          clause 1.1
          standing derived
          = sqrt(x^2 + y^2)
        value height H : ft "Empirical height"
          with length in mm, heat in degF giving in
          = length / 100 + heat
        value allowance : mm "By cases"
          = 1 mm when kind = "open"
          clause 1.2 unconfirmed
          = 2 mm when 1 m <= length < 3 m
          = outside scope "Too long" otherwise
        value grade : one of "thin", "thick" "A word"
          = if w[1] > 10 mm and not provided(absent) then "thick" else "thin"
        value above for each plate : mm "Plates from here up"
          = sum(w[j] for j in plate where j >= plate) - allowance
        function twice(a : mm) : mm "Doubled"
          = 2 * a
        table factor "Factors"
          rows key interpolated
          | key | k  |
          | 1   | 10 |
          | 5   | 30 |
        value looked_up "From the table"
          = factor.k(x) + (absent or else 1)
        value settled "A fixed point"
          = iterate((z + x / z) / 2 for z from 1)
        value root "A root"
          = solve(z^3 = 2 * y for z from 0 to 10)
        value warmth : degC "A temperature"
          = heat + 5 delta_degC
        limit short "The method is for short lengths"
          governs beyond
          length <= 1 m
        check holds "Passes"
          clause 2.1
          c <= 6
        check thick for each plate "Fails for one plate"
          twice(w) >= 15 mm
        check beyond "Outside the scope"
          x < y
        check lacking "Lacks an input"
          absent < 1
        check broken "Divides by zero"
          1 / (x - 3) < 1
        check idle "Does not apply"
          applies when kind = "open" "It has a roof"
          x < y
        """;

    private static readonly Lazy<JObject> Written = new(() => ResultOf(Rules));

    /// <summary>A copy of its result file.</summary>
    public static JObject Result => (JObject)Written.Value.DeepClone();

    public static JObject ResultOf(string rules, params string[] settings)
    {
        var sandbox = new Sandbox(rules);
        var selection = Selection.Of(sandbox.Catalogue, new TankHeading(), ["s"], [], new DiagnosticBag());
        return ResultFile.Parse(
            "result",
            ResultJson
                .Build(
                    new Checker(sandbox.Catalogue).Check(
                        Sandbox.Read(sandbox.Catalogue, Sandbox.Tank, settings),
                        selection
                    )
                )
                .ToString()
        );
    }

    /// <summary>With a fresh checksum, so that only recalculation can find a change.</summary>
    public static JObject Resealed(this JObject result)
    {
        result[Checksum.Key] = Checksum.Of(result);
        return result;
    }

    public static JObject Step(this JObject result, string id) =>
        result["standards"][0]["steps"].OfType<JObject>().Single(step => (string)step["id"] == id);

    public static JObject Rule(this JObject result, string id) =>
        result["standards"][0]["rules"].OfType<JObject>().Single(rule => (string)rule["id"] == id);
}
