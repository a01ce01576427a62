using System.Xml;
using System.Xml.Linq;
using TankRules.Engine.Files;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Tracing;

namespace TankRules.Engine.Results;

/// <summary>Writes a result as JUnit XML. What is undecided is an error, so that a CI server is green only when the result is a pass.</summary>
internal static class ResultJUnit
{
    public static void Write(CheckResult result, TextWriter output)
    {
        var suites = result.Standards.Select(standard => Suite(result, standard)).ToList();
        var gaps =
            result.Gaps.Count == 0 && result.Checks.All(check => check.Verdict == Verdict.NotApplicable)
                ? ["Nothing was checked."]
                : result.Gaps;
        if (gaps.Count > 0)
        {
            suites.Add(
                Tallied(
                    "testsuite",
                    "not checked",
                    gaps.Select(gap => Case("not checked", gap, Fault("error", "incomplete", gap)))
                )
            );
        }

        output.Write("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
        using (
            var xml = XmlWriter.Create(
                output,
                new XmlWriterSettings
                {
                    Indent = true,
                    OmitXmlDeclaration = true,
                    NewLineChars = "\n",
                }
            )
        )
        {
            Tallied("testsuites", result.Tank.Name, suites).WriteTo(xml);
        }

        output.Write('\n');
    }

    private static XElement Suite(CheckResult result, StandardResult standard)
    {
        (string Name, string Value)[] properties =
        [
            ("tank", result.Tank.Name),
            ("tank_sha256", TextFiles.Hash(result.Tank.File.Text)),
            .. result.Tank.Settings.Select(setting => ("set", setting)),
            .. result.Tank.Heading.CheckedElsewhere.Select(handOver => (TankHeading.HandOverKey, handOver.ToString())),
            .. result.UncheckedIn(standard).Select(matter => ("not_checked", $"{matter.Name}: {matter.Rule.Title}")),
            .. result.Release is { } release ? [("rules", release.ToString())] : Array.Empty<(string, string)>(),
            ("standard", standard.Standard.Title),
            .. standard.TopicsLeftOut.Select(topic => ("topic_left_out", topic.Name)),
            ("tool_version", CheckResult.ToolVersion),
        ];
        return Tallied(
            "testsuite",
            standard.Id,
            [
                new XElement(
                    "properties",
                    properties.Select(each => new XElement(
                        "property",
                        Attribute("name", each.Name),
                        Attribute("value", each.Value)
                    ))
                ),
                .. standard.Checks.Select(check => Case(result, standard, check)),
            ]
        );
    }

    private static XElement Case(CheckResult result, StandardResult standard, RuleResult check)
    {
        string Describe(Step step) =>
            string.Join(
                ", ",
                new[]
                {
                    step.Item == 0 ? null : Phrases.Item(step.Rule.Set!.ItemName, step.Item),
                    step.Verdict.Name(),
                    step.Utilisation is { } ratio ? $"utilisation {NumberText.Utilisation(ratio)}" : null,
                    StepsJson.ReasonOf(step) ?? Conclusion.Describe(step, result.Units),
                }.OfType<string>()
            );

        var message = check.Reason ?? Describe(check.Governing!);
        string?[] details = [check.Rule.Title, CitationLine.Describe(check.Citation), .. check.Steps.Select(Describe)];
        var text = string.Join('\n', details.OfType<string>().Select(XmlSafeText.Of));
        return Case(
            $"{result.Tank.Name} {standard.Id}",
            check.Name,
            check.Verdict switch
            {
                Verdict.Pass => new XElement("system-out", text),
                Verdict.NotApplicable => new XElement("skipped", Attribute("message", message)),
                _ => Fault(check.Verdict == Verdict.Fail ? "failure" : "error", check.Verdict.Name(), message, text),
            }
        );
    }

    private static XElement Case(string group, string name, XElement outcome) =>
        new("testcase", Attribute("classname", group), Attribute("name", name), outcome);

    private static XElement Fault(string element, string type, string message, string? text = null) =>
        new(element, Attribute("type", type), Attribute("message", message), text);

    private static XElement Tallied(string element, string name, IEnumerable<XElement> content)
    {
        var tallied = new XElement(element, Attribute("name", name), content);
        foreach (
            var (attribute, counted) in new[]
            {
                ("tests", "testcase"),
                ("failures", "failure"),
                ("errors", "error"),
                ("skipped", "skipped"),
            }
        )
        {
            tallied.SetAttributeValue(attribute, tallied.Descendants(counted).Count());
        }

        return tallied;
    }

    private static XAttribute Attribute(string name, string value) => new(name, XmlSafeText.Of(value));
}
