using Newtonsoft.Json.Linq;
using NJsonSchema;

namespace TankRules.Tests.Specialists;

[Parallelizable(ParallelScope.All)]
internal sealed class BlankTankTests
{
    private const string Rules = """
        standard s
          title "S"
        input paint.coats : count "Coats"
          range 1 to 5
        input paint.film : um "Film"
        input paint.colour : one of "white", "grey" "Colour"
          default "white"
        input paint.wear : um "Wear"
          default 0 um
        input paint.primer : um "Primer"
        topic paint "Paint"
          check covers "Covers"
            applies when paint.colour = "white"
            paint.coats * paint.film + (paint.primer or else 0 um) - paint.wear >= tank.radius / 100000
        topic other "Other"
          check full "Full"
            contents.level > 1 m
        """;

    private static IEnumerable<string> Standards => Project.Catalogue.StandardIds;

    [TestCase(false, "paint.coats paint.film paint.wear shell.diameter")]
    [TestCase(true, "paint.coats paint.colour paint.film paint.primer paint.wear shell.diameter")]
    public void A_blank_tank_has_what_its_topics_need_and_what_would_be_taken_as_zero(bool all, string expected)
    {
        using var workshop = Custom();
        var tank = workshop.Run(["init", "--standard", "s", "--only", "paint", .. all ? new[] { "--all" } : []]).Json;
        Assert.That(
            tank.SelectTokens("*.*").Where(value => value.Type == JTokenType.Null).Select(value => value.Path),
            Is.EquivalentTo(expected.Split(' '))
        );
    }

    [Test]
    public void A_blank_tank_passes_only_once_it_is_filled_in()
    {
        using var workshop = Custom();
        workshop.Run("init", "--standard", "s", "--only", "paint", "--comments", "--output", "./tank.json");
        Assert.That(workshop.Run("check", "./tank.json").ExitCode, Is.EqualTo(3));

        workshop.Edit("\"coats\": null", "\"coats\": 2", "tank.json");
        workshop.Edit("\"film\": null", "\"film\": \"80 um\"", "tank.json");
        workshop.Edit("\"diameter\": null", "\"diameter\": \"20 m\"", "tank.json");
        Assert.That(workshop.Run("check", "./tank.json").ExitCode, Is.Zero);
        workshop.AssertRefuses("TR5062", "init", "--standard", "s", "--output", "./tank.json");
        workshop.AssertRefuses("TR5068", "init");
    }

    [TestCase("api650:2020", false)]
    [TestCase("vniist-dents", true)]
    public void A_blank_tank_has_a_dent_to_fill_in_only_where_dents_are_checked(string id, bool hasDent) =>
        Assert.That(Tool.Run("init", "--standard", id).Json.ContainsKey("dents"), Is.EqualTo(hasDent));

    [TestCaseSource(nameof(Standards))]
    public void The_blank_tank_of_a_shipped_standard_is_readable_and_undecided(string id)
    {
        using var folder = new TempFolder();
        var ran = Tool.Run("check", folder.Write("tank.json", Tool.Run("init", "--standard", id).Out));
        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((3, "")));
    }

    [Test]
    public async Task The_schema_accepts_every_shipped_tank_and_a_blank_one()
    {
        var schema = await JsonSchema.FromJsonAsync(Tool.Run("schema").Out);
        var tanks = Directory
            .GetFiles(Project.PathOf("rules/tanks"), "*.json")
            .Select(File.ReadAllText)
            .Append(File.ReadAllText(Project.Example("in-service-us")))
            .Append(File.ReadAllText(Project.Example("fixed-roof")))
            .Append(Tool.Run("init", "--standard", "api650", "--all", "--schema", "tank.schema.json").Out);
        Assert.That(tanks.SelectMany(tank => schema.Validate(tank)).Select(fault => fault.ToString()), Is.Empty);
    }

    [Test]
    public async Task The_schema_knows_custom_inputs_and_finds_their_faults()
    {
        using var workshop = Custom();
        var schema = await JsonSchema.FromJsonAsync(workshop.Run("schema").Out);
        string[] sound =
        [
            "\"coats\": 2",
            "\"film\": \"80 um\"",
            "\"film\": \"3 mils\"",
            "\"film\": \"1/8 in\"",
            "\"film\": null",
            "\"colour\": \"grey\"",
        ];
        string[] faulty =
        [
            "\"coats\": 2.5",
            "\"coats\": 6",
            "\"film\": 80",
            "\"film\": \"80\"",
            "\"film\": \"80 kg\"",
            "\"colour\": \"red\"",
            "\"flim\": \"80 um\"",
        ];
        Assert.That(
            sound
                .Concat(faulty)
                .Where(entry => schema.Validate($$"""{ "standards": ["s"], "paint": { {{entry}} } }""").Count > 0),
            Is.EqualTo(faulty)
        );
    }

    private static Workshop Custom()
    {
        var workshop = new Workshop();
        workshop.Folder.Write("s.rules", Rules);
        return workshop;
    }
}
