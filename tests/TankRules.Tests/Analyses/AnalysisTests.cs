using System.Globalization;
using System.Text.RegularExpressions;
using TankRules.Cli;
using TankRules.Cli.Output;
using TankRules.Engine.Analyses;
using TankRules.Engine.Results;
using TankRules.Language.Evaluation;
using TankRules.Language.Text;

namespace TankRules.Tests.Analyses;

[Parallelizable(ParallelScope.All)]
[Slow]
internal sealed class AnalysisTests
{
    private const string SmallTank = """
        {
          "standards": ["vniist-dents"],
          "shell": { "diameter": "8 m", "yield_strength": "245 MPa", "elastic_modulus": "206 GPa", "courses": [{ "height": "4 m", "thickness": "8 mm" }] },
          "roof": { "type": "cone", "weight": "20 kN" },
          "contents": { "density": "1000 kg/m3", "level": "3.8 m" },
          "site": { "snow": "1 kPa" },
          "options": { "analysis": { "refinement": 0.8 } },
          "dents": [{ "elevation": "2 m", "width": "1.2 m", "height": "1.2 m", "depth": "10 mm" }]
        }
        """;

    [Test]
    public void The_report_gives_the_allowed_level_with_the_model_its_mesh_error_its_figures_and_its_decks()
    {
        using var folder = new TempFolder();

        var ran = Tool.Run(
            "check",
            folder.Write("tank.json", SmallTank),
            "--report",
            folder.PathOf("report.html"),
            "--calculix",
            folder.PathOf("decks")
        );

        var report = folder.Read("report.html");
        Assert.That(ran.Out, Does.Match(@"Highest allowed fill level.*: 3\.8 m"));
        foreach (
            var part in new[]
            {
                "Highest allowed fill level",
                "Model: large",
                "Mesh: ",
                "Mesh error",
                "Greater principal stress",
                "Outward displacement round",
                "against the rebound",
            }
        )
        {
            Assert.That(report, Does.Contain(part));
        }

        var decks = Directory.GetFiles(folder.PathOf("decks"));
        Assert.That(
            decks.Select(Path.GetFileName),
            Has.Exactly(3).Items.And.All.Matches<string>(name => report.Contains(name, StringComparison.Ordinal))
        );
        Assert.That(
            decks.Select(File.ReadAllText),
            Has.All.StartsWith("** TankRules deck, format 1.")
                .And.Exactly(2)
                .Contains("*PLASTIC")
                .And.One.Contains("*BUCKLE")
        );
    }

    [Test]
    public void A_path_that_breaks_off_is_an_error_with_the_level_reached_and_nothing_passes()
    {
        // The wall bursts before the liquid reaches the dent, whose own stresses are then still small.
        var tank = Sandbox.Read(
            Project.Catalogue,
            SmallTank,
            "contents.density=40000 kg/m3",
            "shell.yield_strength=140 MPa",
            "dents[0].elevation=3.4 m"
        );
        var standard = Project.Catalogue.Load("vniist-dents");
        var tracer = new Checker(Project.Catalogue).TracerFor(tank, standard);
        RuleResult Result(string name) => RuleResult.Of(standard.Find("dent_analysis." + name), tracer);

        Assert.That(Result("filled_stability").Verdict, Is.EqualTo(Verdict.Error));
        var reached = Regex
            .Match(
                Result("filled_stability").Reason,
                @"did not converge. It reached a liquid level of ([\d.]+) m, of 3\.8 m"
            )
            .Groups[1]
            .Value;
        Assert.That(
            double.Parse(reached, CultureInfo.InvariantCulture),
            Is.InRange(140e6 * 0.008 / (4 * 40000 * 9.81), 3.7),
            "From the level of first yield."
        );
        Assert.That(
            new[] { "surface_strength", "membrane_strength", "no_snap_through", "course_strength" }.Select(name =>
                Result(name).Verdict
            ),
            Has.None.EqualTo(Verdict.Pass)
        );
    }

    [Test]
    public void A_run_shows_progress_and_leaves_no_report_when_it_is_interrupted()
    {
        using var folder = new TempFolder();
        using var interruption = new CancellationTokenSource();
        using StringWriter output = new(),
            error = new Interrupter(interruption);

        var exitCode = CommandLine.Run(
            ["check", folder.Write("tank.json", SmallTank), "--report", folder.PathOf("report.html")],
            new Terminal(output, error, ShowsProgress: true) { Interruption = interruption.Token }
        );

        Assert.That((exitCode, output.ToString()), Is.EqualTo((ExitCode.Interrupted, "")));
        Assert.That(error.ToString(), Does.Contain("10 mm dent at 2 m: liquid at").And.Contains("Interrupted."));
        Assert.That(Directory.GetFiles(folder.Root), Has.One.Items);
    }

    [TestCase("--only", "dents")]
    [TestCase("--set", "dents=[]")]
    public void Nothing_is_analysed_without_the_topic_or_without_a_dent(string option, string value)
    {
        using var folder = new TempFolder();

        var ran = Tool.Run(
            "check",
            folder.Write("tank.json", SmallTank),
            option,
            value,
            "--calculix",
            folder.PathOf("decks")
        );

        Assert.That((ran.ExitCode, Directory.Exists(folder.PathOf("decks"))), Is.EqualTo((3, false)));
    }

    [Test]
    public void A_file_in_the_way_of_the_decks_is_named()
    {
        using var folder = new TempFolder();

        var ran = Tool.Run("check", folder.Write("tank.json", SmallTank), "--calculix", folder.Write("decks", ""));

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Error, Does.Contain("TR6001").And.Contains("decks"));
    }

    [TestCase("dents[0].grid.file", "z,0,0.6,1.2\n0,0,0,0\n0.6,4,10,0\n1.2,0,0,0\n", "stops inside the dent")]
    [TestCase("dents[0].grid.file", "z,0,0.6,1.2\n0,0,0,0\n1.2,0,0,0\n", "is zero")]
    [TestCase("shell.survey.file", "z,1,2,3,4\n4,5,5,5,5\n", "all round the tank")]
    [TestCase("shell.survey.file", "z,0,90,180,270\n4000,5,5,5,5\n", "Check their unit")]
    public void Readings_that_describe_no_shape_are_refused(string input, string readings, string message)
    {
        using var folder = new TempFolder();
        folder.Write("readings.csv", readings);

        var ran = Tool.Run(
            "check",
            folder.Write("tank.json", SmallTank),
            "--set",
            $"{input}=readings.csv",
            "--set",
            "dents[0].angle=0 deg"
        );

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Error, Does.Contain("TR6009").And.Contains("readings.csv").And.Contains(message));
    }

    [Test]
    public void A_tank_that_comes_from_no_file_cannot_name_a_grid()
    {
        var tank = Sandbox.Read(Project.Catalogue, SmallTank, "dents[0].grid.file=grid.csv");
        var standard = Project.Catalogue.Load("vniist-dents");

        var fault = Assert.Throws<BadInputException>(() =>
            RuleResult.Of(
                standard.Find("dent_analysis.rebound"),
                new Checker(Project.Catalogue).TracerFor(tank, standard)
            )
        );

        Assert.That(fault.Diagnostics.Single().Code, Is.EqualTo("TR6002"));
    }

    [Test]
    public void A_survey_that_nothing_uses_gets_a_warning()
    {
        using var folder = new TempFolder();

        var ran = Tool.Run(
            "check",
            folder.Write("tank.json", SmallTank),
            "--set",
            "dents=[]",
            "--set",
            "shell.survey.file=survey.csv"
        );

        Assert.That(ran.Error, Does.Contain("A survey counts only in the analysis of a dent"));
    }

    [Test]
    public void The_manual_names_every_solver_with_its_lines_and_outputs()
    {
        var documented = Regex
            .Matches(File.ReadAllText(Project.PathOf("docs/shell-analysis.md")), @"`(\w+)[`(]")
            .Select(match => match.Groups[1].Value);

        var names = Solvers.ByName.SelectMany(solver =>
            solver
                .Value()
                .Parameters.Select(line => line.Name)
                .Concat(solver.Value().Outputs.Select(output => output.Name))
                .Append(solver.Key)
        );

        Assert.That(names.Except(documented), Is.Empty);
    }

    private sealed class Interrupter(CancellationTokenSource interruption) : StringWriter
    {
        public override void Write(string value)
        {
            base.Write(value);
            interruption.Cancel();
        }
    }
}
