using System.Text.RegularExpressions;
using TankRules.Language.Syntax;

namespace TankRules.Tests.Specialists;

[Parallelizable(ParallelScope.All)]
internal sealed class PinTests
{
    private const string Rules = """
        standard s edition 1
          title "S"
        input slack : m "Slack"
          default 1 m
        topic t "T"
          include parts
          check fits "Fits"
            clause 1
            tank.radius + slack <= 9 m * factors.k(1)
        """;

    private const string Library =
        "library parts\ntable factors \"Factors\"\n  rows size exact\n  | size | k |\n  | 1 | 2 |\n";
    private const string Tank = "{\n  // Kept\n  \"standards\": [\"s\"],\n  \"shell\": { \"diameter\": \"10 m\" }\n}\n";

    [TestCase("s.rules", "9 m", "8 m", true)]
    [TestCase("s.rules", "default 1 m", "default 2 m", true)]
    [TestCase("s.rules", "clause 1", "clause 2", true)]
    [TestCase("s.rules", "\"Fits\"", "\"Does not fit\"", true)]
    [TestCase("s.rules", "k(1)", "k(1)\n    utilisation none", true)]
    [TestCase("s.rules", "  check", "  limit small \"Small\"\n    slack < 5 m\n  check", true)]
    [TestCase("parts.rules", "| 2 |", "| 3 |", true)]
    [TestCase("parts.rules", "exact", "from", true)]
    [TestCase("s.rules", "\n", "  # Saved on Windows\r\n", false)]
    [TestCase("s.rules", "clause 1", "clause 1\n    note \"A remark\"", false)]
    [TestCase("s.rules", "input slack", "input other \"Unused\"\ninput slack", false)]
    public void A_pinned_tank_is_refused_when_its_rules_change(string file, string old, string changed, bool isRefused)
    {
        using var workshop = Pinned();
        workshop.Edit(old, changed, file);
        var ran = workshop.Run("check", "./tank.json");
        Assert.That(
            (ran.ExitCode, ran.Error.Contains("error TR5040")),
            Is.EqualTo((isRefused ? 2 : 0, isRefused)),
            ran.Error
        );
    }

    [Test]
    public void A_pin_covers_what_the_standard_inherits_and_the_models_quantities()
    {
        using var workshop = Pinned();
        workshop.Folder.Write("child.rules", "standard child\n  title \"C\"\n  extends s:1\n");
        workshop.Run("pin", "./tank.json", "--standard", "child");
        Assert.That(workshop.Run("check", "./tank.json", "--standard", "child").ExitCode, Is.Zero);

        workshop.Folder.Write(
            "shell.rules",
            Regex.Replace(
                File.ReadAllText(Project.PathOf("rules/model/shell.rules")),
                @"(value radius (?s:.*?)= .*)",
                "$1 + 1 mm"
            )
        );
        workshop.AssertRefuses("TR5040", "check", "./tank.json", "--standard", "child");
    }

    [Test]
    public void A_pinned_tank_does_not_overwrite_a_file_that_it_names()
    {
        using var workshop = new Workshop();
        workshop.Folder.Write("s.rules", "standard s\n  title \"S\"\n");
        workshop.Folder.Write(
            "tank.json",
            """{ "standards": ["s"], "shell": { "survey": { "file": "survey.csv" } } }"""
        );
        workshop.Folder.Write("survey.csv", "0");
        workshop.AssertRefuses("TR0006", "pin", "./tank.json", "--output", "./survey.csv");
    }

    [Test]
    public void Every_part_of_a_declaration_is_hashed_or_known_to_bear_on_no_result()
    {
        var notation = File.ReadAllText(Project.PathOf("engine/TankRules.Engine/Catalogues/Notation.cs"));
        string[] readFromTheDefinition = ["Kind", "Set", "Citation", "Cases"];
        string[] withoutBearing =
        [
            "Span",
            "Extent",
            "Replaces",
            "IsBroken",
            "IsHeadline",
            "IsStated",
            "IsDamage",
            "Usual",
            "Target",
            "HasSafeDefault",
            "IfAbsent",
            "RelievedBy",
        ];
        string[] hashedByTheirEffect = ["Format", "IsLoose", "IsConditionalGap"];
        Assert.That(
            typeof(RuleSyntax)
                .GetProperties()
                .Select(part => part.Name)
                .Where(part => !Regex.IsMatch(notation, $@"_syntax\.{part}\b")),
            Is.SubsetOf(readFromTheDefinition.Concat(withoutBearing).Concat(hashedByTheirEffect))
        );
    }

    [Test]
    public void Pinning_changes_nothing_else_and_can_be_repeated()
    {
        using var workshop = Pinned();
        workshop.Edit("9 m", "8 m");
        Assert.That(workshop.Run("check", "./tank.json", "--set", "pins=null").ExitCode, Is.Zero);
        workshop.Run("pin", "./tank.json");
        Assert.That(
            Regex.Replace(
                workshop.Folder.Read("tank.json"),
                "  \"pins\": \\{\n    \"s:1\": \\{\n      \"t\": \"[0-9a-f]{64}\"\n    \\}\n  \\},\n",
                ""
            ),
            Is.EqualTo(Tank)
        );
        Assert.That(workshop.Run("check", "./tank.json").ExitCode, Is.Zero);
    }

    [Test]
    public void A_mark_does_not_break_a_pin()
    {
        using var workshop = Pinned();
        Assert.That(workshop.Run("rules", "mark", "s", "fits", "--by", "A Name").ExitCode, Is.Zero);
        Assert.That(workshop.Run("check", "./tank.json").ExitCode, Is.Zero);
    }

    [Test]
    public void A_newer_edition_is_not_taken_in_silence()
    {
        using var workshop = Pinned();
        workshop.Folder.Write("next.rules", "standard s edition 2\n  title \"S\"\n  extends s:1\n");
        workshop.AssertRefuses("TR5041", "check", "./tank.json");
        Assert.That(workshop.Run("check", "./tank.json", "--standard", "s:1").ExitCode, Is.Zero);
    }

    [TestCase("\"s:1\": \"abc\"", "TR5042")]
    [TestCase("\"z:1\": \"0123456789ab\"", "TR3002")]
    public void A_pin_that_holds_nothing_is_refused(string pin, string code)
    {
        using var workshop = Pinned();
        workshop.AssertRefuses(code, "check", "./tank.json", "--set", $"pins={{ {pin} }}");
    }

    private static Workshop Pinned()
    {
        var workshop = new Workshop();
        workshop.Folder.Write("s.rules", Rules);
        workshop.Folder.Write("parts.rules", Library);
        workshop.Folder.Write("tank.json", Tank);
        Assert.That(workshop.Run("pin", "./tank.json").Error, Is.Empty);
        return workshop;
    }
}
