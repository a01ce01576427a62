using Newtonsoft.Json.Linq;

namespace TankRules.Tests.Auditing;

internal sealed class CompareTests
{
    private const string Lenient = """
        standard lenient
          title "Lenient <script>"
        topic t "T"
          value demand : m "Demand"
            headline
            = shell.diameter
          value capacity : m "Capacity"
            = 40 m
          value aside "Behind no check"
            = 1
          value same "Alike"
            = 7
          value share for each course : m "By course"
            headline
            = demand / course
          limit low "Only for a small vacuum"
            design.vacuum <= 1 kPa
          check holds "Holds"
            demand <= capacity
        """;

    private const string Strict = """
        standard strict
          title "Strict"
          extends lenient
        topic t
          replace value demand : mm
            headline
            = 1.25 * shell.diameter
          replace value capacity : m
            = 25 m
          replace value aside
            = 2
          replace limit low
            design.vacuum <= 0.5 kPa
          value extra "Only here"
            = 3
        """;

    private static readonly Lazy<JObject> Seismic = new(() =>
        Tool.Run("compare", Project.Example("compare/seismic"), "--format", "json").Json
    );
    private static readonly Lazy<JObject> Plain = new(() => Own("--format", "json").Json);

    // H_E and H_p under API 650, BS 2654, EN 14015 and EN 1993-4-2, from Zdravkov's tables.
    // His last column cannot be reproduced exactly.
    [TestCase("examples/compare/stability.json", 11.385, 15.902, 13.607, 10.805)]
    [TestCase("rules/tanks/dome-20000.json", 15.662, 23.670, 20.253, 15.964)]
    [TestCase("rules/tanks/dome-30000.json", 14.129, 21.562, 18.449, 13.745)]
    public void One_command_gives_the_stability_papers_table(
        string tank,
        double transformed,
        double api,
        double british,
        double eurocode
    )
    {
        string[] standards = ["api650:2007", "bs2654:1989", "en14015:2004", "en1993-4-2:2007"];
        var table = Tool.Run([
            "compare",
            Project.PathOf(tank),
            "--only",
            "wind",
            "--format",
            "json",
            .. standards.SelectMany(id => new[] { "--standard", id }),
        ]).Json;
        var heights = Values(table, "wind.max_unstiffened_height");
        Assert.That(
            Values(table, "wind.transformed_height"),
            Has.Length.EqualTo(4).And.All.EqualTo(transformed).Within(0.05).Percent
        );
        Assert.That(heights[..3], Is.EqualTo(new[] { api, british, british }).Within(0.05).Percent);
        Assert.That(heights[3], Is.EqualTo(eurocode).Within(2.5).Percent);
        Assert.That(
            Row(table, "wind.max_unstiffened_height")["governing"].Values<string>(),
            Is.EqualTo(standards[3..])
        );
    }

    // Zdravkov's table 6, under EN 14015, API 650 and EN 1998-4. His EN 14015 heights are read from a chart.
    [TestCase("convective_period", 0.2, 4.07, 4.07, 4.08)]
    [TestCase("impulsive_mass", 0.2, 1211.7, 1211.7, 1169.9)]
    [TestCase("convective_mass", 0.2, 532.3, 532.3, 553.1)]
    [TestCase("impulsive_height", 0.2, 4.2, 4.2, 4.9)]
    [TestCase("convective_height", 2, 7.55, 7.58, 7.68)]
    public void One_command_gives_the_seismic_papers_table(string name, double percent, params double[] published) =>
        Assert.That(Values(Seismic.Value, "seismic." + name), Is.EqualTo(published).Within(percent).Percent);

    [TestCase("t.demand", 0.2, "greatest", "strict")]
    [TestCase("t.capacity", 0.375, "least", "strict")]
    [TestCase("t.holds", 0.5, "greatest", "strict")]
    [TestCase("t.aside", 0.5, "", "")]
    [TestCase("t.same", 0, "", "")]
    public void The_greatest_demand_and_the_least_capacity_govern(
        string name,
        double spread,
        string sense,
        string governing
    )
    {
        var row = Row(Plain.Value, name);
        Assert.That((double)row["spread"], Is.EqualTo(spread).Within(1e-12));
        Assert.That(
            ((string)row["governed_by"] ?? "", string.Concat(row["governing"].Values<string>())),
            Is.EqualTo((sense, governing))
        );
    }

    [Test]
    public void A_capacity_stays_one_where_another_topic_takes_it_as_a_demand()
    {
        var table = Tool.Run(
            "compare",
            Project.Example("fixed-roof"),
            "--standard",
            "api650:2007",
            "--standard",
            "api650:2020",
            "--format",
            "json"
        ).Json;
        Assert.That(
            Row(table, "wind.max_unstiffened_height")["governing"].Values<string>(),
            Is.EqualTo(new[] { "api650:2020" })
        );
    }

    [Test]
    public void The_stability_example_needs_no_option() =>
        Assert.That(
            Tool.Run("compare", Project.Example("compare/stability")).Out,
            Does.Match(@"transformed_height, m( +11\.385){4} ").And.Match(@"height, m +15\.902 +13\.607 +13\.607 ")
        );

    [Test]
    public void A_row_has_one_unit()
    {
        Assert.That(Values(Plain.Value, "t.demand"), Is.EqualTo(new[] { 22.8, 28.5 }).Within(1e-12));
        Assert.That(
            Values(Own("--format", "json", "--units", "us").Json, "t.demand"),
            Is.EqualTo(new[] { 22.8 / 0.3048, 28.5 / 0.3048 }).Within(1e-12)
        );
    }

    [Test]
    public void What_is_outside_its_scope_neither_governs_nor_passes()
    {
        var ran = Own("--format", "json", "--set", "design.vacuum=0.6 kPa");
        var row = Row(ran.Json, "t.capacity");
        Assert.That(
            (ran.ExitCode, (string)row["by_standard"]["strict"]["verdict"], row["spread"], row["governing"].Count()),
            Is.EqualTo((3, "outside-scope", (JToken)null, 0))
        );
        Assert.That(
            Own("--set", "design.vacuum=0.6 kPa", "--show", "same").Out,
            Does.Contain("Too few checks are decided").And.Contain("Only for a small vacuum")
        );
    }

    [TestCase("t.demand t.capacity t.aside t.same t.share t.holds")]
    [TestCase("t.demand t.capacity t.aside t.same t.share t.extra t.holds", "--all")]
    [TestCase("t.demand t.capacity t.aside t.share t.holds", "--differences")]
    [TestCase("t.extra t.demand", "--show", "extra", "--show", "t.demand")]
    public void The_options_choose_the_rows_and_leave_the_verdict(string names, params string[] options)
    {
        var ran = Own(["--format", "json", .. options]);
        Assert.That(
            (ran.ExitCode, string.Join(' ', ran.Json.SelectTokens("results[*].name").Values<string>().Distinct())),
            Is.EqualTo((1, names))
        );
    }

    [Test]
    public void The_terminal_shows_one_table() =>
        Snapshot.Matches("tests/TankRules.Tests/Auditing/compare.txt", Own("--all").Out);

    [Test]
    public void The_report_has_the_table_with_charts_and_the_same_bytes_each_time()
    {
        using var folder = new TempFolder();
        Assert.That(Own("--report", folder.PathOf("a.html"), "--report", folder.PathOf("a.md")).Error, Is.Empty);
        Own("--report", folder.PathOf("b.html"));
        var html = folder.Read("a.html");
        Assert.That(
            html,
            Is.EqualTo(folder.Read("b.html"))
                .And.Contain("strict governs")
                .And.Contain("▸ 28.5")
                .And.Contain("Lenient &lt;script&gt;")
                .And.Not.Contain("<script")
        );
        Assert.That(html.Split("<svg").Length - 1, Is.EqualTo(4), "demand, capacity, share and holds");
        Assert.That(
            html,
            Does.Contain(TankRules.Engine.Files.TextFiles.Hash(File.ReadAllText(Project.Tank("dome-5000"))))
        );
        Assert.That(folder.Read("a.md"), Does.Contain("| Capacity | m | 40 | ▸ 25 | 37.5% |"));
    }

    [Test]
    public void One_standard_and_an_unknown_result_are_refused()
    {
        Assert.That(
            Tool.Run("compare", Project.Tank("dome-5000"), "--standard", "api650").Error,
            Does.Contain("TR7140")
        );
        Assert.That(
            Own("--show", "capacty"),
            Has.Property("ExitCode")
                .EqualTo(2)
                .And.Property("Error")
                .Contains("TR7141")
                .And.Property("Error")
                .Contains("capacity")
        );
    }

    private static JToken Row(JObject table, string name) =>
        table["results"].Single(row => (string)row["name"] == name);

    private static double[] Values(JObject table, string name) =>
        [.. Row(table, name).SelectTokens("by_standard.*.value").Values<double>()];

    private static Ran Own(params string[] options)
    {
        using var folder = new TempFolder();
        folder.Write("lenient.rules", Lenient);
        folder.Write("strict.rules", Strict);
        return Tool.Run([
            "compare",
            Project.Tank("dome-5000"),
            "--rules",
            folder.Root,
            "--standard",
            "lenient",
            "--standard",
            "strict",
            .. options,
        ]);
    }
}
