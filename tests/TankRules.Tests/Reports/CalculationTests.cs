using System.Text.RegularExpressions;

namespace TankRules.Tests.Reports;

internal sealed class CalculationTests
{
    private const string Given = "given D = shell.diameter\ngiven t = shell.courses.thickness\n";

    [Test]
    public void A_value_shows_symbols_numbers_result_and_citation()
    {
        var report = new Report(Project.Tank("dome-5000"), "--standard", "api650:2007", "--only", "wind");
        var height = report.Calculation("api650:2007/wind.max_unstiffened_height");

        Assert.That(
            report.Markdown,
            Does.Contain(
                "`H_1 = 9.47 · t_min · √((t_min / D)^3) · (190 / V)^2 "
                    + "= 9.47 · 7 · √((7 / 22.8)^3) · (190 / 160)^2 = 15.902 m`"
            )
        );
        Assert.That(
            Report.TextOf(height),
            Does.Contain("= 15.902 m")
                .And.Contain("Clause 5.9.7.1")
                .And.Contain("zdravkov-stability eq. 15")
                .And.Contain("Standing: paper")
        );
        Assert.That(
            height,
            Does.Contain("<msqrt>")
                .And.Contain("href=\"#api650:2007/wind.least_thickness\"")
                .And.Contain("href=\"#input/shell.diameter\"")
        );
    }

    [Test]
    public void An_empirical_formula_keeps_its_own_units_in_a_US_report()
    {
        var report = Report.OfRules(Given + "value v : m \"V\"\n  with D in m\n  = 2 * D", "--units", "us");

        // 22.8 / 0.3048 = 74.803 and 45.6 / 0.3048 = 149.61.
        Assert.That(
            report.Markdown,
            Does.Contain("`v = 2 · D = 2 · 22.8 = 45.6 m = 149.61 ft`").And.Contain("D = 74.803 ft = 22.8 m")
        );
    }

    [Test]
    public void A_narrow_failure_never_reads_as_a_pass()
    {
        var check = Report.TextOf(
            Report
                .OfRules(Given + "check c \"C\"\n  D <= 22.8 m", "--set", "shell.diameter=22.800002 m")
                .Calculation("acme/t.c")
        );

        Assert.That(check, Does.Contain("22.800002 m > 22.8 m which does not meet it").And.Contain("= 1.0000001"));
    }

    [Test]
    public void Values_by_course_are_a_table_with_the_governing_course_worked()
    {
        var report = Report.OfRules(
            Given + "value s for each course \"S\"\n  = D / t\ncheck c for each course \"C\"\n  s <= 4000",
            "--set",
            "shell.courses[*].thickness=10 mm",
            "--set",
            "shell.courses[3].thickness=6 mm"
        );

        Assert.That(
            report.Markdown,
            Does.Contain("S (course 4, which governs a check)").And.Contain("`s = D / t = 22.8 m / 6 mm = 3800`")
        );
        Assert.That(
            report.Markdown,
            Does.Contain("| Value | 2280 | 2280 | 2280 | 3800 | 2280 | 2280 |")
                .And.Contain("| Utilisation | 0.570 | 0.570 | 0.570 | 0.950 | 0.570 | 0.570 |")
        );
    }

    [Test]
    public void Each_course_that_governs_a_check_gets_its_numbers()
    {
        var report = Report.OfRules(
            Given
                + "value s for each course \"S\"\n  = D / t\n"
                + "check most for each course \"M\"\n  s <= 4000\n"
                + "check least for each course \"L\"\n  s >= 100"
        );

        Assert.That(
            report.Markdown,
            Does.Contain("`s = D / t = 22.8 m / 8 mm = 2850`").And.Contain("`s = 22.8 m / 7 mm = 3257.1`")
        );
    }

    [Test]
    public void Courses_that_do_not_differ_need_no_table() =>
        Assert.That(
            Report.OfRules(Given + "value s for each course : m \"S\"\n  = D / 2").Calculation("acme/t.s"),
            Does.Contain("course 1, and all give the same").And.Not.Contain("<table")
        );

    [TestCase("D < 15 m", "`D ≥ 15 m; here 22.8 m ≥ 15 m`")]
    [TestCase("small or D > 30 m", "`not (small or D > 30 m); here 22.8 m ≤ 30 m, small = false`")]
    [TestCase("provided(bottom.mass)", "`bottom.mass is not given`")]
    [TestCase("roof.type = \"open\"", "`roof.type ≠ “open”; here “dome”`")]
    [TestCase("not large", "`large`")]
    public void A_case_that_was_passed_over_is_stated_as_its_opposite(string condition, string expected)
    {
        var report = Report.OfRules(
            Given
                + "value small : boolean \"S\"\n  = D < 1 m\n"
                + "value large : boolean \"L\"\n  = D > 1 m\n"
                + $"value v \"V\"\n  = 1 when {condition}\n  = 2 otherwise"
        );

        Assert.That(report.Markdown, Does.Contain("- `v = 2`\n- since " + expected));
    }

    [Test]
    public void A_table_shows_the_cells_that_were_read()
    {
        var report = Report.OfRules(
            Given
                + """
                table factors "Factors"
                  erratum "The last row is misprinted."
                  rows diameter : m interpolated
                  | D  | k |
                  | 10 | 1 |
                  | 20 | 2 |
                  | 30 | 4 |
                value v "V"
                  = factors.k(D)
                """
        );

        Assert.That(
            Report.TextOf(report.Calculation("acme/t.v")),
            Does.Contain("= 2.56 interpolated between 2 (row 20) and 4 (row 30)")
        );
        Assert.That(
            Regex.Matches(report.Html, "<mark>(.*?)</mark>").Select(match => match.Groups[1].Value),
            Is.EqualTo((string[])["2", "4"])
        );
        Assert.That(Report.TextOf(report.Html), Does.Contain("Erratum. The last row is misprinted."));
    }

    [Test]
    public void A_check_names_the_limit_that_it_rests_on_or_that_stops_it()
    {
        const string Rules = Given + "limit small \"Small tanks only\"\n  D <= 30 m\ncheck c \"C\"\n  D >= 1 m";

        Assert.That(
            Report.OfRules(Rules).Calculation("acme/t.c"),
            Does.Contain("within the limit</span><span><a href=\"#acme/t.small\">")
        );
        Assert.That(
            Report.OfRules(Rules, "--set", "shell.diameter=31 m").Calculation("acme/t.c"),
            Does.Contain("<a href=\"#acme/t.small\">Small tanks only").And.Not.Contain("✓")
        );
    }

    [Test]
    public void The_symbols_that_a_topic_is_given_are_explained() =>
        Assert.That(
            Report.OfRules(Given + "value s for each course \"S\"\n  = D / t").Markdown,
            Does.Match(@"\| `D` \| .*diameter.* \| 22.8 m \|\n\| `t` \| .* \| 8, 7, 7, 7, 7, 7 mm \|")
        );

    [Test]
    public void A_symbol_used_for_some_courses_only_says_which() =>
        Assert.That(
            Report.OfRules(Given + "value v : mm \"V\"\n  = t[1] + t[3]").Markdown,
            Does.Contain("| course 1, 3: 8, 7 mm |")
        );

    [Test]
    public void Of_many_calls_the_one_that_gives_the_greatest_is_worked() =>
        Assert.That(
            Report
                .OfRules("function f(a) \"F\"\n  = a * (6 - a)\nvalue v \"V\"\n  = max(f(k) for k from 1 to 5)")
                .Markdown,
            Does.Contain("f(3) = a · (6 − a) = 3 · (6 − 3) = 9")
        );

    [Test]
    public void A_calls_arguments_are_worked_too() =>
        Assert.That(
            Report.OfRules(Given + "function f(a) \"F\"\n  = a + 1\nvalue v \"V\"\n  = f(D / 2 m)").Markdown,
            Does.Contain("f(22.8 m / 2 m) = f(11.4) = a + 1 = 11.4 + 1 = 12.4")
        );

    [Test]
    public void An_input_links_to_its_line_in_the_tank_file()
    {
        var line =
            Array.FindIndex(File.ReadAllLines(Project.Tank("dome-5000")), text => text.Contains("\"diameter\"")) + 1;
        var html = Report.OfRules(Given + "value v : m \"V\"\n  = D").Html;

        Assert.That(
            html,
            Does.Match($"id=\"input/shell.diameter\".*href=\"#line-{line}\"")
                .And.Match($"id=\"line-{line}\"><b>{line}</b> *&quot;diameter")
        );
    }

    private static IEnumerable<TestCaseData> EveryStandard() =>
        from standard in Project.Catalogue.StandardIds
        from tank in (string[])["fixed-roof", "in-service-us"]
        select new TestCaseData(standard, tank);

    // The second tank lacks most inputs, so it shows the undecided side of each rule.
    [TestCaseSource(nameof(EveryStandard))]
    [Slow]
    public void Every_link_leads_to_one_place(string standard, string tank)
    {
        var closedForm = Project
            .Catalogue.Load(standard)
            .Topics.Where(topic => !topic.Name.EndsWith("analysis", StringComparison.Ordinal));
        var html = new Report([
            Project.Example(tank),
            "--standard",
            standard,
            .. closedForm.SelectMany(topic => (string[])["--only", topic.Name]),
        ]).Html;
        var ids = Regex.Matches(html, " id=\"([^\"]*)\"").Select(match => match.Groups[1].Value).ToList();

        Assert.That(ids.Distinct().Count(), Is.EqualTo(ids.Count));
        Assert.That(
            Regex.Matches(html, "href=\"#([^\"]*)\"").Select(match => match.Groups[1].Value).Except(ids),
            Is.Empty
        );
    }
}
