using System.Text;
using TankRules.Engine.Files;

namespace TankRules.Workspaces;

/// <summary>A file that a use case has made, and that its caller may save.</summary>
/// <param name="Inputs">Files that the run read, which it must never overwrite.</param>
internal sealed record FileDraft(string Path, byte[] Content, IEnumerable<string> Inputs)
{
    public FileDraft(string path, string text, IEnumerable<string> inputs)
        : this(path, Encoding.UTF8.GetBytes(text), inputs) { }

    public void Save() => OutputFile.Write(Path, stream => stream.Write(Content), Inputs);
}
