using System.CommandLine;
using TankRules.Cli;
using TankRules.Cli.Output;
using TankRules.Language.Syntax;
using TankRules.Language.Units;

namespace TankRules.Tests.Formats;

/// <summary>
/// What users wrote against a release must keep working, so nothing in rules-1, rules-2 or released-names.txt is ever
/// changed or taken out.
/// </summary>
internal sealed class ReleasedTests
{
    private const string NamesFile = "tests/TankRules.Tests/Formats/released-names.txt";

    private static readonly string Samples = Project.PathOf("tests/TankRules.Tests/Formats/rules-1");

    [Test]
    public void Rule_files_of_format_1_give_their_worked_examples()
    {
        var ran = Tool.Run("rules", "test", "sample", "--rules", Samples);
        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((0, "")), ran.Out);
        Assert.That(ran.Out, Does.Contain("3 passed, 0 failed"));
    }

    [Test]
    public void A_tank_file_of_format_1_opens_whole()
    {
        var ran = Tool.Run("check", Path.Combine(Samples, "tank.json"), "--rules", Samples);
        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((1, "")));

        // 6 mm and 8 mm, in the units that the file asks for.
        Assert.That(
            ran.Out,
            Does.Contain("Sample")
                .And.Contain("course 3: t = 0.23622 in < grid(sample.duty, D) = 0.31496 in")
                .And.Contain("Topics left out: shell, wind")
        );
    }

    [TestCase(0)]
    [TestCase(3, "--set", "checked_elsewhere=null")]
    [TestCase(1, "--set", "sample.tag=N11")]
    public void A_tank_its_pins_and_its_rules_of_format_2_open_whole(int exitCode, params string[] options)
    {
        var samples = Project.PathOf("tests/TankRules.Tests/Formats/rules-2");
        var ran = Tool.Run(["check", Path.Combine(samples, "tank.json"), "--rules", samples, .. options]);
        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((exitCode, "")), ran.Out);
    }

    [Test]
    [Category("GeneratedDocs")]
    public void Every_released_name_is_kept_and_every_new_one_is_recorded()
    {
        var released = File.ReadAllLines(Project.PathOf(NamesFile));
        var current = CurrentNames().ToHashSet();
        Assert.That(released.Except(current), Is.Empty);
        Snapshot.Matches(NamesFile, string.Concat(current.Order(StringComparer.Ordinal).Select(name => name + "\n")));
    }

    private static IEnumerable<string> CurrentNames()
    {
        var catalogue = Project.Catalogue;
        return
        [
            .. NamesOf(CommandLine.Build(new Terminal(TextWriter.Null, TextWriter.Null)), "tankrules"),
            .. UnitTable.Symbols.Select(symbol => $"unit {symbol}"),
            .. catalogue.Model.Inputs.SelectMany(input =>
                input.Type.Choices.Select(choice => $"input {input.Name} \"{choice}\"").Append($"input {input.Name}")
            ),
            .. catalogue
                .Model.Definitions.Where(rule => rule.Kind is RuleKind.Value or RuleKind.Function or RuleKind.Table)
                .Select(rule => $"model {rule.Name}"),
            .. catalogue
                .StandardIds.Select(catalogue.Load)
                .SelectMany(standard =>
                    standard.Topics.SelectMany(topic => topic.Rules).Select(rule => $"{standard.Id} {rule.Name}")
                ),
        ];
    }

    private static IEnumerable<string> NamesOf(Command command, string path) =>
        [
            path,
            .. command.Options.Select(option => $"{path} {option.Name}"),
            .. command.Subcommands.SelectMany(sub => NamesOf(sub, $"{path} {sub.Name}")),
        ];
}
