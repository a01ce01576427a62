using TankRules.Language.Text;
using TankRules.Searches;
using TankRules.Searches.Sizing;

namespace TankRules.Tests.Searches;

[Parallelizable(ParallelScope.All)]
internal sealed class SearchFaultTests
{
    [TestCase("TR8001", "such as contents.", "limit --vary contents")]
    [TestCase("TR8001", "--set", "limit --vary roof.type")]
    [TestCase("TR8002", "has 6 items", "limit --vary shell.courses[6].thickness")]
    [TestCase("TR8002", "has 0 items", "limit --vary dents[*].depth")]
    [TestCase("TR8003", "--to: \"3kPa\"", "limit --vary contents.level --to 3kPa")]
    [TestCase("TR8003", "whole number", "sweep --vary site.seismic.spectrum_type --from 1 --to 2 --step 0.5")]
    [TestCase("TR8004", "above 0 m", "limit --vary shell.diameter --from 0m")]
    [TestCase("TR8005", "from 9 m up to 3 m", "limit --vary contents.level --from 9m --to 3m")]
    [TestCase("TR8006", "zero", "sweep --vary contents.level --from 1m --to 2m --step 0m")]
    [TestCase("TR8006", "negative", "sweep --vary contents.level --from 1m --to 2m --step=-1m")]
    [TestCase(
        "TR8007",
        "10001 points, and the most is 10000",
        "sweep --vary contents.level --from 1m --to 11m --step 1mm"
    )]
    [TestCase(
        "TR8008",
        "rings_required",
        "sweep --vary contents.level --from 1m --to 2m --step 1m --show rings_requird"
    )]
    [TestCase("TR8009", "--digits must be from 1 to 8", "limit --vary contents.level --digits 9")]
    [TestCase("TR8009", "--steps must be from 1 to 100000", "limit --vary contents.level --steps 100001")]
    [TestCase("TR8009", "--rings must be from 0 to 10", "size --rings 11")]
    [TestCase("TR8009", "--effort must be from 1 to 10000", "size --effort 0")]
    [TestCase("TR8012", ".svg", "sweep --vary contents.level --from 1m --to 2m --step 1m --chart chart.png")]
    [TestCase("TR8021", "shell.courses", "size --set shell.courses=null --set rings=null")]
    [TestCase("TR8022", "measured thickness", "size --set shell.courses[0].measured_thickness=10mm")]
    [TestCase("TR8023", "metric, inch", "size --plates imperial")]
    [TestCase("TR8025", "\"6\"", "size --plates 6,8,10")]
    [TestCase("TR8025", "above 0 mm", "size --plates 0;8mm")]
    [TestCase("TR8034", "semicolons", "size --plates 6,5mm")]
    [TestCase("TR8031", "--keep-rings", "size --rings 1 --keep-rings")]
    public void A_bad_option_is_refused(string code, string words, string command) =>
        AssertRefused(Run(command), code, words);

    [TestCase("TR8024", "no plates", """{ "plates": [] }""")]
    [TestCase("TR8025", "stock.json(1,14)", """{ "plates": ["6 kg"] }""")]
    [TestCase("TR8025", "decimal points", """{ "plates": ["9,525 mm"] }""")]
    [TestCase("TR8026", "plates", """{ "plate": ["6 mm"] }""")]
    [TestCase("TR8027", "format 2", """{ "format": 2, "plates": ["6 mm"] }""")]
    [TestCase("TR8029", "above zero", """{ "plates": ["6 mm"], "ring_step": "0 mm" }""")]
    [TestCase("TR8030", "rings.elevation", """{ "plates": ["6 mm"], "rings": [{ "elevation": "1 m" }] }""")]
    [TestCase("TR8022", "rings", """{ "plates": ["6 mm"], "rings": [{ "section_modulus": "100 cm3" }] }""")]
    public void A_bad_stock_list_is_refused(string code, string words, string stock)
    {
        using var folder = new TempFolder();
        AssertRefused(Run("size --plates", folder.Write("stock.json", stock)), code, words);
    }

    [Test]
    public void A_stock_list_has_at_most_200_plates()
    {
        static string List(int plates) => string.Join(',', Enumerable.Range(1, plates)) + " mm";
        Assert.That(Run("size --only shell --plates", List(200)).ExitCode, Is.Zero);
        AssertRefused(Run("size --plates", List(201)), "TR8028", "200");
    }

    [Test]
    public void A_sizing_model_of_the_user_must_be_whole()
    {
        using var folder = new TempFolder();
        folder.Write("sizing.rules", "model sizing\ngiven sizing_plate = shell.courses.thickness\n");
        AssertRefused(Run("size --rules", folder.Root), "TR8020", "sizing_ring_place");
    }

    [TestCase("TR8011", "limit --only wind --vary contents.level")]
    [TestCase("TR8032", "size --rings 1 --set shell.mass=70t")]
    public void What_may_mislead_gets_a_warning(string code, string command)
    {
        var ran = Run(command);
        Assert.That((ran.ExitCode, ran.Error.Contains($"warning {code}:")), Is.EqualTo((0, true)), ran.Error);
    }

    [TestCase("limit", "shell.courses[*]", true)]
    [TestCase("limit", "shell.courses[0]", false)]
    [TestCase("sweep --from 0mm --to 1mm --step 1mm", "shell.courses[*]", true)]
    [TestCase("sweep --from 0mm --to 1mm --step 1mm", "shell.courses[0]", false)]
    public void An_input_that_the_tank_overrides_everywhere_is_said_to_be_unused(
        string command,
        string courses,
        bool isUnused
    )
    {
        var ran = Run(
            $"{command} --only shell --vary shell.corrosion_allowance --set {courses}.corrosion_allowance=0mm"
        );
        Assert.That(
            ran.Error.Contains("warning TR8013") && ran.Error.Contains("gives shell.courses[*].corrosion_allowance"),
            Is.EqualTo(isUnused),
            ran.Error
        );
        Assert.That(
            ran.Out.Contains("none of the chosen checks depends on shell.corrosion_allowance"),
            Is.EqualTo(isUnused)
        );
        Assert.That(ran.Out, Is.Not.Empty.And.Not.Contain("still pass"));
    }

    [Test]
    public void A_file_that_the_new_tank_file_leaves_behind_gets_a_warning()
    {
        using var folder = new TempFolder();
        folder.Write("model.rules", "model own\ninput drawing : file \"Drawing\"\n");
        Assert.That(
            Run(
                "size --only shell --set drawing=a.csv --rules",
                folder.Root,
                "--output",
                folder.PathOf("sized.json")
            ).Error,
            Does.Contain("warning TR8033: drawing")
        );
    }

    [Test]
    public void An_answer_that_the_full_check_does_not_pass_is_never_given()
    {
        // The searches see a calmer wind than the file, from which the full check reads its own.
        var catalogue = Project.Catalogue;
        var json = File.ReadAllText(Project.Example("fixed-roof"));
        var tank = Sandbox.Read(catalogue, json) with
        {
            Values = Sandbox.Read(catalogue, json, "site.wind.gust_speed=100 km/h").Values,
        };
        var choices = Studies.ChoicesOf(catalogue, tank, "api650", "wind");

        Assert.That(() => Sizer.Run(choices, [0]), Throws.TypeOf<BadInputException>().With.Message.Contains("TR8010"));
        Assert.That(
            () => new LimitSearch(choices.Study, new Variable(choices.Study, "shell.corrosion_allowance"), new()).Run(),
            Throws.TypeOf<BadInputException>().With.Message.Contains("TR8010")
        );
    }

    private static Ran Run(string command, params string[] more) =>
        command.Split(' ') is [var name, .. var options]
            ? Tool.Run([name, Project.Example("fixed-roof"), .. options, .. more])
            : null;

    private static void AssertRefused(Ran ran, string code, string words)
    {
        Assert.That(ran.Error, Does.Contain($"error {code}:").And.Contain(words));
        Assert.That((ran.ExitCode, ran.Out), Is.EqualTo((2, "")));
    }
}
