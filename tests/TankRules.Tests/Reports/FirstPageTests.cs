namespace TankRules.Tests.Reports;

internal sealed class FirstPageTests
{
    private static readonly string[] Wind = [Project.Tank("dome-5000"), "--standard", "api650:2007", "--only", "wind"];

    [Test]
    public void It_names_all_that_a_signer_must_know()
    {
        var report = new Report([.. Wind, "--set", "site.wind.gust_speed=160 km/h"]);

        // H_E = 11.385 m and H_1 = 15.902 m, as in Zdravkov's paper.
        string[] expected =
        [
            "The listed checks pass",
            "no statement of compliance",
            "api650:2007",
            "5.9.7.3",
            "0.716",
            "Prepared",
            "Checked",
            "Approved",
            "site.wind.gust_speed=160 km/h",
            "options.thickness",
            "Topics left out",
            "seismic",
            "Annex V",
            "0 verified",
        ];
        Assert.That(expected.Where(text => !report.FirstPage.Contains(text)), Is.Empty);
        Assert.That(expected.Where(text => !report.Markdown.Split("## The tank")[0].Contains(text)), Is.Empty);
    }

    [TestCase("site.wind.gust_speed=220 km/h", "✗ One check fails", "✗ fail")]
    [TestCase("site.wind=null", "? Incomplete", "? missing input site.wind.gust_speed is not given")]
    [TestCase("design.vacuum=3 mbar", "? Incomplete", "? outside scope The method allows")]
    public void What_does_not_pass_is_said_in_words_and_signs(string setting, string conclusion, string detail) =>
        Assert.That(
            new Report([.. Wind, "--set", setting]).FirstPage,
            Does.Contain(conclusion).And.Contain(detail).And.Not.Contain("checks pass")
        );

    [Test]
    public void A_run_without_checks_is_no_pass() =>
        Assert.That(
            Report.OfRules("value v \"V\"\n  = 1").FirstPage,
            Does.Contain("Nothing was checked").And.Not.Contain("checks pass")
        );

    [Test]
    public void Every_failure_is_listed_and_hides_nothing_undecided()
    {
        var page = Report
            .OfRules(
                """
                check a "First"
                  shell.diameter <= 20 m
                check b "Second"
                  shell.diameter <= 10 m
                check c for each course "Third"
                  1 / (course - 2) > 0
                """
            )
            .FirstPage;

        Assert.That(
            page,
            Does.Match("Second .* 2.280 ✗ fail First .* 1.140 ✗ fail Third").And.Contain("divides by zero")
        );
    }

    [Test]
    public void Rules_are_counted_by_the_standing_of_the_case_taken()
    {
        var page = Report
            .OfRules(
                """
                value a "A"
                  standing derived
                  = 1 when shell.diameter < 1 m
                  standing secondary
                  = 2 otherwise
                check b "B"
                  a < 3
                """
            )
            .FirstPage;

        Assert.That(page, Does.Contain("0 verified , 0 paper , 1 secondary , 0 derived , 1 unconfirmed"));
    }

    [Test]
    public void An_implausible_input_is_flagged()
    {
        var report = new Report([.. Wind, "--set", "shell.courses[0].thickness=0.8 m"]);

        Assert.That(report.FirstPage, Does.Match("Warnings .*thickness"));
        Assert.That(report.Markdown, Does.Contain("**Warning.**"));
    }
}
