using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>
/// What a run of the linter or of the examples answers for: the named standards, else the user's folders, else
/// everything.
/// </summary>
internal sealed class OwnRules
{
    private readonly HashSet<SourceFile> _files;

    public OwnRules(Catalogue catalogue, IReadOnlyList<string> names, DiagnosticBag diagnostics)
    {
        List<RuleFile> files = [.. catalogue.Files.Where(file => !file.Folder.IsShipped || !catalogue.HasUserFolders)];

        // A library, a model file or a replaced standard may be part of any standard.
        var reachesAll = files.Exists(file => file.Header.Role != FileRole.Standard || catalogue.Replaces(file));
        var ids =
            names.Count > 0
                ? names
                : catalogue.StandardIds.Where(id => reachesAll || files.Contains(catalogue.FilesOf(id)[0]));
        Standards =
        [
            .. ids.Select(name => catalogue.TryLoad(name, null, diagnostics))
                .OfType<Standard>()
                .DistinctBy(standard => standard.Id),
        ];
        Files = names.Count > 0 ? [.. Standards.SelectMany(standard => catalogue.FilesOf(standard.Id))] : files;
        _files = [.. Files.Select(file => file.Source)];
    }

    /// <summary>Its own, and those that its files may be part of.</summary>
    public IReadOnlyList<Standard> Standards { get; }

    public IReadOnlyList<RuleFile> Files { get; }

    /// <summary>The rules that its files declare, once for each standard that has them.</summary>
    public IEnumerable<Definition> Rules(Model model) =>
        model
            .Definitions.Concat(Standards.SelectMany(standard => standard.Topics).SelectMany(topic => topic.Rules))
            .Where(rule => Holds(rule.Syntax.Span));

    public bool Holds(Span? place) => place is not null && _files.Contains(place.File);
}
