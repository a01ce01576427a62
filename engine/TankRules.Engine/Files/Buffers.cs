using TankRules.Language;
using TankRules.Language.Text;

namespace TankRules.Engine.Files;

/// <summary>Texts that an editor holds and has not saved. Each stands for its file, which need not exist yet.</summary>
internal sealed class Buffers
{
    private readonly Dictionary<string, string> _texts = new(Confined.PathComparer);

    public Buffers(IEnumerable<KeyValuePair<string, string>> textsByPath)
    {
        foreach (var (path, text) in textsByPath)
        {
            _texts[KeyOf(path)] = text;
        }
    }

    public static Buffers None { get; } = new([]);

    /// <summary>A text as a file of that content would be read.</summary>
    public static SourceFile AsFile(string name, string text)
    {
        if (text.Length > Limits.FileBytes)
        {
            throw FileFaults.TooLarge(name);
        }

        return new SourceFile(name, text.TrimStart('\uFEFF'));
    }

    public string? TextOf(string path) => _texts.Count == 0 ? null : _texts.GetValueOrDefault(KeyOf(path));

    /// <summary>The paths of those in and below a folder, from that folder.</summary>
    public IEnumerable<string> In(string folder) =>
        _texts
            .Keys.Where(path => Confined.Resolve(folder, path) is not null)
            .Select(path => Path.GetRelativePath(KeyOf(folder), path));

    private static string KeyOf(string path) => Confined.RealPath(path) ?? path;
}
