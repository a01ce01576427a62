using System.Diagnostics;

namespace TankRules.Tests.Robustness;

/// <summary>Outsized input, each in a process of its own with a heap of 256 MB.</summary>
[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class LimitTests
{
    private const string Topic = "standard s\n  title \"S\"\ntopic t \"T\"\n";

    private static readonly Dictionary<string, (Func<string> Rules, int ExitCode, string Says)> RuleFiles = new()
    {
        ["a large file"] = (() => Topic + new string('#', 5 << 20), 2, "TR0002"),
        ["deep brackets"] = (() => Check(Repeat("(", 4000) + "1" + Repeat(")", 4000) + " < 2"), 2, "TR1008"),
        ["a long sum"] = (() => Check(Repeat("1 + ", 20_000) + "1 < 2"), 2, "TR1009"),
        ["a sum of many terms"] = (() => Check(Repeat("1+", 4000) + "1 < 2"), 2, "TR1008"),
        ["a tower of powers"] = (() => Check(Repeat("1^", 4000) + "1 < 2"), 2, "TR1008"),
        ["many negations"] = (() => Check(Repeat("not ", 2000) + "1 < 2"), 2, "TR1008"),
        ["many minus signs"] = (() => Check(Repeat("- ", 4000) + "1 < 2"), 2, "TR1008"),
        ["deep indentation"] = (() => Check("1 < 2") + Each(2500, i => new string(' ', 5 + i) + "x\n"), 2, "TR1009"),
        ["many faults"] = (() => Topic + Each(20_000, i => $"  value v{i} \"V\"\n    = unknown{i}\n"), 2, "TR2001"),
        ["a long chain of values"] = (
            () =>
                Check("v0 > 0")
                + Each(10_000, i => $"  value v{i} \"V\"\n    = v{i + 1} + 1\n")
                + "  value v10000 \"V\"\n    = 0\n",
            0,
            "PASS"
        ),
        ["a long circle of values"] = (
            () => Topic + Each(10_000, i => $"  value v{i} \"V\"\n    = v{(i + 1) % 10_000}\n"),
            2,
            "TR2007"
        ),
        ["loops within loops"] = (
            () => Check("sum(sum(sum(1 for k from 1 to 100000) for j from 1 to 100000) for i from 1 to 100000) > 0"),
            3,
            "steps"
        ),
        ["calls that double"] = (
            () =>
                Check("f0(1) > 0")
                + Each(60, i => $"  function f{i}(x) \"F\"\n    = f{i + 1}(x) + f{i + 1}(x)\n")
                + "  function f60(x) \"F\"\n    = x\n",
            3,
            "steps"
        ),
        ["many long loops"] = (
            () =>
                Topic
                + "  items n \"N\"\n    = 1000\n  check c for each n \"C\"\n    sum(sum(1 for j from 1 to 2000) for i from 1 to 2000) > 0\n",
            2,
            "TR2900"
        ),
        ["a huge set"] = (
            () => Topic + "  items n \"N\"\n    = 1e9\n  check c for each n \"C\"\n    n > 0\n",
            3,
            "1000"
        ),
        ["an endless iteration"] = (() => Check("iterate(x + 1 for x from 0) > 0"), 3, "settle"),
    };

    private static readonly Dictionary<string, (Func<string> Json, string Says)> TankFiles = new()
    {
        ["a large file"] = (() => new string(' ', 5 << 20), "TR0002"),
        ["deep nesting"] = (() => "{ \"notes\": " + Repeat("[", 1_000_000), "TR4001"),
        ["many courses"] = (() => "{ \"shell\": { \"courses\": [" + Repeat("{},", 1_000_000) + "] } }", "TR4003"),
        ["many unknown keys"] = (() => "{" + Each(200_000, i => $"\"k{i}\":1,") + "}", "TR4004"),
        ["a long number"] = (() => "{ \"shell\": { \"diameter\": " + Repeat("9", 1_000_000) + " } }", "TR400"),
        ["a long quantity"] = (
            () => "{ \"shell\": { \"diameter\": \"1 " + Repeat("m*", 1_000_000) + "m\" } }",
            "TR4007"
        ),
    };

    private static IEnumerable<string> RuleCases => RuleFiles.Keys;

    private static IEnumerable<string> TankCases => TankFiles.Keys;

    [TestCaseSource(nameof(RuleCases))]
    public void A_rule_file_with(string excess)
    {
        using var folder = new TempFolder();
        var (rules, exitCode, says) = RuleFiles[excess];
        folder.Write("s.rules", rules());
        AssertEnds(folder, "{}", exitCode, says);
    }

    [TestCaseSource(nameof(TankCases))]
    public void A_tank_file_with(string excess)
    {
        using var folder = new TempFolder();
        folder.Write("s.rules", Check("1 < 2"));
        AssertEnds(folder, TankFiles[excess].Json(), 2, TankFiles[excess].Says);
    }

    [TestCase("standard s{0}\n  title \"S\"\n  extends s{1}\n", "standard s\n  title \"S\"\n  extends s0\n", "TR3005")]
    [TestCase("library s{0}\ninclude s{1}\n", Topic + "  include s0\n", "TR2034")]
    public void A_long_chain_of_files_is_refused(string link, string first, string code)
    {
        using var folder = new TempFolder();
        folder.Write("s.rules", first);
        for (var i = 0; i < 100; i++)
        {
            folder.Write($"s{i}.rules", string.Format(null, link, i, i + 1));
        }

        AssertEnds(folder, "{}", 2, code);
    }

    private static void AssertEnds(TempFolder folder, string tank, int exitCode, string says)
    {
        var ran = Tool.Start(
            new ProcessStartInfo(
                Tool.Executable,
                ["check", folder.Write("tank.json", tank), "--standard", "s", "--rules", folder.Root]
            )
            {
                Environment = { ["DOTNET_GCHeapHardLimit"] = "0x10000000" },
            }
        );
        Assert.That(ran.Error + ran.Out, Does.Contain(says).And.Length.LessThan(200_000));
        Assert.That(ran.ExitCode, Is.EqualTo(exitCode));
    }

    private static string Check(string condition) => $"{Topic}  check c \"C\"\n    {condition}\n";

    private static string Repeat(string text, int times) => Each(times, _ => text);

    private static string Each(int count, Func<int, string> line) =>
        string.Concat(Enumerable.Range(0, count).Select(line));
}
