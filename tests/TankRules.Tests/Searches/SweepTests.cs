using System.Globalization;
using System.Xml.Linq;
using Newtonsoft.Json.Linq;
using TankRules.Searches;

namespace TankRules.Tests.Searches;

[Parallelizable(ParallelScope.All)]
[SetCulture("de-DE")]
internal sealed class SweepTests
{
    private static readonly string[] Wind =
    [
        "sweep",
        Project.Tank("dome-5000"),
        "--standard",
        "api650:2007",
        "--only",
        "wind",
    ];
    private static readonly string[] Gusts =
    [
        .. Wind,
        "--vary",
        "site.wind.gust_speed",
        "--from",
        "170 km/h",
        "--to",
        "200 km/h",
        "--step",
        "10 km/h",
    ];

    private static readonly double[] Heights =
    [
        .. new[] { 170, 180, 190, 200 }.Select(speed =>
            9.47 * 7 * Math.Pow(7 / 22.8, 1.5) * Math.Pow(190.0 / speed, 2)
        ),
    ];
    private static readonly double Transformed = 1.99 * Math.Pow(7.0 / 8, 2.5) + 5 * 1.992;

    [Test]
    public void Each_point_has_its_values_utilisation_and_verdict()
    {
        var ran = Tool.Run([.. Gusts, "--show", "max_unstiffened_height", "--format", "json"]);
        Assert.That(
            ran.Json.SelectTokens("points[*].values[0].value").Values<double>(),
            Is.EqualTo(Heights).Within(1e-10)
        );
        Assert.That(
            ran.Json.SelectTokens("points[*].utilisation").Values<double>(),
            Is.EqualTo(Heights.Select(height => Transformed / height)).Within(1e-10)
        );
        Assert.That(
            ran.Json.SelectTokens("points[*].verdict").Values<string>(),
            Is.EqualTo(new[] { "pass", "pass", "fail", "fail" })
        );
        Assert.That(ran.ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void The_CSV_has_units_in_its_header_and_every_digit_in_its_cells()
    {
        var rows = Tool.Run([.. Gusts, "--show", "wind.max_unstiffened_height", "--units", "us", "--format", "csv"])
            .Out.TrimEnd()
            .Split('\n')
            .Select(row => row.Split(','))
            .ToList();
        Assert.That(
            (rows[0][0], rows[0][^1]),
            Is.EqualTo(("site.wind.gust_speed [mph]", "api650:2007 wind.max_unstiffened_height [ft]"))
        );
        Assert.That(
            rows.Skip(1).Select(row => double.Parse(row[^1], CultureInfo.InvariantCulture)),
            Is.EqualTo(Heights.Select(height => height / 0.3048)).Within(1e-8)
        );
        Assert.That(rows.Select(row => row.Length), Is.All.EqualTo(rows[0].Length));
    }

    [Test]
    public void Text_in_the_CSV_is_never_a_formula()
    {
        using var folder = new TempFolder();
        var own = OwnStandard.Write(folder, "value word : text \"W\"\n  = \"=SUM(1,2)\"\ncheck c \"C\"\n  V > 0 km/h");
        Assert.That(
            Tool.Run([.. Gusts[..2], .. own, .. Gusts[6..], "--show", "word", "--format", "csv"]).Out,
            Does.EndWith(",\"'=SUM(1,2)\"\n")
        );
    }

    [Test]
    public void Every_verdict_is_that_of_a_full_check()
    {
        var tank = Project.Example("fixed-roof");
        var points = Tool.Run(
            "sweep",
            tank,
            "--vary",
            "design.vacuum",
            "--from",
            "0.3 kPa",
            "--to",
            "0.2 kPa",
            "--step",
            "0.1 kPa",
            "--set",
            "contents.level=14 m",
            "--format",
            "json"
        ).Json["points"];
        Assert.That(points.Count(), Is.EqualTo(2));
        foreach (var point in points)
        {
            var check = Tool.Run(
                "check",
                tank,
                "--set",
                "contents.level=14 m",
                "--set",
                FormattableString.Invariant($"design.vacuum={(double)point["value"]} kPa"),
                "--format",
                "json"
            ).Json;
            Assert.That(
                point["checks"]
                    .Select(each => ((string)each["name"], (string)each["verdict"], (double?)each["utilisation"])),
                Is.EqualTo(
                    check["standards"]
                        [0]["checks"]
                        .Select(each => ((string)each["name"], (string)each["verdict"], (double?)each["utilisation"]))
                )
            );
        }
    }

    [Test]
    public void An_impossible_tank_and_one_outside_the_scope_are_no_pass_and_have_no_values()
    {
        var vacuum = Tool.Run([
            .. Wind,
            "--vary",
            "design.vacuum",
            "--from",
            "2 mbar",
            "--to",
            "3 mbar",
            "--step",
            "1 mbar",
            "--show",
            "max_unstiffened_height",
            "--format",
            "json",
        ]);
        Assert.That(
            vacuum.Json.SelectTokens("points[*].values[0].value").Select(value => (double?)value is null),
            Is.EqualTo(new[] { false, true })
        );
        var level = Tool.Run([
            .. Wind,
            "--vary",
            "contents.level",
            "--from",
            "11 m",
            "--to",
            "12 m",
            "--step",
            "1 m",
            "--format",
            "json",
        ]);
        Assert.That(
            level.Json.SelectTokens("points[*].verdict").Values<string>(),
            Is.EqualTo(new[] { "pass", "impossible" })
        );
        Assert.That((vacuum.ExitCode, level.ExitCode), Is.EqualTo((3, 3)));
    }

    [TestCase(0.1, 0.4, 0.1, new[] { 0.1, 0.2, 0.3, 0.4 })]
    [TestCase(0.3, -0.1, 0.1, new[] { 0.3, 0.2, 0.1, 0, -0.1 })]
    [TestCase(1, 2, 0.4, new[] { 1, 1.4, 1.8 })]
    [TestCase(5, 5, 1, new[] { 5.0 })]
    public void The_points_reach_the_last_value_but_never_pass_it(
        double from,
        double to,
        double step,
        double[] points
    ) => Assert.That(Sweep.Points(from, to, step), Is.EqualTo(points));

    [Test]
    public void The_stated_number_of_points_is_allowed() =>
        Assert.That(Sweep.Points(1, 10_000, 1), Has.Count.EqualTo(10_000));

    [TestCase("10 degC")]
    [TestCase("10 delta_degC")]
    [TestCase("18 degF")]
    public void A_step_of_temperature_is_a_difference(string step) =>
        Assert.That(
            Tool.Run([
                    .. Wind,
                    "--vary",
                    "design.temperature",
                    "--from",
                    "-10 degC",
                    "--to",
                    "10 degC",
                    "--step",
                    step,
                    "--format",
                    "json",
                ])
                .Json.SelectTokens("points[*].value")
                .Values<double>(),
            Is.EqualTo(new[] { -10.0, 0, 10 })
        );

    [Test]
    public void The_chart_draws_the_value_to_scale_and_marks_the_change_of_verdict()
    {
        using var folder = new TempFolder();
        Tool.Run([
            .. Gusts,
            "--show",
            "max_unstiffened_height",
            "--chart",
            folder.PathOf("chart.svg"),
            "--report",
            folder.PathOf("sweep.html"),
            "--report",
            folder.PathOf("sweep.md"),
        ]);
        var chart = XDocument.Parse(folder.Read("chart.svg"));
        var dots = chart
            .Descendants()
            .Where(element => element.Attribute("cy") is not null)
            .Select(dot => (double)dot.Attribute("cy"))
            .ToList();
        Assert.That(
            dots.Select(y => (y - dots[0]) / (dots[^1] - dots[0])),
            Is.EqualTo(Heights.Select(height => (height - Heights[0]) / (Heights[^1] - Heights[0]))).Within(0.005)
        );
        Assert.That(chart.Root.Value, Does.Contain("fail at 190 km/h"));
        Assert.That(folder.Read("sweep.html"), Does.Contain("2 of 4 points pass.").And.Contain("<svg"));
        Assert.That(folder.Read("sweep.md"), Does.Contain("| 190 | **FAIL** |"));
    }

    [Test]
    public void The_terminal_shows_a_line_for_each_point() =>
        Snapshot.Matches("tests/TankRules.Tests/Searches/sweep.txt", Tool.Run([.. Gusts, "--standard", "bs2654"]).Out);

    [Test]
    public void A_check_that_takes_too_many_steps_is_undecided_as_in_a_full_check()
    {
        using var folder = new TempFolder();
        var own = OwnStandard.Write(
            folder,
            """
            check quick "Quick"
              V > 0 m/s
            check long "Long"
              applies when sum(sum(1 for j from 1 to 3000) for i from 1 to 3000) > 0 and V < 0 m/s
              V > 0 m/s
            """
        );
        Assert.That(Tool.Run(["check", Project.Tank("dome-5000"), .. own]).ExitCode, Is.EqualTo(3));
        Assert.That(
            Tool.Run([
                "sweep",
                Project.Tank("dome-5000"),
                .. own,
                "--vary",
                "site.wind.gust_speed",
                "--from",
                "40 m/s",
                "--to",
                "40 m/s",
                "--step",
                "1 m/s",
            ]).ExitCode,
            Is.EqualTo(3)
        );
    }
}
