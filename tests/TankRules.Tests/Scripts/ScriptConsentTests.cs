using TankRules.Cli;
using TankRules.Cli.Commands;
using TankRules.Cli.Output;

namespace TankRules.Tests.Scripts;

/// <summary>Every command, on rules whose script leaves a file behind when it runs.</summary>
[Slow]
internal sealed class ScriptConsentTests
{
    private const string Rules = """
        function f(x : mm) : mm "F"
          standing derived
          script "f.csx"
        check c for each course "C"
          standing derived
          f(contents.level / 2000) <= shell.courses.thickness
        example "E" computed
          tank "tank.json"
          expect c is pass
        """;

    private static readonly string[] Evaluating =
    [
        "check rules/tank.json --standard s --report report.html",
        "explain rules/tank.json t.c --standard s",
        "compare rules/tank.json --standard s --standard u",
        "limit rules/tank.json --standard s --vary contents.level --steps 4",
        "sweep rules/tank.json --standard s --vary contents.level --from 10m --to 12m --step 1m",
        "size rules/tank.json --standard s --keep-rings --plates 6,7,8mm",
        "batch rules/tank.json --standard s --shard 1/1 --output part.jsonl",
        "upgrade rules/tank.json --standard s --output upgraded.json",
        "rules test",
        "rules diff s u rules/tank.json",
    ];

    private static readonly string[] Others =
    [
        "verify result.json --tank rules/tank.json",
        "merge part.jsonl --output results.csv",
        "init --standard s",
        "schema",
        "pin rules/tank.json --standard s --output pinned.json",
        "rules lint",
        "rules list",
        "rules show s --formulas --report book.html",
        "rules mark s t.f --by Someone",
        "rules new v --extends s",
    ];

    [Test]
    public void Every_command_is_tried_here() =>
        Assert.That(Commands(), Is.EquivalentTo(Evaluating.Concat(Others).Select(NameOf)));

    // The process that compiles and runs scripts makes its cache before anything else.
    [Test]
    public void No_command_compiles_or_runs_a_script_without_the_flag()
    {
        using var trail = new TempFolder();
        using var folder = FolderWith(trail.PathOf("ran"));
        folder.Files.Write(
            "result.json",
            Tool.Run(
                "check",
                folder.Files.PathOf("rules/tank.json"),
                "--standard",
                "s",
                "--rules",
                folder.Rules,
                "--format",
                "json"
            ).Out
        );

        foreach (var line in Evaluating.Concat(Others))
        {
            var result = folder.Start((NameOf(line) == "merge" ? line : line + " --rules rules").Split(' '));
            var said = NameOf(line) == "batch" ? folder.Files.Read("part.jsonl") : result.Out + result.Error;

            Assert.That(
                (Directory.Exists(folder.Cache), File.Exists(trail.PathOf("ran"))),
                Is.EqualTo((false, false)),
                line
            );
            Assert.That(
                result.ExitCode,
                Others.Contains(line) ? Is.AnyOf(0, 3) : Is.AnyOf(0, 1, 3),
                $"{line}\n{result.Error}"
            );
            Assert.That(
                Others.Contains(line) || said.Contains("--allow-scripts", StringComparison.Ordinal),
                $"{line} does not say why:\n{said}"
            );
        }
    }

    [Test]
    public void With_the_flag_every_command_that_evaluates_runs_it_and_the_trace_shows_its_source()
    {
        using var trail = new TempFolder();
        using var folder = FolderWith(trail.PathOf("ran"));

        foreach (var line in Evaluating)
        {
            File.Delete(trail.PathOf("ran"));
            var result = folder.Start([.. line.Split(' '), "--rules", "rules", "--allow-scripts"]);

            Assert.That(
                File.Exists(trail.PathOf("ran")) && result.ExitCode is 0 or 1,
                $"{line}\n{result.Out}{result.Error}"
            );
            Assert.That(
                NameOf(line) != "explain"
                    || (
                        result.Out.Contains("return x; // unchanged", StringComparison.Ordinal)
                        && result.Out.Contains("x = 6.6 mm", StringComparison.Ordinal)
                    ),
                result.Out
            );
        }

        Assert.That(folder.Files.Read("report.html"), Does.Contain("return x; // unchanged").And.Contain("f.csx"));
    }

    [Test]
    public void A_file_of_arguments_cannot_stand_in_for_the_flag()
    {
        using var folder = new ScriptFolder("2 * x");
        var result = Tool.Run([.. folder.CheckArguments, "@" + folder.Files.Write("arguments", "--allow-scripts")]);

        Assert.That((result.ExitCode, result.Out), Is.EqualTo((2, "")));
    }

    private static ScriptFolder FolderWith(string trail)
    {
        var folder = new ScriptFolder(
            $"System.IO.File.Open(@\"{trail}\", System.IO.FileMode.Append, System.IO.FileAccess.Write, System.IO.FileShare.Write).Dispose();\nreturn x; // unchanged",
            Rules
        );
        folder.Files.Write("rules/u.rules", "standard u\n  title \"U\"\n  extends s\n");
        folder.Files.Write("rules/tank.json", File.ReadAllText(Project.Example("fixed-roof")));
        return folder;
    }

    private static string NameOf(string line) =>
        string.Join(' ', line.Split(' ').Take(line.StartsWith("rules ", StringComparison.Ordinal) ? 2 : 1));

    private static List<string> Commands() =>
        [
            .. CommandLine
                .Build(new Terminal(TextWriter.Null, TextWriter.Null))
                .Subcommands.SelectMany(command =>
                    command is Subcommand
                        ? [command.Name]
                        : command.Subcommands.Select(inner => $"{command.Name} {inner.Name}")
                ),
        ];
}
