using System.Text.RegularExpressions;
using TankRules.Authoring.Examples;
using TankRules.Engine.Catalogues;
using TankRules.Language.Text;

namespace TankRules.Tests.Docs;

internal sealed class LanguageSnippetTests
{
    private const string Contexts = "tests/TankRules.Tests/Docs/language-contexts.txt";

    // A block with NAME in it is an outline of the grammar.
    private static IEnumerable<TestCaseData> Snippets =>
        Page.Snippets("language.md")
            .Where(snippet => snippet.Language is "rules" or "text" && !snippet.Text.Contains("NAME"))
            .Select(snippet => new TestCaseData(snippet.Text.TrimEnd()).SetArgDisplayNames(snippet.Lines[0].Trim()));

    [TestCaseSource(nameof(Snippets))]
    public void The_snippet_loads_and_gives_the_expected_figures(string snippet)
    {
        var context = File.ReadAllText(Project.PathOf(Contexts))
            .ReplaceLineEndings("\n")
            .Split("\n== ")
            .Select(section => section.Split('\n', 2))
            .FirstOrDefault(section => snippet.TrimStart().StartsWith(section[0], StringComparison.Ordinal))
            ?[1];
        Assert.That(context, Is.Not.Null, $"Give this snippet a place in {Contexts}.");
        using var folder = new TempFolder();
        folder.Write(
            "snippet.rules",
            Regex.Replace(
                context,
                "^( *)@$",
                place => place.Groups[1].Value + snippet.Replace("\n", "\n" + place.Groups[1].Value),
                RegexOptions.Multiline
            )
        );

        var diagnostics = new DiagnosticBag();
        var catalogue = new Catalogue(
            [.. RuleFolder.OverShipped([folder.Root]).Skip(context.Contains("shipped") ? 0 : 1)],
            diagnostics,
            withExamples: true
        );
        var standards = catalogue
            .Files.Where(file => !file.Folder.IsShipped)
            .Select(file => catalogue.FindId(file.Header.Id))
            .OfType<string>()
            .Select(id => catalogue.TryLoad(id, null, diagnostics))
            .ToList();
        Assert.That(diagnostics.All, Is.Empty);

        var results = standards.SelectMany(new ExampleRunner(catalogue).Run).ToList();
        Assert.That(results.SelectMany(result => result.Faults), Is.Empty);
        Assert.That(
            results.SelectMany(result => result.Expectations).ToList(),
            Has.Count.EqualTo(Regex.Count(folder.Read("snippet.rules"), " expect ")).And.All.Property("IsMet").True
        );
    }
}
