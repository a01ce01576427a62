using TankRules.Authoring;
using TankRules.Engine.Catalogues;

namespace TankRules.Workspaces;

/// <param name="Parent">The standard whose rules it starts with.</param>
/// <param name="Folder">Null for one that is named after the standard, within the last of the user's folders.</param>
internal sealed record NewRulesRequest(string Id, string? Parent = null, string? Folder = null);

/// <summary>Files that belong in a folder, which may not exist yet.</summary>
internal sealed record NewRulesResponse(string Folder, IReadOnlyList<FileDraft> Files);

internal sealed partial class Workspace
{
    public NewRulesResponse NewRules(NewRulesRequest request)
    {
        var catalogue = Catalogue.Open(Rules.WithoutEmptyLastFolder());
        var parent = request.Parent is null ? null : catalogue.Load(request.Parent);
        var texts = Starter.Files(request.Id, parent, catalogue);
        var within = Rules.Folders is [.., var last] ? last : "";
        var folder = request.Folder ?? Path.Combine(within, Starter.FolderOf(request.Id));
        List<FileDraft> files =
        [
            .. texts.Select(file => new FileDraft(Path.Combine(folder, file.Name), file.Text, [])),
        ];
        if (files.Find(file => Path.Exists(file.Path)) is { } taken)
        {
            throw AuthoringFaults.AlreadyThere(taken.Path);
        }

        return new NewRulesResponse(folder, files);
    }
}
