using System.IO.Compression;
using Newtonsoft.Json.Linq;

namespace TankRules.Tests.Releases;

/// <summary>
/// A command that a released program ran, and what it gave. <c>tests/freeze-release</c> records them.
/// </summary>
/// <param name="Results">Each check's verdict and each value, under "standard name".</param>
/// <param name="Table">What a batch printed.</param>
internal sealed record FrozenRun(string[] Arguments, int Exit, Dictionary<string, JToken> Results, string Table)
{
    public static string Folder { get; } = Project.PathOf("tests/TankRules.Tests/Releases/1");

    public static IReadOnlyList<FrozenRun> All { get; } =
    [.. File.ReadLines(Path.Combine(Folder, "runs.jsonl")).Select(line => JObject.Parse(line).ToObject<FrozenRun>())];

    public bool IsPinned => Arguments[1].StartsWith("pinned/", StringComparison.Ordinal);

    public string[] RuleFolders =>
        [
            .. Arguments
                .Where((_, i) => i > 0 && Arguments[i - 1] == "--rules")
                .Select(folder => Path.Combine(Folder, folder)),
        ];

    public Ran RunWith(Func<string[], Ran> program)
    {
        using var scratch = new TempFolder();
        string[] format = Results is null ? [] : ["--format", "json"];
        return program([
            .. Arguments.Select((argument, i) => i == 0 ? argument : Resolve(argument, scratch)),
            .. format,
        ]);
    }

    public override string ToString() => string.Join(' ', Arguments);

    private static string Resolve(string argument, TempFolder scratch)
    {
        var path = Path.GetFullPath(Path.Combine(Folder, argument));
        if (!Path.Exists(path))
        {
            return argument;
        }

        if (Path.GetExtension(path) != ".gz")
        {
            return path;
        }

        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        return scratch.Write(Path.GetFileNameWithoutExtension(path), reader.ReadToEnd());
    }
}
