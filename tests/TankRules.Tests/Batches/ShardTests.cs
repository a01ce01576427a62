using System.Diagnostics;

namespace TankRules.Tests.Batches;

[Slow]
internal sealed class ShardTests
{
    private Farm _farm;

    [SetUp]
    public void Open()
    {
        _farm = new Farm();
        _farm.Write("t.jsonl", string.Join('\n', Farm.Lines(4), "{", Farm.Tank("=a", 30), Farm.Tank("b", 101)));
        Directory.CreateDirectory(_farm["parts"]);
    }

    [TearDown]
    public void Close() => _farm.Dispose();

    [TestCase(1)]
    [TestCase(3)]
    [TestCase(8)]
    public void Merged_shards_are_what_one_run_writes(int count)
    {
        string[] forms = ["csv", "jsonl", "html"];
        string[] Outputs(string name) => [.. forms.SelectMany(form => new[] { "--output", _farm[$"{name}.{form}"] })];
        var whole = _farm.Batch([_farm["t.jsonl"], "--reports", _farm["reports"], .. Outputs("whole")]);
        RunShards(count, "--reports", _farm["reports"]);
        var merged = Tool.Run(["merge", _farm["parts"], .. Outputs("merged")]);

        Assert.That((merged.ExitCode, merged.Out), Is.EqualTo((2, whole.Out.Split('\n')[0] + "\n")), merged.Error);
        Assert.That(
            forms.Select(form => _farm.Folder.Read($"merged.{form}")),
            Is.EqualTo(forms.Select(form => _farm.Folder.Read($"whole.{form}")))
        );
    }

    [Test]
    public void A_missing_shard_is_named()
    {
        RunShards(4);
        Array.ForEach(["parts/2.jsonl", "parts/4.jsonl"], name => File.Delete(_farm[name]));
        Assert.That(Refusal(), Does.Contain("TR8156").And.Contain("2 are missing: 2,4").And.Contain("--shard 2/4"));
    }

    [Test]
    public void A_shard_of_other_inputs_rules_or_options_is_refused()
    {
        RunShards(2);
        RunShard(2, 2, "--only", "wall");
        Assert.That(Refusal(), Does.Contain("TR8154"));
        _farm.Write("rules/simple.rules", Farm.Rules.Replace("2000", "500"));
        RunShard(2, 2);
        Assert.That(Refusal(), Does.Contain("TR8154"));
        _farm.Write("t.jsonl", _farm.Folder.Read("t.jsonl").Replace("30 m", "31 m"));
        RunShard(1, 2);
        Assert.That(Refusal(), Does.Contain("TR8154"));
    }

    [TestCase("TR8152", "\"shard\":2,", "")]
    [TestCase("TR8153", "\"format\":1", "\"format\":2")]
    [TestCase("TR8155", "\"shard\":2", "\"shard\":1")]
    [TestCase("TR8157", "\"number\":4", "\"number\":5")]
    [TestCase("TR8157", "\"=a\",\"verdict\":\"fail\"", "\"=a\",\"verdict\":\"pass\"")]
    [TestCase("TR8157", "\"checks\":[{", "\"checks\":[")]
    public void A_damaged_shard_is_refused(string code, string text, string replacement)
    {
        RunShards(2);
        _farm.Write("parts/2.jsonl", _farm.Folder.Read("parts/2.jsonl").Replace(text, replacement));
        Assert.That(Refusal(), Does.Contain(code));
    }

    [Test]
    public void A_shard_with_too_few_or_too_many_lines_is_refused()
    {
        Assert.That(Refusal(), Does.Contain("TR8158"));
        RunShards(2);
        var lines = File.ReadAllLines(_farm["parts/2.jsonl"]);
        File.WriteAllLines(_farm["parts/2.jsonl"], lines[..^1]);
        Assert.That(Refusal(), Does.Contain("TR8157").And.Contain("line 4"));
        File.WriteAllLines(_farm["parts/2.jsonl"], [.. lines, lines[^1]]);
        Assert.That(Refusal(), Does.Contain("TR8157").And.Contain("line 5"));
    }

    [Test]
    [Platform("Linux")]
    public void The_shards_run_under_GNU_parallel_and_a_second_round_skips_finished_work()
    {
        if (
            !(Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .Any(folder => File.Exists(Path.Combine(folder, "parallel")))
        )
        {
            Assert.Ignore("GNU parallel is not on the PATH. Install it (Debian: parallel).");
        }

        _farm.Write("t.jsonl", Farm.Lines(30));
        Ran RunAll(params string[] shards) =>
            Tool.Start(
                new ProcessStartInfo(
                    "parallel",
                    [
                        "--will-cite",
                        "--quote",
                        Tool.Executable,
                        "batch",
                        "t.jsonl",
                        .. _farm.Options,
                        "--jobs",
                        "1",
                        "--shard",
                        "{}/3",
                        "--output",
                        "parts/{}.jsonl",
                        ":::",
                        .. shards,
                    ]
                )
                {
                    WorkingDirectory = _farm.Folder.Root,
                    Environment = { ["PARALLEL_HOME"] = _farm.Folder.Root },
                }
            );

        Assert.That(RunAll("1", "3").ExitCode, Is.Zero);
        Assert.That(Refusal(), Does.Contain("missing: 2."));
        Assert.That(RunAll("1", "2", "3").Out.Split("10 of them had been finished before"), Has.Length.EqualTo(3));
        Assert.That(
            Farm.Numbers(Tool.Run("merge", _farm["parts"])),
            Is.EqualTo(Enumerable.Range(1, 30).Select(n => (10 + n / 100.0) / 20)).Within(1e-12)
        );
    }

    private void RunShard(int number, int count, params string[] options) =>
        _farm.Batch([
            _farm["t.jsonl"],
            "--shard",
            $"{number}/{count}",
            "--output",
            _farm[$"parts/{number}.jsonl"],
            .. options,
        ]);

    private void RunShards(int count, params string[] options) =>
        Enumerable.Range(1, count).ToList().ForEach(number => RunShard(number, count, options));

    private string Refusal()
    {
        var ran = Tool.Run("merge", _farm["parts"], "--output", _farm.Write("o.csv", "old"));
        Assert.That((ran.ExitCode, _farm.Folder.Read("o.csv")), Is.EqualTo((2, "old")));
        return ran.Error;
    }
}
