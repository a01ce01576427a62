using System.Text.RegularExpressions;

namespace TankRules.Tests.Language;

/// <summary>
/// Each file in Diagnostics/ is one bad run of <c>check</c>: files under <c>== NAME</c>, further arguments under <c>==
/// arguments</c>, one a line, and the message under <c>== says</c>.
/// </summary>
[Parallelizable(ParallelScope.Children)]
internal sealed class DiagnosticTests
{
    private const string Folder = "tests/TankRules.Tests/Diagnostics";
    private const string Says = "== says\n";

    private static IEnumerable<string> Cases =>
        Directory
            .GetFiles(Project.PathOf(Folder))
            .Select(Path.GetFileNameWithoutExtension)
            .Order(StringComparer.Ordinal);

    [TestCaseSource(nameof(Cases))]
    public void The_message_names_the_place_and_the_fix(string name)
    {
        using var folder = new TempFolder();
        var given = File.ReadAllText(Project.PathOf($"{Folder}/{name}.txt")).Split(Says)[0];
        var sections = Regex
            .Matches(given, @"^== (\S+)\n(.*?)(?=^== |\z)", RegexOptions.Multiline | RegexOptions.Singleline)
            .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);
        sections.TryAdd("tank.json", "{}");
        sections.ToList().ForEach(section => folder.Write(section.Key, section.Value));
        string[] arguments =
            sections.TryGetValue("arguments", out var lines)
                ? lines.Replace("./", folder.Root + "/").Split('\n', StringSplitOptions.RemoveEmptyEntries)
            : sections.ContainsKey("s.rules") ? ["--standard", "s", "--rules", folder.Root]
            : ["--standard", "api650", "--only", "wind"];

        var ran = Tool.Run(["check", folder.PathOf("tank.json"), .. arguments]);

        var code = name.Split('-')[0];
        Assert.That(ran.Error, Does.Contain($" {code}: "));
        Assert.That(ran.ExitCode, ran.Error.Contains("error " + code) ? Is.EqualTo(2) : Is.Not.EqualTo(2));
        Snapshot.Matches(
            $"{Folder}/{name}.txt",
            given + Says + ran.Error.Replace(folder.Root + Path.DirectorySeparatorChar, "").Replace(folder.Root, ".")
        );
    }

    [Test]
    public void Every_code_is_in_a_test()
    {
        static IEnumerable<string> CodesIn(string folder) =>
            Directory
                .GetFiles(Project.PathOf(folder), "*.*", SearchOption.AllDirectories)
                .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"\bTR\d{4}\b"))
                .Select(match => match.Value);

        Assert.That(
            CodesIn("engine").Union(CodesIn("cli")).Union(CodesIn("launcher")).Except(CodesIn("tests")),
            Is.Empty
        );
    }
}
