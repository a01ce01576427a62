using System.Text.RegularExpressions;

namespace TankRules.Tests.Language;

[Parallelizable(ParallelScope.All)]
internal sealed class DiagnosticTests
{
    [TestCaseSource(typeof(DiagnosticSample), nameof(DiagnosticSample.Names))]
    public void The_message_names_the_place_and_the_fix(string name)
    {
        using var folder = new TempFolder();
        var sample = DiagnosticSample.Named(name);
        sample.WriteTo(folder);

        var ran = Tool.Run(["check", folder.PathOf(DiagnosticSample.TankFile), .. sample.Arguments(folder)]);

        var code = name.Split('-')[0];
        var said = ran.Error.Replace(folder.Root + Path.DirectorySeparatorChar, "").Replace(folder.Root, ".");
        Assert.That(ran.Error, Does.Contain($" {code}: "));
        Assert.That(ran.ExitCode, ran.Error.Contains("error " + code) ? Is.EqualTo(2) : Is.Not.EqualTo(2));
        Snapshot.Matches($"{DiagnosticSample.Folder}/{name}.txt", sample.Given + DiagnosticSample.Says + said);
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
