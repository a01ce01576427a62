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

        var topic = FreeTopicName(parent);
        string Fill(string resource) =>
            Read(resource)
                .Replace("{header}", "standard " + id.Replace(":", " edition "))
                .Replace("{id}", id)
                .Replace("{extends}", parent is null ? "" : $"  extends {parent.Id}\n")
                .Replace("{topic}", topic);

        return [("standard.rules", Fill("standard")), ($"{topic}.rules", Fill("topic"))];
    }

    private static string FreeTopicName(Standard? parent)
    {
        var name = "sample";
        for (var number = 2; parent is not null && IsTaken(name, parent); number++)
        {
            name = $"sample_{number}";
        }

        return name;
    }

    private static bool IsTaken(string topic, Standard parent) =>
        parent.Topics.Any(other => other.Name == topic)
        || parent.NotCovered.Any(gap => gap.Name == $"{topic}_other_clauses");

    private static string Read(string name)
    {
        var resource = $"{typeof(Starter).FullName}.{name}.txt";
        using var reader = new StreamReader(typeof(Starter).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex(@"\A[\p{L}\d][\p{L}\d_.-]{0,59}(:[\p{L}\d][\p{L}\d_.-]{0,59})?\z")]
    private static partial Regex IdForm();
}
