using System.Collections.Concurrent;
using TankRules.Engine.Analyses;
using TankRules.Engine.Files;
using TankRules.Engine.Releases;
using TankRules.Engine.Tanks;
using TankRules.Language.Binding;
using TankRules.Language.Syntax;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <summary>
/// The standards in a set of folders. Each is parsed and bound when first asked for. It may be shared between threads.
/// </summary>
internal sealed class Catalogue
{
    private readonly ConcurrentDictionary<string, Lazy<Binding>> _standards = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, string> _hashes = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<int, Lazy<Catalogue>> _earlier = new();
    private readonly List<string> _userFolders = [];
    private readonly List<Mark> _marks = [];
    private readonly DiagnosticBag _faults = new();
    private readonly RuleParts _parts;
    private readonly Lazy<InputTree> _inputs;
    private readonly ProcedureHost _procedures;
    private readonly bool _withExamples;
    private readonly ParsedFiles? _parsed;

    /// <param name="folders">
    /// A standard, library or model file of a later folder takes the place of its namesake in an earlier one.
    /// </param>
    public Catalogue(
        IReadOnlyList<RuleFolder> folders,
        DiagnosticBag diagnostics,
        TextFiles? reader = null,
        bool withExamples = false,
        ParsedFiles? parsed = null
    )
    {
        _parsed = parsed;
        Reader = reader ?? TextFiles.Unicode;
        Release = folders.Count > 0 ? folders[0].Release : null;
        _withExamples = withExamples;
        _parts = new RuleParts(isToday: Release is null);
        foreach (var folder in folders)
        {
            if (!folder.IsShipped)
            {
                _userFolders.Add(folder.Path);
                _marks.AddRange(folder.ReadMarks(Reader, _faults));
            }

            _parts.Lay(folder.Scan(Reader, withExamples, _faults, folder.IsShipped ? parsed : null), _faults);
        }

        Files = [.. _parts.Files];
        _procedures = new ProcedureHost(this, Reader);
        var modelFiles = Files.Where(file => file.AddsToModel).Select(file => file.Parse(_faults));
        Model = ModelBinder.Bind([.. modelFiles], _parts.Seniority, _procedures, _faults);
        _inputs = new(() => new InputTree(Model));
        InputTree.ReportReserved(Model, _faults);
        diagnostics.AddRange(_faults.All);
    }

    /// <summary>The earlier release whose rules lie under the user's; null for today's.</summary>
    public Release? Release { get; }

    /// <summary>What was found on opening it, before any standard was bound.</summary>
    public IReadOnlyList<Diagnostic> Faults => _faults.All;

    /// <summary>Those in force: not the ones that were replaced.</summary>
    public IReadOnlyList<RuleFile> Files { get; }

    /// <summary>The rule files and the scripts that were read, which no output may overwrite.</summary>
    public IEnumerable<string> InputFiles => Files.Select(file => file.FullPath).Concat(_procedures.ScriptPaths);

    public bool HasUserFolders => _userFolders.Count > 0;
    public IReadOnlyList<Mark> Marks => _marks;
    public TextFiles Reader { get; }
    public Model Model { get; }
    public InputTree Inputs => _inputs.Value;

    /// <summary>By name, then from the oldest edition to the newest.</summary>
    public IReadOnlyList<string> StandardIds =>
        [
            .. _parts
                .OfRole(FileRole.Standard)
                .Select(files => files[0].Header)
                .OrderBy(header => header.Name.Text, StringComparer.OrdinalIgnoreCase)
                .ThenBy(header => SortKey(header.Edition ?? ""), StringComparer.Ordinal)
                .Select(header => header.Id),
        ];

    /// <summary>The shipped rules, and the user's over them.</summary>
    public static Catalogue Open(
        IEnumerable<string> userFolders,
        TextFiles? reader = null,
        bool withExamples = false
    ) => Open(new RuleSource { Folders = [.. userFolders], Files = reader ?? TextFiles.Unicode }, withExamples);

    public static Catalogue Open(RuleSource source, bool withExamples = false)
    {
        var diagnostics = new DiagnosticBag();
        var catalogue = Open(source, diagnostics, withExamples);
        diagnostics.ThrowIfErrors();
        return catalogue;
    }

    /// <summary>Files of an earlier release that today's rules cannot be laid under get that release's rules.</summary>
    public static Catalogue Open(RuleSource source, DiagnosticBag diagnostics, bool withExamples)
    {
        var folders = RuleFolder.OverShipped(source.Folders, source.Release);
        var catalogue = new Catalogue(
            folders,
            new DiagnosticBag(),
            source.Files,
            withExamples,
            source.Parsed
        ).UnderFittingRelease();
        diagnostics.AddRange(catalogue.Faults);
        return catalogue;
    }

    /// <summary>
    /// The user's folders over an earlier release's rules. It stands only if its <see cref="Faults"/> hold no error.
    /// </summary>
    public Catalogue Under(Release release)
    {
        Catalogue Open() =>
            new(RuleFolder.OverShipped(_userFolders, release), new DiagnosticBag(), Reader, _withExamples, _parsed);

        return release == Release ? this : _earlier.GetOrAdd(release.Number, _ => new(Open)).Value;
    }

    public RuleFile FileOf(SourceFile source) => Files.First(file => file.Source == source);

    public IReadOnlyList<RuleFile> FilesOf(string standardId) => _parts.Of(FileRole.Standard, standardId);

    /// <inheritdoc cref="RuleParts.Replaces"/>
    public bool Replaces(RuleFile file) => _parts.Replaces(file);

    /// <inheritdoc cref="RuleParts.IsShipped"/>
    public bool IsShipped(Definition rule) => _parts.IsShipped(rule.Syntax.Span.File);

    /// <summary>
    /// The full id. A bare name means the newest edition, but not one that was shipped after a user's earlier one.
    /// </summary>
    public string? FindId(string name)
    {
        if (FilesOf(name.Trim()) is [var file, ..])
        {
            return file.Header.Id;
        }

        var editions = StandardIds
            .Where(id => id.StartsWith(name.Trim() + ":", StringComparison.OrdinalIgnoreCase))
            .ToList();
        var authors = editions.ConvertAll(id => _parts.Seniority.SideOfStandard(FilesOf(id)[0].Header));
        return editions.Where((_, i) => authors[i] != Side.Shipped || !authors.Contains(Side.User)).LastOrDefault();
    }

    /// <summary>Of a whole standard.</summary>
    public string HashOf(string standardId) => _hashes.GetOrAdd(standardId, id => Fingerprints.Of(Load(id)));

    /// <summary>What a tank file pins.</summary>
    public string HashOf(string standardId, Topic topic) =>
        _hashes.GetOrAdd($"{standardId} {topic.Name}", _ => Fingerprints.Of(topic));

    public Standard Load(string name)
    {
        var diagnostics = new DiagnosticBag();
        var standard = TryLoad(name, null, diagnostics);
        diagnostics.ThrowIfErrors();
        return standard!;
    }

    /// <summary>A standard with errors is still returned, for tools that read it; it must not be evaluated.</summary>
    /// <param name="namedAt">Where the name stands, if in a file.</param>
    public Standard? TryLoad(string name, Span? namedAt, DiagnosticBag diagnostics)
    {
        if (FindId(name) is not { } id)
        {
            diagnostics.UnknownStandard(name, namedAt, StandardIds);
            return null;
        }

        var (standard, faults) = _standards.GetOrAdd(id, _ => new(() => Bind(id))).Value;
        diagnostics.AddRange(faults);
        return standard;
    }

    // Edition 10 is newer than edition 9.
    private static string SortKey(string edition)
    {
        var digits = edition.TakeWhile(char.IsAsciiDigit).Count();
        var number = edition[..digits].PadLeft(12, '0');
        return digits == edition.Length ? number : number + edition[digits] + SortKey(edition[(digits + 1)..]);
    }

    private Catalogue UnderFittingRelease()
    {
        if (_parts.UsersRelease is not { } release || ErrorsWithUsersFiles() is not [_, ..] errors)
        {
            return this;
        }

        var earlier = Under(release);
        var usersOwn = earlier.ErrorsWithUsersFiles();
        if (usersOwn.Count >= errors.Count)
        {
            return this;
        }

        var misfit = errors.Find(error => !usersOwn.Exists(own => own.Message == error.Message)) ?? errors[0];
        earlier._faults.Add(ReleaseFaults.RunsOnFittingRelease(release, misfit));
        return earlier;
    }

    // What takes a shipped file's place may be part of any standard.
    private List<Diagnostic> ErrorsWithUsersFiles()
    {
        var diagnostics = new DiagnosticBag();
        diagnostics.AddRange(Faults);
        foreach (var id in StandardIds.Where(id => _parts.HasReplacements || !FilesOf(id)[0].Folder.IsShipped))
        {
            TryLoad(id, null, diagnostics);
        }

        return [.. diagnostics.All.Where(fault => fault.Severity == Severity.Error)];
    }

    private List<RuleFileSyntax> Library(Word name, DiagnosticBag diagnostics)
    {
        var files = _parts.Library(name);
        if (files.Count == 0)
        {
            diagnostics.UnknownLibrary(name, _parts.OfRole(FileRole.Library).Select(library => library[0].Header.Id));
        }

        return [.. files.Select(file => file.Parse(diagnostics))];
    }

    private Binding Bind(string id)
    {
        var diagnostics = new DiagnosticBag();
        if (Lineage.Of(id, this, diagnostics) is not { } editions)
        {
            return new(null, diagnostics.All);
        }

        var standard = StandardBinder.Bind(
            editions,
            name => Library(name, diagnostics),
            Model,
            _parts.Seniority,
            _procedures,
            diagnostics
        );
        if (_marks.Count > 0)
        {
            Mark.Apply(standard, _marks);
        }

        return new(standard, diagnostics.All);
    }

    private sealed record Binding(Standard? Standard, IReadOnlyList<Diagnostic> Faults);
}
