using Newtonsoft.Json.Linq;
using TankRules.Cli.Output;
using TankRules.Engine.Catalogues;
using TankRules.Searches.Sizing;

namespace TankRules.Tests.Searches;

[Parallelizable(ParallelScope.All)]
[SetCulture("de-DE")]
internal sealed class SizeTests
{
    private static readonly string[] Size = ["size", Project.Example("fixed-roof")];

    [TestCase("metric", 1, new[] { 5, 6, 7, 8, 9, 10, 11.0 })]
    [TestCase("inch", 25.4, new[] { 3 / 16.0, 4 / 16.0, 5 / 16.0, 6 / 16.0, 7 / 16.0 })]
    [TestCase("12, 6.5, 9.5, 6.5 mm", 1, new[] { 6.5, 9.5, 12 })]
    public void Strength_alone_gives_the_next_stock_plate_above_the_one_foot_thickness(
        string stock,
        double millimetres,
        double[] plates
    )
    {
        // D = 24 m, 13.2 m of product at 0.85, A36M at 160 and 171 MPa, 1.5 mm of corrosion, and 6 mm at least.
        double Required(double head) =>
            Math.Max(6, Math.Max(4.9 * 24 * (head - 0.3) * 0.85 / 160 + 1.5, 4.9 * 24 * (head - 0.3) / 171));
        var expected = Enumerable
            .Range(0, 6)
            .Select(course =>
                plates.Select(plate => plate * millimetres).First(plate => plate >= Required(13.2 - 2.4 * course))
            )
            .ToList();

        var result = Tool.Run([.. Size, "--only", "shell", "--plates", stock, "--format", "json"]).Json;

        Assert.That(
            result.SelectTokens("alternatives[*].courses[*].thickness").Values<double>(),
            Is.EqualTo(expected).Within(1e-9)
        );
        Assert.That((double)result["mass"], Is.EqualTo(Math.PI * 24 * 2.4 * 7.85 * expected.Sum() / 1000).Within(1e-9));
        Assert.That(((bool)result["proven"], (bool)result["confirmed"]), Is.EqualTo((true, true)));
        Assert.That(
            (string)result.SelectToken("alternatives[0].courses[0].governed_by.name"),
            Is.EqualTo("shell.design_condition")
        );
    }

    [TestCase("fixed-roof")]
    [TestCase("open-top")]
    [TestCase("ten-courses")]
    public void The_written_tank_passes_a_check_without_options_and_differs_only_in_plates_and_rings(string example)
    {
        using var folder = new TempFolder();
        var ran = Tool.Run(
            "size",
            Project.Example(example),
            "--set",
            "site.wind.gust_speed=165 km/h",
            "--output",
            folder.PathOf("sized.json"),
            "--format",
            "json"
        );
        var sized = JObject.Parse(folder.Read("sized.json"));
        var original = JObject.Parse(File.ReadAllText(Project.Example(example)));
        var chosen = ran.Json["alternatives"].MinBy(alternative => (double)alternative["mass"]);

        Assert.That(
            (ran.ExitCode, (bool)ran.Json["proven"], Tool.Run("check", folder.PathOf("sized.json")).ExitCode),
            Is.EqualTo((0, true, 0))
        );
        Assert.That(
            sized.SelectTokens("shell.courses[*].thickness").Values<string>(),
            Is.EqualTo(chosen["courses"].Select(course => (string)course["plate"]))
        );
        Assert.That(chosen["courses"].Select(course => (double)course["thickness"]), Is.Ordered.Descending);
        Assert.That(sized["rings"].Count(ring => ring["role"] is null), Is.EqualTo((int)chosen["rings"]));

        original["site"]["wind"]["gust_speed"] = "165 km/h";
        static IEnumerable<string> Rest(JObject tank) =>
            tank.Descendants()
                .OfType<JValue>()
                .Where(value =>
                    !value.Path.StartsWith("rings", StringComparison.Ordinal)
                    && !value.Path.EndsWith("].thickness", StringComparison.Ordinal)
                )
                .Select(value => $"{value.Path}={value}");
        Assert.That(Rest(sized), Is.EquivalentTo(Rest(original)));
        Assert.That(
            JToken.DeepEquals(
                sized.SelectToken("rings[?(@.role == 'top')]"),
                original.SelectToken("rings[?(@.role == 'top')]")
            )
        );
    }

    [Test]
    public void The_terminal_shows_each_alternative_with_its_mass_and_what_governs() =>
        Snapshot.Matches("tests/TankRules.Tests/Searches/size.txt", Tool.Run(Size).Out);

    [Test]
    public void Searches_side_by_side_give_what_each_gives_alone()
    {
        var together = Tool.Run([.. Size, "--format", "json"]).Json["alternatives"];
        var alone = new JArray(
            new[] { "0", "1", "2" }.Select(rings =>
                Tool.Run([.. Size, "--format", "json", "--rings", rings]).Json["alternatives"].Single()
            )
        );
        Assert.That(together.ToString(), Is.EqualTo(alone.ToString()));
    }

    [Test]
    public void Kept_rings_stay_where_they_are()
    {
        using var folder = new TempFolder();
        var ran = Tool.Run([.. Size, "--keep-rings", "--output", folder.PathOf("sized.json")]);
        Assert.That(ran.Out, Does.Contain("With the tank's own rings"));
        Assert.That(
            JToken.DeepEquals(
                JObject.Parse(folder.Read("sized.json"))["rings"],
                JObject.Parse(File.ReadAllText(Size[1]))["rings"]
            )
        );
    }

    [Test]
    public void A_tank_with_decimal_commas_is_written_with_them()
    {
        using var folder = new TempFolder();
        var tank = folder.Write(
            "tank.json",
            """
            { "decimal_mark": "comma", "shell": { "diameter": "10,5 m", "courses": [ { "height": "2,250 m", "thickness": "9 mm" } ] } }
            """
        );
        var own = OwnStandard.Write(
            folder,
            "check thick for each course \"T\"\n  t >= 6.2 mm\ncheck ringed \"R\"\n  any(1.15 m < rings.elevation < 1.25 m for each ring)"
        );
        var ran = Tool.Run([
            "size",
            tank,
            .. own,
            "--plates",
            "6, 6.350, 8 mm",
            "--output",
            folder.PathOf("sized.json"),
            "--format",
            "json",
        ]);
        Assert.That(
            (double)ran.Json.SelectToken("alternatives[1].plate_mass"),
            Is.EqualTo(Math.PI * 10.5 * 2.25 * 7.85 * 0.00635).Within(1e-9)
        );
        Assert.That(folder.Read("sized.json"), Does.Contain("\"6,350 mm\"").And.Contain("\"1,2 m\""));
    }

    [Test]
    public void A_tank_in_inches_is_sized_from_the_inch_list()
    {
        var result = Tool.Run([
            .. Size,
            "--set",
            "shell.courses[*].thickness=1/2 in",
            "--units",
            "us",
            "--rings",
            "1",
            "--format",
            "json",
        ]).Json;
        Assert.That(
            ((string)result["stock"]["name"], (string)result["units"]["thickness"]),
            Is.EqualTo(("inch", "in"))
        );
        Assert.That(
            result
                .SelectTokens("alternatives[0].courses[*].thickness")
                .Values<double>()
                .Select(plate => plate * 16 % 1),
            Has.Exactly(6).Zero
        );
    }

    [TestCase("--plates", "6, 8 mm", 1, "FAIL: no shell of these plates passes")]
    [TestCase("--set", "site.wind=null", 3, "cannot be sized while inputs are missing")]
    [TestCase("--set", "design.vacuum=1 kPa", 3, "undecided, which is not a failure")]
    [TestCase("--only", "dents", 3, "not all that was asked for can be checked")]
    public void Where_nothing_passes_it_says_why_and_writes_nothing(
        string option,
        string value,
        int exitCode,
        string words
    )
    {
        using var folder = new TempFolder();
        var ran = Tool.Run([.. Size, option, value, "--output", folder.PathOf("sized.json")]);
        Assert.That(ran.Out, Does.Contain(words));
        Assert.That((ran.ExitCode, File.Exists(folder.PathOf("sized.json"))), Is.EqualTo((exitCode, false)));
    }

    [Test]
    public void A_shell_that_is_not_proven_lightest_is_called_so()
    {
        // A root cannot be bounded, so no group of shells can be ruled out.
        using var folder = new TempFolder();
        var catalogue = Catalogue.Open([
            OwnStandard.Write(
                folder,
                "check hidden \"H\"\n  solve(x = sum(t for each course) for x from 0 mm to 1000 mm) >= 203 mm"
            )[1],
        ]);
        var result = Sizer.Run(
            Studies.ChoicesOf(
                catalogue,
                Sandbox.Read(catalogue, File.ReadAllText(Project.Example("ten-courses"))),
                "own",
                "own"
            ),
            [0],
            effort: 0.02
        );
        using var text = new StringWriter();
        new SizeText(new Terminal(text, TextWriter.Null), result).Write(null);

        var kilogramsPerMillimetre = Math.PI * 44 * 2.4 * 7.85;
        Assert.That(result.Chosen.Shell.Mass, Is.EqualTo(203 * kilogramsPerMillimetre).Within(1e-6));
        Assert.That(result.Chosen.LowerBound, Is.InRange(49.9 * kilogramsPerMillimetre, 202 * kilogramsPerMillimetre));
        Assert.That(
            text.ToString(),
            Does.Contain("Best found, not proven lightest").And.Contain("none below").And.Contain("--effort")
        );
    }

    [Test]
    public void The_tank_file_itself_is_never_overwritten()
    {
        using var folder = new TempFolder();
        var tank = folder.Write("tank.json", File.ReadAllText(Size[1]));
        Assert.That(Tool.Run("size", tank, "--only", "shell", "--output", tank).ExitCode, Is.EqualTo(2));
        Assert.That(folder.Read("tank.json"), Is.EqualTo(File.ReadAllText(Size[1])));
    }
}
