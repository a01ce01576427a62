using System.Text.RegularExpressions;
using TankRules.Cli;
using TankRules.Cli.Output;

namespace TankRules.Tests.Specialists;

[Parallelizable(ParallelScope.All)]
internal sealed class LintTests
{
    private const string Sound = "check c \"C\"\n  clause 1\n  D < 1 m\n";

    [Test]
    public void The_shipped_rules_are_clean()
    {
        var ran = Tool.Run("rules", "lint");
        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((0, "")));
    }

    [TestCase("check d \"D\"\n  D < 2 m", "8 TR5010")]
    [TestCase("check d \"D\"\n  standing paper\n  D < 2 m", "8 TR5011")]
    [TestCase("value v : m \"V\"\n  clause 2\n  = D", "8 TR5012")]
    [TestCase("given H = contents.level", "8 TR5012")]
    [TestCase("function f(x) \"F\"\n  clause 2\n  = x", "8 TR5012")]
    [TestCase("value v : m \"V\"\n  clause 2\n  headline\n  with D in m\n  = 3", "11 TR5014")]
    public void A_doubtful_rule_gets_a_warning(string rule, string expected)
    {
        using var workshop = Workshop.WithTopic(Sound + rule);
        var ran = workshop.Run("rules", "lint");
        Assert.That((ran.ExitCode, Faults(ran)), Is.EqualTo((1, expected)));
    }

    [TestCase("D < 15 m; 15 m <= D < 36 m; D >= 36 m", null)]
    [TestCase("D < 15 m; D < 36 m; otherwise", null)]
    [TestCase("D < 0.3048 m; D >= 1 ft", null)]
    [TestCase("D = 10 m; D = 20 m", null)]
    [TestCase("D < 15 m; D > 15 m", "TR5015: The cases leave a gap where D = 15 m.")]
    [TestCase("D <= 15 m; 16 m <= D < 36 m; otherwise", "TR5015: The cases leave a gap where 15 m < D < 16 m.")]
    [TestCase("D < 15 m; D >= 50 ft", "TR5015: The cases leave a gap where 15 m <= D < 50 ft.")]
    [TestCase(
        "D < 15 m and design.anchored; D > 15 m and design.anchored; not design.anchored",
        "TR5015: The cases leave a gap where D = 15 m."
    )]
    [TestCase("D <= 15 m; D >= 15 m", "TR5016: This case overlaps the one in line 8 where D = 15 m.")]
    [TestCase("D < 20 m; 15 m <= D < 36 m", "TR5016: This case overlaps the one in line 8 where 15 m <= D < 20 m.")]
    [TestCase("D < 36 m; D < 15 m", "TR5017: This case is never taken")]
    [TestCase("36 m < D < 15 m; otherwise", "TR5017: This case is never taken")]
    public void Gaps_overlaps_and_dead_cases_are_named(string conditions, string? expected)
    {
        using var workshop = Workshop.WithTopic(
            "value v \"V\"\n  clause 1\n  headline"
                + string.Concat(
                    conditions
                        .Split("; ")
                        .Select((condition, i) => $"\n  = {i} {(condition == "otherwise" ? "" : "when ")}{condition}")
                )
        );
        var ran = workshop.Run("rules", "lint");
        Assert.That(ran.Error, expected is null ? Is.Empty : Does.Contain(expected));
        Assert.That(Regex.Count(ran.Error, @" TR\d+: "), Is.EqualTo(expected is null ? 0 : 1));
    }

    [Test]
    public void Every_fault_is_found_in_one_run()
    {
        using var workshop = new Workshop();
        workshop.Folder.Write(
            "s.rules",
            """
            standard s
              title "S"
              extends api650:2020
            topic wind
              replace value nothing : m "Replaces nothing"
                clause 1
                = 1 m
              replace value transformed_height : kPa
                clause 1
                = 1 kPa
              value least_thickness : mm "Does not say replace"
                clause 1
                = 1 mm
              value hen "Hen"
                clause 1
                = egg
              value egg "Egg"
                clause 1
                = hen
              table unsorted "Unsorted"
                clause 1
                rows x interpolated
                | x | y |
                | 2 | 1 |
                | 1 | 2 |
              value idle : m "Unused"
                clause 1
                = 1 m when D < 1 m
                = 2 m when D > 1 m
              check uncited "Cites nothing"
                D < 1 kPa
              check unreadable "Hides what it uses"
                clause 1
                hidden < (1
              value hidden "Used above"
                clause 1
                = 1
              value misspelt "Meant below"
                clause 1
                = 1
              check typo "Misspells"
                clause 1
                mispelt < 1
              example "Lacks its tank" computed
                tank "nowhere.json"
                expect typo is pass
            """
        );
        var ran = workshop.Run("rules", "lint");
        Assert.That(
            Faults(ran),
            Is.EqualTo(
                "5 TR2005, 8 TR2006, 11 TR2004, 14 TR2007, 25 TR2020, 26 TR5012, 29 TR5015, 30 TR5010, 31 TR2002, 34 TR1001, 43 TR2001, 45 TR3009"
            )
        );
        Assert.That(ran.Error, Does.Contain("wind.hen → wind.egg → wind.hen"));
        Assert.That((ran.ExitCode, ran.Out), Is.EqualTo((2, "Files: 1. Errors: 9. Warnings: 3.\n")));
    }

    [Test]
    public void A_stray_library_and_a_misspelt_id_are_found()
    {
        using var workshop = Workshop.WithTopic(Sound);
        workshop.Folder.Write("idle.rules", "library idle\n");
        workshop.Folder.Write("typo.rules", "standard ss\n");
        Assert.That(Faults(workshop.Run("rules", "lint")), Is.EqualTo("1 TR5013, 1 TR5018"));
        Assert.That(workshop.Run("rules", "lint", "s").ExitCode, Is.Zero);
    }

    [Test]
    public void A_patch_under_a_shipped_id_is_told_to_extend_it()
    {
        using var workshop = new Workshop();
        workshop.Folder.Write("patch.rules", "standard api650 edition 2020\ntopic wind\n  remove temperature\n");
        Assert.That(workshop.Run("rules", "lint", "api650:2020").Error, Does.Contain("add 'extends api650:2020'"));
    }

    [Test]
    public void Watching_runs_again_on_each_save_and_survives_a_fault()
    {
        using var workshop = Workshop.WithTopic(Sound);
        using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var output = new StringWriter { NewLine = "\n" };
        using var user = new Watcher(
            () => workshop.Edit("1 m", "1 kPa"),
            () => workshop.Edit("1 kPa", "2 ft"),
            stop.Cancel
        );

        var exitCode = CommandLine.Run(
            ["rules", "lint", "--watch", "--rules", workshop.Folder.Root],
            new Terminal(output, user) { Interruption = stop.Token }
        );

        Assert.That(
            Regex.Matches(output.ToString(), @"Errors: (\d)").Select(run => run.Groups[1].Value),
            Is.EqualTo(new[] { "0", "1", "0" })
        );
        Assert.That(exitCode, Is.Zero);
    }

    // Only lines in the form that editors pick up.
    private static string Faults(Ran ran) =>
        string.Join(
            ", ",
            Regex
                .Matches(ran.Error, @"^\w+\.rules\((\d+),\d+\): (?:error|warning) (TR\d{4}): ", RegexOptions.Multiline)
                .Select(fault => $"{fault.Groups[1]} {fault.Groups[2]}")
        );

    /// <summary>Takes its next step whenever the command says that it is waiting.</summary>
    private sealed class Watcher(params Action[] steps) : StringWriter
    {
        private int _done;

        public override void WriteLine(string value)
        {
            if (value.StartsWith("Watching", StringComparison.Ordinal))
            {
                steps[_done++]();
            }
        }
    }
}
