using TankRules.Engine.Releases;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>
/// The files of each standard, library and model that are in force, as folders are laid over one another.
/// </summary>
/// <param name="isToday">
/// The shipped rules are today's, and so may have names that a user's earlier files have too.
/// </param>
internal sealed class RuleParts(bool isToday)
{
    private readonly Dictionary<Key, IReadOnlyList<RuleFile>> _parts = [];
    private readonly HashSet<Key> _replaced = [];
    private readonly HashSet<SourceFile> _shipped = [];
    private readonly HashSet<SourceFile> _earlier = [];

    public IEnumerable<RuleFile> Files => _parts.Values.SelectMany(files => files);

    /// <summary>The oldest that any of the user's files was written against; null when all are today's.</summary>
    public Release? UsersRelease { get; private set; }

    public bool HasReplacements => _replaced.Count > 0;

    public Seniority Seniority => new(_shipped, _earlier, UsersRelease?.Names);

    public IEnumerable<IReadOnlyList<RuleFile>> OfRole(FileRole role) =>
        _parts.Where(part => part.Key.Role == role).Select(part => part.Value);

    public IReadOnlyList<RuleFile> Of(FileRole role, string id) =>
        _parts.GetValueOrDefault(new(role, id.ToLowerInvariant())) ?? [];

    /// <summary>A shipped file means the shipped library, even where a user's earlier one has its name.</summary>
    public IReadOnlyList<RuleFile> Library(Word name)
    {
        var beneath = new Key(FileRole.Library, name.Text.ToLowerInvariant(), HasGivenWay: true);
        var files =
            _shipped.Contains(name.Span.File) && _parts.TryGetValue(beneath, out var shipped)
                ? shipped
                : Of(FileRole.Library, name.Text);
        return files is [var first, ..] && first.Header.Id == name.Text ? files : [];
    }

    /// <summary>Whether it took the place of a namesake in an earlier folder.</summary>
    public bool Replaces(RuleFile file) => !file.Folder.IsShipped && _replaced.Contains(KeyOf(file));

    /// <summary>Shipped, or a copy of a shipped file in today's format, which a user may have changed.</summary>
    public bool IsShipped(SourceFile file) => _shipped.Contains(file);

    public void Lay(IEnumerable<RuleFile> folder, DiagnosticBag diagnostics)
    {
        foreach (var part in folder.GroupBy(KeyOf))
        {
            Lay(part.Key, [.. part], diagnostics);
        }
    }

    private static Key KeyOf(RuleFile file) => new(file.Header.Role, file.Header.Id.ToLowerInvariant());

    // A whole and unchanged copy stands for the shipped files, in their order, however its own are laid out.
    private static List<RuleFile> WithOriginals(List<RuleFile> files, IReadOnlyList<RuleFile> shipped)
    {
        var unmatched = files.ToList();
        var copies = new List<RuleFile>();
        foreach (var original in shipped)
        {
            var index = unmatched.FindIndex(file => file.Source.Text == original.Source.Text);
            if (index < 0)
            {
                return files;
            }

            copies.Add(unmatched[index] with { Original = original });
            unmatched.RemoveAt(index);
        }

        return unmatched.Count == 0 ? copies : files;
    }

    private void Lay(Key key, List<RuleFile> files, DiagnosticBag diagnostics)
    {
        var header = files[0].Header;
        var release =
            isToday && !files[0].Folder.IsShipped ? Release.OfRuleFormat(files.Min(file => file.Header.Format)) : null;
        var shipped = _parts.GetValueOrDefault(key) is [{ Folder.IsShipped: true }, ..] namesake ? namesake : null;
        var wasFree =
            shipped is not null
            && release?.Names.Has(ReleasedNames.ScopeOf(header.Role, shipped[0].Header.Id)) == false;
        if (wasFree && header.Role != FileRole.Standard)
        {
            _parts[key with { HasGivenWay = true }] = shipped!;
            diagnostics.ShippedSince(
                header.Name.Span,
                $"a {header.Role.ToString().ToLowerInvariant()} of the same name"
            );
        }
        else if (_parts.ContainsKey(key))
        {
            _replaced.Add(key);
            if (wasFree)
            {
                diagnostics.StandardShippedSince(header);
            }
        }

        _parts[key] = shipped is null ? files : WithOriginals(files, shipped);
        foreach (var file in _parts[key])
        {
            Classify(file, standsForShipped: shipped is not null && !wasFree);
        }
    }

    private void Classify(RuleFile file, bool standsForShipped)
    {
        var release = Release.OfRuleFormat(file.Header.Format);
        if (file.Folder.IsShipped || file.Original is not null || (standsForShipped && release is null))
        {
            _shipped.Add(file.Source);
        }
        else if (isToday && release is not null)
        {
            _earlier.Add(file.Source);
            UsersRelease = UsersRelease?.Number < release.Number ? UsersRelease : release;
        }
    }

    private readonly record struct Key(FileRole Role, string Id, bool HasGivenWay = false);
}
