using System.Xml;
using System.Xml.Linq;
using TankRules.Engine.Files;
using TankRules.Engine.Tanks;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;
using TankRules.Language.Tracing;
using TankRules.Language.Units;

namespace TankRules.Engine.Results;

/// <summary>
/// Writes a result as JUnit XML.
/// What is undecided is an error, so that a CI server is green only when the result is a pass.
/// </summary>
internal static class ResultJUnit
{
    public static void Write(CheckResult result, TextWriter output)
    {
        var suites = result.Standards.Select(standard => Suite(result, standard)).ToList();
        var isNothingChecked =
            result.Gaps.Count == 0 && result.Checks.All(check => check.Verdict == Verdict.NotApplicable);
        var gaps = isNothingChecked ? ["Nothing was checked."] : result.Gaps;
        if (gaps.Count > 0)
        {
            var cases = gaps.Select(gap => Case("not checked", gap, Fault("error", "incomplete", gap)));
            suites.Add(Tallied("testsuite", "not checked", cases));
        }

        var settings = new XmlWriterSettings
        {
            Indent = true,
            OmitXmlDeclaration = true,
            NewLineChars = "\n",
        };
        output.Write("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
        using (var xml = XmlWriter.Create(output, settings))
        {
            Tallied("testsuites", result.Tank.Name, suites).WriteTo(xml);
        }

        output.Write('\n');
    }

    private static XElement Suite(CheckResult result, StandardResult standard)
    {
        var cases = standard.Checks.Select(check => Case(result, standard, check));
        return Tallied("testsuite", standard.Id, [Properties(result, standard), .. cases]);
    }

    private static XElement Properties(CheckResult result, StandardResult standard)
    {
        var tank = result.Tank;
        return new XElement(
            "properties",
            Property("tank", tank.Name),
            Property("tank_sha256", TextFiles.Hash(tank.File.Text)),
            tank.Settings.Select(setting => Property("set", setting)),
            tank.Heading.CheckedElsewhere.Select(handOver => Property(TankHeading.HandOverKey, handOver.ToString())),
            result
                .UncheckedIn(standard)
                .Select(matter => Property("not_checked", $"{matter.Name}: {matter.Rule.Title}")),
            result.Release is { } release ? Property("rules", release.ToString()) : null,
            Property("standard", standard.Standard.Title),
            standard.TopicsLeftOut.Select(topic => Property("topic_left_out", topic.Name)),
            Property("tool_version", CheckResult.ToolVersion)
        );
    }

    private static XElement Property(string name, string value) =>
        new("property", Attribute("name", name), Attribute("value", value));

    private static XElement Case(CheckResult result, StandardResult standard, RuleResult check)
    {
        var message = check.Reason ?? Describe(check.Governing!, result.Units);
        var items = check.Steps.Select(step => Describe(step, result.Units));
        string?[] details = [check.Rule.Title, CitationLine.Describe(check.Citation), .. items];
        var text = string.Join('\n', details.OfType<string>().Select(XmlSafeText.Of));
        var outcome = check.Verdict switch
        {
            Verdict.Pass => new XElement("system-out", text),
            Verdict.NotApplicable => new XElement("skipped", Attribute("message", message)),
            Verdict.Fail => Fault("failure", check.Verdict.Name(), message, text),
            _ => Fault("error", check.Verdict.Name(), message, text),
        };
        return Case($"{result.Tank.Name} {standard.Id}", check.Name, outcome);
    }

    private static string Describe(Step step, UnitSystem units)
    {
        string?[] parts =
        [
            step.Item == 0 ? null : Phrases.Item(step.Rule.Set!.ItemName, step.Item),
            step.Verdict.Name(),
            step.Utilisation is { } ratio ? $"utilisation {NumberText.Utilisation(ratio)}" : null,
            StepsJson.ReasonOf(step) ?? Conclusion.Describe(step, units),
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private static XElement Case(string group, string name, XElement outcome) =>
        new("testcase", Attribute("classname", group), Attribute("name", name), outcome);

    private static XElement Fault(string element, string type, string message, string? text = null) =>
        new(element, Attribute("type", type), Attribute("message", message), text);

    private static XElement Tallied(string element, string name, IEnumerable<XElement> content)
    {
        var tallied = new XElement(element, Attribute("name", name), content);
        void Tally(string attribute, string counted) =>
            tallied.SetAttributeValue(attribute, tallied.Descendants(counted).Count());

        Tally("tests", "testcase");
        Tally("failures", "failure");
        Tally("errors", "error");
        Tally("skipped", "skipped");
        return tallied;
    }

    private static XAttribute Attribute(string name, string value) => new(name, XmlSafeText.Of(value));
}
