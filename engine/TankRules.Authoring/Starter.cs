using System.Text.RegularExpressions;
using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;

namespace TankRules.Authoring;

/// <summary>The first files of a new standard: they lint clean and their examples pass.</summary>
internal static partial class Starter
{
    public static string FolderOf(string id) => id.Replace(':', '-');

    /// <summary>Each file's name and text.</summary>
    public static IReadOnlyList<(string Name, string Text)> Files(string id, Standard? parent, Catalogue catalogue)
    {
        if (!IdForm().IsMatch(id))
        {
            throw AuthoringFaults.BadId(id);
        }

        if (catalogue.FilesOf(id).Count > 0)
        {
            throw AuthoringFaults.IdTaken(id);
        }

        var topic = Enumerable
            .Range(1, int.MaxValue)
            .Select(number => number == 1 ? "sample" : $"sample_{number}")
            .First(name =>
                parent is null
                || (
                    parent.Topics.All(other => other.Name != name)
                    && parent.NotCovered.All(gap => gap.Name != $"{name}_other_clauses")
                )
            );
        string Fill(string resource) =>
            Read(resource)
                .Replace("{header}", "standard " + id.Replace(":", " edition "))
                .Replace("{id}", id)
                .Replace("{extends}", parent is null ? "" : $"  extends {parent.Id}\n")
                .Replace("{topic}", topic);
        return [("standard.rules", Fill("standard")), ($"{topic}.rules", Fill("topic"))];
    }

    private static string Read(string name)
    {
        using var reader = new StreamReader(
            typeof(Starter).Assembly.GetManifestResourceStream($"{typeof(Starter).FullName}.{name}.txt")!
        );
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"\A[\p{L}\d][\p{L}\d_.-]{0,59}(:[\p{L}\d][\p{L}\d_.-]{0,59})?\z")]
    private static partial Regex IdForm();
}
