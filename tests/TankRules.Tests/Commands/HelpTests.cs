using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using TankRules.Cli;
using TankRules.Cli.Commands;
using TankRules.Cli.Output;

namespace TankRules.Tests.Commands;

/// <summary>
/// The commands that the help and the manual show, each run as a process in a copy of the files that they name.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class HelpTests
{
    private static IEnumerable<Subcommand> Subcommands =>
        CommandLine
            .Build(new Terminal(TextWriter.Null, TextWriter.Null))
            .Subcommands.SelectMany(command => command.Subcommands.Prepend(command))
            .OfType<Subcommand>();

    private static IEnumerable<string> Examples => Subcommands.Select(command => command.Example);

    [TestCaseSource(nameof(Examples))]
    [Slow]
    public void The_example_in_the_help_runs(string example)
    {
        var ran = RunInCopy(example);
        Assert.That(ran.ExitCode, Is.AnyOf(0, 1), ran.Out + ran.Error);
    }

    [Test]
    public void The_command_of_the_readme_passes_and_prints_what_it_shows()
    {
        var readme = File.ReadAllText(Project.PathOf("README.md")).ReplaceLineEndings("\n");
        var ran = RunInCopy(
            Regex.Match(readme, "^dotnet run --project cli -- (.*)$", RegexOptions.Multiline).Groups[1].Value
        );
        Assert.That(ran.ExitCode, Is.Zero, ran.Error);
        Assert.That(
            Regex
                .Match(readme, "```text\n(.*?)\n```", RegexOptions.Singleline)
                .Groups[1]
                .Value.Split('\n')
                .Where(line => line.Trim() != "…"),
            Is.SubsetOf(ran.Out.ReplaceLineEndings("\n").Split('\n'))
        );
    }

    [Test]
    public void The_manual_names_every_command_and_option()
    {
        var manual = string.Concat(Directory.GetFiles(Project.PathOf("docs"), "*.md").Select(File.ReadAllText));
        Assert.That(
            Subcommands
                .SelectMany(command => command.Options)
                .Select(option => option.Name)
                .Where(option => !manual.Contains(option)),
            Is.Empty
        );
        Assert.That(
            Subcommands
                .Select(command => command.Name)
                .Where(name =>
                    !Regex.IsMatch(File.ReadAllText(Project.PathOf("docs/commands.md")), $@"`(rules )?{name}\b")
                ),
            Is.Empty
        );
    }

    [Test]
    public void Every_link_of_the_manual_leads_to_a_file_and_a_heading()
    {
        static bool HasHeading(string file, string anchor) =>
            File.ReadLines(file)
                .Any(line =>
                    line.StartsWith('#')
                    && Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-')
                        == anchor
                );

        var dead =
            from page in Directory.GetFiles(Project.PathOf("docs"), "*.md").Append(Project.PathOf("README.md"))
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
            let file = link.Groups[1].Length == 0
                ? page
                : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value)
            where !Path.Exists(file) || (link.Groups[2].Length > 0 && !HasHeading(file, link.Groups[2].Value))
            select $"{Path.GetFileName(page)}: {link.Value}";
        Assert.That(dead, Is.Empty);
    }

    private static Ran RunInCopy(string command)
    {
        using var folder = new TempFolder();
        foreach (
            var file in Directory
                .GetFiles(Project.PathOf("examples"), "*", SearchOption.AllDirectories)
                .Concat(Directory.GetFiles(Project.PathOf("docs"), "*.json"))
        )
        {
            var copy = folder.PathOf(Path.GetRelativePath(Project.Root, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        return Tool.RunIn(folder.Root, [.. CommandLineParser.SplitCommandLine(command)]);
    }
}
