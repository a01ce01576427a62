using Newtonsoft.Json.Linq;
using TankRules.Tests.Batches;

namespace TankRules.Tests.Formats;

/// <summary>
/// The samples were written by the first release, from the register and the rules of <see cref="Farm"/>, and are never
/// written again.
/// </summary>
internal sealed class BatchFormatTests
{
    [Test]
    public void A_register_of_format_1_is_still_read()
    {
        using var farm = new Farm();
        var ran = farm.Batch(Sample("register.csv"));
        Assert.That(Farm.Numbers(ran), Is.EqualTo(new[] { 5 / 8.0, 1.5, double.NaN, double.NaN, 0.8 }).Within(1e-12));
        Assert.That(
            Farm.Column(ran, "verdict"),
            Is.EqualTo(new[] { "pass", "fail", "incomplete", "unreadable", "pass" })
        );
    }

    [TestCase("results.csv")]
    [TestCase("results.jsonl")]
    public void Shards_of_format_1_merge_into_results_of_format_1(string name)
    {
        using var folder = new TempFolder();
        Tool.Run("merge", Sample("shard-1.jsonl"), Sample("shard-2.jsonl"), "--output", folder.PathOf(name));
        Assert.That(folder.Read(name), Is.EqualTo(File.ReadAllText(Sample(name))));
    }

    [Test]
    public void Every_field_of_a_shard_of_format_1_is_still_written()
    {
        static IEnumerable<string> Fields(string path) =>
            File.ReadLines(path)
                .SelectMany(
                    (line, index) => JObject.Parse(line).Descendants().Select(field => $"{index} {field.Path}")
                );

        using var farm = new Farm();
        farm.Batch(Sample("register.csv"), "--shard", "1/2", "--output", farm["shard.jsonl"]);
        Assert.That(Fields(farm["shard.jsonl"]), Is.SupersetOf(Fields(Sample("shard-1.jsonl"))));
    }

    [Test]
    public void The_example_shards_are_those_of_the_example_register()
    {
        var run = Tool.Run(
            "batch",
            Project.PathOf("examples/farm/register.csv"),
            "--base",
            Project.PathOf("examples/farm/base.json"),
            "--only",
            "wind"
        );
        Assert.That(
            Farm.Numbers(Tool.Run("merge", Project.PathOf("examples/farm/shards"))),
            Is.EqualTo(Farm.Numbers(run)).Within(1e-12)
        );
    }

    private static string Sample(string name) => Project.PathOf($"tests/TankRules.Tests/Formats/batch-1/{name}");
}
