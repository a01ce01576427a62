namespace TankRules.Tests.Specialists;

[Slow]
internal sealed class CompanySpecificationTests
{
    private const string Specification = """
        standard acme edition 2026

        input site.exposure : one of "inland", "coastal" "Exposure of the site"

        topic wind
          replace limit temperature "The method is used up to 60 °C"
            clause ACME-3.1
            T <= 60 degC

          table reserves "Reserve of stability"
            clause ACME-3.2
            rows exposure : text exact
            | exposure  | k   |
            | "inland"  | 1.1 |
            | "coastal" | 1.5 |

          check reserve "The shell has the reserve for its site"
            clause ACME-3.3
            reserves.k(site.exposure) * H_E <= H_1

          example "A coastal tank" computed
            tank "tank.json"
            expect H_1 = 11.8375 m
            expect reserve is fail
            expect temperature is pass
        """;

    // H_1 = 9.47 × 10 × √((10 / 40)³) = 11.8375 m at 190 km/h, and H_E = 10 m.
    private const string Tank = """
        { "shell": { "diameter": "40 m", "courses": [ { "height": "5 m", "thickness": "10 mm" }, { "height": "5 m", "thickness": "10 mm" } ] },
          "design": { "vacuum": "0.2 kPa", "temperature": "50 degC" }, "site": { "exposure": "coastal", "wind": { "gust_speed": "190 km/h" } } }
        """;

    [Test]
    public void It_is_added_proven_compared_and_cited_with_the_built_command_alone()
    {
        using var folder = new TempFolder();
        Ran Run(int exitCode, params string[] arguments)
        {
            var ran = Tool.RunIn(folder.Root, [.. arguments, "--rules", "company"]);
            Assert.That(ran.ExitCode, Is.EqualTo(exitCode), ran.Error + ran.Out);
            return ran;
        }

        Run(0, "rules", "new", "acme:2026", "--extends", "api650:2020");
        File.Delete(folder.PathOf("company/acme-2026/sample.rules"));
        folder.Write("company/acme-2026/wind.rules", Specification);
        var tank = folder.Write("company/acme-2026/tank.json", Tank);

        Run(0, "rules", "lint");
        Assert.That(Run(0, "rules", "test", "--strict").Out, Does.StartWith("Examples: 1 passed"));

        const string Hotter = "design.temperature=70 degC";
        var difference = Run(0, "rules", "diff", "api650:2020", "acme:2026", tank, "--only", "wind", "--set", Hotter);
        Assert.That(
            difference.Out,
            Does.Match(@"\+ +T <= 60 degC")
                .And.Match(@"\+ +\| ""coastal"" \| 1\.5 \|")
                .And.Match(@"! wind\.unstiffened_height +pass 0\.845 → outside-scope")
        );

        var result = Run(
            1,
            "check",
            tank,
            "--standard",
            "acme",
            "--only",
            "wind",
            "--format",
            "json",
            "--report",
            "report.html"
        );
        Assert.That((double)result["wind.reserve"]["utilisation"], Is.EqualTo(1.5 * 10 / 11.8375).Within(1e-12));
        Assert.That(
            folder.Read("report.html"),
            Does.Contain("acme:2026")
                .And.Contain("ACME-3.1")
                .And.Contain("ACME-3.2")
                .And.Contain("ACME-3.3")
                .And.Contain("5.9.6.1")
        );
    }
}
