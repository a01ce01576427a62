using TankRules.Tests.Specialists;

namespace TankRules.Tests.Language;

[Parallelizable(ParallelScope.All)]
internal sealed class LabelTests
{
    private const string Rules = """
        standard s
          title "S"
        input first : text "First label"
        input second : text "Second label"
        input kind : one of "open top", "dome" "A choice"
        topic t "T"
          check same "The labels are the same"
            standing derived

        """;

    [TestCase(2, "first = second", "N1 1", "N11", false)]
    [TestCase(2, "first = second", "n11", "N11", false)]
    [TestCase(2, "first = second", "N1 1", "N1 1", true)]
    [TestCase(2, "first != second", "N1 1", "N11", true)]
    [TestCase(2, "first = \"N11\"", "N1 1", "b", false)]
    [TestCase(1, "first = second", "N1 1", "N11", true)]
    [TestCase(1, "first = \"n 11\"", "N1 1", "b", true)]
    [TestCase(2, "kind = \"open top\"", "a", "b", true)]
    [TestCase(2, "shell.material = \"A36M\"", "a", "b", true)]
    [TestCase(2, "(shell.material or else first) = \"A36M\"", "a", "b", true)]
    [TestCase(2, "tank.in_steel_grades(shell.material)", "a", "b", true)]
    public void Labels_are_compared_exactly_but_steels_choices_and_format_1_loosely(
        int format,
        string condition,
        string first,
        string second,
        bool isMet
    )
    {
        using var workshop = Open(format, condition, first, second);
        var result = workshop.Run("check", "./tank.json", "--format", "json");
        workshop.Folder.Write("result.json", result.Out);

        // A batch changes to compiled code after its first tanks.
        workshop.Folder.Write(
            "many.jsonl",
            string.Concat(Enumerable.Repeat(workshop.Folder.Read("tank.json") + "\n", 4000))
        );
        var verdicts = workshop
            .Run("batch", "./many.jsonl")
            .Out.TrimEnd()
            .Split('\n')
            .Skip(1)
            .Select(row => row.Split(',')[4]);

        Assert.That(result.ExitCode, Is.EqualTo(isMet ? 0 : 1), result.Error);
        Assert.That(workshop.Run("verify", "./result.json", "--tank", "./tank.json").ExitCode, Is.Zero);
        Assert.That(verdicts.Distinct(), Is.EqualTo(new[] { isMet ? "pass" : "fail" }));
    }

    [Test]
    public void Each_label_prints_as_it_was_written([Values(1, 2)] int format)
    {
        using var workshop = Open(format, "first = second", "N1 1", "N11");
        Assert.That(workshop.Run("check", "./tank.json").Out, Does.Match("first = \"?N1 1.*second = \"?N11"));
    }

    [Test]
    public void A_pin_breaks_when_a_comparison_becomes_loose()
    {
        using var workshop = Open(2, "first = second", "N1 1", "N11");
        workshop.Run("pin", "./tank.json");
        workshop.Edit("\"First label\"", "\"First label\"\n  loose");
        workshop.AssertRefuses("TR5040", "check", "./tank.json");
    }

    private static Workshop Open(int format, string condition, string first, string second)
    {
        var workshop = new Workshop();
        workshop.Folder.Write("s.rules", $"format {format}\n{Rules}    {condition}\n");
        workshop.Folder.Write(
            "tank.json",
            $$"""{ "standards": ["s"], "first": "{{first}}", "second": "{{second}}", "kind": "OpenTop", "shell": { "material": "a36 m" } }"""
        );
        return workshop;
    }
}
