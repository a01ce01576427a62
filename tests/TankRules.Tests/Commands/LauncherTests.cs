using System.Diagnostics;

namespace TankRules.Tests.Commands;

/// <summary>With an installed tool named, these hold its native code to the program that the other tests run.</summary>
[Platform("Linux")]
[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class LauncherTests
{
    private const string Name = "TankRules.Launcher";
    private const string WithSolver = "--only shell --set options.shell_method=linear-analysis";

    private static readonly string Launcher = Tool.Installed ?? Path.Combine(AppContext.BaseDirectory, Name);

    private static readonly string[] OwnRuns =
    [
        "run check examples/fixed-roof.json --report r.html --report r.md",
        "run check examples/in-service-us.json --format json",
        "run check examples/large-variable-point.json --format junit",
        "run check examples/fixed-roof.json --set 'shell.diameter=1,992 m'",
        "run explain examples/fixed-roof.json wind.unstiffened_height",
        "run compare examples/compare/seismic.json --report r.html",
        "run size examples/ten-courses.json --output sized.json",
        "run limit examples/fixed-roof.json --vary site.wind.gust_speed --only wind",
        "run sweep examples/fixed-roof.json --vary contents.level --from 10m --to 14m --step 1m --chart c.svg",
    ];

    private static readonly string[] HandedOverRuns =
    [
        "run --version",
        "run rules show api650:2020",
        "run batch examples/fixed-roof.json examples/open-top.json --only wind --output 'резервуары 1.csv'",
        $"run check examples/fixed-roof.json {WithSolver} --format json --report r.html",
        $"cat examples/fixed-roof.json | run check /dev/stdin {WithSolver}",
        $"mkfifo tank; cat examples/fixed-roof.json > tank & run check tank {WithSolver}; status=$?; kill $! 2> /dev/null; rm tank; exit $status",
        "echo '{}' | run size examples/fixed-roof.json --plates=/dev/stdin",
        $"run sweep examples/fixed-roof.json {WithSolver} --vary site.wind.gust_speed --from 40m/s --to 50m/s --step 10m/s",
        "mkdir own; echo '{{ string.index_of \"abc\" \"c\" }}' > own/check.md.sbn; run check examples/fixed-roof.json --only wind --templates own --report r.md",
        "run check examples/settlement/surveyed-tank.json --rules examples/settlement --allow-scripts",
    ];

    [TestCaseSource(nameof(OwnRuns))]
    [TestCaseSource(nameof(HandedOverRuns))]
    public void The_launcher_prints_and_writes_what_the_full_program_does(string script)
    {
        var launched = Run(Launcher, script);
        var full = Run(Tool.FullProgram, script);

        Assert.That(full.Ran.Out + full.Ran.Error, Is.Not.Empty.And.Not.Contain("TR0010").And.Not.Contain("TR0013"));
        Assert.That(launched.Ran, Is.EqualTo(full.Ran));
        Assert.That(launched.Files, Is.EqualTo(full.Files));
    }

    [Test]
    public void Only_the_runs_that_it_hands_over_need_the_full_program()
    {
        using var folder = new TempFolder();
        var alone = CopyWithoutFullProgram(folder);

        Assert.That(
            OwnRuns.Select(script => Run(alone, script).Ran.Error),
            Has.None.Contain("TR0014").And.None.Contain("TR3001")
        );
        foreach (var (ran, files) in HandedOverRuns.Select(script => Run(alone, script)))
        {
            Assert.That((ran.ExitCode, ran.Out, files.Count), Is.EqualTo((2, "", 0)));
            Assert.That(ran.Error, Does.StartWith("tankrules: error TR0014: Cannot start").And.Contain("No such file"));
        }
    }

    private static (Ran Ran, Dictionary<string, string> Files) Run(string program, string script)
    {
        using var folder = new TempFolder();
        var ran = Tool.Start(
            new ProcessStartInfo(
                "sh",
                ["-c", $"run() {{ \"$program\" \"$@\"; }}; ln -s \"$source\" examples; {script}"]
            )
            {
                WorkingDirectory = folder.Root,
                Environment =
                {
                    ["program"] = program,
                    ["source"] = Project.PathOf("examples"),
                    ["TANKRULES_CACHE"] = folder.PathOf("cache"),
                },
            }
        );
        return (ran, Directory.GetFiles(folder.Root).ToDictionary(Path.GetFileName, File.ReadAllText));
    }

    private static string CopyWithoutFullProgram(TempFolder folder)
    {
        var source = Path.GetDirectoryName(
            File.ResolveLinkTarget(Launcher, returnFinalTarget: true)?.FullName ?? Launcher
        );
        foreach (var file in Directory.GetFiles(source).Select(Path.GetFileName).Where(name => name != "tankrules"))
        {
            File.Copy(Path.Combine(source, file), folder.PathOf(file));
        }

        Array.ForEach(["rules", "releases", "templates"], data =>
            Directory.CreateSymbolicLink(folder.PathOf(data), Path.Combine(source, data))
        );
        return folder.PathOf(Name);
    }
}
