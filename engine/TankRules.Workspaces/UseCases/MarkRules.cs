using TankRules.Authoring;
using TankRules.Engine.Catalogues;
using TankRules.Engine.Files;
using TankRules.Language.Binding;

namespace TankRules.Workspaces;

internal sealed record MarkRulesRequest(string Standard, IReadOnlyList<string> Rules)
{
    /// <summary>Who checked the rules against the standard's text.</summary>
    public string? By { get; init; }

    /// <summary>As YYYY-MM-DD. Null for today.</summary>
    public string? Date { get; init; }

    /// <summary>Takes the marks back.</summary>
    public bool Removes { get; init; }
}

internal sealed record MarkedRule(Definition Rule, Mark Mark);

/// <param name="Folder">It may not exist yet.</param>
/// <param name="Removed">The full names of the rules.</param>
internal sealed record MarkRulesResponse(
    string StandardId,
    IReadOnlyList<MarkedRule> Marked,
    IReadOnlyList<string> Removed,
    string Folder,
    FileDraft File
);

internal sealed partial class Workspace
{
    /// <summary>The marks are kept in the last of the user's folders.</summary>
    public MarkRulesResponse MarkRules(MarkRulesRequest request)
    {
        var folder = FolderForMarks();
        var standard = Catalogue.Open(Rules.WithoutEmptyLastFolder()).Load(request.Standard);
        var path = Path.Combine(folder, MarksFile.Name);
        var marks = Rules.Files.Exists(path) ? MarksFile.Read(Rules.Files.Read(path)) : [];
        var marked = new List<MarkedRule>();
        var removed = new List<string>();
        foreach (var name in request.Rules)
        {
            if (request.Removes)
            {
                removed.Add(RemoveMark(marks, standard, name, path));
            }
            else
            {
                marked.Add(AddMark(marks, standard, name, request));
            }
        }

        return new MarkRulesResponse(
            standard.Id,
            marked,
            removed,
            folder,
            new FileDraft(path, MarksFile.Write(marks), [])
        );
    }

    private static string RemoveMark(List<Mark> marks, Standard standard, string name, string path)
    {
        // A mark outlives its rule, and must still be removable.
        var fullName = marks.Exists(mark => mark.Rule == name) ? name : Named.Rule(standard, name).Name;
        if (marks.RemoveAll(mark => mark.IsFor(standard.Id) && mark.Rule == fullName) == 0)
        {
            throw AuthoringFaults.NoSuchMark(fullName, path);
        }

        return fullName;
    }

    private static MarkedRule AddMark(List<Mark> marks, Standard standard, string name, MarkRulesRequest request)
    {
        var rule = Named.Rule(standard, name);
        if (!Mark.Suits(rule))
        {
            throw AuthoringFaults.Unmarkable(rule);
        }

        if (request.By?.Trim() is not { Length: > 0 } by)
        {
            throw AuthoringFaults.MarkNeeds("the name of whoever checked the rule. Pass --by NAME");
        }

        var made = new Mark(standard.Id, rule.Name, by, DateOfMark(request.Date), Fingerprints.Of(rule));
        marks.RemoveAll(mark => mark.IsFor(standard.Id) && mark.Rule == rule.Name);
        marks.Add(made);
        return new MarkedRule(rule, made);
    }

    private static DateOnly DateOfMark(string? text)
    {
        var today = DateOnly.FromDateTime(DateTime.Now);
        if (text is null)
        {
            return today;
        }

        // In another time zone it may be tomorrow.
        if (Mark.ParseDate(text) is not { } date || date > today.AddDays(1))
        {
            throw AuthoringFaults.MarkNeeds("a date like 2026-03-31 that is not in the future");
        }

        return date;
    }

    private string FolderForMarks()
    {
        if (Rules.Folders is not [.., var folder])
        {
            throw AuthoringFaults.MarkNeeds("a folder of your own to be kept in. Pass --rules DIR");
        }

        if (Confined.Resolve(RuleFolder.Shipped.Path, Path.GetFullPath(folder)) is not null)
        {
            throw AuthoringFaults.MarksAmongShipped();
        }

        return folder;
    }
}
