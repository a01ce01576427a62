using System.Text.RegularExpressions;

namespace TankRules.Tests.Docs;

/// <summary>
/// Does what the tutorial tells its reader to do, in an empty folder. A block's file is the last one named in the
/// paragraph above it, and … in the shown output stands for anything.
/// </summary>
[Slow]
internal sealed class TutorialTests
{
    [Test]
    public void Every_step_gives_what_the_tutorial_shows()
    {
        using var folder = new TempFolder();
        var snippets = Page.Snippets("tutorial.md");
        foreach (var snippet in snippets)
        {
            if (snippet.Language == "console")
            {
                Array.ForEach(("\n" + snippet.Text.TrimEnd()).Split("\n$ ")[1..], step =>
                    Run(folder, step.Split('\n'))
                );
            }
            else
            {
                Edit(folder, snippet);
            }
        }

        Assert.That(snippets, Has.Count.AtLeast(20));
        Assert.That(folder.Read("report.html"), Does.Contain("ACME, Specification for storage tanks, 2026"));
        Assert.That(folder.Read("rule-book.html"), Does.Contain("sour crude"));
    }

    private static void Edit(TempFolder folder, Snippet snippet)
    {
        var name = Regex.Match(snippet.Lead, @"`([^`]+)`:\z").Groups[1].Value;
        if (snippet is { Language: "diff", Lines: [['-', .. var old], ['+', .. var changed]] })
        {
            Assert.That(folder.Read(name), Does.Contain(old));
            folder.Write(name, folder.Read(name).Replace(old, changed));
        }
        else
        {
            folder.Write(
                name,
                snippet.Lead.Contains("Add this to") ? $"{folder.Read(name)}\n{snippet.Text}" : snippet.Text
            );
        }
    }

    private static void Run(TempFolder folder, string[] step)
    {
        string[] words = [.. Regex.Matches(step[0], "\"[^\"]*\"|\\S+").Select(word => word.Value.Trim('"'))];
        if (words is ["rm", var file])
        {
            File.Delete(folder.PathOf(file));
            return;
        }

        var ran = Tool.RunIn(folder.Root, words[1..]);
        var shown = string.Concat(
            step[1..].Select(line => line == "…" ? @"(.*\n)*?" : Regex.Escape(line).Replace("…", ".*") + @"\n")
        );
        Assert.That(
            (ran.Error + ran.Out).Replace(Path.DirectorySeparatorChar, '/'),
            Does.Match($@"\A{shown}\z"),
            $"{step[0]}\n{ran.Error}{ran.Out}"
        );
        Assert.That(ran.ExitCode == 2, Is.EqualTo(step.Any(line => line.Contains(": error "))), step[0]);
    }
}
