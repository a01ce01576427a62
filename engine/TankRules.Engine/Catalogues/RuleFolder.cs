using TankRules.Engine.Files;
using TankRules.Engine.Releases;
using TankRules.Language.Parsing;
using TankRules.Language.Text;

namespace TankRules.Engine.Catalogues;

/// <param name="Release">Of the rules that were shipped with an earlier one.</param>
internal sealed record RuleFolder(string Path, bool IsShipped, Release? Release = null)
{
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
    public bool IsEmpty => Find("*.rules") is [] && Find(MarksFile.Name) is [];

    /// <summary>Every <c>*.rules</c> file in and below it, by name, so that a topic's main file comes before its others.</summary>
    public List<RuleFile> Scan(TextFiles reader, bool withExamples, DiagnosticBag diagnostics)
    {
        var files = new List<RuleFile>();
        var names = Find("*.rules");
        if (names is [] && IsEmpty)
        {
            diagnostics.NoRules(Path, Directory.Exists(Path));
        }

        ReadEach(names, reader, diagnostics, (name, source) =>
            files.AddRange(
                RuleFileParser.ParseHeader(source, diagnostics) is { } header
                    ? [new RuleFile(this, name, source, header, withExamples)]
                    : []
            )
        );
        return files;
    }

    /// <summary>None is shipped.</summary>
    public List<Mark> ReadMarks(TextFiles reader, DiagnosticBag diagnostics)
    {
        var marks = new List<Mark>();
        ReadEach(IsShipped ? [] : Find(MarksFile.Name), reader, diagnostics, (_, source) =>
            marks.AddRange(MarksFile.Read(source))
        );
        return marks;
    }

    private void ReadEach(
        List<string> names,
        TextFiles reader,
        DiagnosticBag diagnostics,
        Action<string, SourceFile> read
    )
    {
        foreach (var name in names)
        {
            try
            {
                var path = System.IO.Path.Combine(Path, name);
                read(
                    name,
                    IsShipped
                        ? reader.Read(path, $"{Release?.Folder}/rules/{name}".TrimStart('/'))
                        : reader.Read(Confined.Resolve(Path, name) ?? throw FileFaults.OutsideFolder(path), path)
                );
            }
            catch (BadInputException fault)
            {
                diagnostics.AddRange(fault.Diagnostics);
            }
        }
    }

    private List<string> Find(string pattern)
    {
        try
        {
            return !Directory.Exists(Path)
                ? []
                :
                [
                    .. Directory
                        .EnumerateFiles(Path, pattern, Search)
                        .Select(path => System.IO.Path.GetRelativePath(Path, path).Replace('\\', '/'))
                        .OrderBy(name => name[..name.LastIndexOf('.')], StringComparer.Ordinal),
                ];
        }
        catch (Exception exception) when (FileFaults.IsFileError(exception))
        {
            throw FileFaults.Unreadable(Path, "", exception);
        }
    }
}
