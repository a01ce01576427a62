using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Engine.Releases;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Tests.Releases;

internal sealed class NamesFileTests
{
    private static IEnumerable<Release> Releases => Release.Earlier;

    [TestCaseSource(nameof(Releases))]
    public void The_names_of_a_release_are_those_of_its_rules(Release release)
    {
        var catalogue = new Catalogue([release.Rules], new DiagnosticBag());
        var lines = ScopesOf(catalogue)
            .Select(scope =>
                $"{scope.Name}\t{string.Join(' ', scope.Words.Distinct().Order(StringComparer.Ordinal))}\n"
            );

        Snapshot.Matches($"{release.Folder}/names.txt", string.Concat(lines.Order(StringComparer.Ordinal)));
    }

    // The hash is that of the files in the release's commit: sha256sum over their texts, in the order of their paths.
    [Test]
    public void The_rules_of_release_1_are_as_they_were_released()
    {
        var folder = Release.Earlier[0].Rules.Path;
        var paths = Directory
            .GetFiles(folder, "*", SearchOption.AllDirectories)
            .OrderBy(path => path.Replace('\\', '/'), StringComparer.Ordinal);

        Assert.That(
            TextFiles.Hash(string.Concat(paths.Select(File.ReadAllText))),
            Is.EqualTo("20ce85df1452742758891f5864a4a4c2430ad240126b441e0f39eb47058df900")
        );
    }

    [TestCaseSource(nameof(Releases))]
    public void Each_correction_names_results_that_its_standards_have(Release release)
    {
        var unknown = release.Corrections.SelectMany(correction =>
            correction.Results.Where(name =>
                !correction.Standards.Any(id =>
                    Project.Catalogue.Load(id).Definitions.Any(rule => rule.Name == name && rule.Kind != RuleKind.Input)
                )
            )
        );

        Assert.That(release.Corrections, Is.Not.Empty);
        Assert.That(unknown, Is.Empty);
    }

    private static IEnumerable<(string Name, IEnumerable<string> Words)> ScopesOf(Catalogue catalogue)
    {
        var model = catalogue.Model;
        yield return (
            ReleasedNames.ModelScope,
            WordsOf(model.Scope).Concat(model.Inputs.Select(input => input.Syntax.Name.Key))
        );
        yield return (ReleasedNames.ReferenceScope, model.References.Ids);
        foreach (
            var header in catalogue
                .Files.Select(file => file.Header)
                .Where(header => header.Role != FileRole.Standard)
                .DistinctBy(header => (header.Role, header.Id))
        )
        {
            yield return (
                ReleasedNames.ScopeOf(header.Role, header.Id),
                header.Role == FileRole.Library ? WordsOfLibrary(catalogue, header.Id) : []
            );
        }

        foreach (var standard in catalogue.StandardIds.Select(catalogue.Load))
        {
            yield return (
                ReleasedNames.ScopeOf(FileRole.Standard, standard.Id),
                standard.NotCovered.Select(gap => ReleasedNames.Gap(gap.Syntax.Name.Key))
            );
            foreach (var topic in standard.Topics)
            {
                yield return (ReleasedNames.ScopeOfTopic(standard.Id, topic.Name), WordsOf(topic.Scope));
            }
        }
    }

    private static IEnumerable<string> WordsOf(Scope scope) =>
        scope
            .VisibleNames.Where(word => scope.FindOwn(word) is not null)
            .Select(word => scope.FindOwn(word).Rule.IsGap ? ReleasedNames.Gap(word) : word);

    private static IEnumerable<string> WordsOfLibrary(Catalogue catalogue, string id) =>
        catalogue
            .Files.Where(file => file.Header.Role == FileRole.Library && file.Header.Id == id)
            .SelectMany(file => file.Parse(new DiagnosticBag()).Members)
            .SelectMany(member =>
                member switch
                {
                    IncludeSyntax include => WordsOfLibrary(catalogue, include.Library.Text),
                    RuleSyntax { Kind: RuleKind.NotCovered } gap => [ReleasedNames.Gap(gap.Name.Key)],
                    RuleSyntax rule => [rule.Name.Key, rule.Symbol?.Key],
                    CiteSyntax cite => [cite.Symbol?.Key],
                    _ => [],
                }
            )
            .OfType<string>();
}
