using System.IO.Enumeration;
using TankRules.Engine.Files;
using TankRules.Engine.Releases;
using TankRules.Language.Parsing;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <param name="Release">Of the rules that were shipped with an earlier one.</param>
internal sealed record RuleFolder(string Path, bool IsShipped, Release? Release = null)
{
    private const string RuleFiles = "*.rules";

    public static EnumerationOptions Search { get; } =
        new()
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 8,
            MatchCasing = MatchCasing.CaseInsensitive,
            IgnoreInaccessible = false,
        };

    public static RuleFolder Shipped { get; } =
        new(System.IO.Path.Combine(Installation.DataFolder, "rules"), IsShipped: true);

    /// <param name="release">Null for today's.</param>
    public static List<RuleFolder> OverShipped(IEnumerable<string> userFolders, Release? release = null) =>
        [release?.Rules ?? Shipped, .. userFolders.Select(path => new RuleFolder(path, IsShipped: false))];

    /// <summary>It holds neither rules nor marks, or does not exist.</summary>
    public bool IsEmpty(TextFiles reader) => Find(RuleFiles, reader) is [] && Find(MarksFile.Name, reader) is [];

    /// <summary>
    /// Every rule file in and below it, by name, so that a topic's main file comes before its others.
    /// </summary>
    public List<RuleFile> Scan(
        TextFiles reader,
        bool withExamples,
        DiagnosticBag diagnostics,
        ParsedFiles? parsed = null
    )
    {
        var names = Find(RuleFiles, reader);
        if (names is [] && IsEmpty(reader))
        {
            diagnostics.NoRules(Path, Directory.Exists(Path));
        }

        var files = new List<RuleFile>();
        ReadEach(names, reader, diagnostics, (name, source) =>
        {
            if (parsed?.Unchanged(source, withExamples) is { } known)
            {
                files.Add(known);
            }
            else if (RuleFileParser.ParseHeader(source, diagnostics) is { } header)
            {
                files.Add(new RuleFile(this, name, source, header, withExamples));
                parsed?.Keep(files[^1]);
            }
        });
        return files;
    }

    /// <summary>None is shipped.</summary>
    public List<Mark> ReadMarks(TextFiles reader, DiagnosticBag diagnostics)
    {
        var marks = new List<Mark>();
        var names = IsShipped ? [] : Find(MarksFile.Name, reader);
        ReadEach(names, reader, diagnostics, (_, source) => marks.AddRange(MarksFile.Read(source)));
        return marks;
    }

    private void ReadEach(
        List<string> names,
        TextFiles reader,
        DiagnosticBag diagnostics,
        Action<string, SourceFile> use
    )
    {
        foreach (var name in names)
        {
            try
            {
                use(name, Read(name, reader));
            }
            catch (BadInputException fault)
            {
                diagnostics.AddRange(fault.Diagnostics);
            }
        }
    }

    private SourceFile Read(string name, TextFiles reader)
    {
        var path = System.IO.Path.Combine(Path, name);
        if (IsShipped)
        {
            return reader.Read(path, shownAs: $"{Release?.Folder}/rules/{name}".TrimStart('/'));
        }

        var real = Confined.Resolve(Path, name) ?? throw FileFaults.OutsideFolder(path);
        return reader.Read(real, shownAs: path);
    }

    private List<string> Find(string pattern, TextFiles reader)
    {
        try
        {
            var saved = Directory.Exists(Path) ? Directory.EnumerateFiles(Path, pattern, Search) : [];
            var unsaved = reader
                .Buffers.In(Path)
                .Where(name => FileSystemName.MatchesSimpleExpression(pattern, System.IO.Path.GetFileName(name)));
            var names = saved
                .Select(path => System.IO.Path.GetRelativePath(Path, path))
                .Union(unsaved, Confined.PathComparer);
            return
            [
                .. names
                    .Select(name => name.Replace('\\', '/'))
                    .OrderBy(name => name[..name.LastIndexOf('.')], StringComparer.Ordinal),
            ];
        }
        catch (Exception exception) when (FileFaults.IsFileError(exception))
        {
            throw FileFaults.Unreadable(Path, "", exception);
        }
    }
}
