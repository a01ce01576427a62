using System.Security.Cryptography;
using Newtonsoft.Json.Linq;

namespace TankRules.Tests.Formats;

/// <summary>Users keep marks and pins for years, so the samples in pins-1 must never be rewritten.</summary>
internal sealed class SpecialistFormatTests(string culture) : InEachCulture(culture)
{
    private static readonly string Samples = Project.PathOf("tests/TankRules.Tests/Formats/pins-1");

    [Test]
    public void A_pin_of_format_1_still_holds()
    {
        var ran = Tool.Run("check", Path.Combine(Samples, "tank.json"), "--rules", Samples);
        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((0, "")));
    }

    [Test]
    public void Marks_of_format_1_still_hold_and_are_written_the_same()
    {
        Assert.That(Tool.Run("rules", "show", "sample", "--rules", Samples).Out, Does.Contain("Rules: 2 verified,"));

        using var folder = new TempFolder();
        Tool.Run(
            "rules",
            "mark",
            "sample",
            "half",
            "fitted",
            "--by",
            "A Name",
            "--date",
            "2020-03-31",
            "--rules",
            Samples,
            "--rules",
            folder.Root
        );
        Assert.That(folder.Read("marks.json"), Is.EqualTo(File.ReadAllText(Path.Combine(Samples, "marks.json"))));
    }

    [Test]
    public void A_marks_hash_is_that_of_the_rule_in_full_names() =>
        Assert.That(
            (string)
                JObject
                    .Parse(File.ReadAllText(Path.Combine(Samples, "marks.json")))
                    .SelectToken("marks[?(@.rule == 'sample.half')].sha256"),
            Is.EqualTo(
                Convert.ToHexStringLower(SHA256.HashData("value sample.half : m\nclause 1.1\n= sample.size / 2"u8))
            )
        );

    [Test]
    public void The_list_of_standards_keeps_the_fields_of_format_1()
    {
        var list = Tool.Run("rules", "list", "--format", "json", "--rules", Samples).Json;
        var sample = JObject.Parse(File.ReadAllText(Path.Combine(Samples, "list.json")));
        list["standards"] = new JArray(list["standards"].Where(standard => !(bool)standard["shipped"]));
        Assert.That(list.ToString(), Is.EqualTo(sample.ToString()));
    }
}
