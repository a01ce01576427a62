using TankRules.Engine.Catalogues;
using TankRules.Language.Binding;
using TankRules.Language.Text;

namespace TankRules.Workspaces;

/// <param name="Folder">The user's folder that it comes from; null for a shipped standard.</param>
/// <param name="ReplacesShipped">It takes the place of a namesake.</param>
internal sealed record ListedStandard(Standard Standard, string? Folder, bool ReplacesShipped, Lazy<string> Hash);

/// <param name="Standards">One with errors is left out, so that it does not hide the others.</param>
internal sealed record ListRulesResponse(IReadOnlyList<ListedStandard> Standards, IReadOnlyList<Diagnostic> Diagnostics)
{
    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);
}

internal sealed partial class Workspace
{
    public ListRulesResponse ListRules()
    {
        var diagnostics = new DiagnosticBag();
        var standards = new List<ListedStandard>();
        foreach (var id in Catalogue.StandardIds)
        {
            var faults = new DiagnosticBag();
            if (Catalogue.TryLoad(id, null, faults) is { } standard && !faults.HasErrors)
            {
                var file = Catalogue.FilesOf(id)[0];
                var folder = file.Folder.IsShipped ? null : file.Folder.Path;
                standards.Add(
                    new ListedStandard(standard, folder, Catalogue.Replaces(file), new(() => Catalogue.HashOf(id)))
                );
            }

            diagnostics.AddRange(faults.All);
        }

        return new ListRulesResponse(standards, diagnostics.All);
    }
}
